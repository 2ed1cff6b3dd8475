package org.imxicons.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the files of an earlier run in an output folder. No run deletes them, so it has to name them. */
public final class Leftovers {
    private static final int MOST_NAMED_IN_A_FOLDER = 3;

    private Leftovers() {}

    /**
     * A warning that names them; empty if there are none.
     *
     * @param names all that the command can write; a name that ends in a slash is a folder
     * @param written whether this run wrote a file, by its path within the folder
     */
    public static Optional<String> warning(Path folder, List<String> names, Predicate<Path> written) {
        List<String> left = new ArrayList<>();
        for (String name : names) {
            List<String> files = filesAt(folder, name).stream()
                    .filter(written.negate())
                    .map(Path::toString)
                    .sorted()
                    .toList();
            left.addAll(files.subList(0, Math.min(files.size(), MOST_NAMED_IN_A_FOLDER)));
            if (files.size() > MOST_NAMED_IN_A_FOLDER) {
                left.add(files.size() - MOST_NAMED_IN_A_FOLDER + " more in " + name);
            }
        }
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(folder + ": these files are left from an earlier run, and do not belong to this one: "
                        + String.join(", ", left));
    }

    private static List<Path> filesAt(Path folder, String name) {
        try (Stream<Path> tree = Files.walk(folder.resolve(name), name.endsWith("/") ? 2 : 0)) {
            return tree.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .map(folder::relativize)
                    .toList();
        } catch (IOException | UncheckedIOException absentOrUnreadable) {
            return List.of();
        }
    }
}
