package org.imxicons.imx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.jspecify.annotations.Nullable;

/** The XML files in what a user hands over: one file, a zip or a folder. Names have {@code /} as separator. */
final class Source implements Closeable {
    private final Path path;
    private final boolean isFolder;
    private final @Nullable ZipFile zip;

    Source(Path path) throws IOException {
        this.path = path;
        BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class);
        if (kind.isOther()) {
            throw new BadInputException(path + ": is a pipe or device; save it as a file first");
        }
        isFolder = kind.isDirectory();
        zip = !isFolder && startsLikeZip(path) ? openZip(path) : null;
    }

    boolean isContainer() {
        return isFolder || zip != null;
    }

    /** A container's XML files, sorted. Hidden files and what macOS adds to a zip are left out. */
    List<String> xmlFiles() throws IOException {
        List<String> names = zip == null ? folderFiles() : zipFiles(zip);
        Collections.sort(names);
        return names;
    }

    /** How messages name one of its files; a lone file has the empty name. */
    String label(String name) {
        return isContainer() ? path + "/" + Quoting.oneLine(name) : path.toString();
    }

    /** Parses one of its files. Any failure to read it is reported with the name of that file. */
    void parse(String name, Consumer<Warning> warnings, Consumer<XmlInput> parser) {
        try (InputStream in = open(name)) {
            parser.accept(new XmlInput(label(name), in, warnings));
        } catch (IOException e) {
            throw BadInputException.of(label(name), e);
        }
    }

    private InputStream open(String name) throws IOException {
        if (zip == null) {
            return Files.newInputStream(isFolder ? path.resolve(name) : path);
        }
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("the zip is damaged");
        }
        return new VerifiedEntry(zip.getInputStream(entry), entry);
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }

    private List<String> zipFiles(ZipFile archive) throws IOException {
        checkCount(archive.size());
        List<? extends ZipEntry> entries;
        try {
            entries = archive.stream().filter(entry -> isXml(entry.getName())).toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(path + ": the zip is damaged", e);
        }
        double unpacked = entries.stream().mapToDouble(ZipEntry::getSize).sum();
        if (unpacked > ReaderLimits.SMALL_ZIP_MEGABYTES * ReaderLimits.MEGABYTE
                && unpacked > ReaderLimits.ZIP_EXPANSION * Files.size(path)) {
            throw new BadInputException(path + ": unpacks to more than " + ReaderLimits.ZIP_EXPANSION
                    + " times its size; if you trust it, unpack it and give the folder");
        }
        return new ArrayList<>(entries.stream().map(ZipEntry::getName).toList());
    }

    private List<String> folderFiles() throws IOException {
        List<String> names = new ArrayList<>();
        Path root = path.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            private int count;

            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                checkCount(count++);
                boolean hidden = !folder.equals(root) && isHidden(String.valueOf(folder.getFileName()));
                return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                checkCount(count++);
                String name = root.relativize(file)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/");
                if (isXml(name) && Files.isRegularFile(file)) {
                    names.add(name);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return names;
    }

    private void checkCount(int entries) {
        if (entries > ReaderLimits.ENTRIES) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "%s: holds more than %,d files and folders", path, ReaderLimits.ENTRIES));
        }
    }

    private static boolean isXml(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xml")
                && Arrays.stream(name.split("[/\\\\]", -1)).noneMatch(Source::isHidden);
    }

    private static boolean isHidden(String step) {
        return step.equals("__MACOSX") || (step.startsWith(".") && !step.equals(".") && !step.equals(".."));
    }

    private static boolean startsLikeZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'P' && in.read() == 'K';
        }
    }

    private static ZipFile openZip(Path file) {
        try {
            try {
                return new ZipFile(file.toFile());
            } catch (ZipException e) {
                // Windows Explorer writes names in the old DOS code page.
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            }
        } catch (IOException | IllegalArgumentException e) {
            boolean encrypted = String.valueOf(e.getMessage()).contains("encrypted");
            String cause = encrypted ? "the zip has a password; unpack it first" : "the zip is damaged or cut off";
            throw new BadInputException(file + ": " + cause, e);
        }
    }
}
