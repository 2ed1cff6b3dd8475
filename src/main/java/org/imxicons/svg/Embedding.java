package org.imxicons.svg;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.imxicons.svg.Css.Rule;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * Makes a document into an element that keeps its look beside others: its ids, classes and references get a prefix, and
 * its stylesheet reaches no further than itself.
 */
final class Embedding {
    private static final String[] OF_A_ROOT = {
        "xmlns", "version", "baseProfile", "x", "y", "width", "height", "viewBox", "preserveAspectRatio", "transform"
    };
    private static final Set<String> ID_LISTS = Set.of("id", "aria-labelledby", "aria-describedby");

    private static final String ROOT = "_root";

    private final String prefix;
    private final Element root;
    private final boolean styled;

    private Embedding(SvgDocument document, String name) {
        prefix = name + "-";
        root = document.tree().clone();
        List<Element> all = Dom.all(root);
        styled = all.stream().anyMatch(element -> Dom.is(element, "style"));
        all.forEach(this::rename);
        if (styled) {
            Dom.set(root, "class", Dom.get(root, "class") + " " + prefix + ROOT);
        }
    }

    /** The document's picture, from 0, 0 to its size in pixels, and then transformed. */
    static Element picture(SvgDocument document, String name, Transform transform) {
        Transform toPixels = document.toPixels();
        Box view = document.viewBox();
        // With a view box of another shape than the document, more or less than that box shows.
        Box shown = new Box(
                -toPixels.e() / toPixels.a(),
                -toPixels.f() / toPixels.d(),
                document.width() / toPixels.a(),
                document.height() / toPixels.d());
        Box drawn = document.bounds(Strokes.INCLUDED).union(shown);
        boolean spills = drawn.width() > shown.width() * 1.001 || drawn.height() > shown.height() * 1.001;
        Element content = new Embedding(document, name).content(view);
        Element group = transformed(toPixels.then(transform));
        if (spills) {
            Element clip = Dom.element("clipPath", "id", name);
            group.appendChild(clip.appendChild(Dom.boxed("rect", shown)));
            content = Dom.element("g", "clip-path", "url(#" + name + ")").appendChild(content);
        }
        return group.appendChild(content);
    }

    /** All that the document draws, in its user units and not cut off, and then transformed. */
    static Element drawing(SvgDocument document, String name, Transform transform) {
        return transformed(transform).appendChild(new Embedding(document, name).content(document.viewBox()));
    }

    private static Element transformed(Transform transform) {
        String list = transform.toString();
        return list.isEmpty() ? Dom.element("g") : Dom.element("g", "transform", list);
    }

    /** A plain group where that will do, because QGIS draws no svg within an svg. */
    private Element content(Box view) {
        Dom.remove(root, OF_A_ROOT);
        if (styled || Dom.all(root).stream().anyMatch(Embedding::needsViewport)) {
            Dom.set(root, "width", Svg.number(view.width()));
            Dom.set(root, "height", Svg.number(view.height()));
            Dom.set(root, "overflow", "visible");
        } else {
            Dom.rename(root, "g");
        }
        return root;
    }

    private static boolean needsViewport(Element element) {
        return Dom.is(element, "symbol")
                || Origins.statedBy(element)
                || (Dom.is(element, "svg") && element.parent() != null)
                || Dom.attributes(element).stream()
                        .filter(attribute -> !attribute.getKey().equals("offset"))
                        .map(Attribute::getValue)
                        .anyMatch(value -> value.contains("%") || value.equals("userSpaceOnUse"));
    }

    private void rename(Element element) {
        for (Attribute attribute : Dom.attributes(element)) {
            Dom.set(element, attribute.getKey(), renamed(attribute.getKey(), attribute.getValue()));
        }
        if (styled) {
            // Selectors are tied to this class, rather than to an ancestor, so that they also hold within <use>.
            Dom.set(element, "class", (prefixed(Dom.get(element, "class")) + " " + scope()).strip());
        }
        if (Dom.is(element, "style")) {
            String sheet = sheet(element.wholeText(), 0);
            element.empty().appendText(sheet);
        }
    }

    private String renamed(String attribute, String value) {
        if (ID_LISTS.contains(attribute)) {
            return attribute.equals("id") ? prefix + value : prefixed(value);
        }
        return switch (attribute) {
            case "href", "xlink:href" ->
                value.strip().startsWith("#") ? "#" + prefix + value.strip().substring(1) : value;
            case "begin", "end" -> value.replaceAll("(^|;)\\s*+(?=[a-zA-Z_][\\w-]*+\\.[a-z])", "$1" + prefix);
            default -> urls(value);
        };
    }

    private String prefixed(String names) {
        return Css.split(names, " \t\n").stream().map(name -> prefix + name).collect(Collectors.joining(" "));
    }

    private String urls(String value) {
        return References.URL
                .matcher(value)
                .replaceAll(url -> Matcher.quoteReplacement(url.group(1) + prefix + url.group(2)));
    }

    private String scope() {
        return prefix + "_own";
    }

    private String sheet(String css, int depth) {
        StringBuilder out = new StringBuilder();
        for (Rule rule : Css.rules(css)) {
            if (rule.holdsRules()) {
                out.append(rule.head()).append('{').append(depth < Limits.NESTING ? sheet(rule.body(), depth + 1) : "");
            } else {
                String head = rule.head().startsWith("@")
                        ? rule.head()
                        : Css.split(rule.head(), ",").stream()
                                .map(this::selector)
                                .collect(Collectors.joining(","));
                out.append(head).append('{').append(urls(rule.body().strip()));
            }
            out.append('}');
        }
        return out.toString();
    }

    private String selector(String original) {
        String selector = Css.mapParts(original, part -> switch (part.charAt(0)) {
            case '.', '#' -> part.charAt(0) + prefix + part.substring(1);
            case '[' ->
                part.replaceFirst("^(\\[\\s*+(?:id|class)\\s*+[~^]?=\\s*+[\"']?)", "$1" + prefix)
                        .replaceFirst("^(\\[\\s*+class\\s*+)=", "$1~=");
            default -> part.equals(":root") ? "." + prefix + ROOT : part;
        });
        int pseudoElement = selector.indexOf("::");
        int end = pseudoElement < 0 ? selector.length() : pseudoElement;
        return selector.substring(0, end) + "." + scope() + selector.substring(end);
    }
}
