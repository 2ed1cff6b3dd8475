package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.error.UnknownNameException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IconLibraryTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();
    private static final Map<String, String> HIGH = Map.of("signalType", "Controlled", "signalPosition", "High");

    @ParameterizedTest
    @ValueSource(strings = {"5.0.0", "v500", "IMX-v5.0.0", " V500 "})
    void takesEverySpellingOfAVersion(String version) {
        assertEquals("SignalHigh", ICONS.resolve(version, "Signal", HIGH).name());
        assertEquals("5.0.0", ICONS.version(version));
        assertEquals("v500", ICONS.versionKey(version));
    }

    @Test
    void writesTheSvgOfTheContract() {
        assertEquals(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" name=\"InsulatedJoint\" class=\"svg-colored\" width=\"250\""
                        + " height=\"250\" viewBox=\"0 0 50 50\">"
                        + "<g class=\"open-imx-icon InsulatedJoint\" transform=\"translate(25, 25)\">"
                        + "<g name=\"insulatedJoint\" fill=\"param(fill) #000000\" stroke=\"param(fill) #000000\""
                        + " stroke-width=\"param(outline-width) 0.375\" stroke-linejoin=\"round\">"
                        + "<path d=\"M0-1.5v3\"/></g></g></svg>",
                ICONS.resolve("1.2.4", "InsulatedJoint", Map.of())
                        .draw(DrawOptions.DEFAULT.withStyle("qgis").withoutMark())
                        .svg());
    }

    @Test
    void ignoresCaseSpaceAndAtSigns() {
        Map<String, Object> properties = new HashMap<>();
        properties.put(" @SIGNALTYPE", " automatic ");
        properties.put("@hasDangerSign", true);
        properties.put("hasDirectionIndicator", 2.0);
        properties.put("hasArrowMarker", null);
        properties.put("gantryRef", " ");
        assertEquals(
                "AutomaticDangerCowHead",
                ICONS.resolve("5.0.0", " signal", properties).name());
    }

    @Test
    void derivesAGantryFromItsReferenceOnlyWhereTheVersionSaysSo() {
        Map<String, String> signal = Map.of("signalType", "Repeat", "gantryRef", "g", "isMountedOnGantry", "False");
        assertEquals("Repeat", ICONS.resolve("1.2.4", "Signal", signal).name());
        assertEquals("RepeatGantry", ICONS.resolve("12.0.0", "Signal", signal).name());
    }

    @Test
    void additionalPropertiesOverride() {
        assertEquals(
                "SignalLow",
                ICONS.resolve("5.0.0", "Signal", HIGH, Map.of("@signalPosition", "Low"))
                        .name());
    }

    @Test
    void aFamilyIsAbsentFromAVersionBeforeItsOwn() {
        assertEquals(Optional.empty(), ICONS.find("1.2.4", "DepartureSignal", Map.of()));
        assertEquals(Optional.empty(), ICONS.find("9.9.9", "Signal", Map.of()));
        assertEquals(
                Optional.of("DepartureUnknown"),
                ICONS.find("5.0.0", "DepartureSignal", Map.of()).map(Icon::name));
    }

    @Test
    void namesTheNearestValidWords() {
        UnknownNameException path =
                assertThrows(UnknownNameException.class, () -> ICONS.resolve("5.0.0", "Singal", HIGH));
        assertTrue(path.getMessage().startsWith("unknown path 'Singal' in IMX 5.0.0; nearest: Signal, "));
        assertEquals(
                "5.0.0",
                assertThrows(UnknownNameException.class, () -> ICONS.resolve("5.0.1", "Signal", HIGH))
                        .nearest()
                        .get(0));
        assertEquals(
                "unknown style 'qgs'; nearest: qgis, svg, qgis_dark, svg_dark, imxinsights, imxinsights_dark",
                assertThrows(
                                UnknownNameException.class,
                                () -> ICONS.resolve("5.0.0", "Signal", HIGH).svg("qgs"))
                        .getMessage());
        assertEquals(
                "SignalHigh",
                assertThrows(UnknownNameException.class, () -> ICONS.byName("5.0.0", "SignalHihg"))
                        .nearest()
                        .get(0));
    }

    @Test
    void givesAnUnknownPathTheGenericPlaceholderOnRequest() {
        Icon icon = ICONS.resolveOrPlaceholder("5.0.0", "Teapot", Map.of());
        assertEquals("Unknown", icon.name());
        assertTrue(icon.isPlaceholder());
        assertFalse(ICONS.resolveOrPlaceholder("5.0.0", "Signal", HIGH).isPlaceholder());
    }

    @ParameterizedTest
    @CsvSource({"1.2.0,1.2.3", "5.1.0,5.0.0", "12.0.0,12.0.0", "12.0,12.0.0", "99.1.0,15.1.0", "IMX-v12.1.0,12.0.0"})
    void findsTheNearestEarlierVersion(String file, String expected) {
        assertEquals(expected, ICONS.nearestVersion(file));
    }

    @Test
    void lists() {
        assertEquals(List.of("8.1.0", "9.0.0", "10.0.0"), ICONS.versions().subList(12, 15));
        assertEquals(
                List.of("svg", "svg_dark", "qgis", "qgis_dark", "imxinsights", "imxinsights_dark"), ICONS.styles());
        assertEquals(
                List.of("", "-dark", "-qgis", "-qgis-dark", "-imxinsights", "-imxinsights-dark"),
                ICONS.styles().stream().map(ICONS::styleSuffix).toList());
        assertTrue(ICONS.paths("5.0.0").containsAll(List.of("Signal", "IlluminatedSign", "Signal.IlluminatedSign")));
        assertEquals(
                "[InsulatedJoint, InsulatedJointLeft, InsulatedJointRight, InsulatedJointBoth]",
                ICONS.icons("1.2.4", "InsulatedJoint").toString());
        assertEquals(192, ICONS.byName("5.0.0", "SignalHigh").combinations().count());
    }

    @Test
    void looksUpByNameWithStamps() {
        Icon icon = ICONS.byName("5.0.0", "repeatgantrycowheadthreewayarrow");
        assertEquals("RepeatGantryCowHeadThreeWayArrow", icon.name());
        assertEquals(
                List.of(new IconRule(
                        "Signal",
                        Map.of(
                                "signalType", List.of("Repeat"),
                                "gantryRef", List.of("*"),
                                "hasDirectionIndicator", List.of("3"),
                                "hasArrowMarker", List.of("True")),
                        Map.of())),
                icon.rules());
        assertEquals(Optional.empty(), ICONS.findByName("5.0.0", "SignalHighArrowDanger"));
    }

    @Test
    void describesAnIcon() {
        Icon icon = ICONS.byName("5.0.0", "Repeat");
        assertEquals(
                List.of("Repeat signal.", Optional.of("272"), "signal", "Signal", "5.0.0", Icon.Prominence.MAIN, false),
                List.of(
                        icon.description(),
                        icon.rsNumber(),
                        icon.family(),
                        icon.path(),
                        icon.version(),
                        icon.prominence(),
                        icon.isGenericLikeness()));
        assertTrue(icon.source().matches("definitions/signal/v124.yaml:\\d+"));
        assertEquals(icon, ICONS.resolve("5.0.0", "Signal", Map.of("signalType", "Repeat")));
        assertNotEquals(icon, ICONS.byName("1.2.4", "Repeat"));
    }

    @Test
    void explainsAMatch() {
        Explanation why = ICONS.explain("1.2.4", "InsulatedJoint", Map.of("rail", "LeftRail"));
        assertEquals("""
                InsulatedJointLeft, by the rules of InsulatedJoint in IMX 1.2.4
                  winner     InsulatedJointLeft: rail=LeftRail (definitions/insulated-joint/v124.yaml:8)
                  runner-up  InsulatedJoint: holds, with fewer conditions
                  runner-up  InsulatedJointRight: needs rail=RightRail (is LeftRail)
                  runner-up  InsulatedJointBoth: needs rail=Both (is LeftRail)\
                """, why.toString());
        assertEquals(List.of("rail=Both (is LeftRail)"), why.runnersUp().get(2).missed());
        assertEquals(
                List.of("hasDangerSign=True"),
                ICONS.explain("5.0.0", "Signal", Map.of("hasDangerSign", "true"))
                        .stamps()
                        .get(0)
                        .met());
    }

    @Test
    void givesTheSameAnswersFromManyThreads() {
        List<Icon> all = ICONS.combinations("12.0.0")
                .filter(icon -> icon.geometry() == Icon.Geometry.POINT)
                .toList();
        assertEquals(
                all.stream().map(Icon::svg).toList(),
                all.parallelStream()
                        .map(icon -> ICONS.resolve(
                                        "12.0.0",
                                        icon.path(),
                                        CatalogueTest.anObject(
                                                icon.rules().get(0).properties()),
                                        CatalogueTest.anObject(
                                                icon.rules().get(0).additionalProperties()))
                                .name())
                        .map(name -> ICONS.byName("12.0.0", name).svg())
                        .toList());
    }
}
