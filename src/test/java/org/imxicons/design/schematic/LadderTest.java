package org.imxicons.design.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.schematic.NetworkFile.Node;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** Bare sidings have no signal or number to tell them from crossovers. */
class LadderTest {
    private static final int SIDINGS = 6;
    private static final double RUNG = 40;

    @ParameterizedTest
    @CsvSource({"parallel, 200", "parallel, 120", "parallel, 700", "closing, 600", "open, 400"})
    void laddersAreStraightDiagonalsBetweenLevelSidings(String farSide, double length, @TempDir Path folder)
            throws IOException {
        NetworkFile file = new NetworkFile();
        List<Node> west = new ArrayList<>();
        List<Node> east = new ArrayList<>();
        for (int i = 0; i <= SIDINGS; i++) {
            double x = length + (farSide.equals("parallel") ? i * RUNG : farSide.equals("closing") ? -i * RUNG : 0);
            west.add(i == SIDINGS ? null : file.node("SingleSwitch", i * RUNG, i * 4.5));
            boolean corner = farSide.equals("parallel") ? i == 0 : farSide.equals("closing") && i == SIDINGS;
            east.add(corner ? null : file.node(farSide.equals("open") ? "BufferStop" : "SingleSwitch", x, i * 4.5));
        }
        file.link(file.node("TrackEnd", -300, 0), west.get(0));
        for (int i = 0; i <= SIDINGS; i++) {
            List<Coordinate> corners = new ArrayList<>();
            if (west.get(i) == null) {
                corners.add(new Coordinate(i * RUNG, i * 4.5));
            }
            if (east.get(i) == null) {
                corners.add(new Coordinate(length - i * RUNG, i * 4.5));
            }
            file.link(
                    west.get(Math.min(i, SIDINGS - 1)),
                    east.get(east.get(i) != null ? i : i == 0 ? 1 : i - 1),
                    corners.toArray(Coordinate[]::new));
            for (List<Node> ladder : farSide.equals("open") ? List.of(west) : List.of(west, east)) {
                if (i > 0 && ladder.get(i - 1) != null && ladder.get(i) != null) {
                    file.link(ladder.get(i - 1), ladder.get(i));
                }
            }
        }
        if (!farSide.equals("open")) {
            Node last = east.get(farSide.equals("parallel") ? SIDINGS : 0);
            file.link(last, file.node("TrackEnd", last.place().x + 300, last.place().y));
        }

        Schematic schematic = Schematic.of(
                Design.open(file.writeTo(folder), IconLibrary.bundled()).defaultSituation());

        List<Double> levels = new ArrayList<>();
        int bends = 0;
        for (SchematicConnection connection : schematic.connections()) {
            List<Icon.Point> line = connection.lines().get(0);
            bends += line.size() - 2;
            IntStream.range(1, line.size())
                    .filter(i -> line.get(i).y() == line.get(i - 1).y())
                    .forEach(i -> levels.add(line.get(i).y()));
        }
        assertEquals(
                List.of(14.0, 28.0, 42.0, 56.0, 70.0, 84.0, 98.0),
                levels.stream().distinct().sorted().toList());
        assertEquals(farSide.equals("open") ? 1 : 2, bends);
        assertEquals(List.of(), TruthCheck.faultsOf(schematic));
    }
}
