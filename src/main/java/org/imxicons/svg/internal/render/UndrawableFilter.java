package org.imxicons.svg.internal.render;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.support.Lazy;
import org.imxicons.svg.internal.css.Cascade;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SwitchConditions;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Takes out of a tree what cannot be drawn or read, with a warning wherever a browser would show more. */
record UndrawableFilter(ExportWarnings warnings, Lazy<Set<Element>> used) {
    private static final Set<String> INVISIBLE =
            Set.of("metadata", "title", "desc", "view", "cursor", "color-profile", "font", "font-face");
    private static final Set<String> ANIMATION =
            Set.of("animate", "animateTransform", "animateMotion", "animateColor", "set");
    private static final Set<String> DEFINITIONS =
            Set.of("defs", "clipPath", "mask", "marker", "pattern", "linearGradient", "radialGradient");
    private static final Set<String> DRAWN = Set.of(
            ("svg g a defs symbol use switch image path rect circle ellipse line polyline polygon text tspan textPath"
                            + " linearGradient radialGradient stop pattern marker clipPath mask filter solidcolor meshgradient meshrow meshpatch"
                            + " feBlend feColorMatrix feComponentTransfer feFuncR feFuncG feFuncB feFuncA feComposite feDiffuseLighting feDistantLight"
                            + " fePointLight feSpotLight feDisplacementMap feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset feTurbulence")
                    .split(" "));
    /** Properties that change a browser's picture and not ours, unless they have a value that does nothing. */
    private static final Set<String> NOT_APPLIED = Set.of(
            "mix-blend-mode",
            "rotate",
            "scale",
            "translate",
            "d",
            "offset-path",
            "mask-image",
            "backdrop-filter",
            "animation",
            "animation-name",
            "writing-mode",
            "text-transform",
            "text-shadow",
            "font-variant",
            "direction");

    private static final Set<String> NOT_APPLIED_ATTRIBUTES =
            Set.of("writing-mode", "text-transform", "text-shadow", "font-variant", "direction");
    private static final Set<String> NEUTRAL =
            Set.of("", "none", "normal", "inherit", "initial", "ltr", "lr", "lr-tb", "horizontal-tb");
    private static final Pattern UNDECIDED_RULE = Pattern.compile(
            "(?is)@(supports|container)\\b.*|@media.*(width|height|orientation|resolution).*|.*:(has|where)\\(.*");

    /** A copy with its styles worked in, and only what can be drawn. */
    static Element copy(Element original, ExportWarnings warnings) {
        Element root = Cascade.copy(original);
        UndrawableFilter filter = new UndrawableFilter(warnings, new Lazy<>(() -> References.targets(root)));
        Dom.all(original).stream().filter(element -> Dom.is(element, "style")).forEach(filter::checkSheet);
        if (Dom.has(root, "transform")) {
            warnings.add(root, "is drawn without its transform");
        }
        filter.screen(root);
        if (!SwitchConditions.hold(root)) {
            root.empty();
        }
        return root;
    }

    private void checkSheet(Element sheet) {
        if (sheet.wholeText().contains("@import")) {
            warnings.add(sheet, "imports a stylesheet, which is not fetched");
        }
        for (Css.CssRule rule : Css.rules(sheet.wholeText())) {
            boolean nested = !rule.head().startsWith("@") && rule.body().contains("{");
            if (nested || UNDECIDED_RULE.matcher(rule.head()).matches()) {
                warnings.add(sheet, "is applied without " + ExportWarnings.quote(rule.head()));
            }
        }
    }

    private void screen(Element element) {
        screenStyle(element);
        screenAttributes(element);
        if (Dom.is(element, "switch")) {
            Optional<Element> chosen = SwitchConditions.chosen(element);
            Dom.children(element).stream()
                    .filter(SwitchConditions::hold)
                    .findFirst()
                    .filter(first -> Dom.is(first, "foreignObject") && hasContent(first))
                    .ifPresent(html -> warnings.add(
                            html,
                            "is not drawn: it holds HTML" + (chosen.isPresent() ? "; its fallback stands in" : "")));
            Dom.rename(element.empty(), "g");
            chosen.ifPresent(element::appendChild);
        }
        for (Element child : Dom.children(element)) {
            boolean conditional = !DEFINITIONS.contains(child.tagName());
            if ((conditional && !SwitchConditions.hold(child))
                    || (Dom.get(child, "display").equals("none") && !keepUsed(child))) {
                child.remove();
            } else if (DRAWN.contains(child.tagName())) {
                screen(child);
            } else {
                warnOfLoss(child);
                child.remove();
            }
        }
    }

    /** Cuts a hidden element down to what something refers to, and says whether anything is left. */
    private boolean keepUsed(Element hidden) {
        if (used.get().contains(hidden)) {
            return true;
        }
        Dom.children(hidden).stream().filter(child -> !keepUsed(child)).forEach(Element::remove);
        return !Dom.children(hidden).isEmpty();
    }

    private void warnOfLoss(Element element) {
        String name = element.tagName();
        if (ANIMATION.contains(name) || name.equals("script")) {
            warnings.add(element, "is not run: the picture is drawn as it stands in the file");
        } else if (name.equals("foreignObject") || name.equals("flowRoot")) {
            if (hasContent(element)) {
                warnings.add(element, "is not drawn: it holds " + (name.equals("flowRoot") ? "flowed text" : "HTML"));
            }
        } else if (name.startsWith("fe")) {
            warnings.add(element, "is not drawn: its filter goes without it");
        } else if (!INVISIBLE.contains(name) && !name.contains(":")) {
            warnings.add(element, "is not drawn");
        }
    }

    private static boolean hasContent(Element element) {
        return !element.wholeText().isBlank()
                || Dom.all(element).stream()
                        .anyMatch(part -> part.tagName().matches("(.*:)?(img|svg|canvas|video|iframe|input|table)"));
    }

    /** The cascade leaves in {@code style} what it could not make an attribute of. */
    private void screenStyle(Element element) {
        for (Css.CssDeclaration left : Css.declarations(Dom.get(element, "style"))) {
            if (StyleProperties.isAttribute(element, left.property())
                    || (NOT_APPLIED.contains(left.property()) && !NEUTRAL.contains(left.value()))) {
                warnings.addIgnored(element, left.property(), left.value());
            }
        }
    }

    private void screenAttributes(Element element) {
        String href = Dom.href(element);
        for (Attribute attribute : Dom.attributes(element)) {
            String key = attribute.getKey();
            String value = StyleScope.withoutParameter(attribute.getValue().strip());
            Element parent = element.parent();
            if (value.equals("inherit")) {
                value = parent == null || StyleProperties.INHERITED.contains(key) ? "" : Dom.get(parent, key);
                value = value.isEmpty() && key.equals("overflow") ? "visible" : value;
            }
            boolean positionList = element.tagName().startsWith("t") && (key.equals("x") || key.equals("y"));
            if (value.isEmpty()
                    || key.equals("marker")
                    || key.startsWith("xmlns")
                    || (key.contains(":") && !key.equals("xml:space"))) {
                Dom.remove(element, key);
            } else if ((!positionList && !StyleProperties.isReadable(key, value))
                    || (NOT_APPLIED_ATTRIBUTES.contains(key) && !NEUTRAL.contains(value))
                    || (key.startsWith("in") && value.matches("Background(Image|Alpha)|(Fill|Stroke)Paint"))) {
                warnings.addIgnored(element, key, value);
                Dom.remove(element, key);
            } else if (TransformList.ATTRIBUTES.contains(key)) {
                if (value.equals("none") || value.equals("inherit")) {
                    Dom.remove(element, key);
                } else {
                    Dom.set(element, key, TransformList.respelled(value));
                }
            } else if (ColorValues.takesColor(key)) {
                Dom.set(element, key, ColorValues.plain(value));
            } else if (!value.equals(attribute.getValue()) && !key.equals("id")) {
                Dom.set(element, key, value);
            }
        }
        if (!href.isEmpty()) {
            Dom.set(element, "href", href);
        }
    }
}
