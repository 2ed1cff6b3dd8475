package org.imxicons.design.check;

import java.util.function.Consumer;
import java.util.function.Predicate;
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

    /**
     * Makes an inspection for one run.
     *
     * @param isWantedPath whether any check that names the inspection is for a path, so that it can skip the others
     */
    static Inspection of(InspectionKind kind, Predicate<String> isWantedPath) {
        return switch (kind) {
            case BASES -> new BaseInspection();
            case CHANGES -> new ChangeInspection();
            case CONNECTIONS -> new ConnectionInspection();
            case JUNCTIONS -> new JunctionInspection();
            case MEASURES -> new MeasureInspection();
            case NAMES -> new NameInspection(isWantedPath);
            case OVERLAPS -> new OverlapInspection();
            case PLACEHOLDERS -> new PlaceholderInspection(isWantedPath);
            case REFERENCES -> new ReferenceInspection();
            case REVERSALS -> new ReversalInspection();
            case SCHEMA -> new SchemaInspection();
            case SHIFTS -> new ShiftInspection();
            case VOCABULARY -> new VocabularyInspection();
            case WARNINGS -> new WarningInspection();
        };
    }
}
