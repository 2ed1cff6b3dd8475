package org.imxicons.svg;

import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** A tree to markup. Unlike jsoup's printer, it indents only where white space cannot show. */
final class SvgWriter {
    private static final int COMPACT = -1;

    private SvgWriter() {}

    static String markup(Element element, boolean indented) {
        StringBuilder out = new StringBuilder();
        write(element, indented ? 0 : COMPACT, !declaresXlink(element), out);
        return out.toString();
    }

    /** For an element within a root that declares XLink. */
    static String fragment(Element element) {
        StringBuilder out = new StringBuilder();
        write(element, COMPACT, false, out);
        return out.toString();
    }

    /** The start tag, without its closing bracket. */
    static StringBuilder open(Element element, StringBuilder out) {
        out.append('<').append(element.tagName());
        for (Attribute attribute : Dom.attributes(element)) {
            out.append(' ').append(attribute.getKey()).append("=\"");
            out.append(Svg.escape(attribute.getValue())).append('"');
        }
        return out;
    }

    private static void write(Element element, int level, boolean declareXlink, StringBuilder out) {
        open(element, out);
        if (declareXlink && usesXlink(element)) {
            out.append(" xmlns:xlink=\"" + Dom.XLINK + "\"");
        }
        if (element.childNodeSize() == 0) {
            out.append("/>");
            return;
        }
        out.append('>');
        int inner = level == COMPACT || holdsText(element) ? COMPACT : level + 1;
        for (int i = 0; i < element.childNodeSize(); i++) {
            Node child = element.childNode(i);
            newLine(inner, out);
            if (child instanceof Element nested) {
                write(nested, inner, false, out);
            } else if (child instanceof TextNode text) {
                out.append(Svg.escape(text.getWholeText(), false));
            } else if (child instanceof Comment comment) {
                out.append("<!--").append(comment.getData()).append("-->");
            }
        }
        newLine(inner == COMPACT ? COMPACT : level, out);
        out.append("</").append(element.tagName()).append('>');
    }

    private static boolean declaresXlink(Element element) {
        return Dom.has(element, "xmlns:xlink");
    }

    private static boolean usesXlink(Element root) {
        for (Element element : Dom.all(root)) {
            for (Attribute attribute : Dom.attributes(element)) {
                if (attribute.getKey().startsWith("xlink:")) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holdsText(Element element) {
        return SvgReader.SPACED.contains(element.tagName())
                || element.childNodes().stream().anyMatch(TextNode.class::isInstance);
    }

    private static void newLine(int level, StringBuilder out) {
        if (level != COMPACT) {
            out.append('\n').append("  ".repeat(level));
        }
    }
}
