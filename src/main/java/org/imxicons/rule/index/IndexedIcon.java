package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;

/** An icon in one version, with the stamps that it can take. There is one per icon, so identity is equality. */
public final class IndexedIcon {
    private final Catalogue catalogue;
    private final IconDefinition icon;
    private final Set<String> anchors;
    private final StampSet stamps;
    private final List<String> drawnKeys = new ArrayList<>();

    IndexedIcon(Catalogue catalogue, IconDefinition icon, Set<String> anchors, StampSet stamps) {
        this.catalogue = catalogue;
        this.icon = icon;
        this.anchors = anchors;
        this.stamps = stamps;
        addDrawnKeys(icon.parts());
        for (List<Stamp> group : stamps.groups()) {
            for (Stamp stamp : group) {
                addDrawnKeys(stamp.parts());
            }
        }
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public IconDefinition icon() {
        return icon;
    }

    /** The names of the anchors that stamps and sub-objects can go on. */
    public Set<String> anchors() {
        return anchors;
    }

    public StampSet stamps() {
        return stamps;
    }

    /** The conditions of one of its rules joined with those of some stamps; nothing where they contradict. */
    public static Optional<List<Condition>> conditions(Rule rule, List<Stamp> stamps) {
        Optional<List<Condition>> all = Optional.of(rule.conditions());
        for (Stamp stamp : stamps) {
            all = all.flatMap(some -> Conditions.both(some, stamp.rule().conditions()));
        }
        return all;
    }

    /** The folded keys of the properties that it or any of its stamps draws. */
    public List<String> drawnKeys() {
        return drawnKeys;
    }

    private void addDrawnKeys(List<Part> parts) {
        for (Part part : parts) {
            for (Scalar key : part.values()) {
                if (!drawnKeys.contains(CaseFolding.key(key.text()))) {
                    drawnKeys.add(CaseFolding.key(key.text()));
                }
            }
        }
    }
}
