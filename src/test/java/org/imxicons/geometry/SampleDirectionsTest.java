package org.imxicons.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;
import org.imxicons.imx.Point;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes every azimuth out of the real samples, and compares what is derived with what was there. */
@Tag("shared")
class SampleDirectionsTest {
    private record Outcome(ImxObject original, Direction derived) {
        double error() {
            return Math.abs(Compass.turn(original.azimuth().orElseThrow(), derived.azimuth()));
        }
    }

    private static final List<Outcome> OUTCOMES = new ArrayList<>();

    @BeforeAll
    static void hideAzimuths(@TempDir Path folder) throws IOException {
        compare(Files.readString(Shared.sample("leeuwarden-1.2.4.xml")), folder);
        compare(Files.readString(Shared.sample("groningen-5.0.0.xml")), folder);
        try (FileSystem zip = FileSystems.newFileSystem(Shared.sample("leeuwarden-12.0.0.zip"))) {
            compare(Files.readString(zip.getPath("O_D_003122_ERTMS_SignalingDesign.xml")), folder);
        }
        printTheFiguresForTheDocs();
    }

    @Test
    void signalsComeOutWithinFifteenDegrees() {
        assertEquals(349, withAzimuth("Signal").count());
        assertTrue(withAzimuth("Signal").filter(signal -> signal.error() <= 15).count() >= 0.99 * 349);
    }

    @Test
    void bufferStopsDoTooButForOneThatTheFileHasBackwards() {
        assertEquals(77, withAzimuth("BufferStop").count());
        assertEquals(
                1, withAzimuth("BufferStop").filter(stop -> stop.error() > 15).count());
    }

    @Test
    void everySwitchPointsAtItsMathematicalPoint() {
        int compared = 0;
        for (Outcome each : OUTCOMES) {
            String stated = each.original.properties().get("MathematicalPoint.gml:Point.gml:coordinates");
            if (each.original.path().equals("SingleSwitch") && stated != null) {
                String[] numbers = stated.split(",", -1);
                Point ahead = new Point(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
                Point toe = each.original.point().orElseThrow();
                // Switch 157 in Leeuwarden has it on its toe.
                if (Compass.distance(toe, ahead) > 1) {
                    double turn = Compass.turn(Compass.azimuth(toe, ahead), each.derived.azimuth());
                    assertEquals(0, turn, 5, each.original.toString());
                    compared++;
                }
            }
        }
        assertEquals(180, compared);
    }

    private static Stream<Outcome> withAzimuth(String path) {
        return OUTCOMES.stream()
                .filter(outcome -> outcome.original.path().equals(path)
                        && outcome.original.azimuth().isPresent());
    }

    private static void compare(String xml, Path folder) throws IOException {
        List<ImxObject> originals = points(xml, folder, new RailNetwork());
        RailNetwork network = new RailNetwork();
        List<ImxObject> hidden = points(xml.replaceAll("\\sazimuth=\"[^\"]*\"", ""), folder, network);
        DirectionFinder finder = new DirectionFinder(network);
        for (int i = 0; i < hidden.size(); i++) {
            ImxObject original = originals.get(i);
            assertTrue(hidden.get(i).azimuth().isEmpty());
            finder.of(hidden.get(i)).ifPresent(derived -> OUTCOMES.add(new Outcome(original, derived)));
        }
    }

    private static List<ImxObject> points(String xml, Path folder, RailNetwork network) throws IOException {
        List<ImxObject> tops = new ArrayList<>();
        ImxReader.open(Files.writeString(folder.resolve("a.xml"), xml), warning -> {})
                .read(tops::add, network::add);
        tops.forEach(network::add);
        return tops.stream().flatMap(ImxObject::tree).filter(ImxObject::isPoint).toList();
    }

    private static void printTheFiguresForTheDocs() {
        Map<String, List<Double>> errors = new TreeMap<>();
        for (Outcome outcome : OUTCOMES) {
            if (outcome.original.azimuth().isPresent()) {
                String group = outcome.original.path().equals("Signal")
                        ? "signals"
                        : outcome.derived.source().key();
                errors.computeIfAbsent(group, none -> new ArrayList<>()).add(outcome.error());
            }
        }
        errors.forEach((group, all) -> {
            all.sort(Comparator.naturalOrder());
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d of %d within 15 degrees, median %.1f, worst %.1f%n",
                    group,
                    all.stream().filter(error -> error <= 15).count(),
                    all.size(),
                    all.get(all.size() / 2),
                    all.get(all.size() - 1));
        });
    }
}
