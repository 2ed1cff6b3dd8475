package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.definition.yaml.Place;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.support.Face;
import org.imxicons.svg.Box;
import org.imxicons.testing.Schemas;
import org.imxicons.validate.Coverage;
import org.imxicons.validate.Validator;
import org.imxicons.vocabulary.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every icon, with every choice of stamps, in every version. */
class CatalogueTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();

    // Versions share most icons, and each needs looking at only once.
    private static final Set<List<Object>> REACHED = new HashSet<>();
    private static final Set<Object> DRAWN = new HashSet<>();
    private static final Map<Object, Map<String, UUID>> SHAPES = new HashMap<>();
    private static final Map<String, ByteBuffer> PIXELS = new HashMap<>();

    private static final Map<String, String> TYPE_KEYS = Map.of(
            "Signal", "signalType",
            "DepartureSignal", "departureSignalType",
            "Sign", "signType",
            "SpeedSign", "speedSignType",
            "Signal.IlluminatedSign", "illuminatedSignType",
            "Signal.ReflectorPost", "reflectorType");

    /** 1.2.4 has two types for each of these signs. */
    private static final Set<String> SPELLED_TWICE = Set.of("RS336", "RS337");

    static List<String> versions() {
        return ICONS.versions();
    }

    /** The least that an object needs to meet these conditions. */
    static Map<String, String> anObject(Map<String, List<String>> conditions) {
        return conditions.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, condition -> condition.getValue().get(0)));
    }

    @Test
    void hasNoFindingsAndNoGaps() {
        Validator.Result result = Validator.wholeSet(Path.of("definitions"));
        assertEquals(List.of(), result.findings());
        assertEquals(List.of(), Coverage.of(result.definitions()));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyRuleOfEveryNameIsReached(String version) {
        Map<Icon, Object> origins = origins(version);
        Map<String, List<Object>> rivals = new HashMap<>();
        origins.forEach((icon, origin) -> icon.rules()
                .forEach(rule -> rivals.computeIfAbsent(rule.path(), first -> new ArrayList<>())
                        .add(origin)));
        int derivations =
                Face.Inner.of(ICONS).index(version).catalogue().derivations().size();
        Stream<Icon> changed = origins.keySet().stream()
                .filter(icon -> REACHED.add(List.of(
                        origins.get(icon),
                        derivations,
                        icon.rules().stream()
                                .map(rule -> rivals.get(rule.path()))
                                .toList())));
        changed.flatMap(Icon::combinations).forEach(icon -> {
            for (IconRule rule : icon.rules()) {
                Icon reached = ICONS.resolveOrPlaceholder(
                        version, rule.path(), merged(rule.properties(), rule.additionalProperties()), icon.geometry());
                assertEquals(icon.name(), reached.name(), rule::toString);
            }
            assertFalse(icon.description().isEmpty(), icon::name);
        });
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyPictureIsWellFormedInEveryStyleAndStaysOnItsCanvas(String version) throws XMLStreamException {
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        Map<Icon, Object> changed = origins(version);
        changed.values().removeIf(origin -> !DRAWN.add(origin));
        for (Icon icon : changed.keySet().stream().flatMap(Icon::combinations).toList()) {
            if (!DRAWN.add(icon.svg())) {
                continue;
            }
            StringBuilder styles = new StringBuilder("<all>");
            ICONS.styles().forEach(style -> styles.append(icon.svg(style)));
            XMLStreamReader xml = parsers.createXMLStreamReader(new StringReader(styles + "</all>"));
            while (xml.hasNext()) {
                xml.next();
            }
            assertEquals(-1, styles.indexOf("$"), icon::name);
            Box box = icon.bounds();
            assertTrue(box.width() > 0 && box.height() > 0, icon::name);
            assertTrue(box.x() >= 0 && box.y() >= 0 && box.right() <= 50 && box.bottom() <= 50, icon::name);
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void noTwoNamesGiveTheSameShapes(String version) {
        Map<UUID, String> byShapes = new HashMap<>();
        origins(version)
                .forEach((icon, origin) -> shapesByName(icon, origin)
                        .forEach((name, shapes) -> assertNull(byShapes.put(shapes, name), name)));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void noTwoIconsOrStampsGiveTheSamePixels(String version) {
        List<Icon> icons = new ArrayList<>(ICONS.icons(version));
        ICONS.byName(version, "SignalLow").combinations().skip(1).forEach(icons::add);
        Map<ByteBuffer, String> byPixels = new HashMap<>();
        for (Icon icon : icons) {
            ByteBuffer png = PIXELS.computeIfAbsent(
                    icon.svg(),
                    first -> ByteBuffer.wrap(
                            icon.draw(DrawOptions.DEFAULT.withoutMark().withSize(150))
                                    .png()));
            assertNull(byPixels.put(png, icon.name()), icon::name);
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyTypeOfSignalAndSignHasItsOwnIconWhateverThePosition(String version) {
        Vocabulary schema = Schemas.of(version);
        int checked = 0;
        for (Map.Entry<String, String> type : TYPE_KEYS.entrySet()) {
            for (String position : List.of("High", "Low", "Elevated", "NA", "Unknown")) {
                Map<String, String> byIcon = new HashMap<>();
                for (String value :
                        schema.keys(type.getKey(), type.getValue()).getOrDefault(type.getValue(), List.of())) {
                    Icon icon = ICONS.resolve(
                            version, type.getKey(), Map.of(type.getValue(), value, "signalPosition", position));
                    if (!value.equals("Unknown")) {
                        assertFalse(icon.isPlaceholder(), value);
                        assertTrue(
                                byIcon.put(icon.name(), value) == null || SPELLED_TWICE.contains(icon.name()), value);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked > 500, "checked only " + checked);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everySignalTakesEveryAddition(String version) {
        Map<String, Integer> choices = new HashMap<>();
        origins(version)
                .forEach((icon, origin) ->
                        choices.put(icon.name(), shapesByName(icon, origin).size()));
        for (Icon icon : ICONS.icons(version, "Signal")) {
            assertEquals(choices.get("SignalHigh"), choices.get(icon.name()), icon::name);
        }
    }

    @ParameterizedTest
    @CsvSource({"5.0.0, CivilConstruction.Lock", "15.1.0, BridgeControlSystem.Lock"})
    void theLockOfASwitchIsNotThatOfABridge(String version, String onABridge) {
        assertEquals(
                "SwitchLock",
                ICONS.resolve(version, "SingleSwitch.SwitchMechanism.Lock", Map.of())
                        .name());
        assertEquals("BridgeLock", ICONS.resolve(version, onABridge, Map.of()).name());
    }

    /** Each icon of a version, with what is equal in another version exactly where that has it unchanged. */
    private static Map<Icon, Object> origins(String version) {
        Map<Icon, Object> origins = new LinkedHashMap<>();
        for (IndexedIcon entry : Face.Inner.of(ICONS).index(version).entries()) {
            Icon icon = ICONS.byName(version, entry.icon().name().text());
            List<Place> stamps = entry.stamps().groups().stream()
                    .flatMap(List::stream)
                    .map(stamp -> stamp.rule().place())
                    .toList();
            origins.put(
                    icon,
                    List.of(icon.name(), entry.icon().entry().place(), icon.rules(), stamps)
                            .toString());
        }
        return origins;
    }

    private static Map<String, UUID> shapesByName(Icon icon, Object origin) {
        return SHAPES.computeIfAbsent(
                origin, first -> icon.combinations().collect(Collectors.toMap(Icon::name, CatalogueTest::shapes)));
    }

    private static UUID shapes(Icon icon) {
        return UUID.nameUUIDFromBytes(
                icon.svg().replaceAll(" (name|class)=\"[^\"]*\"", "").getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, String> merged(Map<String, List<String>> first, Map<String, List<String>> second) {
        Map<String, String> object = new HashMap<>(anObject(first));
        object.putAll(anObject(second));
        return object;
    }
}
