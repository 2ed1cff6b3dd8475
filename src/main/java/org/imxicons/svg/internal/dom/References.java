package org.imxicons.svg.internal.dom;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds what elements refer to, and refuses references that loop or multiply before anything follows them. */
public final class References {
    /** Group 1 is all before the id, group 2 the id. */
    public static final Pattern URL = Pattern.compile("(?i)(url\\(\\s*+[\"']?#)([^\"')]++)");

    private static final List<String> APPLIED_ONCE = List.of("clip-path", "mask", "filter");
    private static final List<String> INHERITED =
            List.of("fill", "stroke", "marker", "marker-start", "marker-mid", "marker-end");

    /** The elements drawn for one element, and how deep that goes. */
    private record DrawingCost(long elements, int depth) {}

    private static final DrawingCost PENDING = new DrawingCost(-1, 0);

    private final Map<String, Element> byId = new HashMap<>();
    private final IdentityHashMap<Element, DrawingCost> costs = new IdentityHashMap<>();

    public References(Element root) {
        for (Element element : Dom.all(root)) {
            if (Dom.has(element, "id")) {
                byId.putIfAbsent(Dom.get(element, "id"), element);
            }
        }
    }

    /** The references of a tree whose styles are worked in, once they are known to be safe to follow. */
    public static References checked(Element root) {
        References references = new References(root);
        if (!references.byId.isEmpty()) {
            references.cost(root, 0);
        }
        return references;
    }

    public @Nullable Element byId(String id) {
        return byId.get(id);
    }

    /** Every element that another in the tree refers to. */
    public static Set<Element> targets(Element root) {
        References references = new References(root);
        Set<Element> targets = new HashSet<>();
        for (Element element : Dom.all(root)) {
            targets.add(references.linked(element));
            Dom.attributes(element).forEach(attribute -> targets.add(references.named(attribute.getValue())));
        }
        return targets;
    }

    /** The value with another id in each {@code url(#id)}. */
    public static String relinked(String value, UnaryOperator<String> newId) {
        return URL.matcher(value).replaceAll(url -> Matcher.quoteReplacement(url.group(1) + newId.apply(url.group(2))));
    }

    @Nullable
    public Element linked(Element element) {
        String href = Dom.href(element);
        return href.startsWith("#") ? byId.get(href.substring(1)) : null;
    }

    @Nullable
    public Element named(String value) {
        if (value.indexOf('(') < 0) {
            return null;
        }
        Matcher url = URL.matcher(value);
        return url.find() ? byId.get(url.group(2).strip()) : null;
    }

    private DrawingCost cost(Element element, int depth) {
        DrawingCost cost = costs.putIfAbsent(element, PENDING);
        if (PENDING.equals(cost)) {
            throw new BadInputException("the element with id '" + Dom.get(element, "id") + "' refers to itself");
        }
        if (depth + (cost == null ? 0 : cost.depth()) > SvgLimits.NESTING) {
            throw new BadInputException("elements and references nest deeper than the limit of " + SvgLimits.NESTING);
        }
        if (cost == null) {
            cost = count(element, depth + 1);
            costs.put(element, cost);
        }
        return cost;
    }

    private DrawingCost count(Element element, int depth) {
        List<Element> parts = Dom.children(element);
        Element linked = linked(element);
        if (linked != null && (Dom.is(element, "use") || linked.tagName().matches("pattern|filter|.*Gradient"))) {
            parts.add(linked);
        }
        for (String property : APPLIED_ONCE) {
            Element effect = named(Dom.get(element, property));
            if (effect != null) {
                parts.add(effect);
            }
        }
        long elements = 1;
        int deepest = 0;
        for (Element part : parts) {
            DrawingCost cost = cost(part, depth);
            elements += cost.elements();
            deepest = Math.max(deepest, cost.depth());
        }
        // A pattern or marker is drawn again for each element that inherits it, and may be for each of its corners.
        double repeats = 1;
        for (String property : INHERITED) {
            Element drawn = named(Dom.get(element, property));
            if (drawn != null && !drawn.tagName().endsWith("Gradient")) {
                DrawingCost cost = cost(drawn, depth);
                repeats += (double) cost.elements() * (property.matches("marker(-mid)?") ? corners(element) : 1);
                deepest = Math.max(deepest, cost.depth());
            }
        }
        if (elements * repeats > SvgLimits.DRAWN_ELEMENTS) {
            throw new BadInputException(
                    "references multiply past the limit of " + SvgLimits.DRAWN_ELEMENTS + " elements to draw");
        }
        return new DrawingCost((long) (elements * repeats), deepest + 1);
    }

    private static int corners(Element element) {
        return 1 + (Dom.get(element, "d").length() + Dom.get(element, "points").length()) / 8;
    }
}
