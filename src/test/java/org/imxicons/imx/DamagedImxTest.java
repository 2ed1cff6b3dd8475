package org.imxicons.imx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to the example gives a result or one clean line, and the parser prints nothing of its own. */
class DamagedImxTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 400);
    private static final List<String> SPLINTERS = List.of(
            "<",
            ">",
            "&",
            "\"",
            ",",
            " ",
            ":",
            "\0",
            "\u00ff",
            "\n",
            "-",
            "e9",
            "&#10;",
            "&#0;",
            "<!--",
            "<![CDATA[",
            "<!DOCTYPE a [",
            "<?xml ",
            " puic=\"\"",
            "<Location/>");

    private final Random random = new Random(28992);
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private String station;

    @TempDir
    Path folder;

    @BeforeEach
    void listen() throws IOException {
        station = Files.readString(ExampleStationTest.STATION).strip();
        System.setErr(new PrintStream(printed, true, ISO_8859_1));
    }

    @AfterEach
    void nothingWasPrinted() {
        System.setErr(standardError);
        assertEquals("", printed.toString(ISO_8859_1));
    }

    @Test
    void damagedXml() throws IOException {
        int results = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path file = Files.writeString(folder.resolve("a.xml"), damage(station), ISO_8859_1);
            try {
                Reading.of(file).warnings().forEach(warning -> assertClean(file, warning));
                results++;
            } catch (BadInputException e) {
                assertClean(file, e.getMessage());
            }
        }
        assertTrue(results > ROUNDS / 20 && results < ROUNDS, "both outcomes occur: " + results);
    }

    @Test
    void aDamagedZipNeverGivesOtherObjects() throws IOException {
        Path file = Designs.zip(folder.resolve("a.zip"), "a.xml", station);
        List<String> facts = Reading.of(file).facts();
        byte[] whole = Files.readAllBytes(file);
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = whole.clone();
            // Half the damage goes to the directory at the end.
            bytes[bytes.length - 1 - random.nextInt(random.nextBoolean() ? 80 : bytes.length)] =
                    (byte) random.nextInt();
            try {
                assertEquals(facts, Reading.of(Files.write(file, bytes)).facts());
            } catch (BadInputException e) {
                assertClean(file, e.getMessage());
            }
        }
    }

    @Test
    void aCutOffFileFailsAtItsLastLine() throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            String part = station.substring(0, random.nextInt(400, station.length()));
            Path file = Files.writeString(folder.resolve("a.xml"), part);
            assertEquals(
                    file + ":" + part.split("\n", -1).length + ": the file is cut off: it ends inside an element",
                    assertThrows(BadInputException.class, () -> Reading.of(file))
                            .getMessage());
        }
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(random.nextInt(4) == 0 ? 350 : damaged.length() - 100);
            switch (random.nextInt(4)) {
                case 0 -> damaged.delete(at, at + 1 + random.nextInt(40));
                case 1 -> damaged.setCharAt(at, (char) random.nextInt(256));
                case 2 -> damaged.insert(at, damaged.substring(at, at + random.nextInt(100)));
                default -> damaged.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return damaged.toString();
    }

    private static void assertClean(Path file, String message) {
        assertTrue(
                message.startsWith(file.toString()) && message.lines().count() == 1 && !message.contains("Exception"),
                message);
    }
}
