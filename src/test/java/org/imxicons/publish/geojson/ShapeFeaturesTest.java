package org.imxicons.publish.geojson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.publish.Garden;
import org.imxicons.publish.Maps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ShapeFeaturesTest {
    @TempDir
    Path folder;

    @Test
    void linesAndAreasHaveTheirFieldsAndInRdNewTheirOwnCoordinates() throws IOException {
        Garden.map(folder, "--crs", "rd");
        List<JsonNode> lines = Maps.features(folder.resolve("lines.geojson"));
        assertEquals(3, lines.size(), "also the one that is off by default");
        assertEquals("""
                {"type":"Feature","properties":{"puic":"hedge","situation":"Situation","imx_path":"BoxHedge","name":"Beech",\
                "symbol":"BoxHedgeLine","placeholder":false,"geometry_source":"own","length_m":100,"family":"garden",\
                "max_scale":100000000},"geometry":{"type":"LineString","coordinates":[[155050,463050],[155150,463050]]}}\
                """, lines.get(0).toString());
        assertEquals(
                "[[[155060,462980],[155140,462980],[155140,463020],[155060,463020],[155060,462980]],"
                        + "[[155090,462990],[155090,463010],[155110,463010],[155110,462990],[155090,462990]]]",
                Maps.features(folder.resolve("areas.geojson"))
                        .get(0)
                        .at("/geometry/coordinates")
                        .toString(),
                "anticlockwise, and the hole clockwise");
        for (String file : List.of("objects", "tracks", "lines", "areas")) {
            assertTrue(Files.readString(folder.resolve(file + ".geojson")).contains("EPSG::28992"), file);
        }
    }

    @Test
    void theSummaryCountsWhatHasNoPlaceWithItsReason() {
        String summary = Run.of("map", Garden.DESIGN, "--definitions", Garden.DEFINITIONS, "--out", folder)
                .err();
        assertTrue(summary.matches("(?s).*Lines: 3; areas: 1; not placed: 1\\s+1  TrackCircuit: \\w+.*"), summary);
    }
}
