package org.imxicons.compose;

import java.util.Optional;
import org.imxicons.definition.drawing.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an object's circumstances do to its picture. They change its id, and never its name.
 *
 * @param side {@code left} or {@code right} of its track; empty where that is not known
 * @param eighth the eighth of a turn that its rotation on a map falls in, from 0 to 7
 * @param shade which of a line's colourings it has, from 0
 */
public record Pose(
        String side, int eighth, int shade, @Nullable Status status) {
    /** In place of an eighth: nothing is turned back. */
    static final int AS_DRAWN = -1;

    static final Pose PLAIN = new Pose("", AS_DRAWN, 0, null);

    private static final int DEGREES = 45;

    public Pose onSide(String other) {
        return new Pose(other, eighth, shade, status);
    }

    public Pose readableAt(double rotation) {
        return inEighth(Math.floorMod((long) Math.floor(rotation % 360 / DEGREES), 8));
    }

    public Pose inShade(int other) {
        return new Pose(side, eighth, other, status);
    }

    public Pose withStatus(@Nullable Status other) {
        return new Pose(side, eighth, shade, other);
    }

    Pose inEighth(int other) {
        return new Pose(side, other, shade, status);
    }

    /** Whether what is drawn for one side has to be mirrored. */
    boolean mirrors(String drawnFor) {
        return !side.isEmpty() && !drawnFor.isEmpty() && !side.equals(drawnFor);
    }

    /**
     * The degrees clockwise that stand something up again.
     *
     * @param tilt how far it is turned within the icon, beyond having its top towards +x
     * @param step 90 for quarter turns, 180 for half turns
     */
    int turnBack(double tilt, int step) {
        double fromUpright = (eighth + 0.5) * DEGREES + 90 + tilt;
        return Math.floorMod(-Math.round(fromUpright / step) * step, 360);
    }

    /** Its part of an id. Each word has a hyphen after a letter, which no drawn value has. */
    String suffix() {
        return (side.isEmpty() ? "" : ".on-" + side)
                + (shade == 0 ? "" : ".shade-" + (shade + 1))
                + (status == null ? "" : ".is-" + status.name())
                + (eighth == AS_DRAWN ? "" : ".at-" + eighth * DEGREES);
    }

    /** This pose with what one word of an id says; empty for a word that is no part of a pose. */
    Optional<Pose> with(String word, Statuses statuses) {
        int hyphen = word.indexOf('-');
        String value = word.substring(hyphen + 1);
        boolean number = hyphen > 0 && value.matches("\\d{1,3}");
        return Optional.ofNullable(
                switch (word.substring(0, hyphen + 1)) {
                    case "on-" -> value.equals("left") || value.equals("right") ? onSide(value) : null;
                    case "shade-" -> number ? inShade(Integer.parseInt(value) - 1) : null;
                    case "is-" -> statuses.named(value).map(this::withStatus).orElse(null);
                    case "at-" -> number ? readableAt(Integer.parseInt(value)) : null;
                    default -> null;
                });
    }
}
