package org.imxicons.imx;

import static java.util.stream.Collectors.joining;
import static org.imxicons.imx.Designs.document;
import static org.imxicons.imx.Designs.situation;
import static org.imxicons.imx.Designs.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                     | :1: the file is empty or cut off
            <html/>                                | : is not IMX: its root element is <html>
            {}                                     | : is not XML
            <ImSpoor><Sign pu                      | :1: the file is cut off: it ends inside an element
            <ImSpoor><gml:Point/></ImSpoor>        | :1: not well-formed XML: the namespace prefix 'gml' is not declared
            <ImSpoor><A xsi:nil=''/></ImSpoor>     | :1: not well-formed XML: the namespace prefix 'xsi' is not declared
            <ImSpoor><A b='' b=''/></ImSpoor>      | :1: not well-formed XML: <A> has the attribute 'b' twice
            <?xml version='1.0' encoding='x'?><a/> | : unknown encoding 'x'
            <Manifest imxVersion='12.0.0'/>        | : is only the manifest of a container; give its folder or zip
            """)
    void theCauseIsNamed(String content, String message) throws IOException {
        assertEquals(message, refusal(content));
    }

    @Test
    void aMissingFileIsNamed() {
        assertEquals(": no such file or folder", refusal(folder.resolve("absent.xml")));
    }

    @Test
    void aMistakeIsReportedWithItsLine() throws IOException {
        assertTrue(refusal(situation("\n\n<A></B>\n\n")).startsWith(":4: not well-formed XML: "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]>",
                "<!DOCTYPE a SYSTEM '%s'>",
                "<!DOCTYPE a [<!ENTITY e '%s"
            })
    void noEntityIsFetched(String doctype) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertEquals(
                ": has a DOCTYPE, which IMX does not use; remove it",
                refusal(doctype.formatted(other.toUri()) + "<ImSpoor><A puic='a'><B>&e;</B></A></ImSpoor>"));
    }

    @Test
    void nestingIsLimited() throws IOException {
        assertEquals(":2: elements are nested more than 64 deep", refusal(situation("<A puic='a'>".repeat(100))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<A puic='%s'/>", "<A puic='a'><B>%s</B></A>", "<!--%s-->", "<![CDATA[%s]]>"})
    void textIsLimited(String form) throws IOException {
        assertEquals(
                ":2: a text, tag or comment is longer than 4,000,000 characters",
                refusal(situation(form.formatted("x".repeat(4_100_000)))));
    }

    @Test
    void anObjectIsLimited() throws IOException {
        assertEquals(
                ":2: one object with its sub-objects takes more than 32 MB",
                refusal(situation("<A puic='a'>" + "<B puic='b'/>".repeat(200_000) + "</A>")));
    }

    @Test
    void theNumberOfDifferentNamesIsLimited() throws IOException {
        String tags = IntStream.range(0, 120_000).mapToObj(i -> "<A" + i + "/>").collect(joining());
        assertEquals(":2: its different property names take more than 32 MB", refusal(situation(tags)));
    }

    @Test
    void zipExpansionIsLimited() throws IOException {
        assertEquals(
                ": unpacks to more than 200 times its size; if you trust it, unpack it and give the folder",
                refusal(zip(folder.resolve("a.zip"), "a.xml", situation(" ".repeat(34 << 20)))));
    }

    @Test
    void zipEntriesAreLimited() throws IOException {
        String[] entries =
                IntStream.range(0, 20_002).mapToObj(Integer::toString).toArray(String[]::new);
        assertEquals(": holds more than 10,000 files and folders", refusal(zip(folder.resolve("a.zip"), entries)));
    }

    @ParameterizedTest(name = "field at {0} of the central directory")
    @ValueSource(ints = {16, 24})
    void anEntryIsHeldToItsChecksumAndSize(int field) throws IOException {
        Path zip = zip(folder.resolve("a.zip"), "a.xml", document("Furniture", "12.0.0", ""));
        byte[] bytes = Files.readAllBytes(zip);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + field, 10);
        assertEquals("/a.xml: the zip is damaged", refusal(Files.write(zip, bytes)));
    }

    @Test
    void aCutOffZipIsRefused() throws IOException {
        Path zip = zip(folder.resolve("a.zip"), "a.xml", situation(""));
        assertEquals(
                ": the zip is damaged or cut off",
                refusal(Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 90))));
    }

    private String refusal(String content) throws IOException {
        return refusal(Files.writeString(folder.resolve("a.xml"), content));
    }

    private static String refusal(Path file) {
        String message =
                assertThrows(BadInputException.class, () -> Reading.of(file)).getMessage();
        assertTrue(message.startsWith(file.toString()), message);
        return message.substring(file.toString().length());
    }
}
