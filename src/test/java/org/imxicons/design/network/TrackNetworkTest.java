package org.imxicons.design.network;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.design.Design;
import org.imxicons.design.PassingLoop;
import org.imxicons.imx.Point;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class TrackNetworkTest {
    @TempDir
    Path folder;

    @Test
    void aSwitchKnowsItsLeftRightAndStraightLegs() throws IOException {
        TrackNetwork network = of(PassingLoop.TRACKS);
        Leg west = network.connection("west").orElseThrow().end();
        assertEquals("loop main", names(west.onward()));
        assertEquals("main", names(west.straightOn().stream().toList()));
        assertEquals("west", names(west.onward().get(0).onward()));
        assertEquals(Optional.empty(), west.onward().get(0).straightOn());
        assertEquals(Optional.of(Side.LEFT), west.onward().get(0).branch());
        Leg east = network.connection("east").orElseThrow().start();
        assertEquals("main loop", names(east.onward()));
        assertEquals("main", names(east.straightOn().stream().toList()));
        assertEquals(List.of(), east.far().onward());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 90})
    void aCrossingLeadsStraightOnAndASlipBothWays(int spread) throws IOException {
        assertEquals("se", names(fromNorthWest(cross("Crossing", spread))));
        assertEquals("ne se", names(fromNorthWest(cross("DoubleDiamondCrossing", spread))));
    }

    @Test
    void jumpersSayWhichSlipsThereAre() throws IOException {
        String node = "<MicroNode junctionRef='x'><Jumpers><Jumper fromIndex='3' toIndex='0'/>"
                + "<Jumper fromIndex='2' toIndex='01'/><Jumper fromIndex='2' toIndex='3'/></Jumpers></MicroNode>";
        assertEquals("se", names(fromNorthWest(cross("SingleDiamondCrossing", 10) + node)));
    }

    @Test
    void aBrokenConnectionCostsOnlyItself() throws IOException {
        Design design = open(PassingLoop.TRACKS.replace("trackRef='tl'", "trackRef='gone'")
                + connection("apart", "w", "e", "tw", "s2v"));
        assertEquals(3, Face.Inner.of(design.defaultSituation()).connections().size());
        assertEquals(
                List.of(folder.resolve("a.xml")
                        + ": there is no line for 2 rail connections: RailConnection loop (its track gone is"
                        + " not in the design), RailConnection apart (its pieces of track lie 602 m apart)"),
                Sketch.flaws(design.warnings()));
    }

    @ParameterizedTest
    @CsvSource({"20, 0", "80, 100"})
    void withoutALinkTheMeasuresTellWhereAConnectionStarts(int measure, double start) throws IOException {
        TrackNetwork network = of(line("Track", "t", "0,0 100,0") + "<RailConnection puic='c' trackRef='t'/>"
                + point(
                        "Signal",
                        "s",
                        "20,3",
                        "<RailConnectionInfo railConnectionRef='c' atMeasure='" + measure + "'/>"));
        assertEquals(
                new Point(start, 0),
                network.connection("c").orElseThrow().line().start());
    }

    @Test
    void aBalloonLoopLeavesAndReturnsToOneSwitch() throws IOException {
        TrackNetwork network =
                of(point("SingleSwitch", "s", "0,0", line("Passage", "l", "0,0 30,3"), line("Passage", "r", "0,0 30,0"))
                        + line("Track", "round", "30,0 300,0 300,90 30,3")
                        + line("Track", "stem", "-50,0 0,0")
                        + connection("balloon", "s", "s", "round", "l r")
                        + connection("in", "w", "s", "stem", ""));
        TrackLine balloon = network.connection("balloon").orElseThrow().line();
        assertEquals(List.of(new Point(0, 0), new Point(0, 0)), List.of(balloon.start(), balloon.end()));
        assertEquals(
                "balloon balloon",
                names(network.connection("in").orElseThrow().end().onward()));
    }

    @Test
    void aLineIsMeasuredAndHasHeights() throws IOException {
        TrackNetwork network = of(PassingLoop.TRACKS);
        Connection loop = network.connection("loop").orElseThrow();
        assertEquals(5, loop.heightAt(loop.length() / 2).orElseThrow(), 1e-9);
        assertEquals(
                OptionalDouble.empty(), network.connection("main").orElseThrow().heightAt(300));
        TrackLine zigzag = TrackLine.through(IntStream.range(0, 100)
                        .mapToObj(i -> new Point(4 * i, 3 * (i % 2)))
                        .toList())
                .orElseThrow();
        TrackLine.Foot foot = zigzag.footOf(new Point(322.6, 0.7));
        assertEquals(402.5, foot.measure(), 1e-9);
        assertEquals(1, foot.offset(), 1e-9);
        assertEquals(List.of(new Point(6, 1.5), new Point(4, 3), new Point(2, 1.5)), zigzag.between(7.5, 2.5));
    }

    @Test
    void theFootIsTheNearestPlaceOnAnyLine() {
        Random random = new Random(1);
        for (int size = 2; size < 200; size += 7) {
            Supplier<Point> anywhere = () -> new Point(random.nextDouble(1000), random.nextDouble(1000));
            TrackLine track = TrackLine.through(
                            Stream.generate(anywhere).limit(size).toList())
                    .orElseThrow();
            Point place = anywhere.get();
            double nearest = track.geometry()
                    .distance(track.geometry().getFactory().createPoint(new Coordinate(place.x(), place.y())));
            assertEquals(nearest, track.footOf(place).distance(), 1e-6);
            assertEquals(
                    nearest,
                    Compass.distance(place, track.pointAt(track.footOf(place).measure())),
                    1e-6);
        }
    }

    @Test
    void version130HasNamesOfItsOwn() throws IOException {
        String renamed = PassingLoop.TRACKS
                .replace("<Track ", "<TrackPhysicalView ")
                .replace("</Track>", "</TrackPhysicalView>")
                .replace("RailConnection", "TrackFunctionalView")
                .replace("trackRef", "trackPhysicalViewRef")
                .replace("implementationObjectRef", "trackFunctionalViewRef");
        assertEquals(4, of(renamed).connections().size());
    }

    @Test
    void anOverlayCanNameOtherTracks() throws IOException {
        Path file = Sketch.design(
                folder.resolve("a.xml"), line("TramTrack", "t", "0,0 100,0"), point("Signal", "s", "20,3"));
        Path own = folder.resolve("own");
        new Overlay(own).with("network.yaml", "network: {tracks: {tags: [TramTrack]}}");
        assertTrue(Design.open(file, IconLibrary.bundled())
                .defaultSituation()
                .find("s")
                .orElseThrow()
                .isRemote());
        assertFalse(Design.open(file, IconLibrary.load(own))
                .defaultSituation()
                .find("s")
                .orElseThrow()
                .isRemote());
    }

    /** Four connections that end at x, named by where they come from. Their ports are 0 to 3. */
    private static String cross(String tag, int spread) {
        StringBuilder layout = new StringBuilder(point(tag, "x", "0,0"));
        List<String> sides = List.of("nw", "ne", "sw", "se");
        for (String from : sides) {
            String end = (from.endsWith("w") ? -100 : 100) + "," + (from.startsWith("n") ? spread : -spread);
            layout.append(line("Track", "t" + from, end + " 0,0"))
                    .append(connection(from, from + "End", "x", "t" + from, "")
                            .replace("<ToMicroNode", "<ToMicroNode portIndex='" + sides.indexOf(from) + "'"));
        }
        return layout.toString();
    }

    private List<Leg> fromNorthWest(String layout) throws IOException {
        return of(layout).connection("nw").orElseThrow().end().onward();
    }

    private static String names(List<Leg> legs) {
        return legs.stream().map(leg -> leg.connection().imx().puic()).collect(Collectors.joining(" "));
    }

    private TrackNetwork of(String layout) throws IOException {
        return Face.Inner.of(open(layout).defaultSituation());
    }

    private Design open(String layout) throws IOException {
        return Design.open(Sketch.design(folder.resolve("a.xml"), layout), IconLibrary.bundled());
    }
}
