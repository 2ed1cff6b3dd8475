package org.imxicons.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ScopeChainTest {
    private static final List<Scope> WITH_PARTS = List.of(new ParentScope(), new PartScope());

    private static final class Thing extends Subject {
        final List<Subject> parts = new ArrayList<>();
        private final @Nullable Thing whole;

        Thing(String name, @Nullable Thing whole) {
            super(Map.of("name", name));
            this.whole = whole;
            if (whole != null) {
                whole.parts.add(this);
            }
        }

        @Override
        public Optional<Subject> parent() {
            return Optional.ofNullable(whole);
        }
    }

    /** A scope that reaches several subjects, and that a key may go through twice. */
    private static final class PartScope implements Scope {
        @Override
        public String firstStepOf(String key) {
            return key.startsWith("part.") ? "part." : "";
        }

        @Override
        public List<Subject> follow(Subject from, String step) {
            return ((Thing) from).parts;
        }

        @Override
        public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
            return Map.of();
        }

        @Override
        public boolean reachesSeveral() {
            return true;
        }

        @Override
        public int mostSteps() {
            return 2;
        }
    }

    private static ScopeChain longestIn(String key) {
        List<ScopeChain> chains = ScopeChain.in(key, WITH_PARTS);
        return chains.get(chains.size() - 1);
    }

    @Test
    void aKeyGoesThroughEachScopeOnlyAsOftenAsThatAllows() {
        assertEquals("", longestIn("name").prefix());
        assertEquals("parent.", longestIn("parent.parent.name").prefix());
        assertEquals(
                "part.parent.part.", longestIn("part.parent.part.part.name").prefix());
    }

    @Test
    void severalSubjectsAreNumberedLikeRepeats() {
        Thing post = new Thing("post", null);
        Thing lamp = new Thing("lamp", post);
        new Thing("board", post);
        Map<String, String> seen = new HashMap<>();

        longestIn("parent.part.name").forEachProperty(lamp, seen::put);
        longestIn("parent.name").forEachProperty(post, seen::put);

        assertEquals(Map.of("parent.part.0.name", "lamp", "parent.part.1.name", "board"), seen);
    }

    @Test
    void theParentDoesNotRepeatButItsChildrenMay() {
        assertFalse(PropertyPath.of("Parent.@name").isOfAnyRepeat());
        assertTrue(PropertyPath.of("parent.Info.way").isOfAnyRepeat());
        assertFalse(PropertyPath.of("parent.Info.1.way").isOfAnyRepeat());
    }
}
