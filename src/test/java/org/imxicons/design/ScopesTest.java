package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.IconLibrary;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.PropertyLookup;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What keys see in a design: on a straight line of 3 km to the east, from one buffer stop to another. */
class ScopesTest {
    private static final String TRACK = line("Track", "t", "150000,450000 153000,450000")
            + connection("c", "west", "east", "t", "").replace("trackRef=", "isElectrified='Yes' trackRef=")
            + point("BufferStop name='West'", "west", "150000,450000")
            + point("BufferStop name='East'", "east", "153000,450000");

    private static final String OBJECTS = TRACK
            + point(
                    "Signal name='10' gantryRef='G'",
                    "s10",
                    "150100,449997.75",
                    "<RailConnectionInfo railConnectionRef='c' direction='Downstream' atMeasure='160'/>",
                    "<Plate colour='red'/>",
                    point("Plate colour='blue'", "plate", "150100,449998"),
                    point("IlluminatedSign name='first'", "i1", "150100,449998"),
                    point("IlluminatedSign name='second'", "i2", "150100,449998", "<Lamp puic='lamp' watt='25'/>"))
            + point("Signal name='11'", "s11", "150300,450002", on("c", "Upstream"))
            + point("Signal name='12' gantryRef='nothing'", "s12", "150600,450002", on("c", "Downstream"))
            + point("Signal name='14' gantryRef='g'", "s14", "152700,449998", on("c", "Downstream"))
            + point("InsulatedJoint", "j", "150112.34,450000", on("c", "None"))
            + point("DepartureSignal kind='Light' signalRef='s10'", "d1", "150050,450002")
            + point("DepartureSignal kind='Board' signalRef='s10'", "d2", "150060,450002")
            + "<Gantry puic='g' name='Bridge' ownerRef='o'/><Owner puic='o' name='Firm' selfRef='o'/>"
            + "<Group puic='group'><MemberRefs>gone s11 s12</MemberRefs><Seat holderRef='s10'/><Seat holderRef='s14'/></Group>"
            + "<Zone puic='zone'><TrackFragments><TrackFragment railConnectionRef='c' fromMeasure='500' toMeasure='700.5'/></TrackFragments></Zone>"
            + "<ErtmsSignal signalRef='s10' reportSignalDarkToTcs='True' dangerPointRef='j'/>"
            + "<KmRibbonLocation objectRef='s10' value='12345.6'/>";

    @TempDir
    Path folder;

    private Path file() throws IOException {
        return Sketch.design(folder.resolve("design.xml"), OBJECTS);
    }

    private static String value(DesignObject object, String key) {
        return new PropertyLookup(List.of(new Scalar(key, new Place("test", 1, 1)))).in(Face.Inner.of(object));
    }

    private IconLibrary withSignalRule(String when, String parts) {
        return new Overlay(folder.resolve("rules"))
                .with("signal/snippets.yaml", "snippets: [{name: board, length: 2, label: {width: 4, height: 2}}]")
                .with(
                        "signal/v500.yaml",
                        "{path: Signal, icons: [{name: Mine, priority: 1, beyondSchema: true, when: {%s}, parts: [%s]}]}"
                                .formatted(when, parts))
                .load();
    }

    @ParameterizedTest
    @CsvSource({
        "s10, IlluminatedSign.name, first",
        "s10, illuminatedsign.1.@name, second",
        "s10, IlluminatedSign.Lamp.watt, 25",
        "s10, Plate.colour, red",
        "s10, Plate.1.colour, blue",
        "s10, ErtmsSignal.reportSignalDarkToTcs, True",
        "s10, ErtmsSignal.dangerPointRef.puic, j",
        "s10, ErtmsSignal.network.side,",
        "s10, ErtmsSignal.ahead.Signal.name,",
        "s12, ErtmsSignal.reportSignalDarkToTcs,",
        "s10, gantryRef, G",
        "s10, gantryRef.name, Bridge",
        "s12, gantryRef.name,",
        "s10, gantryRef.ownerRef.selfRef.name, Firm",
        "s10, gantryRef.ownerRef.selfRef.selfRef.name,",
        "s10, RailConnectionInfo.railConnectionRef.isElectrified, Yes",
        "i1, parent.gantryRef.name, Bridge",
        "group, MemberRefs.name, 11",
        "group, MemberRefs.2.name, 12",
        "group, Seat.1.holderRef.name, 14",
        "s10, referrer.DepartureSignal.kind, Light",
        "s10, referrer.DepartureSignal.1.kind, Board",
        "s11, referrer.DepartureSignal.kind,",
        "g, referrer.Signal.IlluminatedSign.name, first",
        "s10, ahead.InsulatedJoint.metres, 12.3",
        "s10, ahead.Signal.name, 12",
        "s10, ahead.Signal.metres, 500",
        "s12, ahead.Signal.name,",
        "s12, behind.Signal.gantryRef.name, Bridge",
        "s11, ahead.Signal.name,",
        "s11, ahead.BufferStop.name, West",
        "s14, ahead.BufferStop.metres, 300",
        "s10, behind.BufferStop.metres, 100",
        "s10, ahead.BufferStop.metres,",
        "east, behind.Signal.name, 14",
        "west, behind.Signal.name, 11",
        "j, ahead.Signal.name,",
        "s10, ahead.Zone.metres, 400",
        "s12, ahead.Zone.metres, 0",
        "s10, network.side, right",
        "s12, network.side, left",
        "s10, network.offset, 2.25",
        "s10, network.measureError, 60",
        "s12, network.measureError,",
        "s10, network.km, 12.346",
        "s10, network.length,",
        "zone, network.length, 200.5",
        "s10, RailConnectionInfo.railConnectionRef.network.length, 3000"
    })
    void aKeySees(String puic, String key, String expected) throws IOException {
        Situation situation = Design.open(file(), IconLibrary.bundled()).defaultSituation();

        assertEquals(
                expected == null ? "" : expected, value(situation.find(puic).orElseThrow(), key));
    }

    @ParameterizedTest
    @CsvSource({
        "IlluminatedSign.name: second, s10",
        "ErtmsSignal.reportSignalDarkToTcs: True, s10",
        "gantryRef.name: Bridge, s10 s14",
        "'gantryRef: \"*\"', s10 s12 s14",
        "referrer.DepartureSignal.kind: Board, s10",
        "ahead.Signal.metres: {below: 600}, s10",
        "behind.Signal.isMountedOnGantry: True, s12",
        "network.side: left, s12"
    })
    void aStreamAndADesignGiveTheSameIconsAndWarnOnce(String when, String expected) throws IOException {
        IconLibrary icons = withSignalRule(when, "foot");
        String flawed = point("Sign", "sign", "150020,450002@x", on("gone", "Upstream"));
        Path file = Sketch.design(folder.resolve("design.xml"), OBJECTS, flawed);
        List<String> warnings = new ArrayList<>();
        List<PointObject> streamed = new ArrayList<>();
        DesignStream stream = DesignStream.open(file, icons, ReadOptions.DEFAULT.withWarnings(warnings::add));
        stream.read(streamed::add, other -> {});

        assertEquals(
                Design.open(file, icons).defaultSituation().objects().stream()
                        .filter(object -> object.imx().isPoint())
                        .map(object -> object.puic() + " "
                                + object.icon().orElseThrow().id())
                        .toList(),
                streamed.stream()
                        .map(point -> point.imx().puic() + " " + point.icon().id())
                        .toList());
        streamed.removeIf(point -> !stream.explain(point.imx()).winner().name().equals("Mine"));
        assertEquals(
                List.of(expected.split(" ")),
                streamed.stream().map(point -> point.imx().puic()).toList());
        assertTrue(warnings.size() >= 2, warnings::toString);
        assertEquals(Set.copyOf(warnings).size(), warnings.size(), warnings::toString);
    }

    @Test
    void aDerivationSeesScopesAndHoldsForEachReachedObjectByItself() throws IOException {
        IconLibrary icons = new Overlay(folder.resolve("rules"))
                .with("versions.yaml", """
                        versions:
                          - version: 5.0.1
                            extends: 5.0.0
                            derive:
                              - {when: {gantryRef.name: Bridge}, set: {name: high}, beyondSchema: true}
                              - {when: {name: "11"}, set: {name: renamed}, beyondSchema: true}
                        """)
                .with("group/v501.yaml", """
                        path: Group
                        icons:
                          - {name: Other, beyondSchema: true, parts: [foot]}
                          - name: Mixed
                            beyondSchema: true
                            when: {Seat.holderRef.name: high, MemberRefs.1.name: renamed, MemberRefs.name: "12"}
                            parts: [foot]
                        """)
                .load();
        Situation situation = Design.open(file(), icons, ReadOptions.DEFAULT.withVersion("5.0.1"))
                .defaultSituation();

        assertEquals(
                "Mixed",
                icons.resolve(
                                "5.0.1",
                                "Group",
                                Face.Inner.of(situation.find("group").orElseThrow()))
                        .name());
    }

    @Test
    void aValueIsDrawnAndExplainedAndACallerMayPassIt() throws IOException {
        IconLibrary icons = withSignalRule(
                "ahead.InsulatedJoint.metres: {from: 9, to: 12}, gantryRef.name: Bridge",
                "{snippet: board, value: ahead.InsulatedJoint.metres}");
        DesignObject signal =
                Design.open(file(), icons).defaultSituation().find("s10").orElseThrow();

        assertTrue(signal.explain().runnersUp().stream()
                .anyMatch(rule -> rule.met().equals(List.of("gantryRef.name=Bridge"))
                        && rule.missed().equals(List.of("ahead.InsulatedJoint.metres from 9 to 12 (is 12.3)"))));
        assertEquals(
                "Mine.10",
                icons.resolve(
                                "5.0.0",
                                "Signal",
                                Map.of("ahead.InsulatedJoint.metres", 10, "@gantryRef.@name", "Bridge"))
                        .id());
    }

    @Test
    void theSituationsOfAProjectNeverSeeEachOther() throws IOException {
        String signal = point("Signal gantryRef='g'", "s", "150100,450002");
        Path file = Sketch.project(folder.resolve("project.xml"), signal + "<Gantry puic='g' name='Bridge'/>", signal);
        List<Boolean> onBridge = new ArrayList<>();
        DesignStream.open(file, withSignalRule("gantryRef.name: Bridge", "foot"), ReadOptions.DEFAULT)
                .read(point -> onBridge.add(point.icon().name().startsWith("Mine")), other -> {});

        assertEquals(List.of(true, false), onBridge);
    }

    /** Only the model warns of an extension without its object. */
    @ParameterizedTest
    @CsvSource({
        "IlluminatedSign.Lamp.watt: 25, false",
        "parent.name: x, false",
        "RailConnectionInfo.direction: Upstream, false",
        "otherRef.name: x, false",
        "gantryRef.name: x, true"
    })
    void aStreamOpensTheModelOnlyWhenAnObjectNeedsIt(String when, boolean opens) throws IOException {
        Path file = Sketch.design(folder.resolve("design.xml"), OBJECTS, "<ErtmsSignal signalRef='lost'/>");
        List<String> warnings = new ArrayList<>();
        DesignStream.open(file, withSignalRule(when, "foot"), ReadOptions.DEFAULT.withWarnings(warnings::add))
                .read(point -> {}, other -> {});

        assertEquals(opens, warnings.toString().contains("lost"), warnings::toString);
    }
}
