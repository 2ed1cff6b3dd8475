package org.imxicons.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts what rules ask of the model of a design. */
class FollowedScopesTest {
    private static final Scopes SCOPES =
            new Scopes(Face.Inner.of(IconLibrary.bundled()).settings().network());

    private final List<String> asked = new ArrayList<>();

    private final class Counting extends Subject {
        Counting() {
            super(Map.of("@gantryRef", "g"), SCOPES);
        }

        @Override
        public List<Subject> extensions(String tag) {
            asked.add(tag);
            return List.of();
        }

        @Override
        public Optional<Subject> named(String puic) {
            asked.add("named");
            return Optional.empty();
        }

        @Override
        public List<Subject> referrers(String tag) {
            asked.add("referrer." + tag);
            return List.of();
        }

        @Override
        public Optional<Subject> alongTrack(String tag, boolean ahead) {
            asked.add((ahead ? "ahead." : "behind.") + tag);
            return Optional.empty();
        }

        @Override
        public Map<NetworkFact, String> networkFacts() {
            asked.add("network");
            return Map.of();
        }
    }

    @Test
    void aScopeIsFollowedOnlyForThePathWhoseRulesAskForItAndOnceForAllItsKeys(@TempDir Path folder) {
        IconLibrary icons =
                new Overlay(folder).standingAlone().with("a/v100.yaml", """
                        icons:
                          - {path: A, name: A, parts: [dot]}
                          - {path: A, name: Near, parts: [dot], when: {ahead.B.metres: {below: 9}, ahead.B.name: x}}
                          - {path: B, name: B, parts: [dot]}
                          - {path: B, name: High, parts: [dot], when: {gantryRef: "*"}}
                        """).load();
        icons.resolve("1.0.0", "A", new Counting());
        asked.clear();

        icons.resolve("1.0.0", "A", new Counting());
        icons.resolve("1.0.0", "B", new Counting());

        assertEquals(List.of("ahead.b"), asked);
    }

    @Test
    void noBundledIconNeedsTheModel() {
        List<String> keys = new ArrayList<>();
        Face.Inner.of(IconLibrary.bundled()).definitions().declarations().forEach(declared -> {
            declared.rules()
                    .forEach(rule -> rule.conditions()
                            .forEach(each -> keys.add(each.key().text())));
            declared.parts().forEach(part -> part.values().forEach(key -> keys.add(key.text())));
        });
        // An object follows a reference only if it has one, so those are looked for in the keys.
        for (String key : keys) {
            for (ScopeChain chain : SCOPES.chainsIn(PropertyPath.of(key).bare())) {
                assertTrue(
                        chain.scopes().stream()
                                .allMatch(scope -> scope instanceof ChildScope || scope instanceof ParentScope),
                        key);
                chain.forEachSubject(new Counting(), (prefix, subject) -> {});
            }
        }
        IconLibrary icons = IconLibrary.bundled();
        for (String version : icons.versions()) {
            icons.paths(version)
                    .forEach(path -> icons.resolveOrPlaceholder(version, path, new Counting(), Icon.Geometry.POINT));
        }

        assertTrue(keys.size() > 100);
        assertEquals(List.of(), asked);
    }

    @Test
    void theProofAgainstTiesKnowsWhichScopesReachSeveralObjects(@TempDir Path folder) {
        Overlay set = new Overlay(folder).standingAlone();
        String rules =
                "{path: A, icons: [{name: A, parts: [dot]}, {name: X, parts: [dot], when: {%s: x}}, {name: Y, parts: [dot], when: {%s: y}}]}";
        for (String single : List.of("gantryRef.name", "ahead.B.name", "parent.gantryRef.name")) {
            assertEquals(
                    List.of(),
                    set.with("a/v100.yaml", rules.formatted(single, single)).findings());
        }
        for (String several : List.of("MemberRefs.name", "referrer.B.gantryRef.name", "B.name")) {
            List<String> findings =
                    set.with("a/v100.yaml", rules.formatted(several, several)).findings();
            assertTrue(findings.toString().contains("both hold where a child repeats"), several + findings);
        }
        List<String> tie = set.with("a/v100.yaml", rules.formatted("ahead.B.name", "network.side"))
                .findings();
        assertTrue(tie.toString().contains("tie when ahead.B.name=x, network.side=y"), tie::toString);
    }
}
