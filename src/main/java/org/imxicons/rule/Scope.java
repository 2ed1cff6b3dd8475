package org.imxicons.rule;

import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/**
 * A way from a subject to related ones. A key takes it by starting with a step, such as {@code parent.}, and the rest
 * of the key is looked up on the subjects that the step reaches. {@link Scopes} lists the scopes.
 */
public interface Scope {
    /** The steps of this scope that a folded key without indexes may start with, each including its last dot. */
    List<String> firstStepsOf(String key);

    /**
     * The subjects that a step reaches, each under the step as a caller would write it. Where there are several, that
     * holds an index, as for the repeats of a child. A condition holds if it holds for any, and the first is drawn.
     */
    Map<String, Subject> follow(Subject from, String step);

    /** The steps that the schema allows from objects with this path, each with the paths that it can reach. */
    Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary);

    /** Whether a step can reach more than one subject. */
    boolean reachesSeveral(String step);

    /** How many times one key may go through this scope. */
    int mostSteps();
}
