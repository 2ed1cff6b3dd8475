package org.imxicons.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.imxicons.Icon;
import org.imxicons.design.compare.ChangeFinder;
import org.imxicons.design.compare.Displacement;
import org.imxicons.design.compare.Level;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/**
 * An object that was added, removed or changed. It may also be a project area, or an extension whose object is missing.
 * Those have an empty puic, and their tag as their path. A change is immutable and thread-safe, and equal only to itself.
 */
public final class Change {
    private final @Nullable DesignObject before;
    private final @Nullable DesignObject after;
    private final List<PropertyChange> properties;
    private final List<Level> levels;
    private final UnaryOperator<String> commonKey;
    private final ChangeLevel level;
    private final @Nullable Displacement move;
    private final @Nullable Double turn;

    private final Supplier<Optional<Change>> counterpart;

    Change(ChangeFinder.ObjectChange change, Situation old, Situation fresh, Supplier<Optional<Change>> counterpart) {
        before = change.before() == null ? null : old.ofElement(change.before());
        after = change.after() == null ? null : fresh.ofElement(change.after());
        properties = change.differences().stream()
                .map(each -> new PropertyChange(each.key(), each.before(), each.after()))
                .toList();
        levels = change.levels();
        commonKey = change.commonKey();
        level = ChangeLevel.valueOf(change.level().name());
        move = change.move();
        turn = change.turn();
        this.counterpart = counterpart;
    }

    /** {@return whether the object was added, removed or changed} */
    public ChangeKind kind() {
        return before == null ? ChangeKind.ADDED : after == null ? ChangeKind.REMOVED : ChangeKind.CHANGED;
    }

    /**
     * {@return how much the change matters} An object that moved, turned or got another symbol has a change of the
     * design. Any other has the level of its most important property.
     *
     * @since 1.2.0
     */
    public ChangeLevel level() {
        return level;
    }

    /**
     * {@return the level of each of the {@link #properties()}, in the same order}
     *
     * @since 1.2.0
     */
    public List<ChangeLevel> propertyLevels() {
        return levels.stream().map(each -> ChangeLevel.valueOf(each.name())).toList();
    }

    /** {@return the new object, or the old one if it was removed} Its puic, path and name identify this change. */
    public DesignObject object() {
        return after != null ? after : Objects.requireNonNull(before);
    }

    /**
     * {@return the puic of the object, or the puic that an extension without an object names}
     *
     * @since 1.2.0
     */
    public String puic() {
        SituationModel situation = object().situation().model;
        return situation.isLocated(object().imx()) ? object().puic() : situation.extensions.puicNamedBy(object().imx());
    }

    /**
     * Lets you set any old value beside its new one, also where the two IMX versions spell their key in different ways.
     *
     * @param key a key of the old or the new object
     * @return a text that is the same for all keys that were compared with each other, and for all repeats of a child
     * @since 1.2.0
     */
    public String commonKey(String key) {
        return commonKey.apply(key);
    }

    /** {@return the object in the old situation, unless it was added} */
    public Optional<DesignObject> oldObject() {
        return Optional.ofNullable(before);
    }

    /** {@return the object in the new situation, unless it was removed} */
    public Optional<DesignObject> newObject() {
        return Optional.ofNullable(after);
    }

    /**
     * {@return the symbol that the object had, with upright lettering} It is empty if the object was added, or is of a
     * kind that has no symbol.
     */
    public Optional<Icon> oldSymbol() {
        return oldObject().flatMap(Change::symbolOf);
    }

    /**
     * {@return the symbol that the object has now, with upright lettering} It is empty if the object was removed, or is
     * of a kind that has no symbol.
     */
    public Optional<Icon> newSymbol() {
        return newObject().flatMap(Change::symbolOf);
    }

    /**
     * {@return the properties that differ, apart from those that the options leave out} A changed object has at least
     * one. For an added or a removed object, these are all its properties.
     */
    public List<PropertyChange> properties() {
        return properties;
    }

    /** {@return each {@link PropertyChange#generalKey()} that changed, or none for an added or a removed object} */
    public List<String> changedKeys() {
        return kind() == ChangeKind.CHANGED
                ? properties.stream().map(PropertyChange::generalKey).distinct().toList()
                : List.of();
    }

    /**
     * {@return the metres that the object moved, seen from above, if it has a place in both situations} A move within
     * the tolerance counts as 0. For a line or an area, it is the furthest that a corner of the old or the new shape
     * lies from the other shape.
     */
    public OptionalDouble moved() {
        return move == null ? OptionalDouble.empty() : OptionalDouble.of(move.metres());
    }

    /**
     * {@return whether {@link #moved()} is more than 0}
     *
     * @since 1.2.0
     */
    public boolean hasMoved() {
        return move != null && move.metres() > 0;
    }

    /**
     * {@return the degrees that the object turned, from 0 to 180, if both situations tell which way it faces} This
     * compares the directions that are drawn, whatever each file means by an azimuth and whatever the options leave out.
     * A turn that is too small to be sure of counts as 0.
     *
     * @since 1.2.0
     */
    public OptionalDouble turned() {
        return turn == null ? OptionalDouble.empty() : OptionalDouble.of(turn);
    }

    /**
     * {@return whether {@link #turned()} is more than 0}
     *
     * @since 1.2.0
     */
    public boolean hasTurned() {
        return turn != null && turn > 0;
    }

    /**
     * {@return the old and the new point between which {@link #moved()} is measured, in RD New} The list is empty if
     * the object did not move.
     */
    public List<Point> tie() {
        return move == null || move.metres() == 0 ? List.of() : List.of(move.from(), move.to());
    }

    /**
     * {@return the added object that seems to replace this removed one, or the reverse} That is an object of the same
     * kind and name close by. Its own counterpart is this change.
     */
    public Optional<Change> counterpart() {
        return counterpart.get();
    }

    /** {@return the change in a few words, such as {@code changed Signal 1278}} */
    @Override
    public String toString() {
        return kind().key() + " " + object().path() + " "
                + (object().name().isEmpty() ? object().puic() : object().name());
    }

    static Optional<Icon> symbolOf(DesignObject object) {
        return object.unturnedSymbol().or(object::icon);
    }
}
