package org.imxicons.cli.toolkit;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.imxicons.error.BadInputException;

/** Finds what the arguments of {@code emblem} stand for. */
final class Foregrounds {
    /** A file or icon, and the name of its emblem within the output folder, without an extension. */
    record Foreground(Path source, String name) {}

    private Foregrounds() {}

    /** The argument itself, or a folder's SVG files by name. Hidden files and an output folder within are passed over. */
    static List<Foreground> of(Path argument, Path output) {
        if (!Files.isDirectory(argument)) {
            return List.of(new Foreground(argument, PictureInput.stem(argument.getFileName())));
        }
        List<Foreground> found = new ArrayList<>();
        try {
            Files.walkFileTree(
                    argument, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            boolean passedOver =
                                    !folder.equals(argument) && (isHidden(folder) || isSameFile(folder, output));
                            return passedOver ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            return PictureInput.isSvgName(file) && !isHidden(file)
                                    ? add(file)
                                    : FileVisitResult.CONTINUE;
                        }

                        /** Reading it will report it, in its turn. */
                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return add(file);
                        }

                        private FileVisitResult add(Path file) {
                            found.add(new Foreground(file, PictureInput.stem(argument.relativize(file))));
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw BadInputException.of(argument, e);
        }
        if (found.isEmpty()) {
            throw new BadInputException(argument + ": holds no SVG file");
        }
        found.sort(Comparator.comparing(Foreground::source));
        return found;
    }

    static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
