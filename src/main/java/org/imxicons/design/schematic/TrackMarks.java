package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Connection;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.DrawnLine;
import org.imxicons.design.schematic.layout.TrackLayout;
import org.imxicons.svg.TextStyle;

/** What the layout itself calls for: the marks at the two ends of a cut, and the bridge at a flyover. */
final class TrackMarks {
    static final double CUT_SIZE = 5;

    private static final int DISC_CORNERS = 32;
    private static final int LETTERS = 26;
    /** A smaller difference in height is no flyover, but noise in the file. */
    private static final double HEADROOM_METRES = 2;

    private static final double BRIDGE_LENGTH = 9;
    private static final double DECK = 0.45;
    private static final double PARAPET_OFFSET = 1.3;
    private static final double PARAPET_WIDTH = 0.3;
    private static final double WING = 0.8;

    private final TrackLayout layout;
    private final Function<Connection, DesignObject> objects;
    private final SheetPart sheet;

    TrackMarks(TrackLayout layout, Function<Connection, DesignObject> objects, SheetPart sheet) {
        this.layout = layout;
        this.objects = objects;
        this.sheet = sheet;
    }

    void drawCuts(List<Connection> connections) {
        int count = 0;
        for (Connection connection : connections) {
            List<DrawnLine> courses = layout.coursesOf(connection);
            if (courses.size() > 1) {
                String letters = letters(count++);
                DrawnLine first = courses.get(0);
                DrawnLine second = courses.get(1);
                drawCut(
                        connection,
                        letters,
                        first.end(),
                        first.end().x() - first.start().x());
                drawCut(
                        connection,
                        letters,
                        second.start(),
                        second.start().x() - second.end().x());
            }
        }
    }

    void drawFlyovers() {
        for (List<TrackLayout.Overpass> tracks : layout.flyovers()) {
            OptionalDouble one = heightOf(tracks.get(0));
            OptionalDouble other = heightOf(tracks.get(1));
            if (one.isPresent()
                    && other.isPresent()
                    && Math.abs(one.getAsDouble() - other.getAsDouble()) >= HEADROOM_METRES) {
                drawBridge(tracks.get(one.getAsDouble() > other.getAsDouble() ? 0 : 1));
            }
        }
    }

    private static OptionalDouble heightOf(TrackLayout.Overpass track) {
        return track.connection().heightAt(track.measure());
    }

    /** A to Z, then AA. */
    private static String letters(int number) {
        return (number < LETTERS ? "" : letters(number / LETTERS - 1)) + (char) ('A' + number % LETTERS);
    }

    private void drawCut(Connection connection, String letters, DrawnLine.Knot end, double outwards) {
        List<Icon.Point> disc = new ArrayList<>();
        for (int i = 0; i < DISC_CORNERS; i++) {
            disc.add(SheetPart.towards(360.0 * i / DISC_CORNERS, CUT_SIZE / 2, 0));
        }
        DesignObject object = objects.apply(connection);
        TextStyle font =
                TextStyle.of(CUT_SIZE * 1.3 / (1 + letters.length())).bold().anchored(TextStyle.Anchor.MIDDLE);
        SheetPart mark = new SheetPart()
                .shape(SchematicShape.Kind.CUT, object, disc)
                .label(SchematicLabel.Kind.CUT, object, letters, font, Boxes.around(0, 0, CUT_SIZE, CUT_SIZE));
        sheet.add(mark, end.x() + Math.copySign(CUT_SIZE / 2, outwards), end.y());
    }

    private void drawBridge(TrackLayout.Overpass upper) {
        DesignObject object = objects.apply(upper.connection());
        double heading = upper.pose().heading();
        double end = BRIDGE_LENGTH / 2;
        double inner = PARAPET_OFFSET;
        double outer = PARAPET_OFFSET + PARAPET_WIDTH;
        SheetPart bridge = new SheetPart();
        for (int side : new int[] {1, -1}) {
            bridge.shape(SchematicShape.Kind.GAP, object, mirrored(heading, side, end, DECK, end, outer));
            bridge.shape(
                    SchematicShape.Kind.PARAPET,
                    object,
                    mirrored(
                            heading,
                            side,
                            end,
                            inner,
                            end + WING,
                            inner + WING,
                            end + WING - PARAPET_WIDTH,
                            outer + WING - PARAPET_WIDTH / 2,
                            end - PARAPET_WIDTH / 2,
                            outer));
        }
        sheet.add(bridge, upper.pose().x(), upper.pose().y());
    }

    /** The polygon through these pairs of along and aside, and back through their mirror images. */
    private static List<Icon.Point> mirrored(double heading, int side, double... pairs) {
        List<Icon.Point> points = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            points.add(SheetPart.towards(heading, pairs[i], side * pairs[i + 1]));
            points.add(0, SheetPart.towards(heading, -pairs[i], side * pairs[i + 1]));
        }
        return points;
    }
}
