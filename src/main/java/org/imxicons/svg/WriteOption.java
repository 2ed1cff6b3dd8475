package org.imxicons.svg;

/** How a document is written. Without options it is compact UTF-8 that starts at the root element. */
public enum WriteOption {
    /** An element a line; the content of text elements stays as it is. */
    INDENT,
    /** Starts with an XML declaration. */
    DECLARATION,
    /** Has the SVG 1.1 doctype. */
    DOCTYPE,
    /** Compressed, as svgz. It has no effect on a string. */
    GZIP
}
