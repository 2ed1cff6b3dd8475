package org.imxicons.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random rules over a world small enough to try every object in it, held against a plain scan. */
class SeededRulesTest {
    private static final List<String> KEYS = List.of("a", "b", "c", "d");
    private static final List<String> VALUES = List.of("x", "y", "z");

    /** An empty list of values is "*". */
    private record Plain(String name, Map<String, List<String>> when) {
        boolean holds(Map<String, String> object) {
            return when.entrySet().stream()
                    .allMatch(condition -> object.containsKey(condition.getKey())
                            && (condition.getValue().isEmpty()
                                    || condition.getValue().contains(object.get(condition.getKey()))));
        }

        String yaml(String more) {
            return when.entrySet().stream()
                    .map(condition -> condition.getKey() + ": "
                            + (condition.getValue().isEmpty() ? "\"*\"" : condition.getValue()))
                    .collect(Collectors.joining(", ", "  - {name: " + name + ", " + more + ", when: {", "}}\n"));
        }
    }

    @Test
    void aSetValidatesExactlyWhenNothingTiesAndThenTheIndexAgreesWithAScan(@TempDir Path folder) {
        Overlay set = new Overlay(folder).standingAlone();
        List<Map<String, String>> world = everyObject();
        int valid = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<Plain> icons = rules("I", 2 + random.nextInt(30), random, world);
            icons.add(new Plain("Default", Map.of()));
            List<Plain> stamps = rules("S", random.nextInt(4), random, world);
            set.with("a/v100.yaml", yaml(icons, stamps));
            boolean ties = hasTie(icons, world) || hasTie(stamps, world);
            List<String> findings = set.findings();
            assertEquals(ties, !findings.isEmpty(), "seed " + seed + ": " + findings);
            if (!ties) {
                valid++;
                IconLibrary library = set.load();
                for (Map<String, String> object : world) {
                    String expected =
                            String.join("", winners(icons, object)) + String.join("", winners(stamps, object));
                    assertEquals(
                            expected,
                            library.resolve("1.0.0", "A", respelled(object, random))
                                    .name(),
                            "seed " + seed + ": " + object);
                }
            }
        }
        assertTrue(valid > 50 && valid < 250, valid + " valid sets");
    }

    /** Most rules that would tie are dropped, so that large sets are valid, or wrong in just one place. */
    private static List<Plain> rules(String prefix, int count, Random random, List<Map<String, String>> world) {
        List<Plain> rules = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, List<String>> when = new TreeMap<>();
            for (int keys = 1 + random.nextInt(5); keys > 0; keys--) {
                when.put(
                        KEYS.get(random.nextInt(KEYS.size())),
                        random.ints(List.of(0, 1, 1, 1, 1, 2).get(random.nextInt(6)), 0, VALUES.size())
                                .mapToObj(VALUES::get)
                                .toList());
            }
            rules.add(new Plain(prefix + i + "_", when));
            if (i < count - 1 && hasTie(rules, world)) {
                rules.remove(rules.size() - 1);
            }
        }
        return rules;
    }

    private static boolean hasTie(List<Plain> rules, List<Map<String, String>> world) {
        return world.stream().anyMatch(object -> winners(rules, object).size() > 1);
    }

    private static List<String> winners(List<Plain> rules, Map<String, String> object) {
        List<Plain> holding = rules.stream().filter(rule -> rule.holds(object)).toList();
        int most = holding.stream().mapToInt(rule -> rule.when().size()).max().orElse(0);
        return holding.stream()
                .filter(rule -> rule.when().size() == most)
                .map(Plain::name)
                .toList();
    }

    /** Each key is absent, has a value that rules name, or has another. */
    private static List<Map<String, String>> everyObject() {
        List<Map<String, String>> objects = new ArrayList<>(List.of(Map.of()));
        for (String key : KEYS) {
            for (Map<String, String> object : List.copyOf(objects)) {
                for (String value : List.of("x", "y", "z", "other")) {
                    Map<String, String> more = new HashMap<>(object);
                    more.put(key, value);
                    objects.add(more);
                }
            }
        }
        return objects;
    }

    private static Map<String, String> respelled(Map<String, String> object, Random random) {
        Map<String, String> respelled = new HashMap<>(Map.of("unrelated", "x"));
        object.forEach((key, value) -> respelled.put(
                random.nextBoolean() ? key : "@" + key.toUpperCase(Locale.ROOT),
                random.nextBoolean() ? value : " " + value.toUpperCase(Locale.ROOT)));
        return respelled;
    }

    private static String yaml(List<Plain> icons, List<Plain> stamps) {
        return "path: A\nicons:\n"
                + icons.stream().map(icon -> icon.yaml("parts: [post]")).collect(Collectors.joining())
                + (stamps.isEmpty() ? "" : "stamps:\n")
                + stamps.stream()
                        .map(stamp -> stamp.yaml("group: g, anchor: top, parts: [dot]"))
                        .collect(Collectors.joining());
    }
}
