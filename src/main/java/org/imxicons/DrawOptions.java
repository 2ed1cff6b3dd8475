package org.imxicons;

import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.error.BadInputException;

/** How to draw an icon. Start from {@link #DEFAULT}; each method gives a changed copy. */
public final class DrawOptions {
    /** What {@link Icon#svg()} gives: the style {@code svg}, the whole canvas at 250 pixels, and the insertion mark. */
    public static final DrawOptions DEFAULT = new DrawOptions(IconStyle.DEFAULT, false, 0, 0, true, false);

    private static final int LARGEST_SIZE = 4096;

    private final String style;
    final boolean crop;
    /** Zero for the standard scale. */
    final int size;

    final double rotation;
    final boolean mark;
    final boolean readable;

    private DrawOptions(String style, boolean crop, int size, double rotation, boolean mark, boolean readable) {
        this.style = style;
        this.crop = crop;
        this.size = size;
        this.rotation = rotation;
        this.mark = mark;
        this.readable = readable;
    }

    /**
     * Draws in another style, such as {@code svg_dark}. An unknown one is refused when the icon is drawn.
     *
     * @param name one of {@link IconLibrary#styles()}
     * @return a copy of these options with that change
     */
    public DrawOptions withStyle(String name) {
        return new DrawOptions(name, crop, size, rotation, mark, readable);
    }

    /**
     * Cuts the canvas down to what is drawn, so that the insertion point is no longer its centre.
     *
     * @return a copy of these options with that change
     */
    public DrawOptions cropped() {
        return new DrawOptions(style, true, size, rotation, mark, readable);
    }

    /**
     * Scales the picture. Without a size, a unit of the canvas is 5 pixels.
     *
     * @param pixels along the longer side, from 1 to 4096
     * @return a copy of these options with that change
     * @throws BadInputException if the size is outside that range
     */
    public DrawOptions withSize(int pixels) {
        if (pixels < 1 || pixels > LARGEST_SIZE) {
            throw new BadInputException("the size must be from 1 to " + LARGEST_SIZE + " pixels, not " + pixels);
        }
        return new DrawOptions(style, crop, pixels, rotation, mark, readable);
    }

    /**
     * Turns the icon about its insertion point: by {@code azimuth - 90} for a map, or by -90 to stand it upright.
     *
     * @param degrees clockwise
     * @return a copy of these options with that change
     * @throws BadInputException if the angle is not finite
     */
    public DrawOptions withRotation(double degrees) {
        return new DrawOptions(style, crop, size, finite(degrees) % 360, mark, readable);
    }

    static double finite(double degrees) {
        if (!Double.isFinite(degrees)) {
            throw new BadInputException("the rotation must be a number of degrees, not " + degrees);
        }
        return degrees;
    }

    /**
     * Leaves out the faint cross on the insertion point.
     *
     * @return a copy of these options with that change
     */
    public DrawOptions withoutMark() {
        return new DrawOptions(style, crop, size, rotation, false, readable);
    }

    /**
     * Keeps numbers, letters and pictograms upright at the {@linkplain #withRotation rotation}, so that a 6 never
     * reads as a 9. It draws what {@link Icon#readableAt} gives.
     *
     * @return a copy of these options with that change
     */
    public DrawOptions readable() {
        return new DrawOptions(style, crop, size, rotation, mark, true);
    }

    String style() {
        return style;
    }
}
