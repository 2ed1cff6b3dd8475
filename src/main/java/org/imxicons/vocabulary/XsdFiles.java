package org.imxicons.vocabulary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.imxicons.error.BadInputException;

/** Reads the XSDs in a folder, or anywhere in a zip. */
public final class XsdFiles {
    private static final int MAX_MEGABYTES = 16;

    private final Path source;
    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private int room = MAX_MEGABYTES * 1_000_000;

    private XsdFiles(Path source) {
        this.source = source;
    }

    /** Each file's bytes, by the name that a message gives it. */
    public static SortedMap<String, byte[]> in(Path source) {
        XsdFiles found = new XsdFiles(source);
        try {
            if (Files.isRegularFile(source)) {
                found.readZip();
            } else {
                found.readFolder();
            }
        } catch (ZipException e) {
            throw new BadInputException(
                    source + ": is neither a folder nor a whole zip; give all XSDs of a version", e);
        } catch (IOException e) {
            throw BadInputException.of(source, e);
        }
        if (found.files.isEmpty()) {
            throw new BadInputException(source + ": holds no .xsd files");
        }
        return found.files;
    }

    private void readFolder() throws IOException {
        try (Stream<Path> listing = Files.list(source)) {
            for (Path file : listing.toList()) {
                if (isSchema(String.valueOf(file.getFileName())) && Files.isRegularFile(file)) {
                    add(file.toString(), Files.newInputStream(file));
                }
            }
        }
    }

    private void readZip() throws IOException {
        // Windows does not write names in UTF-8, and this charset refuses none.
        try (ZipFile zip = new ZipFile(source.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().replace('\\', '/');
                if (isSchema(name.substring(name.lastIndexOf('/') + 1))) {
                    add(source + "!" + name, zip.getInputStream(entry));
                }
            }
        }
    }

    private void add(String name, InputStream content) throws IOException {
        try (content) {
            byte[] bytes = content.readNBytes(room + 1);
            room -= bytes.length;
            if (room < 0) {
                throw new BadInputException(source + ": holds more than " + MAX_MEGABYTES + " MB of XSDs");
            }
            files.put(name, bytes);
        }
    }

    private static boolean isSchema(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xsd") && !name.startsWith(".");
    }
}
