package org.imxicons.design.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run with {@code -Dseeds=1000} after a change to the layout. */
class RandomSchematicsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 14);

    @TempDir
    Path folder;

    @Test
    void yardsAreDrawnTrue() throws IOException {
        Set<SchematicShape.Kind> met = EnumSet.noneOf(SchematicShape.Kind.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            Schematic schematic = schematic(RandomNetwork.of(seed, 2 + seed % 9, 15 + seed % 7 * 12));

            assertEquals(List.of(), TruthCheck.faultsOf(schematic), "seed " + seed);
            schematic.shapes().forEach(shape -> met.add(shape.kind()));
        }
        assertTrue(met.containsAll(Set.of(SchematicShape.Kind.CUT, SchematicShape.Kind.PARAPET)), met::toString);
    }

    @Test
    void aYardThatIsSolvedInWindowsIsDrawnTrue() throws IOException {
        assertEquals(List.of(), TruthCheck.faultsOf(schematic(RandomNetwork.of(1, 8, 900))));
    }

    @Test
    void evenATangleIsDrawnTrue() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> faults =
                    new ArrayList<>(TruthCheck.faultsOf(schematic(RandomNetwork.tangle(seed, 3 + seed % 14))));

            // Legs at any angle do not fall into two opposite ways.
            faults.removeIf(fault -> fault.startsWith("leave the wrong way"));
            assertEquals(List.of(), faults, "seed " + seed);
        }
    }

    @Test
    void theCheckSeesEachKindOfFault() throws IOException {
        Schematic real = schematic(RandomNetwork.of(3, 5, 40));
        List<SchematicObject> piled = real.objects().stream()
                .map(each -> new SchematicObject(
                        each.object(),
                        each.symbol(),
                        each.x(),
                        each.y(),
                        each.rotation() + 180,
                        real.bounds(),
                        each.isFork()))
                .skip(1)
                .toList();

        assertFaults(
                real,
                point -> new Icon.Point(point.x(), -point.y()),
                real.objects(),
                "left and right",
                "is not by its track");
        assertFaults(
                real, point -> new Icon.Point(point.x(), 0), real.objects(), "share a line", "cross only on the sheet");
        assertFaults(real, point -> new Icon.Point(point.x(), point.y() + 8), real.objects(), "is on the wrong side");
        assertFaults(real, point -> point, piled, "overlap", "faces the wrong way", "not accounted for");
    }

    private static void assertFaults(
            Schematic real, UnaryOperator<Icon.Point> move, List<SchematicObject> objects, String... expected) {
        List<SchematicConnection> moved = real.connections().stream()
                .map(each -> new SchematicConnection(
                        each.object(),
                        each.lines().stream()
                                .map(line -> line.stream().map(move).toList())
                                .toList()))
                .toList();
        List<String> faults = TruthCheck.faultsOf(
                new TruthCheck.Claims(real.situation(), moved, objects, real.labels(), real.leftOut()));
        for (String kind : expected) {
            assertTrue(faults.stream().anyMatch(fault -> fault.startsWith(kind)), kind);
        }
    }

    private Schematic schematic(NetworkFile network) throws IOException {
        return Schematic.of(
                Design.open(network.writeTo(folder), IconLibrary.bundled()).defaultSituation());
    }
}
