package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.version.OverlaidEntry.Role;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The icons, stamps or checks of the version that inheritance has reached, with an {@link OverlaidEntry} for each name.
 * Where a method takes {@code overlay}, that tells whether the overlay or the set below it makes the change.
 */
final class EntryTable<T extends Declaration<T>> {
    private final Map<String, OverlaidEntry<T>> slots = new LinkedHashMap<>();
    private final Findings findings;

    EntryTable(Findings findings) {
        this.findings = findings;
    }

    /** In declared order. */
    Map<String, OverlaidEntry<T>> slots() {
        return slots;
    }

    List<T> all() {
        List<T> all = new ArrayList<>();
        for (OverlaidEntry<T> slot : slots.values()) {
            all.addAll(slot.outcome());
        }
        return all;
    }

    List<String> names() {
        return all().stream().map(each -> each.name().text()).toList();
    }

    /** The entry with this key, as the overlay sees it or as the set below it does. */
    @Nullable
    T get(String key, boolean overlay) {
        OverlaidEntry<T> slot = slots.get(key);
        return slot == null ? null : overlay ? slot.current() : slot.base();
    }

    /** Removes the entry with this key, and returns it. */
    @Nullable
    T remove(String key, Scalar word, boolean overlay) {
        T old = get(key, overlay);
        OverlaidEntry<T> slot = slots.get(key);
        if (slot != null && overlay) {
            if (slot.base() != null && (slot.own() == null || slot.role() != Role.ADDS)) {
                slot.setRemoval(word);
            }
            slot.setOwn(null, Role.ADDS);
        } else if (slot != null) {
            slot.setBase(null);
        }
        dropIfEmpty(key);
        return old;
    }

    /** Renames an entry, and tells whether it existed. */
    boolean rename(Scalar oldName, Scalar newName, boolean overlay) {
        String key = oldName.folded();
        OverlaidEntry<T> from = slots.get(key);
        T old = remove(key, oldName, overlay);
        if (from == null || old == null) {
            return false;
        }
        T renamed = old.with(newName, old.rules());
        OverlaidEntry<T> to = slot(renamed.key());
        T taken = overlay ? to.own() : to.base();
        if (taken != null) {
            findings.duplicate(newName, taken.name());
        } else if (overlay) {
            to.setOwn(renamed, Role.ADDS);
        } else {
            setBase(to, renamed);
            T own = from.own();
            boolean follows = own == null
                    || from.role() == Role.REDRAWS
                    || (from.role() == Role.REPLACES && FirstReleaseNames.had("icon", key));
            if (follows && (key.equals(renamed.key()) || to.own() == null)) {
                if (own != null) {
                    from.setOwn(own.with(new Scalar(newName.text(), own.name().place()), own.rules()), from.role());
                }
                if (!key.equals(renamed.key())) {
                    to.adopt(from);
                    dropIfEmpty(key);
                }
            }
        }
        return true;
    }

    /** Adds an entry, or lets it replace the one with its name. */
    void add(T declared, boolean overlay) {
        Scalar lack = declared.lack().orElse(null);
        if (lack != null) {
            findings.error(lack.place(), lack.text());
            return;
        }
        OverlaidEntry<T> slot = slot(declared.key());
        T old = !overlay ? slot.base() : slot.role() == Role.REDRAWS ? null : slot.own();
        T base = slot.removal() == null ? slot.base() : null;
        if (old != null && !OverlaidEntry.isSameKind(old, declared)) {
            findings.error(
                    declared.name().place(),
                    "duplicate name '" + declared.name() + "': it is an icon of path " + old.path() + " at "
                            + old.name().place() + "; choose another name, or remove that icon");
        } else if (overlay) {
            slot.setOwn(declared, base != null && OverlaidEntry.isSameKind(base, declared) ? Role.REPLACES : Role.ADDS);
        } else {
            setBase(slot, declared);
        }
    }

    /** Gives the one with this entry's name a new drawing. An overlay's holds for as long as the name is bundled. */
    void redraw(T entry, boolean overlay) {
        OverlaidEntry<T> slot = slot(entry.key());
        T old = overlay ? slot.own() : slot.base();
        if (old == null || (overlay && slot.role() == Role.REDRAWS)) {
            slot.setOwn(entry, Role.REDRAWS);
        } else if (overlay) {
            slot.setOwn(OverlaidEntry.redrawn(entry, old), slot.role());
        } else {
            slot.setBase(OverlaidEntry.redrawn(entry, old));
        }
    }

    /**
     * Moves every rule of a path to another or drops them, and tells whether there was any.
     *
     * @param ofBase which of the set's own entries it concerns
     * @param ofOverlay whether it concerns the overlay's
     */
    boolean changePath(Scalar from, @Nullable Scalar to, Predicate<T> ofBase, boolean ofOverlay) {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, OverlaidEntry<T>> slot : slots.entrySet()) {
            if (isOn(slot.getValue().base(), from) || isOn(slot.getValue().own(), from)) {
                keys.add(slot.getKey());
            }
        }
        for (String key : keys) {
            OverlaidEntry<T> slot = slot(key);
            T base = slot.base();
            T own = slot.own();
            base = base != null && ofBase.test(base) ? moved(base, from, to) : base;
            own = own != null && ofOverlay ? moved(own, from, to) : own;
            slot.setBase(base);
            slot.setOwn(own, slot.role());
            // A stamp's key holds its path.
            String newKey = base != null ? base.key() : own != null ? own.key() : key;
            if (!newKey.equals(key)) {
                OverlaidEntry<T> target = slot(newKey);
                target.setBase(base != null ? base : target.base());
                target.adopt(slot);
                slot.setBase(null);
            }
            dropIfEmpty(key);
        }
        return !keys.isEmpty();
    }

    /** An entry with its rules on one path moved to another, or dropped. It is null where no rule is left. */
    static <T extends Declaration<T>> @Nullable T moved(T declared, Scalar from, @Nullable Scalar to) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : declared.rules()) {
            if (!rule.path().text().equalsIgnoreCase(from.text())) {
                rules.add(rule);
            } else if (to != null) {
                rules.add(rule.on(to));
            }
        }
        return rules.isEmpty()
                ? null
                : isOn(declared, from) ? declared.with(declared.name(), List.copyOf(rules)) : declared;
    }

    private static boolean isOn(@Nullable Declaration<?> declared, Scalar path) {
        for (Rule rule : declared == null ? List.<Rule>of() : declared.rules()) {
            if (rule.path().text().equalsIgnoreCase(path.text())) {
                return true;
            }
        }
        return false;
    }

    /** An entry that an overlay redraws or replaces keeps the position that the bundled entry has in the order. */
    private void setBase(OverlaidEntry<T> slot, T declared) {
        if (slot.base() == null && slot.role() != Role.ADDS) {
            slots.remove(declared.key());
            slots.put(declared.key(), slot);
        }
        slot.setBase(declared);
    }

    OverlaidEntry<T> slot(String key) {
        return slots.computeIfAbsent(key, first -> new OverlaidEntry<>());
    }

    private void dropIfEmpty(String key) {
        OverlaidEntry<T> slot = slots.get(key);
        if (slot != null && slot.base() == null && slot.cause() == null) {
            slots.remove(key);
        }
    }
}
