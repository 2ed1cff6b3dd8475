package org.imxicons.svg.internal.dom;

import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** A tree to markup. Unlike jsoup's printer, it indents only where white space cannot show. */
public final class SvgWriter {
    private static final int COMPACT = -1;

    private SvgWriter() {}

    public static String markup(Element element, boolean indented) {
        StringBuilder out = new StringBuilder();
        write(element, indented ? 0 : COMPACT, Prefixes.undeclared(element), out);
        return out.toString();
    }

    /** What stands before the root. */
    public static String prolog(boolean declaration, List<String> stylesheetLinks, boolean doctype) {
        StringBuilder prolog = new StringBuilder(declaration ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" : "");
        stylesheetLinks.forEach(
                link -> prolog.append("<?xml-stylesheet ").append(link).append("?>\n"));
        if (doctype) {
            prolog.append("<!DOCTYPE svg PUBLIC \"-//W3C//DTD SVG 1.1//EN\" ");
            prolog.append("\"http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd\">\n");
        }
        return prolog.toString();
    }

    /** For an element within a root whose start tag has been written. */
    public static String fragment(Element element, Element root) {
        Set<String> prefixes = Prefixes.undeclared(element);
        prefixes.removeIf(prefix -> Dom.has(root, "xmlns:" + prefix));
        StringBuilder out = new StringBuilder();
        write(element, COMPACT, prefixes, out);
        return out.toString();
    }

    /** The start tag, without its closing bracket. */
    public static StringBuilder open(Element element, StringBuilder out) {
        out.append('<').append(element.tagName());
        for (Attribute attribute : Dom.attributes(element)) {
            out.append(' ').append(attribute.getKey()).append("=\"");
            out.append(Escaping.escape(attribute.getValue())).append('"');
        }
        return out;
    }

    private static void write(Element element, int level, Set<String> undeclared, StringBuilder out) {
        open(element, out);
        for (String prefix : undeclared) {
            if (Prefixes.USUAL.containsKey(prefix)) {
                out.append(" xmlns:" + prefix + "=\"" + Prefixes.USUAL.get(prefix) + "\"");
            }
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
                write(nested, inner, Set.of(), out);
            } else if (child instanceof TextNode text) {
                out.append(Escaping.escape(text.getWholeText(), false));
            } else if (child instanceof Comment comment) {
                out.append("<!--").append(comment.getData()).append("-->");
            }
        }
        newLine(inner == COMPACT ? COMPACT : level, out);
        out.append("</").append(element.tagName()).append('>');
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
