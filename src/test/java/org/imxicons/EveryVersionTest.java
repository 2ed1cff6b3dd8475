package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.settings.StatusSettings;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Schemas;
import org.imxicons.testing.Sketch;
import org.imxicons.vocabulary.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same objects in every version, each time spelled as that version's schema has it. */
class EveryVersionTest {
    private static final IconLibrary ICONS = IconLibrary.bundled();

    @TempDir
    Path folder;

    static List<String> versions() {
        return ICONS.versions();
    }

    /** An object is given as its spellings, each a path and properties. A version that has none cannot say it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            SignalGantry | | Signal signalType=Controlled signalPosition=High isMountedOnGantry=True; Signal signalType=Controlled signalPosition=High gantryRef=g
            SignalHighDanger | | Signal signalType=Controlled signalPosition=High hasDangerSign=True
            SignalHighWhitebarArrow | 1.3.0 | Signal signalType=Controlled signalPosition=High hasWhitebarETCSIndicator=True hasArrowMarker=True; Signal signalType=Controlled signalPosition=High hasWhitebarEtcsIndicator=True hasArrowMarker=True
            SignalLow | | Signal signalType=Controlled signalPosition=Low
            RepeatLow | | Signal signalType=Repeat signalPosition=Low
            DepartureDouble | | Signal signalType=DepartureDouble; DepartureSignal departureSignalType=DepartureDouble
            StopMarkerBoardLamp | | StopMarkerBoard hasLamp=True; StopMarkerBoard hasL1ActiveIndicator=True
            StopMarkerBoardGantry | | StopMarkerBoard isMountedOnGantry=True; StopMarkerBoard gantryRef=g
            StopMarkerBoardRelease | 1.2.3 1.2.4 1.3.0 2.0.0 3.0.0 3.0.1 4.0.0 4.0.1 | StopMarkerBoard hasShuntingActiveIndicator=True; StopMarkerBoard hasShuntingActiveIndicator=TemporaryShunting
            RS375.BEL | 1.2.3 1.2.4 | Sign signType=CommandSign signText=Bel
            RS301.BEL | | Sign signType=StopSign signText=Bel
            RS226a | | SpeedSign speedSignType=DecelerateLevelCrossing; Sign signType=DecelerateLevelCrossing
            RS249 | | Sign signType=DistantSignalCountdownMarker; Signal.ReflectorPost reflectorType=DistantSignalCountdownMarker
            RS333 | | Sign signType=EndTrainVacancyDetection; Sign signType=EndTrackVacancyDetection
            RS336 | | Sign signType=EnableETCSCabSignalling; Sign signType=EnableEtcsCabSignalling
            RS314.8 | | SpeedSign speedSignType=MaximumSpeed speed=80
            InsulatedJointLeft | | InsulatedJoint rail=LeftRail
            SingleSwitchSymmetric | 5.0.0 and later | SingleSwitch isSymmetric=True; SingleSwitch divergingDirection=Symmetric
            SwitchMechanismCentral | 1.3.0 2.0.0 3.0.0 3.0.1 4.0.0 4.0.1 | SingleSwitch.SwitchMechanism switchMechanismType=Central; SingleSwitch.SwitchMechanism operatingType=Central
            SwitchMechanismClasped | | SingleSwitch.SwitchMechanism switchMechanismType=Clasped; SingleSwitch.SwitchMechanism fixType=Clasped
            ElectrifiedLine | | RailConnection isElectrified=Yes; TrackFunctionalView isElectrified=Yes; RailConnection Electrification.voltageClass=V1500
            MovableBridgeArea | | CivilConstruction isMoveable=True; Bridge isMoveable=True
            """)
    void anObjectKeepsItsIcon(String id, String lacking, String spellings) {
        Icon.Geometry geometry = id.endsWith("Line")
                ? Icon.Geometry.LINE
                : id.endsWith("Area") ? Icon.Geometry.AREA : Icon.Geometry.POINT;
        List<String> silent = new ArrayList<>();
        for (String version : versions()) {
            List<String> own = Stream.of(spellings.split("; "))
                    .filter(spelling -> has(Schemas.of(version), spelling))
                    .toList();
            if (own.isEmpty()) {
                silent.add(version);
            } else {
                String path = own.get(0).split(" ")[0];
                assertEquals(
                        id,
                        ICONS.resolveOrPlaceholder(version, path, properties(own.get(0)), geometry)
                                .id(),
                        version);
            }
        }
        List<String> expected = lacking == null ? List.of() : List.of(lacking.split(" "));
        assertEquals(
                expected.contains("later")
                        ? versions()
                                .subList(
                                        versions().indexOf(expected.get(0)),
                                        versions().size())
                        : expected,
                silent);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aLayoutIsReadTheSame(String version) throws IOException {
        Map<String, DesignObject> objects = new HashMap<>();
        Design.open(Files.writeString(folder.resolve("design.xml"), layout(version)), ICONS)
                .situations()
                .get(0)
                .objects()
                .forEach(object -> objects.put(object.puic(), object));

        assertEquals(
                "SingleSwitchLeft", objects.get("switch").icon().orElseThrow().name());
        assertEquals(100, objects.get("main").length(), 0.01);
        assertFalse(objects.get("main").icon().orElseThrow().isPlaceholder());
        assertEquals(Optional.of(Side.RIGHT), objects.get("signal").side());
        assertEquals(180, Math.abs(objects.get("signal").rotation()), 0.01);
        assertEquals(60, objects.get("section").length(), 0.01);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void everyStatusHasALook(String version) {
        StatusSettings statuses =
                Face.Inner.of(IconLibrary.bundled()).settings().statuses();
        Set<String> values = new TreeSet<>();
        statuses.keys()
                .forEach(key -> values.addAll(Schemas.of(version).keys("Signal").getOrDefault(key.text(), List.of())));
        assertTrue(values.contains("Removed"));
        for (Status stage : statuses.stages()) {
            stage.values().forEach(value -> values.remove(value.text()));
        }
        assertEquals(Set.of("Unknown"), values);
    }

    @ParameterizedTest
    @CsvSource({"1.0.0,1.2.3", "1.2.0,1.2.3", "1.3,1.3.0", "10.0,10.0.0", "12.0,12.0.0", "12.3,12.0.0", "13.0,13.0.0"})
    void aNumberIsNeverTakenForAnotherWithTheSameDigits(String number, String nearest) {
        assertEquals(Optional.empty(), ICONS.findVersion(number));
        assertEquals(nearest, ICONS.nearestVersion(number));
    }

    @Test
    void anOverlayServesTheFilesThatItServedWhenThereWereFiveVersions() {
        IconLibrary own = new Overlay(folder)
                .with("a/v124.yaml", """
                        path: Signal
                        icons:
                          - {name: Early, when: {signalType: Controlled, signalPosition: High, name: a}, priority: 1, parts: [foot]}
                          - {name: RS336, path: Sign, description: Mine., when: {signType: EnableEtcsCabSignalling}, parts: [foot]}
                        """)
                .with("a/v500.yaml", """
                        path: Sign
                        icons:
                          - {name: Later, when: {name: a}, priority: 1, parts: [foot]}
                        """)
                .load();
        Map<String, String> object = Map.of("signalType", "Controlled", "signalPosition", "High", "name", "a");
        for (String version : versions()) {
            assertEquals("Early", own.resolve(version, "Signal", object).name(), version);
            assertEquals(
                    versions().indexOf(version) >= versions().indexOf("5.0.0") ? "Later" : "SignUnknown",
                    own.resolve(version, "Sign", object).name(),
                    version);
            // The bundled set replaces this icon in 2.0.0, and an overlay's has always lasted until 5.0.0.
            assertEquals(
                    versions().indexOf(version) < versions().indexOf("5.0.0"),
                    own.byName(version, "RS336").description().equals("Mine."),
                    version);
        }
    }

    /** A track eastwards to a switch that turns left, with a signal for westbound trains and a section on it. */
    private static String layout(String version) {
        Vocabulary schema = Schemas.of(version);
        boolean views = schema.paths().contains("TrackFunctionalView");
        String connection = views ? "TrackFunctionalView" : "RailConnection";
        String info = connection + "Info "
                + pick(schema, "Signal " + connection + "Info.", "railConnectionRef", "trackFunctionalViewRef")
                + "='main'";
        String link = views
                ? "trackFunctionalViewRef"
                : has(schema, "RailConnection passageRefs=a") ? "railConnectionRef" : "implementationObjectRef";
        boolean stated = has(schema, "SingleSwitch divergingDirection=Left");
        String limits = has(schema, "TrackCircuit InsulatedJointRefs=a")
                ? "<InsulatedJointRefs>west east</InsulatedJointRefs>"
                : "<DemarcationObject objectRef='west'/><DemarcationObject objectRef='east'/>";
        return "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml' imxVersion='"
                + version + "'><Situation>"
                + Sketch.line(pick(schema, "", "Track", "TrackPhysicalView"), "track", "155000,463000 155100,463000")
                + "<%s puic='main' %s='track'/>"
                        .formatted(connection, pick(schema, connection + " ", "trackRef", "trackPhysicalViewRef"))
                + "<MicroLink " + link
                + "='main'><FromMicroNode nodeRef='stop'/><ToMicroNode nodeRef='switch'/></MicroLink>"
                + Sketch.point("BufferStop", "stop", "155000,463000")
                + Sketch.point(
                        "SingleSwitch" + (stated ? " divergingDirection='Left'" : ""),
                        "switch",
                        "155100,463000",
                        Sketch.line("Passage", "straight", "155100,463000 155130,463000"),
                        Sketch.line("Passage", "turn", "155100,463000 155130,463003"),
                        has(schema, "SingleSwitch DivergingPassageRefs=a")
                                ? "<DivergingPassageRefs>turn</DivergingPassageRefs>"
                                : "")
                + Sketch.point("Signal", "signal", "155050,463003", "<" + info + " direction='Upstream'/>")
                + Sketch.point("InsulatedJoint", "west", "155020,463000", "<" + info + " atMeasure='20'/>")
                + Sketch.point("InsulatedJoint", "east", "155080,463000", "<" + info + " atMeasure='80'/>")
                + "<TrackCircuit puic='section'>" + limits + "</TrackCircuit></Situation></ImSpoor>";
    }

    private static String pick(Vocabulary schema, String start, String... words) {
        return Stream.of(words)
                .filter(word -> has(schema, start + word + (start.isEmpty() ? "" : "=a")))
                .findFirst()
                .orElseThrow();
    }

    private static boolean has(Vocabulary schema, String spelling) {
        String path = spelling.split(" ")[0];
        return schema.pathsEndingIn(path).contains(path)
                && properties(spelling).entrySet().stream().allMatch(property -> {
                    List<String> values = schema.keys(path, property.getKey()).get(property.getKey());
                    return values != null && (values.isEmpty() || values.contains(property.getValue()));
                });
    }

    private static Map<String, String> properties(String spelling) {
        Map<String, String> properties = new HashMap<>();
        Stream.of(spelling.split(" ")).skip(1).forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
        return properties;
    }
}
