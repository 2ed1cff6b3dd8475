package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.TrackLine;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.support.Face;
import org.imxicons.testing.ChildJvm;
import org.imxicons.testing.LargeDesign;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("shared")
class SamplePlacesTest {
    private static final String SECTIONS = "TrackCircuit|AxleCounterSection";
    private static final List<Situation> SAMPLES = new ArrayList<>();

    @BeforeAll
    static void readSamples() {
        for (String name : List.of(
                "harlingen-ertms-12.0.0.zip",
                "leeuwarden-1.2.4.xml",
                "leeuwarden-12.0.0.zip",
                "groningen-5.0.0.xml",
                "alkmaar-1.2.0.xml")) {
            SAMPLES.add(Design.open(Shared.sample(name), IconLibrary.bundled()).defaultSituation());
        }
    }

    @Test
    void everyConnectionIsOneLine() {
        assertEquals(1, placedShare(objects("RailConnection")));
    }

    @Test
    void sectionsWithTwoLimitsOrMoreArePlaced() {
        assertTrue(
                placedShare(objects(SECTIONS).filter(section -> section.limits().size() > 1)) >= 0.99);
        objects(SECTIONS)
                .forEach(section -> assertEquals(
                        section.lines().isEmpty(), section.whyNotPlaced().isPresent()));
    }

    @Test
    void numberedTracksArePlaced() {
        assertTrue(placedShare(objects("PpcTrack|PPCTrack")) >= 0.95);
    }

    @Test
    void routesRunAsOneLineFromTheirStartToTheirEnd() {
        assertEquals(1, placedShare(objects("FunctionalRoute")));
        objects("FunctionalRoute").forEach(route -> {
            assertEquals(1, route.lines().size(), route.toString());
            List<Point> line = route.lines().get(0);
            assertEquals(
                    0,
                    Compass.distance(line.get(0), route.limits().get(0).point().orElseThrow()),
                    10);
            assertEquals(
                    0,
                    Compass.distance(
                            line.get(line.size() - 1),
                            route.limits().get(1).point().orElseThrow()),
                    10);
            TrackLine course = TrackLine.through(line).orElseThrow();
            route.references().forEach((key, named) -> {
                if (key.startsWith("OrderedSwitchPosition")) {
                    Point junction = named.get(0).parent().orElseThrow().point().orElseThrow();
                    assertEquals(0, course.footOf(junction).distance(), 1, route + " passes " + named);
                }
            });
        });
    }

    @Test
    void limitsGiveTheLengthThatFragmentsState(@TempDir Path folder) throws IOException {
        String xml;
        try (FileSystem zip = FileSystems.newFileSystem(Shared.sample("harlingen-ertms-12.0.0.zip"))) {
            xml = Files.readString(zip.getPath("SignalingDesign.xml")).replaceAll("<TrackFragment [^>]*>", "");
        }
        for (String hidden : List.of(xml, xml.replaceAll("(<DemarcationObject) direction=\"\\w+\"", "$1"))) {
            Situation bare = Design.open(Files.writeString(folder.resolve("a.xml"), hidden), IconLibrary.bundled())
                    .defaultSituation();
            List<DesignObject> stated = SAMPLES.get(0).objects().stream()
                    .filter(object ->
                            object.path().matches(SECTIONS) && object.limits().size() > 1)
                    .filter(object -> object.geometrySource().equals(Optional.of(GeometrySource.FRAGMENTS)))
                    .toList();
            assertEquals(64, stated.size());
            for (DesignObject section : stated) {
                DesignObject derived = bare.find(section.puic()).orElseThrow();
                assertEquals(Optional.of(GeometrySource.DEMARCATION), derived.geometrySource());
                assertEquals(section.length(), derived.length(), 0.02 * section.length(), section.toString());
            }
        }
    }

    @Test
    void leftAndRightAgreeWithTheTagsOfThePassages() {
        int compared = 0;
        for (Situation situation : SAMPLES) {
            for (Junction junction : Face.Inner.of(situation).junctions()) {
                ImxObject imx = junction.imx().orElseThrow();
                for (Leg leg : imx.path().equals("SingleSwitch") ? junction.legs() : List.<Leg>of()) {
                    String stated = leg.connection().imx().properties().toString();
                    for (ImxObject part : leg.branch().isPresent() ? imx.children() : List.<ImxObject>of()) {
                        if (stated.contains(part.puic())) {
                            assertEquals(
                                    part.properties().get("@sideTag"),
                                    leg.branch().get().name().substring(0, 1));
                            compared++;
                        }
                    }
                }
            }
        }
        assertTrue(compared > 400, compared + " legs");
    }

    @Test
    void tenTimesASampleFitsTwiceInASmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        LargeDesign.write(Shared.sample("groningen-5.0.0.xml"), 10, folder.resolve("large.xml"));
        assertEquals(
                "2420",
                ChildJvm.run(folder, Map.of(), OpenTwice.class, "-Xmx160m").strip());
    }

    static final class OpenTwice {
        public static void main(String[] arguments) {
            List<Design> both = Stream.generate(() -> Design.open(Path.of("large.xml"), IconLibrary.bundled()))
                    .limit(2)
                    .toList();
            System.out.println(both.stream()
                    .mapToInt(design -> Face.Inner.of(design.defaultSituation())
                            .connections()
                            .size())
                    .sum());
        }
    }

    private static Stream<DesignObject> objects(String paths) {
        return SAMPLES.stream()
                .flatMap(sample -> sample.objects().stream())
                .filter(object -> object.path().matches(paths));
    }

    /** It prints the figures for the docs too. */
    private static double placedShare(Stream<DesignObject> objects) {
        List<DesignObject> all = objects.toList();
        long placed = all.stream().filter(object -> !object.lines().isEmpty()).count();
        System.out.println(all.get(0).path() + ": " + placed + " of " + all.size());
        return (double) placed / all.size();
    }
}
