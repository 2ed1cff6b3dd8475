package org.imxicons.publish.scene;

import java.util.Optional;
import org.imxicons.design.Change;
import org.imxicons.imx.Point;

/**
 * A change with the symbols that show it.
 *
 * @param before empty if it was added, had no place, or was shown by its parent's symbol; {@code after} likewise
 * @param spot what its mark stands by: its point, the middle of its line, or else the spot of its parent
 */
public record PlacedChange(Change change, Optional<Placed> before, Optional<Placed> after, Optional<Point> spot) {
    /** What is drawn in the colour of the change: the object as it last was. */
    public Optional<Placed> shown() {
        return after.or(() -> before);
    }

    /** Where a moved object was. */
    public Optional<Placed> oldPlace() {
        return before.filter(old -> !change.tie().isEmpty());
    }

    /** False for a line or an area that is off until it is asked for. */
    public boolean isOn() {
        return !(shown().orElse(null) instanceof PlacedShape shape) || shape.shown();
    }
}
