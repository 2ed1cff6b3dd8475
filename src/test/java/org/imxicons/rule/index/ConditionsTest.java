package org.imxicons.rule.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.Subject;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionsTest {
    private Overlay set;

    @BeforeEach
    void start(@TempDir Path folder) {
        set = new Overlay(folder).standingAlone();
    }

    private IconLibrary withIcon(String when) {
        return set.with(
                        "a/v100.yaml",
                        "{path: A, icons: [{name: No, parts: [dot]}, {name: Yes, parts: [dot], when: " + when + "}]}")
                .load();
    }

    private static String name(IconLibrary icons, Map<String, ?> properties) {
        return icons.resolve("1.0.0", "A", properties).name();
    }

    private static Subject childOf(Map<String, String> own, Map<String, String> parent) {
        return new Subject(
                own, new Scopes(Face.Inner.of(IconLibrary.bundled()).settings().network())) {
            @Override
            public Optional<Subject> parent() {
                return Optional.of(childOf(parent, Map.of()));
            }
        };
    }

    @Test
    void aRangeTakesNumbersOnly() {
        IconLibrary icons = withIcon("{speed: {below: 40}}");
        for (Object slow : List.of(" 39.9 ", "-5", "+3", "1e1", ".5", "3,5", 39, 12.5)) {
            assertEquals("Yes", name(icons, Map.of("speed", slow)), slow::toString);
        }
        for (String other : List.of("40", "40.0", "", "slow", "NaN", "-Infinity", "3d", "0x1", "1.000,5", "3,5,7")) {
            assertEquals("No", name(icons, Map.of("speed", other)), other);
        }
    }

    @Test
    void anIndexNamesOneRepeatAndZeroALoneChildToo() {
        IconLibrary first = withIcon("{Info.0.@way: Up}");
        assertEquals("Yes", name(first, Map.of("Info.@way", "Up")));
        assertEquals("No", name(first, Map.of("Info.0.@way", "Down", "Info.1.@way", "Up")));
        IconLibrary second = withIcon("{Info.1.way: Up}");
        assertEquals("No", name(second, Map.of("Info.@way", "Up")));
        assertEquals("Yes", name(second, Map.of("Info.0.@way", "Down", "Info.1.@way", "Up")));
    }

    @Test
    void anAdditionalPropertyOverridesEveryRepeat() {
        Map<String, String> repeats = Map.of("Info.0.way", "Up", "Info.1.way", "Up");
        assertEquals(
                "No",
                withIcon("{Info.way: Up}")
                        .resolve("1.0.0", "A", repeats, Map.of("Info.way", "Down"))
                        .name());
    }

    @Test
    void theParentIsReadOnlyWhereARuleAsksAndHasItsDerivedProperties() {
        set.with(
                "versions.yaml",
                "versions: [{version: 1.0.0, derive: [{when: {height: {below: 2}}, set: {low: yes}}]}]");
        IconLibrary icons = withIcon("{parent.low: yes}");
        assertEquals("Yes", name(icons, childOf(Map.of(), Map.of("@height", "1"))));
        assertEquals("No", name(icons, childOf(Map.of("@height", "1"), Map.of())));
        Map<String, String> unread = new AbstractMap<>() {
            @Override
            public Set<Entry<String, String>> entrySet() {
                throw new AssertionError("the parent was read");
            }
        };
        assertEquals("Yes", name(withIcon("{low: yes}"), childOf(Map.of("height", "1"), unread)));
    }

    @Test
    void ofTwoDerivationsTheHigherPriorityCounts() {
        set.with("versions.yaml", """
                versions:
                  - version: 1.0.0
                    derive:
                      - {when: {a: {not: b}}, set: {kind: first}, priority: 1}
                      - {when: {a: "*"}, set: {kind: second}}
                """);
        IconLibrary icons = withIcon("{kind: first}");
        assertEquals("Yes", name(icons, Map.of("a", "a")));
        assertEquals("No", name(icons, Map.of("a", "b")));
    }

    @Test
    void explainsTheNewFormsAndListsAValueThatMeetsThem() {
        IconLibrary icons = set.with("a/v100.yaml", """
                path: A
                icons:
                  - {name: Any, parts: [dot]}
                  - {name: Slow, priority: 1, when: {speed: {from: 10, below: 40}}, parts: [dot]}
                  - {name: Known, when: {speed: "*", kind: {not: [Unknown]}}, parts: [dot]}
                  - {name: Up, when: {speed: "*", kind: Unknown, Info.way: Up}, parts: [dot]}
                """).load();
        String text = icons.explain(
                        "1.0.0", "A", Map.of("speed", 20, "kind", "k", "Info.0.way", "b", "Info.1.way", "a"))
                .toString();
        assertTrue(text.contains("Slow: speed from 10 below 40, with priority 1"), text);
        assertTrue(text.contains("Known: holds, with a lower priority"), text);
        assertTrue(text.contains("Up: needs kind=Unknown (is k), Info.way=Up (is a, b)"), text);
        assertEquals(
                Map.of("speed", List.of("10")),
                icons.byName("1.0.0", "Slow").rules().get(0).properties());
    }

    @Test
    void anyNumberOfStampsResolvesAndOnlyListingThemHasALimit() {
        StringBuilder yaml = new StringBuilder("path: Base\nstamps:\n");
        Map<String, String> all = new HashMap<>();
        StringBuilder name = new StringBuilder("Base");
        for (int i = 100; i < 170; i++) {
            yaml.append("  - {name: S" + i + ", when: {s" + i + ": 1}, anchor: top, parts: [dot]}\n");
            all.put("s" + i, "1");
            name.append("S" + i);
        }
        IconLibrary icons = set.with("a/v100.yaml", yaml.toString()).load();
        Icon icon = icons.resolve("1.0.0", "Base", all);
        assertEquals(name.toString(), icon.name());
        assertEquals(icon, icons.byName("1.0.0", icon.id()));
        assertTrue(assertThrows(BadInputException.class, icon::combinations)
                .getMessage()
                .contains("too many to list"));
    }

    @Test
    void findsTheOneOverlapAmongManyRanges() {
        for (int wide : new int[] {0, 62, 249, 498}) {
            StringBuilder yaml = new StringBuilder("path: A\nicons:\n  - {name: Any, parts: [dot]}\n");
            for (int i = 0; i < 500; i++) {
                yaml.append("  - {name: R%s, when: {v: {from: %1$s, %s: %s}}, parts: [dot]}\n"
                        .formatted(i, i == wide ? "to" : "below", i + 1));
            }
            List<String> findings = set.with("a/v100.yaml", yaml.toString()).findings();

            assertEquals(1, findings.size(), findings::toString);
            assertTrue(findings.get(0).contains("tie when v=" + (wide + 1) + ";"), findings::toString);
        }
    }
}
