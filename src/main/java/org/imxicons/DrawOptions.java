package org.imxicons;

import org.imxicons.definition.IconStyle;
import org.imxicons.error.BadInputException;

/** How to draw an icon. Start from {@link #DEFAULT}; each method gives a changed copy. */
public final class DrawOptions {
    /** What {@link Icon#svg()} gives: the style {@code svg}, the whole canvas at 250 pixels, and the insertion mark. */
    public static final DrawOptions DEFAULT = new DrawOptions(IconStyle.DEFAULT, false, 0, 0, true);

    private static final int LARGEST_SIZE = 4096;

    private final String style;
    final boolean crop;
    /** Zero for the standard scale. */
    final int size;

    final double rotation;
    final boolean mark;

    private DrawOptions(String style, boolean crop, int size, double rotation, boolean mark) {
        this.style = style;
        this.crop = crop;
        this.size = size;
        this.rotation = rotation;
        this.mark = mark;
    }

    /** In one of {@link IconLibrary#styles()}. */
    public DrawOptions withStyle(String name) {
        return new DrawOptions(name, crop, size, rotation, mark);
    }

    /** Cut down to what is drawn, so that the insertion point is no longer the centre. */
    public DrawOptions cropped() {
        return new DrawOptions(style, true, size, rotation, mark);
    }

    /** With this many pixels along the longer side, from 1 to 4096. Without it a unit is 5 pixels. */
    public DrawOptions withSize(int pixels) {
        if (pixels < 1 || pixels > LARGEST_SIZE) {
            throw new BadInputException("the size must be from 1 to " + LARGEST_SIZE + " pixels, not " + pixels);
        }
        return new DrawOptions(style, crop, pixels, rotation, mark);
    }

    /** Turned clockwise about the insertion point: by {@code azimuth - 90} for a map, by -90 to stand upright. */
    public DrawOptions withRotation(double degrees) {
        return new DrawOptions(style, crop, size, finite(degrees) % 360, mark);
    }

    static double finite(double degrees) {
        if (!Double.isFinite(degrees)) {
            throw new BadInputException("the rotation must be a number of degrees, not " + degrees);
        }
        return degrees;
    }

    /** Without the faint cross on the insertion point. */
    public DrawOptions withoutMark() {
        return new DrawOptions(style, crop, size, rotation, false);
    }

    String style() {
        return style;
    }
}
