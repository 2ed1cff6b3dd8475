package org.imxicons.imx;

/** What the reader refuses, so that its memory stays bounded whatever the input. File size has no limit. */
final class ReaderLimits {
    /** Elements inside one another. */
    static final int NESTING = 64;

    /** Characters in one text, tag or comment. */
    static final int TEXT = 4_000_000;

    /** Estimated memory for one top-level object with its sub-objects. */
    static final int OBJECT_MEGABYTES = 32;

    /** Estimated memory for the different paths and property keys of one file. */
    static final int NAMES_MEGABYTES = 32;

    /** Files and folders in a container. */
    static final int ENTRIES = 10_000;

    /** Characters in a file name that a manifest lists. */
    static final int FILE_NAME = 1_000;

    /** How many times its own size a zip or a gzip file may unpack to, once that is over {@link #SMALL_ZIP_MEGABYTES}. */
    static final int ZIP_EXPANSION = 200;

    static final int SMALL_ZIP_MEGABYTES = 32;

    /** Zips inside one another, the outermost included. */
    static final int ZIP_NESTING = 3;

    static final long MEGABYTE = 1 << 20;

    private ReaderLimits() {}
}
