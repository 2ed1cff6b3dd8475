package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One name in one version: the entry that the set below has under it (the base), the overlay's own entry or removal,
 * and the outcome of merging the two.
 */
final class OverlaidEntry<T extends Declaration<T>> {
    /** What an overlay's entry did where it was declared. Later versions of the set below do not change this. */
    enum Role {
        ADDS,
        REPLACES,
        REDRAWS
    }

    private @Nullable T base;
    private @Nullable T own;
    private Role role = Role.ADDS;

    /** The name under the overlay's {@code remove} that removes the base. */
    private @Nullable Scalar removal;

    private @Nullable List<T> outcome;
    private String warning = "";
    private Set<String> tags = Set.of();

    @Nullable
    T base() {
        return base;
    }

    @Nullable
    T own() {
        return own;
    }

    Role role() {
        return role;
    }

    @Nullable
    Scalar removal() {
        return removal;
    }

    void setBase(@Nullable T declared) {
        base = declared;
        outcome = null;
    }

    void setOwn(@Nullable T declared, Role meant) {
        own = declared;
        role = meant;
        outcome = null;
    }

    void setRemoval(@Nullable Scalar word) {
        removal = word;
        outcome = null;
    }

    /** Takes over the overlay's entry or removal from another name, whose base has been renamed to this one. */
    void adopt(OverlaidEntry<T> other) {
        if (other.cause() != null) {
            setOwn(other.own, other.role);
            setRemoval(other.removal);
            other.setOwn(null, Role.ADDS);
            other.setRemoval(null);
        }
    }

    /** Where the overlay mentions this name; null where it does not. */
    @Nullable
    Place cause() {
        return own != null ? own.name().place() : removal != null ? removal.place() : null;
    }

    /** The entry that has the name after merging. */
    @Nullable
    T current() {
        return outcome().isEmpty() ? null : outcome().get(0);
    }

    /** The entry that has the name, and then any bundled icon that was renamed to make way. The result is cached. */
    List<T> outcome() {
        List<T> known = outcome;
        if (known == null) {
            warning = "";
            known = merge(removal == null ? base : null);
            outcome = known;
            tags = Set.of();
        }
        return known;
    }

    /** The warning that the merge deserves; empty where there is none. */
    String warning() {
        outcome();
        return warning;
    }

    /** The {@linkplain Rule#tag tags} of the rules that it has, or would have without the overlay. */
    Set<String> tags() {
        List<T> all = outcome();
        if (tags.isEmpty()) {
            tags = new HashSet<>();
            addTags(base);
            for (T each : all) {
                addTags(each);
            }
        }
        return tags;
    }

    private void addTags(@Nullable T declared) {
        for (Rule rule : declared == null ? List.<Rule>of() : declared.rules()) {
            tags.add(rule.tag());
        }
    }

    private List<T> merge(@Nullable T bundled) {
        T mine = own;
        if (mine == null) {
            return bundled == null ? List.of() : List.of(bundled);
        }
        if (bundled == null) {
            // A redrawing or replacement ends with the bundled icon, unless the user may have chosen the name first.
            boolean follows =
                    role == Role.REDRAWS || (role == Role.REPLACES && FirstReleaseNames.had("icon", mine.key()));
            return follows ? List.of() : List.of(overlaid(mine, List.of()));
        }
        // A check decides for itself whether it changes the bundled one or takes its place.
        if (role == Role.REDRAWS || mine instanceof Check) {
            return List.of(
                    mine.geometry() == bundled.geometry()
                            ? redrawn(mine, bundled).drawnOver(bundled)
                            : bundled);
        }
        Scalar aside = new Scalar(
                bundled.name() + IconDefinition.SET_ASIDE, bundled.name().place());
        if (!isSameKind(mine, bundled)) {
            warning = "the bundled set has the name '" + bundled.name() + "' too, for path " + bundled.path()
                    + "; yours keeps it, and the bundled one is called " + aside;
            return List.of(overlaid(mine, List.of()), bundled.with(aside, bundled.rules()));
        }
        List<Rule> lost = new ArrayList<>(bundled.rules());
        for (Rule rule : mine.rules()) {
            lost.removeIf(rule::covers);
        }
        warnOfReplacing(mine, bundled, lost);
        T replacement = overlaid(mine.replacing(bundled).drawnOver(bundled), bundled.rules());
        lost.removeIf(rule -> rule.weight() > 0 || FirstReleaseNames.had("icon", mine.key()));
        return lost.isEmpty() ? List.of(replacement) : List.of(replacement, bundled.with(aside, List.copyOf(lost)));
    }

    private void warnOfReplacing(T mine, T bundled, List<Rule> lost) {
        if (role == Role.ADDS) {
            warning = "the bundled set has the name '" + bundled.name() + "' too, at "
                    + bundled.name().place() + "; yours takes its place";
        } else if (mine.isBare() && bundled.rules().get(0).weight() > 0 && !FirstReleaseNames.had("icon", mine.key())) {
            warning = "this replaces the bundled " + bundled.name() + ", and serves every " + mine.path()
                    + " that no other rule takes; to only redraw it, leave out 'path'";
        } else if (!lost.isEmpty()) {
            List<String> shown = new ArrayList<>();
            for (Rule rule : lost) {
                shown.add("{" + Conditions.shown(rule.conditions()) + "} on " + rule.path());
            }
            warning =
                    "this replaces the bundled " + bundled.name() + " and loses its rule " + String.join(" and ", shown)
                            + "; leave out the conditions to keep its rules, or list it under 'remove' to start afresh";
        }
    }

    static <T extends Declaration<T>> boolean isSameKind(T one, T other) {
        return one.geometry() == other.geometry()
                && one.path().text().equalsIgnoreCase(other.path().text());
    }

    static <T extends Declaration<T>> T redrawn(T entry, T inherited) {
        T drawn = entry.redrawing(inherited);
        if (!entry.entry().get("priority").isScalar()) {
            return drawn;
        }
        List<Rule> rules = new ArrayList<>(drawn.rules());
        rules.replaceAll(rule -> rule.withPriority(entry.rules().get(0).priority()));
        return drawn.with(drawn.name(), List.copyOf(rules));
    }

    /** Marks an entry's rules as the overlay's, except those that only repeat a rule of the icon that it replaces. */
    private T overlaid(T mine, List<Rule> replaced) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : mine.rules()) {
            boolean repeated = false;
            for (Rule old : replaced) {
                repeated |= old.strength() == rule.strength() && old.covers(rule) && rule.covers(old);
            }
            rules.add(repeated ? rule : rule.asOverlaid());
        }
        return mine.with(mine.name(), List.copyOf(rules));
    }
}
