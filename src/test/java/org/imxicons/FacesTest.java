package org.imxicons;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageIO;
import org.imxicons.svg.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bundled faces show, and what a map does to them. */
class FacesTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();
    private static final String VERSION = "12.0.0";

    /** The numbers whose real face the catalogue does not know. */
    private static final Set<String> NOT_KNOWN =
            Set.of("220", "268", "283", "291a", "325a", "326a", "334", "335", "706", "804", "805");

    @ParameterizedTest
    @ValueSource(strings = {"1.2.4", "5.0.0", "12.0.0", "14.0.0", "15.1.0"})
    void noKnownFaceIsGeneric(String version) {
        assertEquals(
                List.of(),
                ICONS.icons(version).stream()
                        .filter(Icon::isGenericLikeness)
                        .flatMap(icon -> icon.rsNumber().stream())
                        .filter(number -> !NOT_KNOWN.contains(number))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"38.9", "38,9", "38-9", "38 - 9", "km 38.9", "Km. 38,9", "38.912"})
    void aDiscShowsItsKilometreHoweverItIsGiven(String kilometre) {
        String type = "LevelCrossingAnnouncement";
        assertEquals(List.of("38⁹"), shown(sign(type, kilometre, "Unknown")));
        assertEquals(List.of("38⁹"), shown(sign(type, "Unknown", kilometre)));
        assertEquals(List.of("38⁹"), shown(sign(type, "", kilometre)));
        assertEquals(List.of("38⁹"), shown(sign(type, kilometre, kilometre)));
    }

    @Test
    void everyHectometreHasItsRaisedDigit() {
        for (int digit = 0; digit < 10; digit++) {
            char raised = "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit);
            assertEquals(
                    List.of("113" + raised, "112" + raised),
                    shown(sign("DoubleLevelCrossingAnnouncement", "112.%d/113.%d".formatted(digit, digit), "")));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "38-9/39-4|39⁴|38⁹",
                "38,9 39,4|39⁴|38⁹",
                "38.9-39.4|39⁴|38⁹",
                "38-9 en 39-4|39⁴|38⁹",
                "38-9|-|38⁹",
                "38/39|39|38"
            })
    void twoDiscsShareTheText(String text, String lower, String upper) {
        assertEquals(List.of(lower, upper), shown(sign("DoubleLevelCrossingAnnouncement", "", text)));
    }

    @Test
    void anOrderIsWholeOrSaysThatItIsNot() {
        String order = "OPRIJDEN ALLEEN NA TOESTEMMING VAN DE TREINDIENSTLEIDER";
        assertEquals(List.of(order), shown(sign("StopSign", "", order)));
        assertEquals(List.of(order + " TE…"), shown(sign("StopSign", "", order + " TE AMERSFOORT")));
        assertTrue(sign("StopSign", "", "→ ".repeat(30)).id().length() < 150);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Automatic", "AutomaticPermissive", "Technical", "DistantSignal", "Repeat", "LevelCrossing"})
    void aLowSignalIsDrawnLow(String type) {
        Icon low = ICONS.resolve(VERSION, "Signal", Map.of("signalType", type, "signalPosition", "Low"));
        Icon high = ICONS.resolve(VERSION, "Signal", Map.of("signalType", type, "signalPosition", "High"));
        assertTrue(low.bounds().width() < high.bounds().width() / 2, low::name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AxleCounterDetectionPoint", "AtbVvBeacon", "SwitchMechanismManualSpring"})
    void whatStandsBesideTheTrackIsDrawnOnItsSide(String name) {
        Icon icon = ICONS.byName(VERSION, name);
        Box right = icon.onSide(Side.RIGHT).bounds();
        Box left = icon.onSide(Side.LEFT).bounds();
        assertTrue(right.bottom() > 27 && right.y() > 24, right::toString);
        assertEquals(50 - right.bottom(), left.y(), 0.01);
        assertEquals(50 - right.y(), left.bottom(), 0.01);
    }

    /** The place is on the arrow's head, for an object on the right. */
    @ParameterizedTest
    @CsvSource({"StopMarkerBoard, 8.3, -0.25, ffd21f", "RS312Arrow, 1.1, -0.6, ffffff"})
    void anArrowPointsAtItsTrack(String name, double x, double y, String colour) throws IOException {
        Icon icon = ICONS.byName(VERSION, name);
        assertEquals(colour, colourAt(icon.onSide(Side.RIGHT), x, y));
        assertEquals(colour, colourAt(icon.onSide(Side.LEFT), x, -y));
        assertNotEquals(colour, colourAt(icon.onSide(Side.LEFT), x, y));
    }

    @Test
    void aSignThatKeepsItsNameWithAnArrowGetsThePlateToo() {
        Icon icon = ICONS.resolve(VERSION, "Sign", Map.of("signType", "HaltAhead", "hasArrowMarker", "True"));
        assertEquals("RS305", icon.name());
        assertTrue(icon.svg().contains("plate-arrow"));
        assertNotEquals(icon.onSide(Side.LEFT).svg(), icon.onSide(Side.RIGHT).svg());
        assertFalse(ICONS.byName(VERSION, "RS305").svg().contains("plate-arrow"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RS313.6", "RS314.6", "RS316.6", "RS325b.6", "RS304b.6", "RS318a.116", "RS328", "RS320.1500"})
    void letteringOnAFaceTurnsByQuarters(String id) {
        Icon icon = ICONS.byName(VERSION, id);
        assertEquals(
                4,
                List.of(10, 100, 190, 280).stream()
                        .map(rotation -> icon.readableAt(rotation).svg())
                        .distinct()
                        .count());
    }

    @Test
    void pictogramsHaveNoDirection() {
        Set<String> families = Set.of("building", "cabinet", "control", "overhead-line", "system", "topography");
        assertEquals(
                List.of(),
                ICONS.icons(VERSION).stream()
                        .filter(icon -> icon.geometry() == Icon.Geometry.POINT && icon.hasDirection())
                        .filter(icon ->
                                families.contains(icon.family()) || icon.path().equals("LevelCrossing"))
                        .map(Icon::name)
                        .toList());
        assertTrue(ICONS.byName(VERSION, "GradientMarker").hasDirection());
    }

    private static Icon sign(String type, String value, String text) {
        return ICONS.resolve(VERSION, "Sign", Map.of("signType", type, "signValue", value, "signText", text));
    }

    private static List<String> shown(Icon icon) {
        List<String> words = List.of(icon.id().replace('_', '%').split("\\."));
        return words.stream()
                .skip(1)
                .map(word -> URLDecoder.decode(word, UTF_8))
                .toList();
    }

    private static String colourAt(Icon icon, double x, double y) throws IOException {
        byte[] png = icon.draw(DrawOptions.DEFAULT.withSize(1000)).png();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        return "%06x".formatted(image.getRGB((int) ((25 + x) * 20), (int) ((25 + y) * 20)) & 0xffffff);
    }
}
