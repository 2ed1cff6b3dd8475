package org.imxicons.design.compare;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.compare.ChangeFinder.Side;
import org.imxicons.design.compare.CompareRules.Trait;
import org.imxicons.imx.ImxObject;

/** Decides the level of each difference, from {@code compare.yaml} and the vocabularies of the two versions. */
record LevelJudge(CompareRules rules, ObjectDiffer differ, Side before, Side after) {
    /** The level of each of the differences between two objects, in their order. */
    List<Level> levelsOf(List<Difference> differences, ImxObject old, ImxObject fresh) {
        KeyTranslation translation = differ.translation(old, fresh);
        boolean sameSymbol = hasSameSymbol(old, fresh);
        Set<Difference> forced = differences.stream()
                .filter(each -> isForced(each, translation, sameSymbol))
                .collect(Collectors.toSet());
        return differences.stream()
                .map(each -> forced.contains(each) || keepsValueOf(each, forced) ? Level.FORMAT : levelOf(each.key()))
                .toList();
    }

    boolean hasSameSymbol(ImxObject old, ImxObject fresh) {
        return before.symbols().apply(old).equals(after.symbols().apply(fresh));
    }

    /**
     * The level of an object that only one side has. It is the format's if the other side says the same in a child or an
     * attribute of the object that it belongs to, and the object's own version has no such key.
     */
    Level levelOfLone(ImxObject object, Side own, Side other) {
        if (own.schema().version().equals(other.schema().version())
                || !own.situation().isLocated(object)) {
            return Level.DESIGN;
        }
        Stream<ImxObject> owners = Stream.concat(
                object.parent().stream(),
                own.situation().references(object).values().stream().flatMap(List::stream));
        boolean restated = owners.flatMap(owner -> other.situation().network.object(owner.puic()).stream()
                        .filter(twin -> restates(twin, object, differ.translation(owner, twin))))
                .findAny()
                .isPresent();
        return restated ? Level.FORMAT : Level.DESIGN;
    }

    /** Whether an owner has a key that is named after the object's tag, with a value that the object has too. */
    private boolean restates(ImxObject owner, ImxObject object, KeyTranslation translation) {
        String tag = rules.usualTag(object.path());
        return owner.properties().entrySet().stream().anyMatch(property -> {
            String key = KeyPattern.fold(property.getKey());
            return key.startsWith(tag)
                    && translation.isInOneVersion(key)
                    && !rules.isPlaceholder(property.getValue())
                    && object.properties().containsValue(property.getValue());
        });
    }

    private Level levelOf(String key) {
        Set<Trait> traits = rules.traitsOf(KeyPattern.fold(key));
        return traits.contains(Trait.BOOKKEEPING)
                ? Level.BOOKKEEPING
                : traits.contains(Trait.FORMAT) ? Level.FORMAT : Level.DESIGN;
    }

    /**
     * Whether the old value cannot be written in the new version. If a value that both versions have takes its place and
     * gives the object another symbol, somebody chose that, and it is a change of the design.
     */
    private boolean isForced(Difference difference, KeyTranslation translation, boolean sameSymbol) {
        String key = KeyPattern.fold(difference.key());
        String old = difference.before();
        String fresh = difference.after();
        if (old == null || !translation.isValueOfOneVersion(key, old)) {
            return false;
        }
        return sameSymbol || fresh == null || rules.isPlaceholder(fresh) || translation.isValueOfOneVersion(key, fresh);
    }

    /** A converter may keep a value that was dropped as a text under another key. */
    private static boolean keepsValueOf(Difference difference, Set<Difference> forced) {
        return difference.before() == null
                && forced.stream().anyMatch(other -> Objects.equals(other.before(), difference.after()));
    }
}
