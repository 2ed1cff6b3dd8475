package org.imxicons.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.design.Design;
import org.imxicons.json.IconRequest;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The catalogue held against real designs. */
@Tag("shared")
class SampleIconsTest {
    @ParameterizedTest
    @CsvSource({
        "leeuwarden-1.2.4.xml, 1.2.4, 2518, 58",
        "groningen-5.0.0.xml, 5.0.0, 2733, 66",
        "leeuwarden-12.0.0.zip, 12.0.0, 2451, 58"
    })
    void everyPointObjectGetsATrueSymbol(String file, String version, int objects, int switches) {
        List<JsonNode> rows = resolve(file);
        assertEquals(objects, rows.size());
        int withASide = 0;
        for (JsonNode row : rows) {
            String path = row.get("imx_path").asString();
            Icon icon = IconLibrary.bundled().byName(version, row.get("icon_id").asString());
            assertFalse(row.get("placeholder").asBoolean(), row::toString);
            assertFalse(icon.isGenericLikeness(), row::toString);
            assertFalse(path.equals("SpeedSign") && icon.id().equals(icon.name()), row::toString);
            withASide += icon.name().matches("SingleSwitch(Left|Right|Symmetric).*") ? 1 : 0;
        }
        assertEquals(switches, withASide);
    }

    /** Groningen has one order of 93 characters. */
    @ParameterizedTest
    @CsvSource({"alkmaar-1.2.0.xml, 2, 0", "groningen-5.0.0.xml, 8, 1", "harlingen-ertms-12.0.0.zip, 12, 0"})
    void orderPlatesAreWhole(String file, int plates, int cutShort) {
        List<String> ids = resolve(file).stream()
                .map(row -> row.get("icon_id").asString())
                .filter(id -> id.matches("RS301\\w*\\..*"))
                .toList();
        assertEquals(plates, ids.size());
        assertEquals(
                cutShort, ids.stream().filter(id -> id.contains("_E2_80_A6")).count(), ids::toString);
    }

    @Test
    void theStopMarkersLeftOfTheirTrackAreMirrored() {
        Design design = Design.open(Shared.sample("harlingen-ertms-12.0.0.zip"), IconLibrary.bundled());
        List<String> ids = design.defaultSituation().objects().stream()
                .filter(object -> object.path().equals("StopMarkerBoard"))
                .map(object -> object.symbol().orElseThrow().id())
                .toList();
        assertEquals(25, ids.size());
        assertEquals(6, ids.stream().filter(id -> id.contains(".on-left")).count());
    }

    @Test
    void theMadeUpContainerHasNoPlaceholder() {
        assertEquals(
                174,
                resolve("every-type-12.0.0.zip").stream()
                        .filter(row -> !row.get("placeholder").asBoolean())
                        .count());
    }

    private static List<JsonNode> resolve(String file) {
        return Run.of("resolve", Shared.sample(file))
                .out()
                .lines()
                .map(IconRequest::tree)
                .toList();
    }
}
