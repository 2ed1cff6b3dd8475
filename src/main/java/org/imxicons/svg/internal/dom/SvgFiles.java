package org.imxicons.svg.internal.dom;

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
import java.util.Locale;
import java.util.Set;
import org.imxicons.error.BadInputException;

/** Finds the SVG files in a folder. */
public final class SvgFiles {
    /** A file, and its name within the folder that was searched, without an extension. */
    public record NamedFile(Path source, String name) {}

    private SvgFiles() {}

    /** The file itself, or a folder's SVG files by name. Hidden files and an output folder within are passed over. */
    public static List<NamedFile> of(Path argument, Path output) {
        if (!Files.isDirectory(argument)) {
            return List.of(new NamedFile(argument, stem(argument.getFileName())));
        }
        List<NamedFile> found = new ArrayList<>();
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
                            return isSvgName(file) && !isHidden(file) ? add(file) : FileVisitResult.CONTINUE;
                        }

                        /** Reading it will report it, in its turn. */
                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return add(file);
                        }

                        private FileVisitResult add(Path file) {
                            found.add(new NamedFile(file, stem(argument.relativize(file))));
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw BadInputException.of(argument, e);
        }
        if (found.isEmpty()) {
            throw new BadInputException(argument + ": holds no SVG file");
        }
        found.sort(Comparator.comparing(NamedFile::source));
        return found;
    }

    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    public static boolean isSvgName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.svgz?");
    }

    /** The path without {@code .svg} or {@code .svgz}. */
    public static String stem(Path file) {
        String name = file.toString();
        return isSvgName(file) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
