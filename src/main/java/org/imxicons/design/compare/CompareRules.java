package org.imxicons.design.compare;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.DottedNames;

/** What {@code compare.yaml} says of keys and spellings. All keys and names that it takes are folded. */
final class CompareRules {
    /** The lists under {@code keys} and {@code levels}. */
    enum Trait {
        TEXTS,
        LISTS,
        ORDERED,
        SEQUENCES,
        RANKS,
        ANGLES,
        MEASURES,
        BOOKKEEPING,
        FORMAT
    }

    /** Rows of names for one thing, which the first of a row stands for. */
    record Synonyms(Map<String, String> firstOfRow) {
        static Synonyms of(List<List<String>> rows) {
            Map<String, String> first = new LinkedHashMap<>();
            for (List<String> row : rows) {
                String head = KeyPattern.fold(row.get(0));
                row.forEach(name -> first.put(KeyPattern.fold(name), head));
            }
            return new Synonyms(first);
        }

        /** For folded keys, by where the rows name their last step. */
        Comparator<String> order() {
            List<String> names = List.copyOf(firstOfRow.keySet());
            return Comparator.<String>comparingInt(key -> names.indexOf(DottedNames.last(key)))
                    .thenComparing(Comparator.naturalOrder());
        }

        String usual(String name) {
            return firstOfRow.getOrDefault(name, name);
        }
    }

    final Synonyms tags;
    final Synonyms names;
    final Synonyms references;
    final Synonyms values;

    private final CompareSettings settings;
    private final Map<Trait, List<KeyPattern>> patterns = new EnumMap<>(Trait.class);
    private final Map<String, Set<Trait>> traits = new HashMap<>();

    CompareRules(CompareSettings settings) {
        this.settings = settings;
        CompareSettings.Respelled respelled = settings.respelled();
        tags = Synonyms.of(respelled.tags());
        names = Synonyms.of(respelled.names());
        references = Synonyms.of(respelled.references());
        values = Synonyms.of(respelled.values());
        for (Trait trait : Trait.values()) {
            List<String> list = switch (trait) {
                case BOOKKEEPING -> settings.levels().bookkeeping();
                case FORMAT -> settings.levels().format();
                default -> settings.keys().getOrDefault(trait.name().toLowerCase(Locale.ROOT), List.of());
            };
            patterns.put(trait, list.stream().map(KeyPattern::new).toList());
        }
    }

    /** Within how many metres an added object may take the place of a removed one. */
    double replacementMetres(ImxObject object) {
        return object.name().isEmpty()
                ? settings.replacements().unnamed()
                : settings.replacements().named();
    }

    /** Whether a value only says that the real one is not known. */
    boolean isPlaceholder(String value) {
        return settings.levels().placeholders().stream().anyMatch(value::equalsIgnoreCase);
    }

    /** The tag at the end of a path, in a form that all its spellings share. */
    String usualTag(String path) {
        return tags.usual(KeyPattern.fold(DottedNames.last(path)));
    }

    Set<Trait> traitsOf(String key) {
        return traits.computeIfAbsent(key, absent -> {
            Set<Trait> found = EnumSet.allOf(Trait.class);
            found.removeIf(
                    trait -> patterns.getOrDefault(trait, List.of()).stream().noneMatch(pattern -> pattern.ends(key)));
            return found;
        });
    }
}
