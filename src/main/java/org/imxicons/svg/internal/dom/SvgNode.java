package org.imxicons.svg.internal.dom;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/** An element that remembers where it comes from, through any number of copies. */
public final class SvgNode extends Element {
    /** One document that was read or created, with all that is derived from it. Equal names are not equal homes. */
    static final class Home {
        private final String name;

        Home(String name) {
            this.name = name;
        }
    }

    private final @Nullable Home home;
    private final int line;
    /** Set while a copy is on its way from one document to another. */
    private @Nullable Element original;

    SvgNode(Tag tag, @Nullable Home home, int line) {
        super(tag, null);
        this.home = home;
        this.line = line;
    }

    /** The root of a new, empty document. */
    public static Element newRoot(String name) {
        Element root = new SvgNode(new Tag("svg", Dom.SVG), new Home(name), 0);
        Dom.set(root, "xmlns", Dom.SVG);
        return root;
    }

    /** A copy to put in another tree. Where the element is part of a document, each part remembers its original. */
    public static Element movedCopy(Element element) {
        Element copy = element.clone();
        if (element.root() instanceof SvgNode root && root.home != null && Dom.is(root, "svg")) {
            Iterator<Element> originals = Dom.all(element).iterator();
            for (Element part : Dom.all(copy)) {
                Element original = originals.next();
                if (part instanceof SvgNode node && node.original == null) {
                    node.original = original;
                }
            }
        }
        return copy;
    }

    /** The original of a {@link #movedCopy}, if that stands in another document than this root's. It is told once. */
    public static @Nullable Element takeForeignOriginal(Element element, Element root) {
        if (!(element instanceof SvgNode node) || node.original == null) {
            return null;
        }
        Element original = node.original;
        node.original = null;
        boolean atHome = original.root() instanceof SvgNode from
                && root instanceof SvgNode to
                && Objects.equals(from.home, to.home);
        return atHome ? null : original;
    }

    /** The file and line that the element was read from, or else the given name. */
    public static String place(Element element, String otherwise) {
        return element instanceof SvgNode node && node.home != null && node.line > 0
                ? node.home.name + ":" + node.line
                : otherwise;
    }

    /** Does work whose refusals should start with a document's name. */
    public static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(name + ":") ? e : new BadInputException(name + ": " + message, e);
        }
    }

    @Override
    public Element shallowClone() {
        Element copy = new SvgNode(tag(), home, line);
        Dom.attributes(this).forEach(attribute -> Dom.set(copy, attribute.getKey(), attribute.getValue()));
        return copy;
    }
}
