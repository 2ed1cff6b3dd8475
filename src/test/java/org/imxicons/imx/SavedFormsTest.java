package org.imxicons.imx;

import static org.imxicons.imx.Designs.situation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors and other programs save them read like the clean one. */
class SavedFormsTest {
    private static final String NAME = "Fryslân – €";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, UTF-8",
        "UTF-8, false, utf-16",
        "UTF-8, true, windows-1252",
        "UTF-16LE, true, UTF-16",
        "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-8",
        "UTF-16LE, false, UTF-16",
        "UTF-16BE, false, UTF-16",
        "windows-1252, false, Windows-1252",
        "windows-1252, false, ISO-8859-1"
    })
    void encodings(Charset actual, boolean mark, String declared) throws IOException {
        Reading reading = read((mark ? "\ufeff" : "") + named(declared), actual);
        assertEquals(NAME, reading.objects().get(0).name());
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void windows1252ThatClaimsToBeUtf8IsReadWithOneWarning() throws IOException {
        Reading reading = read(named("UTF-8"), Charset.forName("windows-1252"));
        assertEquals(NAME, reading.objects().get(0).name());
        assertEquals(
                List.of(folder.resolve("my design.XML")
                        + ":3: has bytes that are not UTF-8; they are read as Windows-1252"),
                reading.warnings());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16"})
    void charactersSurviveTheEdgesOfBuffers(Charset charset) throws IOException {
        String name = "é€🚂".repeat(30_000);
        assertEquals(
                name,
                read(situation("<Sign puic='a' name='" + name + "'/>"), charset)
                        .objects()
                        .get(0)
                        .name());
    }

    @Test
    void lineEndsPrefixesAndSpacesChangeNothing() throws IOException {
        String clean = Files.readString(ExampleStationTest.STATION);
        List<String> facts = Reading.of(ExampleStationTest.STATION).facts();
        for (String form : List.of(
                clean.replace("\n", "\r\n"),
                "\r\n  " + clean,
                clean.replaceAll("<(/?)([A-Z])", "<$1imx:$2").replace("xmlns=", "xmlns:imx="),
                clean.replace("gml:", "g:").replace("xmlns:gml", "xmlns:g"),
                clean.replaceAll("(?<!version|encoding|xmlns|gml)=\"([^\"]*)\"", "=\" $1 \""),
                clean.replaceAll(">([^<\\s][^<]*)<", ">\n\t$1\n<"))) {
            Reading reading = read(form, Charset.forName("UTF-8"));
            assertEquals(facts, reading.facts());
            assertEquals("5.0.0", reading.version());
        }
    }

    private static String named(String encoding) {
        return "<?xml version='1.0' encoding='" + encoding + "'?>\n"
                + situation("<Sign puic='a' name='" + NAME + "'/>");
    }

    private Reading read(String xml, Charset charset) throws IOException {
        return Reading.of(Files.writeString(folder.resolve("my design.XML"), xml, charset));
    }
}
