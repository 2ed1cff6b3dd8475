package org.imxicons.svg;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.imxicons.svg.internal.dom.SvgWriter;
import org.jsoup.nodes.Element;

/** How a document is written. Without options it is compact UTF-8 that starts at the root element. */
public enum WriteOption {
    /** An element a line; the content of text elements stays as it is. */
    INDENT,
    /** Starts with an XML declaration. */
    DECLARATION,
    /** Has the SVG 1.1 doctype. */
    DOCTYPE,
    /** Compressed, as svgz. It has no effect on a string. */
    GZIP;

    static String markup(Element root, List<String> stylesheetLinks, List<WriteOption> options) {
        boolean indented = options.contains(INDENT);
        return SvgWriter.prolog(options.contains(DECLARATION), stylesheetLinks, options.contains(DOCTYPE))
                + SvgWriter.markup(root, indented)
                + (indented ? "\n" : "");
    }

    /** The options, and compression where the file's name asks for it. */
    static WriteOption[] forFile(Path file, WriteOption... options) {
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".svgz");
        return packed ? Stream.concat(Stream.of(options), Stream.of(GZIP)).toArray(WriteOption[]::new) : options;
    }
}
