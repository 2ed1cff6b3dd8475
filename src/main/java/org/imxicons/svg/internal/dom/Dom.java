package org.imxicons.svg.internal.dom;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Tag;

/**
 * jsoup's tree with XML's rules. jsoup's own {@code attr} ignores letter case, which would turn {@code viewBox} into
 * {@code viewbox}, and its {@code children} fills a cache, which a tree shared between threads cannot have.
 */
public final class Dom {
    public static final String SVG = "http://www.w3.org/2000/svg";
    public static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Pattern NAME = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_.-]*:)?[\\p{L}_][\\p{L}\\p{N}_.-]*");

    private Dom() {}

    /** An element with attributes, given as name, value, name, value. */
    public static Element element(String name, String... attributes) {
        return with(new SvgNode(new Tag(name, SVG), null, 0), attributes);
    }

    /** An element with x, y, width and height, and then any other attributes. */
    public static Element boxed(String name, Rectangle2D box, String... attributes) {
        Element element = element(name, "x", NumberText.of(box.getX()), "y", NumberText.of(box.getY()));
        with(element, "width", NumberText.of(box.getWidth()), "height", NumberText.of(box.getHeight()));
        return with(element, attributes);
    }

    private static Element with(Element element, String... attributes) {
        for (int i = 0; i + 1 < attributes.length; i += 2) {
            set(element, attributes[i], attributes[i + 1]);
        }
        return element;
    }

    /** The element with a transform list, unless that is empty. */
    public static Element transformed(Element element, String list) {
        if (!list.isEmpty()) {
            set(element, "transform", list);
        }
        return element;
    }

    /** The first element with this id: the given one, or one within. */
    public static Optional<Element> find(Element root, String id) {
        return all(root).stream()
                .filter(e -> has(e, "id") && get(e, "id").equals(id))
                .findFirst();
    }

    public static Element existing(Element root, String id) {
        return find(root, id).orElseThrow(() -> new BadInputException("no element has the id '" + id + "'"));
    }

    /** The value, or an empty string. */
    public static String get(Element element, String name) {
        return element.attributesSize() == 0 ? "" : element.attributes().get(name);
    }

    public static boolean has(Element element, String name) {
        return element.attributesSize() > 0 && element.attributes().hasKey(name);
    }

    public static void set(Element element, String name, String value) {
        element.attributes().put(name, value);
    }

    public static void remove(Element element, String... names) {
        for (String name : names) {
            element.attributes().remove(name);
        }
    }

    public static List<Attribute> attributes(Element element) {
        return element.attributesSize() == 0 ? List.of() : element.attributes().asList();
    }

    public static boolean is(Element element, String name) {
        return element.tagName().equals(name);
    }

    public static String href(Element element) {
        return get(element, has(element, "href") ? "href" : "xlink:href").strip();
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>(parent.childNodeSize());
        for (int i = 0; i < parent.childNodeSize(); i++) {
            if (parent.childNode(i) instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The element and all within it, in document order. */
    public static List<Element> all(Element root) {
        List<Element> all = new ArrayList<>();
        collect(root, all);
        return all;
    }

    /** Moves all that one element holds into another, and gives that other. */
    public static Element moveContent(Element from, Element to) {
        List<Node> content = from.childNodes();
        from.empty();
        return to.appendChildren(content);
    }

    /** Turns an element into one of another name, without touching the tag that it shares with others. */
    public static void rename(Element element, String name) {
        element.tag(new Tag(name, SVG));
    }

    public static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException("'" + name + "' cannot be the name of an element or attribute");
        }
        return name;
    }

    private static void collect(Element element, List<Element> all) {
        all.add(element);
        for (int i = 0; i < element.childNodeSize(); i++) {
            if (element.childNode(i) instanceof Element child) {
                collect(child, all);
            }
        }
    }
}
