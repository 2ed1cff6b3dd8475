package org.imxicons.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.imxicons.Icon;
import org.imxicons.design.compare.ChangeFinder;
import org.imxicons.design.compare.Displacement;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** An object that was added, removed or changed. It is immutable and thread-safe, and equal only to itself. */
public final class Change {
    private final @Nullable DesignObject before;
    private final @Nullable DesignObject after;
    private final List<PropertyChange> properties;
    private final @Nullable Displacement move;

    private final Supplier<Optional<Change>> counterpart;

    Change(ChangeFinder.ObjectChange change, Situation old, Situation fresh, Supplier<Optional<Change>> counterpart) {
        before = change.before() == null ? null : old.of(change.before());
        after = change.after() == null ? null : fresh.of(change.after());
        properties = change.differences().stream()
                .map(each -> new PropertyChange(each.key(), each.before(), each.after()))
                .toList();
        move = change.move();
        this.counterpart = counterpart;
    }

    /**
     * What happened to the object.
     *
     * @return whether it was added, removed or changed
     */
    public ChangeKind kind() {
        return before == null ? ChangeKind.ADDED : after == null ? ChangeKind.REMOVED : ChangeKind.CHANGED;
    }

    /**
     * The latest state of the object, whose puic, path and name identify this change.
     *
     * @return the new object, or the old one if it was removed
     */
    public DesignObject object() {
        return after != null ? after : Objects.requireNonNull(before);
    }

    /**
     * The object in the old situation.
     *
     * @return the old object; empty if it was added
     */
    public Optional<DesignObject> oldObject() {
        return Optional.ofNullable(before);
    }

    /**
     * The object in the new situation.
     *
     * @return the new object; empty if it was removed
     */
    public Optional<DesignObject> newObject() {
        return Optional.ofNullable(after);
    }

    /**
     * The symbol that the object had, with upright lettering.
     *
     * @return the old symbol; empty if the object was added, or is of a kind that has no symbol
     */
    public Optional<Icon> oldSymbol() {
        return oldObject().flatMap(Change::symbolOf);
    }

    /**
     * The symbol that the object has now, with upright lettering.
     *
     * @return the new symbol; empty if the object was removed, or is of a kind that has no symbol
     */
    public Optional<Icon> newSymbol() {
        return newObject().flatMap(Change::symbolOf);
    }

    /**
     * The properties that differ, apart from those that the options leave out.
     *
     * @return at least one property of a changed object, and all properties of an added or a removed one
     */
    public List<PropertyChange> properties() {
        return properties;
    }

    /**
     * What changed in an object that both situations have.
     *
     * @return each {@link PropertyChange#generalKey()} once; none for an added or a removed object
     */
    public List<String> changedKeys() {
        return kind() == ChangeKind.CHANGED
                ? properties.stream().map(PropertyChange::generalKey).distinct().toList()
                : List.of();
    }

    /**
     * How far the object moved, seen from above. For a line or an area that is the furthest that a corner of its old
     * or new shape lies from the other.
     *
     * @return metres, and 0 within the tolerance; empty unless the object has a place in both situations
     */
    public OptionalDouble moved() {
        return move == null ? OptionalDouble.empty() : OptionalDouble.of(move.metres());
    }

    /**
     * The line along which {@link #moved()} is measured, which ties the object to its old place.
     *
     * @return the old point and then the new one, in RD New; none if the object did not move
     */
    public List<Point> tie() {
        return move == null || move.metres() == 0 ? List.of() : List.of(move.from(), move.to());
    }

    /**
     * The added object that seems to replace this removed one, or the reverse: one of the same kind and name close by.
     *
     * @return a change whose counterpart is this one; empty if there is none
     */
    public Optional<Change> counterpart() {
        return counterpart.get();
    }

    /**
     * The change in a few words.
     *
     * @return such as {@code changed Signal 1278}
     */
    @Override
    public String toString() {
        return kind().key() + " " + object().path() + " "
                + (object().name().isEmpty() ? object().puic() : object().name());
    }

    private static Optional<Icon> symbolOf(DesignObject object) {
        return object.unturnedSymbol().or(object::icon);
    }
}
