package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.design.network.Compass;
import org.imxicons.imx.Point;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Hides or rewrites the azimuths of the real samples, and compares what is drawn with what was there. */
@Tag("shared")
class SampleDirectionsTest {
    /** An object's own azimuth comes after its puic and before any other. */
    private static final Pattern PUIC_OR_AZIMUTH =
            Pattern.compile(" puic=\"([^\"]*)\"|(<GeographicLocation[^<>]*?) azimuth=\"[^\"]*\"");

    private static final Map<String, Situation> ORIGINALS = new LinkedHashMap<>();

    private enum Rewrite {
        HIDDEN,
        TRAVEL,
        OUTWARD,
        FROM_EAST,
        MIXED
    }

    private record Outcome(DesignObject original, DesignObject rewritten) {
        double error() {
            return Compass.between(azimuth(original), azimuth(rewritten));
        }
    }

    @TempDir
    static Path folder;

    @BeforeAll
    static void readSamples() throws IOException {
        List<String> samples = new ArrayList<>();
        for (String name : List.of("leeuwarden-1.2.4.xml", "groningen-5.0.0.xml", "alkmaar-1.2.0.xml")) {
            samples.add(Files.readString(Shared.sample(name)));
        }
        try (FileSystem zip = FileSystems.newFileSystem(Shared.sample("harlingen-ertms-12.0.0.zip"))) {
            samples.add(Files.readString(zip.getPath("SignalingDesign.xml")));
        }
        for (String xml : samples) {
            ORIGINALS.put(xml, open(xml));
        }
    }

    @ParameterizedTest
    @EnumSource
    void signalsComeOutTheSame(Rewrite rewrite) throws IOException {
        for (Map.Entry<String, Situation> sample : ORIGINALS.entrySet()) {
            List<Outcome> outcomes = outcomes(sample.getKey(), rewrite, UnaryOperator.identity());
            assertTrue(shareWithin15Degrees(rewrite, outcomes, "Signal") >= 0.99);
            assertTrue(shareWithin15Degrees(rewrite, outcomes, "Signal\\..*") >= 0.99);
            assertTrue(shareWithin15Degrees(rewrite, outcomes, "Sign|SpeedSign|StopMarkerBoard") >= 0.9);
        }
    }

    @Test
    void signsWithoutADirectionLearnFromTheSignals() throws IOException {
        Pattern ofSpeedSign = Pattern.compile("(?s)(<SpeedSign .{0,2000}?)<RailConnectionInfo [^>]*>");
        for (String xml : ORIGINALS.keySet()) {
            List<Outcome> outcomes = outcomes(
                    xml, Rewrite.FROM_EAST, text -> ofSpeedSign.matcher(text).replaceAll("$1"));
            assertTrue(shareWithin15Degrees(Rewrite.FROM_EAST, outcomes, "SpeedSign") >= 0.99);
        }
    }

    @Test
    void alkmaarsSignalsAreAllTurnedAlongTheirTracks() {
        Design design = Design.open(Shared.sample("alkmaar-1.2.0.xml"), IconLibrary.bundled());
        List<DesignObject> signals = design.defaultSituation().objects().stream()
                .filter(object ->
                        object.path().equals("Signal") && object.statedAzimuth().isPresent())
                .toList();
        assertEquals(96, signals.size());
        for (DesignObject signal : signals) {
            double outward = azimuth(signal) + (signal.side().orElseThrow() == Side.RIGHT ? 90 : -90);
            assertEquals(0, Compass.between(outward, signal.statedAzimuth().orElseThrow()), 15, signal.toString());
        }
        assertEquals(
                1,
                design.warnings().stream()
                        .filter(warning -> warning.contains("azimuth"))
                        .count());
    }

    @Test
    void ordinarySamplesKeepEveryAzimuth() {
        for (String name : List.of("leeuwarden-1.2.4.xml", "groningen-5.0.0.xml", "harlingen-ertms-12.0.0.zip")) {
            Design design = Design.open(Shared.sample(name), IconLibrary.bundled());
            for (DesignObject object : design.defaultSituation().objects()) {
                if (object.imx().isPoint() && object.statedAzimuth().isPresent()) {
                    assertEquals(object.imx().azimuth().orElseThrow(), azimuth(object), object.toString());
                }
            }
            String count = name.startsWith("groningen") ? "14" : "2";
            List<String> warnings = design.warnings().stream()
                    .filter(warning -> warning.contains("azimuth"))
                    .toList();
            assertEquals(1, warnings.size());
            assertTrue(warnings.get(0).contains("azimuth of " + count + " objects contradicts"));
        }
    }

    @Test
    void bufferStopsFaceAsStatedButForAFewThatTheFilesHaveBackwards() throws IOException {
        List<Outcome> outcomes = new ArrayList<>();
        for (String xml : ORIGINALS.keySet()) {
            outcomes.addAll(outcomes(xml, Rewrite.HIDDEN, UnaryOperator.identity()));
        }
        assertTrue(shareWithin15Degrees(Rewrite.HIDDEN, outcomes, "BufferStop") >= 0.95);
    }

    @Test
    void everySwitchPointsAtItsMathematicalPoint() {
        int compared = 0;
        for (DesignObject each : ORIGINALS.values().stream()
                .flatMap(situation -> situation.objects().stream())
                .toList()) {
            String stated = each.imx().properties().get("MathematicalPoint.gml:Point.gml:coordinates");
            if (each.path().equals("SingleSwitch") && stated != null) {
                String[] numbers = stated.split(",", -1);
                Point ahead = new Point(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
                Point toe = each.point().orElseThrow();
                // Switch 157 in Leeuwarden has it on its toe.
                if (Compass.distance(toe, ahead) > 1) {
                    assertEquals(0, Compass.turn(Compass.azimuth(toe, ahead), azimuth(each)), 5, each.toString());
                    compared++;
                }
            }
        }
        assertTrue(compared > 170, compared + " switches");
    }

    private static List<Outcome> outcomes(String xml, Rewrite rewrite, UnaryOperator<String> edit) throws IOException {
        Situation original = ORIGINALS.get(xml);
        Random random = new Random(1);
        String[] puic = {""};
        String rewritten = PUIC_OR_AZIMUTH.matcher(xml).replaceAll(match -> {
            if (match.group(1) != null) {
                puic[0] = match.group(1);
                return "$0";
            }
            DesignObject object = original.find(puic[0]).orElseThrow();
            if (rewrite == Rewrite.HIDDEN) {
                return "$2";
            }
            Rewrite meaning = rewrite == Rewrite.MIXED ? Rewrite.values()[1 + random.nextInt(3)] : rewrite;
            return object.path().matches(".*(Sign|Signal|StopMarkerBoard|ReflectorPost)")
                    ? "$2 azimuth=\"" + inMeaning(meaning, object) + "\""
                    : "$0";
        });
        Situation result = open(edit.apply(rewritten));
        return original.objects().stream()
                .filter(object ->
                        object.imx().isPoint() && object.statedAzimuth().isPresent())
                .map(object -> new Outcome(object, result.find(object.puic()).orElseThrow()))
                .toList();
    }

    private static double inMeaning(Rewrite meaning, DesignObject object) {
        return switch (meaning) {
            case OUTWARD -> azimuth(object) + (object.side().equals(Optional.of(Side.LEFT)) ? -90 : 90);
            case FROM_EAST -> 90 - azimuth(object);
            default -> azimuth(object);
        };
    }

    /** It prints the figures for the docs too. */
    private static double shareWithin15Degrees(Rewrite rewrite, List<Outcome> all, String paths) {
        List<Outcome> outcomes = all.stream()
                .filter(outcome -> outcome.original.path().matches(paths))
                .toList();
        long same = outcomes.stream().filter(outcome -> outcome.error() <= 15).count();
        System.out.println(rewrite + " " + paths + ": " + same + " of " + outcomes.size());
        return (double) same / outcomes.size();
    }

    private static double azimuth(DesignObject object) {
        return object.direction().orElseThrow().azimuth();
    }

    private static Situation open(String xml) throws IOException {
        return Design.open(Files.writeString(folder.resolve("a.xml"), xml), IconLibrary.bundled())
                .defaultSituation();
    }
}
