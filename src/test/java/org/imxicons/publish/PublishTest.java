package org.imxicons.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishTest {
    private static final Path AWAY = Path.of(".ci/consumer/away-from-the-track.xml");

    private final Design design = Design.open(AWAY, IconLibrary.bundled());

    @TempDir
    Path folder;

    @Test
    void javaWritesTheSameMapAsTheCommand() throws IOException {
        MapReport report = Publish.map(
                design,
                folder.resolve("java"),
                MapOptions.DEFAULT.withScale(2000).inRdNew());
        Maps.of(AWAY, folder.resolve("command"), "--scale", 2000, "--crs", "rd");
        for (String file : List.of("index.html", "project.qgs", "plan.svg", "objects.geojson")) {
            assertEquals(-1, Files.mismatch(folder.resolve("java/" + file), folder.resolve("command/" + file)), file);
        }
        assertEquals(List.of(8, 0, 2000), List.of(report.pointObjects(), report.undirected(), report.planScale()));
    }

    @Test
    void aFeatureHasTheDrawnAndTheStatedAzimuthAndItsSide() {
        Publish.map(design, folder);
        assertEquals(
                List.of("90 180 right", "270 0 right", "90 180 right", "270 0 right", "90 0 left", "270 180 left"),
                Maps.features(folder.resolve("objects.geojson")).stream()
                        .map(feature -> feature.get("properties"))
                        .filter(fields -> fields.get("imx_path").asString().equals("Signal"))
                        .map(fields -> fields.get("azimuth") + " " + fields.get("stated_azimuth") + " "
                                + fields.get("side").asString())
                        .toList());
    }

    @Test
    void aTitleAndAStyleReachEveryOutput() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("styles.yaml"), """
                styles:
                  - name: navy
                    suffix: -navy
                    primary: {color: "#012345", width: 0.5}
                    secondary: {color: "#012345", width: 0.3}
                """);
        Design styled = Design.open(AWAY, IconLibrary.load(folder.resolve("own")));
        Publish.map(styled, folder, MapOptions.DEFAULT.withStyle("navy").withTitle("Our line"));
        for (String file : List.of("index.html", "plan.svg", "qgis/icons/SignalHigh.svg")) {
            assertTrue(Files.readString(folder.resolve(file)).contains("#012345"), file);
        }
        for (String file : List.of("index.html", "plan.svg", "project.qgs")) {
            assertTrue(Files.readString(folder.resolve(file)).contains("Our line"), file);
        }
    }

    @Test
    void wrongOptionsAreRefusedBeforeAnythingIsWritten() {
        Path out = folder.resolve("out");
        assertThrows(BadInputException.class, () -> MapOptions.DEFAULT.withScale(0));
        assertThrows(BadInputException.class, () -> MapOptions.DEFAULT.withArea(2, 0, 1, Double.NaN));
        assertThrows(BadInputException.class, () -> Publish.map(design, out, MapOptions.DEFAULT.withStyle("no")));
        assertThrows(BadInputException.class, () -> Publish.sprite(design, out, SpriteOptions.DEFAULT.withStyle("no")));
        assertFalse(Files.exists(out));
    }
}
