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
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.definition.drawing.SnippetSources;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.schema.FileKind;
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
    static final String YAML = ".*\\.ya?ml";

    private static final int LARGEST_FILE_MB = 4;
    private static final int MOST_FILES = 5_000;
    private static final int DEEPEST = 8;

    private DefinitionFolder() {}

    /** The files below a folder whose names, in lower case, match a pattern. They come in a fixed order. */
    static List<Path> files(Path folder, String names) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder
                    + (Files.exists(folder) ? ": is a file; give the folder of definitions" : ": no such folder"));
        }
        List<Path> files = new ArrayList<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                private int yamlFiles;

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
                            && nameOf(file).matches(names)) {
                        files.add(file);
                        if (nameOf(file).matches(YAML) && ++yamlFiles > MOST_FILES) {
                            throw new BadInputException(folder + ": holds more than " + MOST_FILES + " YAML files");
                        }
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
        files.sort(Comparator.comparing(DefinitionFolder::slashed));
        return files;
    }

    /** Whether a path is a folder with a YAML file anywhere below it. */
    public static boolean holdsYaml(Path path) {
        return Files.isDirectory(path) && !files(path, YAML).isEmpty();
    }

    /** Parses every file. Findings name it as a file below {@code shownAs}. */
    static List<DefinitionFile> read(Path folder, Path shownAs, Findings findings) {
        List<DefinitionFile> documents = new ArrayList<>();
        List<Path> files = files(folder, YAML);
        if (files.isEmpty()) {
            findings.warning(new Place(slashed(shownAs), 1, 1), "this folder holds no .yaml files");
        }
        for (Path file : files) {
            Path relative = folder.relativize(file);
            Place start = new Place(slashed(shownAs.resolve(relative)), 1, 1);
            DefinitionFile named = DefinitionFile.at(slashed(relative), YamlNode.nothing(start));
            if (named == null) {
                findings.warning(start, unknownName(DefinitionFile.nameOf(slashed(relative))));
            } else if (named.kind().holdsSettings() && !startsALine(named.name() + ":", file)) {
                // A folder may hold an unrelated network.yaml, which must not keep it from loading.
                findings.warning(start, "not read: its settings belong under the key '" + named.name() + "'");
            } else {
                YamlNode root = parse(file, start, findings);
                documents.add(named.with(
                        named.kind() == FileKind.SNIPPETS
                                ? new SnippetSources(folder, file, findings).complete(root)
                                : root));
            }
        }
        return documents;
    }

    private static String unknownName(String name) {
        List<String> valid = Stream.of(FileKind.values())
                .filter(kind -> !kind.isPerVersion())
                .map(FileKind::key)
                .toList();
        return "not read: definition files are named " + String.join(", ", valid)
                + ", or after a version as in v500.yaml" + Spelling.hint(name, valid);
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
