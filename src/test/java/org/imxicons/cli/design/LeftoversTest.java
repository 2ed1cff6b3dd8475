package org.imxicons.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.imx.Designs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
    private static final String STATION = "examples/station.xml";

    @TempDir
    Path out;

    private Path loneSignal;

    @BeforeEach
    void writeADesignWithoutTracks(@TempDir Path in) throws IOException {
        loneSignal = Files.writeString(
                in.resolve("lone.xml"),
                Designs.situation("<Signal puic='a'>" + Designs.point("155000,463000") + "</Signal>"));
    }

    @Test
    void aMapNamesWhatAnEarlierOneLeftAndDeletesNothing() throws IOException {
        Files.writeString(out.resolve("notes.txt"), "mine");
        assertEquals("", leftBy("map", STATION));
        assertEquals("", leftBy("map", STATION));

        String left = leftBy("map", loneSignal);
        assertTrue(left.endsWith(" more in qgis/, schematic.json, schematic.svg"), left);
        assertFalse(left.contains("notes.txt") || left.contains("plan.svg"), left);
        assertTrue(Files.exists(out.resolve("schematic.svg")));

        left = leftBy("compare", "examples/station-project.xml");
        assertTrue(left.contains("objects.geojson") && left.contains("schematic.svg"), left);
        assertTrue(leftBy("map", STATION).contains("changes.xlsx"));
    }

    @Test
    void resolveNamesAnEarlierTableAndItsIcons() {
        assertEquals("", leftBy("resolve", STATION));
        assertEquals("", leftBy("map", STATION));
        String left = leftBy("resolve", loneSignal, "--format=csv");
        assertTrue(left.contains(": objects.jsonl, icons") && left.endsWith(" more in icons/"), left);
    }

    @Test
    void aSpriteForAVersionNamesTheStyleOfAnEarlierDesign() {
        assertEquals("", leftBy("sprite", loneSignal));
        assertTrue(leftBy("sprite", "--imx-version=1.2.4", "--scale=1").endsWith(": style.json"));
    }

    private String leftBy(Object... args) {
        Run run = Run.of(Stream.concat(Stream.of(args), Stream.of("--out", out)).toArray());
        assertEquals(0, run.exit(), run.err());
        return run.err().lines().filter(line -> line.contains("earlier run")).collect(Collectors.joining());
    }
}
