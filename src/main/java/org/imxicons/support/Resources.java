package org.imxicons.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that the build puts in the jar, by a name relative to a class's package. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the resource " + name + " is missing; build with Maven");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For the build: writes such a file below a folder of classes. */
    public static void save(Class<?> beside, String name, byte[] bytes, Path classes) throws IOException {
        Path folder = classes.resolve(beside.getPackageName().replace('.', '/'));
        Files.write(Files.createDirectories(folder).resolve(name), bytes);
    }

    public static String text(Class<?> beside, String name) {
        return new String(bytes(beside, name), StandardCharsets.UTF_8);
    }
}
