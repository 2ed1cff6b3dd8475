package org.imxicons.design.check;

import java.util.function.Consumer;
import org.imxicons.definition.entry.InspectionKind;

/**
 * Looks for something in a situation that conditions cannot express. It only observes and measures. The checks that
 * name it under {@code inspect} decide which observations are findings, how severe they are and what they say, so an
 * inspection holds no threshold and no message. It runs once for a situation, however many checks name it.
 */
@FunctionalInterface
interface Inspection {
    /** Reports in an order that is the same on every run. */
    void run(CheckedSituation checked, Consumer<Observation> report);

    static Inspection of(InspectionKind kind) {
        return switch (kind) {
            case CHANGES -> new ChangeInspection();
            case CONNECTIONS -> new ConnectionInspection();
            case JUNCTIONS -> new JunctionInspection();
            case MEASURES -> new MeasureInspection();
            case OVERLAPS -> new OverlapInspection();
            case REVERSALS -> new ReversalInspection();
            case SCHEMA -> new SchemaInspection();
            case SHIFTS -> new ShiftInspection();
            case WARNINGS -> new WarningInspection();
        };
    }
}
