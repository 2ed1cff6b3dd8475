package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.settings.NetworkSettings;

/** Every scope that a key can go through. Which names are references and extensions comes from {@code network.yaml}. */
public final class Scopes {
    private static final List<String> KEYWORDS =
            List.of(ParentScope.STEP, ReferrerScope.WORD, TrackScope.AHEAD, TrackScope.BEHIND, NetworkScope.STEP);

    /** Real keys can be read in a few ways. The limit keeps a contrived one from taking for ever. */
    private static final int MOST_CHAINS = 1000;

    private final NetworkSettings names;
    private final List<Scope> all;

    public Scopes(NetworkSettings names) {
        this.names = names;
        ReferenceScope references = new ReferenceScope(names);
        all = List.of(
                new ParentScope(),
                new ChildScope(names),
                references,
                new ReferrerScope(references),
                new TrackScope(),
                new NetworkScope());
    }

    public NetworkSettings names() {
        return names;
    }

    /** Whether these are the scopes of one library's names. Comparing the names themselves would take too long. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isFor(NetworkSettings other) {
        return names == other;
    }

    public List<Scope> all() {
        return all;
    }

    /**
     * The chains that a folded key without indexes may start with, shortest first. There can be several of one length,
     * because only the object tells a child element from a sub-object. The first is always {@link ScopeChain#EMPTY},
     * because a caller may pass any key among an object's own properties.
     */
    public List<ScopeChain> chainsIn(String key) {
        List<ScopeChain> chains = new ArrayList<>(List.of(ScopeChain.EMPTY));
        for (int at = 0; at < chains.size() && chains.size() < MOST_CHAINS; at++) {
            ScopeChain chain = chains.get(at);
            for (Scope scope : all) {
                if (Collections.frequency(chain.scopes(), scope) < scope.mostSteps()) {
                    scope.firstStepsOf(chain.restOf(key)).forEach(step -> chains.add(chain.then(scope, step)));
                }
            }
        }
        return chains;
    }

    /**
     * Where a key can have several values for one object, the position of the last name that can repeat and has no
     * index. It is -1 for a key that has at most one value.
     */
    public int lastRepeatIn(PropertyPath key) {
        // The longest chain is the one that takes every name for a step, which is how a child element behaves too.
        List<ScopeChain> chains = chainsIn(key.bare());
        ScopeChain chain = chains.get(chains.size() - 1);
        int last = -1;
        int name = -1;
        for (int i = 0; i < chain.steps().size(); i++) {
            name += namesIn(chain.steps().get(i)) - 1;
            last = chain.scopes().get(i).reachesSeveral(chain.steps().get(i)) && !key.hasIndexAt(name) ? name : last;
        }
        int end = key.indexes().size() - 1;
        last = name < end - 1 && !key.hasIndexAt(end - 1) ? end - 1 : last;
        return key.hasIndexAt(end) ? -1 : last;
    }

    /** Whether a key starts with a word of the rule language, which is then not a name of IMX. */
    static boolean startsWithKeyword(String key) {
        return KEYWORDS.stream().anyMatch(key::startsWith);
    }

    /** The step that consists of a word, which may be empty, and the tag that follows it in a key. */
    static List<String> stepWithTag(String word, String key) {
        int dot = key.startsWith(word) ? key.indexOf('.', word.length()) : -1;
        return dot < 0 ? List.of() : List.of(key.substring(0, dot + 1));
    }

    /** Whether a step leads to the objects that name the subject. */
    public static boolean isToReferrers(String step) {
        return step.startsWith(ReferrerScope.WORD);
    }

    /** The tag at the end of a step. */
    public static String tagIn(String step) {
        return step.substring(step.lastIndexOf('.', step.length() - 2) + 1, step.length() - 1);
    }

    /** Gives subjects their steps with an index, which counts on from {@code first}. */
    static Map<String, Subject> numbered(String step, int first, List<Subject> subjects) {
        Map<String, Subject> numbered = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            numbered.put(step + (first + numbered.size()) + ".", subject);
        }
        return numbered;
    }

    private static int namesIn(String step) {
        return step.split("\\.", -1).length;
    }
}
