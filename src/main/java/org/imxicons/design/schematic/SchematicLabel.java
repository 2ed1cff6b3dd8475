package org.imxicons.design.schematic;

import java.util.Optional;
import org.imxicons.design.DesignObject;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;

/**
 * A text on a schematic. It is horizontal, and centred in its box.
 *
 * @param kind what it says
 * @param object what it belongs to; empty for a kilometre
 * @param text what to write
 * @param font its size in millimetres, and its weight
 * @param box the room that it takes; it overlaps no object and no other label
 */
public record SchematicLabel(Kind kind, Optional<DesignObject> object, String text, TextStyle font, Box box) {
    /** Capitals and digits stand about this much of the font size above the baseline. */
    static final double CAP_HEIGHT = 0.72;

    /** What a label says. */
    public enum Kind {
        /** The name of a signal, a switch, a platform or the like. */
        NAME("map-ink"),
        /** The number of a track, on that track. */
        TRACK_NUMBER("map-ink"),
        /** A kilometre, by its tick. */
        KILOMETRE("map-quiet"),
        /** The letter that both ends of a cut connection carry. */
        CUT("map-paper");

        private final String color;

        Kind(String color) {
            this.color = color;
        }

        /**
         * The colour of labels of this kind.
         *
         * @return its name in the definitions' {@code colors}
         */
        public String colorName() {
            return color;
        }
    }

    /**
     * Where the middle of the text is.
     *
     * @return millimetres to the right
     */
    public double x() {
        return box.x() + box.width() / 2;
    }

    /**
     * Where the baseline of the text is.
     *
     * @return millimetres down
     */
    public double baseline() {
        return box.y() + (box.height() + CAP_HEIGHT * font.size()) / 2;
    }
}
