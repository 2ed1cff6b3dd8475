package org.imxicons.svg.internal.css;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgLimits;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Keeps a document apart from others: its ids and classes get a prefix, and its stylesheet reaches only itself. */
public record NamePrefixer(String prefix, boolean styled) {
    private static final Set<String> ID_LISTS = Set.of("id", "aria-labelledby", "aria-describedby");
    private static final String ROOT = "_root";

    /** A copy of the tree in which every name starts with the prefix. */
    public static Element copy(Element original, String prefix) {
        Element root = original.clone();
        List<Element> all = Dom.all(root);
        boolean styled = all.stream().anyMatch(element -> Dom.is(element, "style"));
        all.forEach(new NamePrefixer(prefix, styled)::rename);
        if (styled) {
            Dom.set(root, "class", Dom.get(root, "class") + " " + prefix + ROOT);
        }
        return root;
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
        return References.relinked(value, id -> prefix + id);
    }

    private String scope() {
        return prefix + "_own";
    }

    private String sheet(String css, int depth) {
        StringBuilder out = new StringBuilder();
        for (Css.CssRule rule : Css.rules(css)) {
            if (rule.holdsRules()) {
                out.append(rule.head())
                        .append('{')
                        .append(depth < SvgLimits.NESTING ? sheet(rule.body(), depth + 1) : "");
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
