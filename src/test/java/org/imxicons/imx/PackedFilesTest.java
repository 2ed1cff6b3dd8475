package org.imxicons.imx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The content of a file is written as a string with one character for each byte. */
class PackedFilesTest {
    private static final String DESIGN = Designs.document("SignalingDesign", "12.0.0", "<Sign puic='s'/>");
    private static final String FURNITURE = Designs.document("Furniture", "12.0.0", "<Fence puic='f'/>");

    @TempDir
    Path folder;

    @Test
    void gzipIsKnownByItsContentAloneAndInContainers() throws IOException {
        assertEquals(List.of("s"), read(gzip(DESIGN)).puics());
        String manifest = Designs.document("Manifest", "12.0.0", "<File fileName='f.xml'/>");
        Reading zipped = read(zip("d.xml", gzip(DESIGN), "F.XML.GZ", gzip(FURNITURE), "m.xml", manifest));
        assertEquals(List.of("s", "f"), zipped.puics());
        assertEquals(List.of(), zipped.warnings());
        Files.writeString(folder.resolve("d.xml.gz"), gzip(DESIGN), ISO_8859_1);
        assertEquals(List.of("s"), Reading.of(folder).puics());
    }

    @Test
    void theOnlyZipThatHoldsADesignIsReadAndLeavesNoCopy() throws IOException {
        List<Path> before = copies();
        String inner = zip("d.xml", DESIGN, "f.xml.gz", gzip(FURNITURE));
        Reading reading = read(zip("notes.xml", "<notes/>", "a/photos.zip", zip("1.jpg", ""), "a/imx.zip", inner));
        assertEquals(List.of("s", "f"), reading.puics());
        assertEquals(
                folder.resolve("file") + "/a/imx.zip/d.xml",
                reading.objects().get(0).file());
        assertEquals("/b.zip: the zip is damaged or cut off", refusal(zip("b.zip", inner.substring(0, 50))));
        assertEquals(before, copies());
    }

    @Test
    void aZipBesideADesignOrListedAsAnAttachmentIsNotRead() throws IOException {
        String old = zip("f.xml", FURNITURE);
        assertEquals(
                List.of("s"), read(zip("x.zip/d.xml", DESIGN, "old.zip", old)).puics());
        String manifest = Designs.document("Manifest", "12.0.0", "<Media fileName='old.zip'/>");
        assertEquals(": holds no IMX file", refusal(zip("m.xml", manifest, "old.zip", old)));
        assertEquals(
                ": holds more than one design (a.zip/f.xml and b.zip/f.xml); give one of them",
                refusal(zip("a.zip", old, "b.zip", old)));
    }

    @Test
    void nestingIsLimited() throws IOException {
        String three = zip("b.zip", zip("c.zip", zip("d.xml", DESIGN)));
        assertEquals(List.of("s"), read(three).puics());
        assertEquals("/a.zip/b.zip/c.zip: zips are nested more than 3 deep", refusal(zip("a.zip", three)));
    }

    @Test
    void expansionIsLimitedThroughEveryLayer() throws IOException {
        String large = Designs.situation(("<a/>" + " ".repeat(1 << 20)).repeat(33));
        String gzipped = gzip(large);
        for (String file :
                List.of(gzipped, zip("a.xml.gz", gzipped), zip("a.zip", zip("a.xml", large)), zip("a.zip", large))) {
            String refusal = refusal(file);
            assertTrue(refusal.contains(": unpacks to more than 200 times its size"), refusal);
        }
    }

    @Test
    void aCutOffGzipFileIsRefused() throws IOException {
        String whole = gzip(DESIGN);
        for (int length : List.of(5, 40, whole.length() - 2)) {
            assertEquals(": the gzip file is damaged or cut off", refusal(whole.substring(0, length)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ~$d.xml   | someone | it is the lock file of an editor
            new.xml   | ''      | it is empty
            new.xml   | '  '    | it is empty
            f.xml.bz2 | BZh91AY | it is packed with bzip2, which is not supported; unpack it first
            """)
    void aStrayFileIsPassedOverWithAWarning(String name, String content, String reason) throws IOException {
        Reading reading = read(zip("d.xml", DESIGN, name, content));
        assertEquals(List.of("s"), reading.puics());
        assertEquals(
                List.of(folder.resolve("file") + "/" + name + ": not read, because " + reason), reading.warnings());
    }

    @Test
    void anEmptyFileThatTheManifestNamesIsRefused() throws IOException {
        String manifest = Designs.document("Manifest", "12.0.0", "<File fileName='f.xml'/>");
        assertEquals(
                "/f.xml:1: the file is empty or cut off",
                refusal(zip("d.xml", DESIGN, "f.xml", "", "m.xml", manifest)));
    }

    @Test
    void aGzippedCopyGivesWayToThePlainFile() throws IOException {
        Reading reading = read(zip("a.xml.gz", gzip(DESIGN), "d.xml", DESIGN));
        assertEquals(List.of("s"), reading.puics());
        assertTrue(reading.warnings()
                .get(0)
                .endsWith("a.xml.gz: not read, because it is taken for a compressed copy of d.xml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 | 14 | the zip is compressed with LZMA, which is not supported; unpack it first
            10 | 9  | the zip is compressed with Deflate64, which is not supported; unpack it first
            8  | 9  | the zip has a password; unpack it first
            """)
    void anUnsupportedZipIsNotCalledDamaged(int field, int value, String cause) throws IOException {
        StringBuilder zip = new StringBuilder(zip("d.xml", DESIGN));
        zip.setCharAt(zip.lastIndexOf("PK\1\2") + field, (char) value);
        assertEquals(": " + cause, refusal(zip.toString()));
    }

    @Test
    void anotherArchiveIsNamed() throws IOException {
        assertEquals(": is packed with RAR, which is not supported; unpack it first", refusal("Rar!\u001a\u0007"));
        assertEquals(
                ": is packed with tar, which is not supported; unpack it first",
                refusal(gzip("d.xml" + "\0".repeat(252) + "ustar")));
    }

    private static List<Path> copies() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.filter(file -> file.toString().matches(".*imx-icons-\\d+\\.zip"))
                    .sorted()
                    .toList();
        }
    }

    private Reading read(String content) throws IOException {
        return Reading.of(Files.writeString(folder.resolve("file"), content, ISO_8859_1));
    }

    private String refusal(String content) {
        return String.valueOf(assertThrows(BadInputException.class, () -> read(content))
                        .getMessage())
                .replace(folder.resolve("file").toString(), "");
    }

    private static String gzip(String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content.getBytes(ISO_8859_1));
        }
        return bytes.toString(ISO_8859_1);
    }

    private static String zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(ISO_8859_1));
            }
        }
        return bytes.toString(ISO_8859_1);
    }
}
