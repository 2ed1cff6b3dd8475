package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;

/** What an overlay affects in one version, so that the rest of the bundled set need not be validated again. */
final class OverlayImpact {
    private final EntryTable<IconDefinition> icons;
    private final Map<String, Place> causes = new HashMap<>();
    private final Set<String> stamped = new HashSet<>();

    /**
     * The names of the affected icons. Stamps lengthen a name, so any name with one as its prefix can clash, and the
     * reverse.
     */
    private final TreeSet<String> names = new TreeSet<>();

    /** Also reports the warnings from merging the overlay's entries. */
    OverlayImpact(EntryTable<IconDefinition> icons, EntryTable<Stamp> stamps, Findings findings) {
        this.icons = icons;
        for (OverlaidEntry<Stamp> slot : stamps.slots().values()) {
            if (add(slot, findings)) {
                stamped.addAll(slot.tags());
            }
        }
        for (Map.Entry<String, OverlaidEntry<IconDefinition>> slot :
                icons.slots().entrySet()) {
            if (add(slot.getValue(), findings)
                    || stamped.contains(Rule.ANY_PATH)
                    || !Collections.disjoint(stamped, slot.getValue().tags())) {
                names.add(slot.getKey());
            }
        }
    }

    void add(Scalar path) {
        causes.putIfAbsent(Rule.tagOf(path), path.place());
    }

    /** For each affected {@linkplain Rule#tag tag}, a line of the overlay that affects it. */
    Map<String, Place> causes() {
        return causes;
    }

    /** The icons of the affected paths, the placeholders, and the icons whose names may clash with the overlay's. */
    List<IconDefinition> icons() {
        List<IconDefinition> near = new ArrayList<>();
        for (Map.Entry<String, OverlaidEntry<IconDefinition>> slot :
                icons.slots().entrySet()) {
            boolean touched = mayClash(slot.getKey());
            for (String tag : slot.getValue().tags()) {
                touched |= causes.containsKey(tag) || tag.equals(Rule.ANY_PATH);
            }
            if (touched) {
                near.addAll(slot.getValue().outcome());
            }
        }
        return near;
    }

    private boolean add(OverlaidEntry<?> slot, Findings findings) {
        Place cause = slot.cause();
        if (cause != null) {
            // A line that takes a bundled rule away is the likeliest cause of a finding among the remaining rules.
            boolean takes =
                    slot.base() != null && (slot.removal() != null || slot.role() != OverlaidEntry.Role.REDRAWS);
            for (String tag : slot.tags()) {
                causes.put(tag, takes ? cause : causes.getOrDefault(tag, cause));
            }
            if (!slot.warning().isEmpty()) {
                findings.warning(cause, slot.warning());
            }
        }
        return cause != null;
    }

    /** A name with a dash can always clash, because its end may look like a style's suffix. */
    private boolean mayClash(String name) {
        String longer = names.ceiling(name);
        if (name.indexOf('-') >= 0 || (longer != null && longer.startsWith(name))) {
            return true;
        }
        String shorter = names.lower(name);
        while (shorter != null && !name.startsWith(shorter) && shorter.regionMatches(0, name, 0, 1)) {
            shorter = names.lower(shorter);
        }
        return shorter != null && name.startsWith(shorter);
    }
}
