package org.imxicons.design.schematic.layout;

/**
 * The levels that tracks run on. Between two of them lie finer steps, for the middle of a crossover.
 *
 * @param spacing millimetres from one track to the next
 * @param run how many millimetres a diagonal goes along for each one across
 */
public record Grid(double spacing, double run) {
    /** From one track to the next. */
    static final int STEPS = 8;

    /** The millimetres down of so many steps. */
    double down(int steps) {
        return steps * spacing / STEPS;
    }

    /** The millimetres that a diagonal goes along over so many steps, up or down. */
    double along(int steps) {
        return Math.abs(steps) * Math.round(100 * run * spacing / STEPS) / 100.0;
    }
}
