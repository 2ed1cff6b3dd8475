package org.imxicons.rule.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.IconLibrary;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.Subject;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random rules over a world small enough to try every object in it, held against a plain scan. */
class SeededRulesTest {
    private static final List<String> KEYS = List.of("a", "parent.otherRef.b", "c.d");
    private static final Scopes SCOPES =
            new Scopes(Face.Inner.of(IconLibrary.bundled()).settings().network());
    private static final List<String> LISTED = List.of("x", "y", "1", "2");

    /** A value of every class that the demands can tell apart. */
    private static final List<String> VALUES = List.of("x", "y", "other", "0", "1", "1.0", "1.5", "2", "2.0", "3");

    private static final List<Map<String, String>> WORLD = everyObject();

    private record Demand(String yaml, Predicate<String> test) {}

    /** A rule, and the objects of the world that it holds for. */
    private record Plain(String name, int priority, Map<String, Demand> when, BitSet objects) {
        Plain(String name, int priority, Map<String, Demand> when) {
            this(name, priority, when, new BitSet());
            for (int i = 0; i < WORLD.size(); i++) {
                objects.set(i, holds(List.of(WORLD.get(i))));
            }
        }

        /** For an object that has the properties of all these. */
        boolean holds(List<Map<String, String>> repeats) {
            return when.entrySet().stream()
                    .allMatch(condition -> repeats.stream()
                            .map(repeat -> repeat.get(condition.getKey()))
                            .anyMatch(value ->
                                    value != null && condition.getValue().test().test(value)));
        }

        int strength() {
            return 10 * priority + when.size();
        }

        String yaml(String more) {
            return when.entrySet().stream()
                    .map(condition ->
                            condition.getKey() + ": " + condition.getValue().yaml())
                    .collect(Collectors.joining(
                            ", ",
                            "  - {name: " + name + ", priority: " + priority + ", " + more + ", when: {",
                            "}}\n"));
        }
    }

    @Test
    void aSetValidatesExactlyWhenNothingTiesAndThenTheIndexAgreesWithAScan(@TempDir Path folder) {
        Overlay set = new Overlay(folder).standingAlone();
        int valid = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Plain> icons = rules("I", 2 + random.nextInt(20), random);
            icons.add(new Plain("Default", -2, Map.of()));
            List<Plain> stamps = rules("S", random.nextInt(4), random);
            set.with("a/v100.yaml", yaml(icons, stamps));
            boolean ties = hasTie(icons) || hasTie(stamps);
            List<String> errors = set.findings().stream()
                    .filter(finding -> finding.contains(": error: "))
                    .toList();
            assertEquals(ties, !errors.isEmpty(), "seed " + seed + ": " + errors);
            if (!ties) {
                valid++;
                IconLibrary library = set.load();
                for (int i = 0; i < 150; i++) {
                    List<Map<String, String>> repeats =
                            new ArrayList<>(List.of(WORLD.get(random.nextInt(WORLD.size()))));
                    if (i % 3 == 0) {
                        repeats.add(Map.of("c.d", VALUES.get(random.nextInt(VALUES.size()))));
                    }
                    assertEquals(
                            winner(icons, repeats) + winner(stamps, repeats),
                            library.resolve("1.0.0", "A", respelled(repeats, random))
                                    .name(),
                            "seed " + seed + ": " + repeats);
                    assertEquals(
                            winner(icons, repeats) + winner(stamps, repeats),
                            library.resolve("1.0.0", "A", related(repeats)).name(),
                            "through scopes, seed " + seed + ": " + repeats);
                }
            }
        }
        assertTrue(valid > 40 && valid < 160, valid + " valid sets");
    }

    /** Most rules that would tie are dropped, so that large sets are valid, or wrong in just one place. */
    private static List<Plain> rules(String prefix, int count, Random random) {
        List<Plain> rules = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, Demand> when = new TreeMap<>();
            for (int keys = 1 + random.nextInt(4); keys > 0; keys--) {
                when.put(KEYS.get(random.nextInt(KEYS.size())), demand(random));
            }
            rules.add(new Plain(prefix + i + "_", random.nextInt(5) == 0 ? random.nextInt(3) - 1 : 0, when));
            if (i < count - 1 && hasTie(rules)) {
                rules.remove(rules.size() - 1);
            }
        }
        return rules;
    }

    private static Demand demand(Random random) {
        List<String> some = random.ints(1 + random.nextInt(2), 0, LISTED.size())
                .mapToObj(LISTED::get)
                .toList();
        int bound = 1 + random.nextInt(2);
        return switch (random.nextInt(12)) {
            case 0 -> new Demand("\"*\"", value -> true);
            case 1, 2 -> new Demand("{not: " + some + "}", value -> !some.contains(value));
            case 3 -> new Demand("{below: " + bound + "}", number(value -> value < bound));
            case 4 -> new Demand("{above: " + bound + "}", number(value -> value > bound));
            case 5 -> new Demand("{from: 1, to: " + bound + "}", number(value -> value >= 1 && value <= bound));
            case 6 ->
                new Demand(
                        "{from: " + bound + ", not: " + some + "}",
                        number(value -> value >= bound).and(value -> !some.contains(value)));
            default -> new Demand(some.toString(), some::contains);
        };
    }

    private static Predicate<String> number(DoublePredicate test) {
        return value -> Character.isDigit(value.charAt(0)) && test.test(Double.parseDouble(value));
    }

    private static boolean hasTie(List<Plain> rules) {
        BitSet decided = new BitSet();
        for (int strength = 13; strength > -20; strength--) {
            BitSet taken = new BitSet();
            for (Plain rule : rules) {
                if (rule.strength() == strength) {
                    BitSet open = (BitSet) rule.objects().clone();
                    open.andNot(decided);
                    if (open.intersects(taken)) {
                        return true;
                    }
                    taken.or(open);
                }
            }
            decided.or(taken);
        }
        return false;
    }

    /** The first of the strongest. */
    private static String winner(List<Plain> rules, List<Map<String, String>> repeats) {
        return rules.stream()
                .filter(rule -> rule.holds(repeats))
                .sorted(Comparator.comparingInt(rule -> -rule.strength()))
                .map(Plain::name)
                .findFirst()
                .orElse("");
    }

    private static List<Map<String, String>> everyObject() {
        List<Map<String, String>> objects = new ArrayList<>(List.of(Map.of()));
        for (String key : KEYS) {
            for (Map<String, String> object : List.copyOf(objects)) {
                for (String value : VALUES) {
                    Map<String, String> more = new HashMap<>(object);
                    more.put(key, value);
                    objects.add(more);
                }
            }
        }
        return objects;
    }

    private static Map<String, String> respelled(List<Map<String, String>> repeats, Random random) {
        Map<String, String> respelled = new HashMap<>(Map.of("unrelated", "x"));
        IntStream.range(0, repeats.size())
                .forEach(i -> repeats.get(i).forEach((plain, value) -> {
                    String key = repeats.size() == 1 ? plain : plain.replace("c.d", "c." + i + ".@d");
                    respelled.put(
                            random.nextBoolean() ? key : "@" + key.toUpperCase(Locale.ROOT),
                            random.nextBoolean() ? value : " " + value.toUpperCase(Locale.ROOT));
                }));
        return respelled;
    }

    /** The same object, where it is other subjects that have the values of the keys with a scope. */
    private static Subject related(List<Map<String, String>> repeats) {
        Map<String, String> object = repeats.get(0);
        Subject target = new Subject(only(object, "parent.otherRef.b", "b"), SCOPES) {};
        Subject parent = new Subject(Map.of("@otherRef", "target"), SCOPES) {
            @Override
            public Optional<Subject> named(String puic) {
                return Optional.of(target);
            }
        };
        return new Subject(only(object, "a", "a"), SCOPES) {
            @Override
            public Optional<Subject> parent() {
                return Optional.of(parent);
            }

            @Override
            public List<Subject> subObjects(String tag) {
                return repeats.stream()
                        .<Subject>map(repeat -> new Subject(only(repeat, "c.d", "@d"), SCOPES) {})
                        .toList();
            }
        };
    }

    private static Map<String, String> only(Map<String, String> object, String key, String newKey) {
        return object.containsKey(key) ? Map.of(newKey, object.get(key)) : Map.of();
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
