package org.imxicons.definition;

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
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.drawing.SnippetSources;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;
import org.imxicons.support.TextEncoding;

/** Finds and parses the YAML files in a folder of definitions, passing over what editors leave behind. */
public final class DefinitionFolder {
    private static final int LARGEST_FILE_MB = 4;
    private static final int MOST_FILES = 5_000;
    private static final int DEEPEST = 8;

    private DefinitionFolder() {}

    /** The YAML files below a folder, in a fixed order. */
    public static List<Path> yamlFiles(Path folder) {
        return files(folder, false);
    }

    /** The same with, if asked, the SVG files that snippets may be drawn from. */
    static List<Path> files(Path folder, boolean drawings) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder
                    + (Files.exists(folder) ? ": is a file; give the folder of definitions" : ": no such folder"));
        }
        List<Path> files = new ArrayList<>();
        List<Path> drawn = new ArrayList<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    return !directory.equals(folder) && isHidden(directory)
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && !isHidden(file)
                            && nameOf(file).matches(".*\\.ya?ml")) {
                        files.add(file);
                    } else if (drawings
                            && attributes.isRegularFile()
                            && !isHidden(file)
                            && nameOf(file).matches(".*\\.svgz?")) {
                        drawn.add(file);
                    }
                    if (files.size() > MOST_FILES) {
                        throw new BadInputException(folder + ": holds more than " + MOST_FILES + " YAML files");
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
        files.addAll(drawn);
        files.sort(Comparator.comparing(DefinitionFolder::slashed));
        return files;
    }

    /** Parses every file. Findings name it as a file below {@code shownAs}. */
    static List<DefinitionFile> read(Path folder, Path shownAs, Findings findings) {
        List<DefinitionFile> documents = new ArrayList<>();
        List<Path> files = yamlFiles(folder);
        if (files.isEmpty()) {
            findings.warning(new Place(slashed(shownAs), 1, 1), "this folder holds no .yaml files");
        }
        for (Path file : files) {
            Path relative = folder.relativize(file);
            Place start = new Place(slashed(shownAs.resolve(relative)), 1, 1);
            String family = relative.getNameCount() > 1 ? relative.getName(0).toString() : "other";
            String name = nameOf(file).replaceFirst("\\.ya?ml$", "");
            Optional<FileKind> kind = FileKind.of(family, name);
            if (kind.isPresent() && kind.get().holdsSettings()) {
                // A folder may hold an unrelated map.yaml, which must not keep it from loading.
                if (startsALine(name + ":", file)) {
                    documents.add(new DefinitionFile(kind.get(), family, name, parse(file, start, findings)));
                } else {
                    findings.warning(start, "not read: its settings belong under the key '" + name + "'");
                }
            } else if (kind.isPresent()) {
                YamlNode root = parse(file, start, findings);
                root = kind.get() == FileKind.SNIPPETS
                        ? new SnippetSources(folder, file, findings).complete(root)
                        : root;
                documents.add(new DefinitionFile(kind.get(), family, name, root));
            } else {
                findings.warning(
                        start,
                        "not read: definition files are named versions, styles, lettering, snippets, or after a"
                                + " version as in v500.yaml"
                                + Spelling.hint(name, List.of("versions", "styles", "lettering", "snippets")));
            }
        }
        return documents;
    }

    private static YamlNode parse(Path file, Place start, Findings findings) {
        try {
            if (Files.size(file) <= LARGEST_FILE_MB << 20) {
                return YamlReader.read(start.file(), TextEncoding.decode(Files.readAllBytes(file)), findings);
            }
            findings.error(start, "the file is larger than " + LARGEST_FILE_MB + " MB");
        } catch (IOException e) {
            findings.error(
                    start, String.valueOf(BadInputException.of("cannot read", e).getMessage()));
        }
        return YamlNode.nothing(start);
    }

    private static boolean startsALine(String key, Path file) {
        try {
            return Files.size(file) <= LARGEST_FILE_MB << 20
                    && TextEncoding.decode(Files.readAllBytes(file)).lines().anyMatch(line -> line.startsWith(key));
        } catch (IOException reportedWhenParsed) {
            return true;
        }
    }

    private static boolean isHidden(Path path) {
        return nameOf(path).matches("[.#~].*|__macosx");
    }

    private static String nameOf(Path path) {
        return CaseFolding.text(String.valueOf(path.getFileName()));
    }

    private static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
