package org.imxicons.definition.drawing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.SvgElement;
import org.imxicons.svg.Transform;

/** Writes what a document shows as groups and shapes, with clones spelled out and only the gradients that it uses. */
final class PlainShapes {
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
    private static final Set<String> REFUSED = Set.of("image", "script", "foreignObject", "flowRoot", "textPath");
    private static final List<String> EFFECTS =
            List.of("filter", "mask", "marker", "marker-start", "marker-mid", "marker-end");
    private static final Pattern REFERENCE = Pattern.compile("url\\(\\s*['\"]?#([^'\")]+)['\"]?\\s*\\).*");
    private static final int DEEPEST = 25;
    private static final int LONGEST = 1_000_000;
    /** Of its width: an editor's frame may shave off that much without meaning to. */
    private static final double SLACK = 0.005;

    private final SvgDocument document;
    private final String idPrefix;
    private final PlainAttributes attributes;
    private final Map<String, String> ids = new HashMap<>();
    private final StringBuilder definitions = new StringBuilder();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @param idPrefix keeps its gradients apart from those of other snippets */
    PlainShapes(SvgDocument document, String idPrefix, boolean blackIsPrimary) {
        this.document = document;
        this.idPrefix = idPrefix;
        attributes = new PlainAttributes(document.viewBox(), blackIsPrimary);
    }

    String markup() {
        // A snippet inherits its pen, where a file starts from SVG's own defaults.
        Map<String, String> defaults = new LinkedHashMap<>();
        defaults.put("fill", attributes.black());
        defaults.put("stroke", "none");
        defaults.put("stroke-width", "1");
        defaults.put("stroke-linejoin", "miter");
        defaults.put("stroke-miterlimit", "4");
        SvgElement root = document.root();
        String color = root.attribute("color").orElse("");
        defaults.putAll(attributes.of(root, false, color));
        String shapes = tag("g", defaults, children(root, color, 0));
        return (definitions.isEmpty() ? "" : "<defs>" + definitions + "</defs>") + shapes;
    }

    /** On what not every renderer draws alike. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private String children(SvgElement parent, String color, int depth) {
        StringBuilder markup = new StringBuilder();
        for (SvgElement child : parent.children()) {
            // Illustrator puts its own data first, for readers that know it.
            if (!(parent.name().equals("switch")
                    && (!markup.isEmpty() || child.name().equals("foreignObject")))) {
                markup.append(element(child, color, depth + 1));
            }
            if (markup.length() > LONGEST) {
                throw new BadInputException("its shapes take more than " + LONGEST + " characters; simplify them");
            }
        }
        return markup.toString();
    }

    /** {@code inherited} is the value of {@code currentColor}, or empty. */
    private String element(SvgElement element, String inherited, int depth) {
        String name = element.name().replaceFirst("^svg:", "");
        if (element.attribute("display").orElse("").equals("none")) {
            return "";
        }
        if (REFUSED.contains(name)) {
            throw refusal("<" + name + ">", element);
        }
        if (depth > DEEPEST) {
            throw new BadInputException("its groups are nested more than " + DEEPEST + " deep");
        }
        String color = element.attribute("color").orElse(inherited);
        return switch (name) {
            case "g", "a", "switch" -> group(element, "", children(element, color, depth), color);
            case "svg" -> group(element, viewport(element, element), children(element, color, depth), color);
            case "use" -> clone(element, color, depth);
            case "text" -> {
                warnings.add("its text needs the font, so it may differ between programs; convert it to paths");
                yield text(element, color);
            }
            default -> SHAPES.contains(name) ? shape(name, element, color) : "";
        };
    }

    private String group(SvgElement element, String innerTransform, String content, String color) {
        if (content.isEmpty()) {
            return "";
        }
        Map<String, String> own = paint(element, false, color);
        if (!innerTransform.isEmpty()) {
            own.merge("transform", innerTransform, (outer, inner) -> outer + " " + inner);
        }
        return own.isEmpty() ? content : tag("g", own, content);
    }

    private String clone(SvgElement use, String color, int depth) {
        SvgElement target = linked(use);
        boolean symbol = target.name().equals("symbol");
        String content =
                symbol ? group(target, "", children(target, color, depth), color) : element(target, color, depth + 1);
        return group(use, viewport(use, symbol ? target : use), content, color);
    }

    /** Moves to an element's x and y, and fits a view box, centred, in its width and height. */
    private String viewport(SvgElement placed, SvgElement viewed) {
        Transform move = Transform.translate(attributes.length(placed, "x", 0), attributes.length(placed, "y", 0));
        String[] box = viewed.attribute("viewBox").orElse("").strip().split("[\\s,]+", -1);
        if (box.length == 4) {
            Box view = new Box(Svg.pixels(box[0]), Svg.pixels(box[1]), Svg.pixels(box[2]), Svg.pixels(box[3]));
            double width = attributes.length(placed, "width", document.viewBox().width());
            double height =
                    attributes.length(placed, "height", document.viewBox().height());
            move = Transform.translate(-view.x() - view.width() / 2, -view.y() - view.height() / 2)
                    .then(Transform.scale(Math.min(width / view.width(), height / view.height())))
                    .then(Transform.translate(width / 2, height / 2))
                    .then(move);
        }
        return move.equals(Transform.IDENTITY) ? "" : move.toString();
    }

    private String shape(String name, SvgElement element, String color) {
        Map<String, String> own = paint(element, true, color);
        if (name.equals("path") && own.getOrDefault("d", "").isBlank()) {
            return "";
        }
        String order = element.attribute("paint-order")
                .orElse("")
                .replace("markers", "")
                .strip();
        if (!order.startsWith("stroke")) {
            return tag(name, own, "");
        }
        // QGIS knows no paint-order.
        Map<String, String> outline = new LinkedHashMap<>(own);
        outline.put("fill", "none");
        own.put("stroke", "none");
        return tag(name, outline, "") + tag(name, own, "");
    }

    private String text(SvgElement element, String color) {
        StringBuilder content = new StringBuilder();
        String rest = element.text();
        for (SvgElement span : element.children()) {
            if (REFUSED.contains(span.name())) {
                throw refusal("<" + span.name() + ">", span);
            }
            int start = Math.max(0, rest.indexOf(span.text()));
            content.append(Svg.escape(rest.substring(0, start)))
                    .append(span.name().equals("tspan") ? text(span, color) : "");
            rest = rest.substring(Math.min(rest.length(), start + span.text().length()));
        }
        return tag(element.name(), paint(element, true, color), content + Svg.escape(rest));
    }

    /** An element's attributes, with what they refer to taken along. */
    private Map<String, String> paint(SvgElement element, boolean withGeometry, String color) {
        for (String effect : EFFECTS) {
            if (!element.attribute(effect).orElse("none").equals("none")) {
                throw refusal("the " + effect + " on <" + element.name() + ">", element);
            }
        }
        // A style that could be read has become an attribute by now.
        if (element.attribute("style").orElse("").matches("(?s)(.*;)?transform:.*")) {
            warnings.add("the transform in the style of <" + element.name() + "> cannot be read, and is left out");
        }
        Map<String, String> own = attributes.of(element, withGeometry, color);
        for (String key : List.of("fill", "stroke", "clip-path")) {
            Matcher reference = REFERENCE.matcher(own.getOrDefault(key, ""));
            SvgElement target =
                    reference.matches() ? document.find(reference.group(1)).orElse(null) : null;
            if (target != null && key.equals("clip-path") && cutsNothing(target, element)) {
                own.remove(key);
            } else if (target != null) {
                own.put(key, "url(#" + define(reference.group(1), target, color) + ")");
            }
        }
        return own;
    }

    /** Figma clips everything to its frame, which is mostly for nothing. */
    private boolean cutsNothing(SvgElement clip, SvgElement clipped) {
        if (clip.children().size() != 1
                || !clip.children().get(0).name().equals("rect")
                || clip.attribute("clipPathUnits").orElse("").startsWith("object")) {
            return false;
        }
        Box frame = SvgElement.group(clip.children().get(0)).bounds(Strokes.EXCLUDED);
        Box room = frame.padded(SLACK * frame.width());
        Box both = room.union(clipped.without("transform").bounds(Strokes.INCLUDED));
        return both.width() + both.height() <= room.width() + room.height() + 1e-9;
    }

    private String define(String id, SvgElement target, String color) {
        String known = ids.get(id);
        if (known != null) {
            return known;
        }
        String own = idPrefix + "-" + (ids.size() + 1);
        ids.put(id, own);
        Map<String, String> stated = new LinkedHashMap<>(Map.of("id", own));
        StringBuilder content = new StringBuilder();
        if (target.name().equals("clipPath")) {
            warnings.add("QGIS does not clip, so it shows more than a browser does; cut the shapes themselves");
            stated.putAll(attributes.of(target, true, color));
            content.append(children(target, color, 1));
        } else if (target.name().endsWith("Gradient")) {
            // Inkscape keeps a gradient's stops in another one that it links to.
            SvgElement step = target;
            for (int links = 0; links < DEEPEST; links++) {
                attributes.ofGradient(step).forEach(stated::putIfAbsent);
                for (SvgElement stop : content.isEmpty() ? step.children() : List.<SvgElement>of()) {
                    content.append(stop.name().equals("stop") ? tag("stop", attributes.of(stop, true, color), "") : "");
                }
                step = href(step).isEmpty() ? step : linked(step);
            }
        } else {
            throw refusal("<" + target.name() + ">", target);
        }
        definitions.append(tag(target.name(), stated, content.toString()));
        return own;
    }

    private SvgElement linked(SvgElement element) {
        String href = href(element);
        if (!href.startsWith("#")) {
            throw refusal("the link to another file on <" + element.name() + ">", element);
        }
        return document.find(href.substring(1))
                .orElseThrow(() -> new BadInputException(
                        "<" + element.name() + "> refers to " + href + ", which it does not have"));
    }

    private static String href(SvgElement element) {
        return element.attribute("href")
                .or(() -> element.attribute("xlink:href"))
                .orElse("")
                .strip();
    }

    private static BadInputException refusal(String what, SvgElement element) {
        String id = element.attribute("id").map(name -> " (id " + name + ")").orElse("");
        return new BadInputException(what + id + " is not allowed in a snippet; take it out, or convert it to paths");
    }

    private static String tag(String name, Map<String, String> attributes, String content) {
        StringBuilder tag = new StringBuilder("<").append(name);
        attributes.forEach((key, value) -> tag.append(' ')
                .append(key)
                .append("=\"")
                .append(Svg.escape(value.replaceAll("\\s+", " ")))
                .append('"'));
        return tag + (content.isEmpty() ? "/>" : ">" + content + "</" + name + ">");
    }
}
