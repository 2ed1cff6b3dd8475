package org.imxicons.design.schematic.layout;

/**
 * How two arcs that are next to each other on the sheet lie on the ground.
 *
 * @param metres how far they run abreast
 * @param apart the metres between them, halfway along that
 */
record Neighbours(double metres, double apart) {
    private static final double LONG_METRES = 600;
    private static final double DOUBLE_LINE_METRES = 10;
    private static final double TWO_LINES_METRES = 150;

    static Neighbours of(TrackArc upper, TrackArc lower) {
        double from = Math.max(upper.from.chainage, lower.from.chainage);
        double to = Math.min(upper.to.chainage, lower.to.chainage);
        if (to - from < LONG_METRES) {
            return new Neighbours(0, 0);
        }
        return new Neighbours(
                to - from,
                lower.connection
                        .line()
                        .footOf(upper.groundAt(upper.measureAt((from + to) / 2)))
                        .distance());
    }

    /** They belong together, the more so the longer they are. */
    boolean areADoubleLine() {
        return metres > 0 && apart < DOUBLE_LINE_METRES;
    }

    /** They must not be taken for a double line. */
    boolean areTwoLines() {
        return apart > TWO_LINES_METRES;
    }
}
