package org.imxicons.svg.internal.dom;

/** The most that the toolkit accepts; docs/limits.md states these for users. */
public final class SvgLimits {
    /** Of a file, and of an svgz file once unpacked. */
    static final int MEGABYTES = 64;

    static final int ELEMENTS = 500_000;
    /** Of elements, and of elements and references together. */
    public static final int NESTING = 200;

    static final int ENTITY_EXPANSIONS = 100_000;
    static final int ENTITY_CHARACTERS = 5_000_000;
    /** Elements to draw once every reference is followed. */
    static final int DRAWN_ELEMENTS = 5_000_000;

    /** Along one path. */
    public static final int DASHES = 1_000_000;

    public static final int PICTURE_SIDE = 32_768;
    /** Of a bitmap that is made, and of all that one document embeds. */
    public static final int PICTURE_MEGAPIXELS = 100;

    private SvgLimits() {}
}
