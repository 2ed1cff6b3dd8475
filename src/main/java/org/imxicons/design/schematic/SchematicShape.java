package org.imxicons.design.schematic;

import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;

/**
 * A filled polygon on a schematic, without an outline.
 *
 * @param kind what it shows
 * @param object what it belongs to; empty for a kilometre's tick
 * @param points its corners, in millimetres
 */
public record SchematicShape(Kind kind, Optional<DesignObject> object, List<Icon.Point> points) {
    /** What a shape shows, in the order in which they are drawn. */
    public enum Kind {
        /** The block of a platform. */
        PLATFORM("schematic-platform"),
        /** The band of a level crossing, across all its tracks. */
        BAND("schematic-band"),
        /** The tick at a kilometre. */
        TICK("map-quiet"),
        /** The filled angle of a switch. */
        FORK("track"),
        /** Blank paper: in the lower track at a flyover, and behind a track's number. */
        GAP("map-paper"),
        /** An edge of the upper track at a flyover. Its object is the rail connection that is on top. */
        PARAPET("track"),
        /** The disc at each end of a cut connection. */
        CUT("track");

        private final String color;

        Kind(String color) {
            this.color = color;
        }

        /**
         * The colour that fills shapes of this kind.
         *
         * @return its name in the definitions' {@code colors}
         */
        public String colorName() {
            return color;
        }

        /**
         * Whether shapes of this kind are drawn before the tracks. The others come after those, and before symbols.
         *
         * @return true for platforms, bands and ticks
         */
        public boolean isUnderTracks() {
            return compareTo(FORK) < 0;
        }
    }
}
