package org.imxicons.imx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The XML files in what a user hands over: one file, a zip or a folder. Names have {@code /} as separator, and may lead
 * on into a zip within the container, as in {@code delivery.zip/design.xml}.
 */
final class Source implements Closeable {
    private static final Pattern XML = Pattern.compile("(?i)\\.xml(\\.(gz|bz2|xz|zst))?$");
    private static final Pattern ZIP = Pattern.compile("(?i)\\.zip$");
    private static final Pattern INTO_ZIP = Pattern.compile("(?i)\\.zip(?=/)");

    private final Path path;
    private final String title;
    private final boolean isFolder;
    private final @Nullable ZipFile zip;
    private final Expansion expansion;
    private final int zipsAround;

    // The zip within this container that was used last, and its copy on disk for as long as that cannot be deleted.
    private String innerName = "";
    private @Nullable Source inner;
    private @Nullable Path innerCopy;

    Source(Path path) throws IOException {
        this(path, path.toString(), new Expansion(Files.size(path)), 0);
    }

    private Source(Path path, String title, Expansion expansion, int zipsAround) throws IOException {
        this.path = path;
        this.title = title;
        this.expansion = expansion;
        this.zipsAround = zipsAround;
        BasicFileAttributes kind = Files.readAttributes(path, BasicFileAttributes.class);
        if (kind.isOther()) {
            throw new BadInputException(title + ": is a pipe or device; save it as a file first");
        }
        isFolder = kind.isDirectory();
        zip = !isFolder && startsLikeZip(path) ? openZip(path, title) : null;
    }

    boolean isContainer() {
        return isFolder || zip != null;
    }

    /**
     * The XML files and the zips in a container, sorted. Hidden files and what macOS adds to a zip are left out.
     *
     * @param within empty for the container itself, or the name of a zip in it followed by {@code /}
     */
    List<String> files(String within) throws IOException {
        if (!within.isEmpty()) {
            String step = zipOnTheWayTo(within);
            return step.isEmpty()
                    ? List.of()
                    : enter(step).files(within.substring(step.length() + 1)).stream()
                            .map(name -> step + "/" + name)
                            .toList();
        }
        List<String> names = zip != null ? zipFiles(zip) : isFolder ? folderFiles() : new ArrayList<>();
        Collections.sort(names);
        return names;
    }

    static boolean isZip(String name) {
        return ZIP.matcher(name).find();
    }

    /** The name that a compressed XML file has once it is unpacked. Any other name stays as it is. */
    static String unpackedName(String name) {
        Matcher xml = XML.matcher(name);
        return xml.find() && xml.start(1) >= 0 ? name.substring(0, xml.start(1)) : name;
    }

    /** How messages name one of its files; a lone file has the empty name. */
    String label(String name) {
        return name.isEmpty() ? title : title + "/" + Quoting.oneLine(name);
    }

    /** Parses one of its files. Any failure to read it is reported with the name of that file. */
    void parse(String name, Consumer<Warning> warnings, Consumer<XmlInput> parser) {
        use(name, in -> parser.accept(new XmlInput(label(name), in, warnings)));
    }

    /** The SHA-256 hash of one of its files, once that is unpacked, in hexadecimal. */
    String sha256(String name) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            use(name, in -> in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Whether one of its files holds nothing, or only white space or a byte-order mark. */
    boolean isBlank(String name) {
        boolean[] blank = {false};
        try {
            use(name, in -> blank[0] = XmlText.isBlank(in));
        } catch (BadInputException unreadable) {
            return false;
        }
        return blank[0];
    }

    @Override
    public void close() throws IOException {
        leave();
        if (zip != null) {
            zip.close();
        }
    }

    private interface Use {
        void accept(InputStream content) throws IOException;
    }

    private void use(String name, Use use) {
        try {
            String step = zipOnTheWayTo(name);
            if (!step.isEmpty()) {
                enter(step).use(name.substring(step.length() + 1), use);
                return;
            }
            try (InputStream file = open(name);
                    InputStream content = Compression.unpack(file, expansionOf(name))) {
                use.accept(content);
            }
        } catch (IOException e) {
            throw BadInputException.of(label(name), e);
        }
    }

    /** The files in a folder each have their own limit; those in a zip share that of the outermost zip. */
    private Expansion expansionOf(String name) throws IOException {
        return isFolder ? new Expansion(Files.size(path.resolve(name))) : expansion;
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

    /** The start of a name as far as the zip that it leads into, or an empty string. A folder may end in .zip too. */
    private String zipOnTheWayTo(String name) {
        for (Matcher end = INTO_ZIP.matcher(name); end.find(); ) {
            String step = name.substring(0, end.end());
            ZipEntry entry = zip == null ? null : zip.getEntry(step);
            if (isFolder ? Files.isRegularFile(path.resolve(step)) : entry != null && !entry.isDirectory()) {
                return step;
            }
        }
        return "";
    }

    private Source enter(String name) {
        try {
            if (inner == null || !name.equals(innerName)) {
                leave();
                innerName = name;
                inner = isFolder ? new Source(path.resolve(name), label(name), expansionOf(name), 0) : extract(name);
            }
            return inner;
        } catch (IOException e) {
            throw BadInputException.of(label(name), e);
        }
    }

    /** A zip is read from its end, so one that is inside another has to be copied to a file. */
    private Source extract(String name) throws IOException {
        if (zipsAround + 1 >= ReaderLimits.ZIP_NESTING) {
            throw new IOException("zips are nested more than " + ReaderLimits.ZIP_NESTING + " deep");
        }
        Path copy = Files.createTempFile("imx-icons-", ".zip");
        try {
            try (InputStream in = expansion.counting(open(name));
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new Source(copy, label(name), expansion, zipsAround + 1);
        } finally {
            // An open file stays readable once it is deleted, so a killed run leaves nothing. Windows refuses this.
            innerCopy = copy.toFile().delete() ? null : copy;
        }
    }

    private void leave() throws IOException {
        if (inner != null) {
            inner.close();
            inner = null;
        }
        if (innerCopy != null) {
            Files.deleteIfExists(innerCopy);
            innerCopy = null;
        }
    }

    private List<String> zipFiles(ZipFile archive) {
        checkCount(archive.size());
        List<? extends ZipEntry> entries;
        try {
            entries =
                    archive.stream().filter(entry -> isWanted(entry.getName())).toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(title + ": the zip is damaged", e);
        }
        // A zip inside this one counts only if it is opened.
        double unpacked = entries.stream()
                .filter(entry -> !isZip(entry.getName()))
                .mapToDouble(ZipEntry::getSize)
                .sum();
        if (!expansion.allows(unpacked)) {
            throw new BadInputException(title + ": " + Expansion.TOO_LARGE + "folder");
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
                if (isWanted(name) && Files.isRegularFile(file)) {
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
                    Locale.ROOT, "%s: holds more than %,d files and folders", title, ReaderLimits.ENTRIES));
        }
    }

    private static boolean isWanted(String name) {
        return (XML.matcher(name).find() || isZip(name))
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

    private static ZipFile openZip(Path file, String title) {
        try {
            try {
                return new ZipFile(file.toFile());
            } catch (ZipException e) {
                // Windows Explorer writes names in the old DOS code page.
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(title + ": " + Compression.zipFailure(e), e);
        }
    }
}
