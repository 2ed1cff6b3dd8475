package org.imxicons.testing;

import java.nio.file.Path;

/** Reference data that is kept beside the project. Tests that read it carry the tag {@code shared}. */
public final class Shared {
    public static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    public static Path sample(String name) {
        return ROOT.resolve("imx/samples").resolve(name);
    }

    public static Path schemas(String version) {
        return ROOT.resolve("imx/xsd").resolve(version);
    }
}
