package org.imxicons.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/**
 * A way from a subject to related ones. A key takes it by starting with a step, such as {@code parent.}, and the rest
 * of the key is looked up on the subjects that the step reaches. {@link Scopes} lists the scopes.
 */
public interface Scope {
    /**
     * Where a step can lead, according to a schema.
     *
     * @param paths of objects, or the tags of extensions
     * @param stated whether the schema itself relates them to the start, and does not merely leave it open
     */
    record Reach(Collection<String> paths, boolean stated) {
        public static final Reach NOWHERE = new Reach(List.of(), true);

        /** The step may lead to something that the vocabulary does not describe. */
        public static final Reach UNKNOWN = new Reach(List.of(), false);
    }

    /** The steps of this scope that a folded key without indexes may start with, each including its last dot. */
    List<String> firstStepsOf(String key);

    /**
     * The subjects that a step reaches, each under the step as a caller would write it. Where there are several, that
     * holds an index, as for the repeats of a child. A condition holds if it holds for any, and the first is drawn.
     */
    Map<String, Subject> follow(Subject from, String step);

    /** The steps that are worth trying from objects with these paths, spelled as the schema does. */
    Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary);

    /** Where the schema allows a folded step to lead from objects with these paths. */
    Reach reach(String step, Collection<String> from, Vocabulary vocabulary);

    /** The keys that a step adds to those of the schema, each with its possible values: none for a number. */
    default Map<String, List<String>> addedKeys() {
        return Map.of();
    }

    /** Whether a step can reach more than one subject. */
    boolean reachesSeveral(String step);

    /** How many times one key may go through this scope. */
    int mostSteps();
}
