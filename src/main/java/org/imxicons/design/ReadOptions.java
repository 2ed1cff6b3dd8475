package org.imxicons.design;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** How a design is read. Options are immutable: each {@code with} method gives new ones. */
public final class ReadOptions {
    /** Uses the file's own version or the nearest declared one, and reports neither warnings nor progress. */
    public static final ReadOptions DEFAULT = new ReadOptions(null, false, warning -> {}, count -> {}, null);

    final @Nullable String version;
    final boolean strict;
    final Consumer<String> warnings;
    final LongConsumer progress;
    final @Nullable Path schemas;

    private ReadOptions(
            @Nullable String version,
            boolean strict,
            Consumer<String> warnings,
            LongConsumer progress,
            @Nullable Path schemas) {
        this.schemas = schemas;
        this.version = version;
        this.strict = strict;
        this.warnings = warnings;
        this.progress = progress;
    }

    /**
     * Uses the icons of one IMX version, whatever the file says.
     *
     * @param version a declared version such as {@code 5.0.0}, or null for the file's own
     * @return options that differ only in that
     */
    public ReadOptions withVersion(@Nullable String version) {
        return new ReadOptions(version, strict, warnings, progress, schemas);
    }

    /**
     * Says what happens to a file whose IMX version the library does not declare.
     *
     * @param strict true to refuse it; false to use the nearest declared version, with a warning
     * @return options that differ only in that
     */
    public ReadOptions withStrict(boolean strict) {
        return new ReadOptions(version, strict, warnings, progress, schemas);
    }

    /**
     * Also validates a {@link Design} against XSDs, so that each violation is among its findings. Nothing outside those
     * XSDs is ever read. Opening the design fails if they are of another IMX version, or cannot be compiled.
     *
     * @param schemas a folder or a zip with all XSDs of the design's version, or null for no validation
     * @return options that differ only in that
     * @since 1.2.0
     */
    public ReadOptions withSchemas(@Nullable Path schemas) {
        return new ReadOptions(version, strict, warnings, progress, schemas);
    }

    /**
     * Reports each flaw that does not stop the reading, as it is found.
     *
     * @param warnings gets one line for each, which names the file
     * @return options that differ only in that
     */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        return new ReadOptions(version, strict, warnings, progress, schemas);
    }

    /**
     * Reports how far the reading is.
     *
     * @param progress gets the number of point objects read so far, after each
     * @return options that differ only in that
     */
    public ReadOptions withProgress(LongConsumer progress) {
        return new ReadOptions(version, strict, warnings, progress, schemas);
    }
}
