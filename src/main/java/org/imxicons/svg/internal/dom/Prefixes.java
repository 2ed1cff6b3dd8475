package org.imxicons.svg.internal.dom;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/** The namespace prefixes of element and attribute names. */
public final class Prefixes {
    /** These need no declaring: the writer does it where they are used. */
    static final Map<String, String> USUAL = Map.of(
            "xlink", Dom.XLINK,
            "inkscape", "http://www.inkscape.org/namespaces/inkscape",
            "sodipodi", "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd",
            "rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
            "dc", "http://purl.org/dc/elements/1.1/",
            "cc", "http://creativecommons.org/ns#");

    private Prefixes() {}

    /** Declares the usual prefixes of a start tag that is written by itself, within a root that declares XLink. */
    public static void declareUsual(Element element) {
        for (String prefix : undeclared(element)) {
            if (USUAL.containsKey(prefix) && !prefix.equals("xlink")) {
                Dom.set(element, "xmlns:" + prefix, USUAL.get(prefix));
            }
        }
    }

    /** Refuses a tree that no XML parser would read back. */
    public static void checkDeclared(Element root) {
        for (String prefix : undeclared(root)) {
            if (!USUAL.containsKey(prefix)) {
                throw new BadInputException(
                        "the prefix '" + prefix + "' is not declared; name its namespace with withNamespace");
            }
        }
    }

    /** The prefixes that are used within the element, and not declared within it where they are used. */
    public static Set<String> undeclared(Element top) {
        Set<String> found = new TreeSet<>();
        for (Element element : Dom.all(top)) {
            note(element.tagName(), element, top, found);
            Dom.attributes(element).forEach(attribute -> note(attribute.getKey(), element, top, found));
        }
        return found;
    }

    private static void note(String name, Element element, Element top, Set<String> found) {
        int colon = name.indexOf(':');
        if (colon < 0 || name.startsWith("xml:") || name.startsWith("xmlns:")) {
            return;
        }
        String declaration = "xmlns:" + name.substring(0, colon);
        for (Element up = element; up != null; up = up.equals(top) ? null : up.parent()) {
            if (Dom.has(up, declaration)) {
                return;
            }
        }
        found.add(name.substring(0, colon));
    }
}
