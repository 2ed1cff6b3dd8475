package org.imxicons.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** For {@code imx-icons.cmd}, as a batch file can compare times only to the minute. */
public final class Staleness {
    private Staleness() {}

    /** Exits with 1 where the first file is missing, or older than anything in the other files and folders. */
    public static void main(String[] args) throws IOException {
        System.exit(
                isStale(Path.of(args[0]), Stream.of(args).skip(1).map(Path::of).toList()) ? 1 : 0);
    }

    static boolean isStale(Path product, List<Path> sources) throws IOException {
        if (!Files.exists(product)) {
            return true;
        }
        FileTime made = Files.getLastModifiedTime(product);
        // A folder counts too: its time shows that a file was deleted.
        BiPredicate<Path, BasicFileAttributes> isNewer =
                (path, attributes) -> attributes.lastModifiedTime().compareTo(made) > 0
                        && !String.valueOf(path.getFileName()).startsWith(".");
        for (Path source : sources) {
            try (Stream<Path> newer = Files.find(source, Integer.MAX_VALUE, isNewer)) {
                if (newer.findAny().isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }
}
