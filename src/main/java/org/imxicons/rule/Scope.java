package org.imxicons.rule;

import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/**
 * A way from a subject to related ones. A key takes it by starting with a step, such as {@code parent.}, and the rest
 * of the key is looked up on the subjects that the step reaches. {@link ScopeChain} lists the scopes.
 */
public interface Scope {
    /** The step of this scope that a folded key starts with, including its last dot; empty if there is none. */
    String firstStepOf(String key);

    /** The subjects that a step reaches. A condition holds if it holds for any of them, and the first is drawn. */
    List<Subject> follow(Subject from, String step);

    /** The steps that the schema allows from objects with this path, each with the paths that it can reach. */
    Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary);

    /** Whether one step can reach more than one subject. */
    boolean reachesSeveral();

    /** How many times one key may go through this scope. */
    int mostSteps();
}
