package org.imxicons.design.schematic.layout;

import java.util.List;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * Keeps things apart whose height on the sheet is settled. They come in turn from the left, and each is required to
 * lie right of what came last on each thin row that it covers. So no two lines cross and no two boxes overlap.
 */
final class Skyline {
    private static final double ROW = 0.25;
    /** What reaches further beyond the outer tracks counts as being on the outermost row. */
    private static final double MARGIN = 50;

    private static final double BOX_GAP = 0.7;
    /** Along a row, so also the least horizontal run of a track. */
    private static final double LINE_GAP = 6;
    /** From a diagonal to what stands beside another track, which must be seen to belong to that one. */
    private static final double BESIDE_GAP = 5;

    /** How far right of its variable a thing reaches on a row. A line has an arc. */
    private record Reach(
            int variable, double right, @Nullable TrackArc arc) {}

    private final DifferenceProgram program;
    private final @Nullable Reach[] lines;
    private final @Nullable Reach[] boxes;
    private final @Nullable Reach[] besides;

    /** For tracks that lie from zero to this far down. */
    Skyline(DifferenceProgram program, double height) {
        this.program = program;
        lines = new Reach[(int) ((height + 2 * MARGIN) / ROW)];
        boxes = new Reach[lines.length];
        besides = new Reach[lines.length];
    }

    /** Whether two boxes are closer than this would let them be. */
    static boolean collide(Box one, Box other) {
        return one.x() < other.right() + BOX_GAP
                && other.x() < one.right() + BOX_GAP
                && one.y() < other.bottom() + ROW
                && other.y() < one.bottom() + ROW;
    }

    /** Adds what moves with one variable: arms and boxes about the point that is this far down. */
    void add(int variable, double y, List<Arm> arms, List<Box> covered) {
        for (Arm arm : arms) {
            for (int row = row(y + Math.min(0, arm.dy())); row <= row(y + Math.max(0, arm.dy())); row++) {
                double x = xOn(arm, y, row);
                keepRight(lines[row], variable, x - LINE_GAP, arm.arc());
                keepRight(boxes[row], variable, x - BOX_GAP, arm.arc());
                keepRight(besides[row], variable, x - BESIDE_GAP, arm.arc());
            }
        }
        for (Box box : covered) {
            for (int row = row(y + box.y()); row <= row(y + box.bottom()); row++) {
                keepRight(lines[row], variable, box.x() - (isBeside(box, arms) ? BESIDE_GAP : BOX_GAP), null);
                keepRight(boxes[row], variable, box.x() - BOX_GAP, null);
            }
        }
        for (Arm arm : arms) {
            for (int row = row(y + Math.min(0, arm.dy())); row <= row(y + Math.max(0, arm.dy())); row++) {
                lines[row] = further(lines[row], new Reach(variable, xOn(arm, y, row), arm.arc()));
            }
        }
        for (Box box : covered) {
            Reach reach = new Reach(variable, box.right(), null);
            for (int row = row(y + box.y()); row <= row(y + box.bottom()); row++) {
                boxes[row] = further(boxes[row], reach);
                besides[row] = isBeside(box, arms) ? further(besides[row], reach) : besides[row];
            }
        }
    }

    private static boolean isBeside(Box box, List<Arm> arms) {
        return arms.isEmpty() && (box.y() > 0 || box.bottom() < 0);
    }

    private void keepRight(@Nullable Reach last, int variable, double left, @Nullable TrackArc arc) {
        if (last == null) {
            return;
        }
        // A diagonal's two halves join, and run under what sits on them.
        boolean joins = arc != null && arc.slant != 0 && last.variable == arc.from.id && arc.equals(last.arc);
        boolean carries = arc != null && arc.slant != 0 && last.variable == arc.from.id && last.arc == null;
        boolean sits = arc == null && last.arc != null && last.arc.slant != 0 && last.arc.to.id == variable;
        if (!joins && !carries && !sits) {
            program.require(last.variable, variable, Spacing.units(last.right - left));
        }
    }

    private static Reach further(@Nullable Reach last, Reach next) {
        return last != null && last.variable == next.variable && last.right > next.right ? last : next;
    }

    private double xOn(Arm arm, double y, int row) {
        double part = arm.dy() == 0 ? 0 : ((row + 0.5) * ROW - MARGIN - y) / arm.dy();
        return arm.sign() * arm.dx() * Math.max(0, Math.min(1, part));
    }

    private int row(double y) {
        return Math.max(0, Math.min(lines.length - 1, (int) Math.floor((y + MARGIN) / ROW)));
    }
}
