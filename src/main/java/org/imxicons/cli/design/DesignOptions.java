package org.imxicons.cli.design;

import org.imxicons.design.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads an IMX file. */
final class DesignOptions {
    @Option(
            names = "--imx-version",
            paramLabel = "V",
            description = "Use the icons of this IMX version, whatever the file says.")
    @Nullable
    String imxVersion;

    @Option(
            names = "--strict",
            description = "Refuse a file of an IMX version that is not declared, instead of using the nearest one.")
    boolean strict;

    ReadOptions reportingTo(ReadingLog log) {
        return ReadOptions.DEFAULT
                .withVersion(imxVersion)
                .withStrict(strict)
                .withWarnings(log::warn)
                .withProgress(objects -> log.count("Point objects so far", objects));
    }
}
