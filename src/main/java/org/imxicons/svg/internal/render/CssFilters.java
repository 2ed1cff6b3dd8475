package org.imxicons.svg.internal.render;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** CSS's filter functions, such as {@code drop-shadow()}, as the {@code <filter>} that each stands for. */
final class CssFilters {
    private static final Pattern FUNCTION = Pattern.compile("(?s)([a-z-]+)\\((.*)\\)");

    private CssFilters() {}

    /** The filter for a list of functions; nothing where one of them cannot be drawn. */
    static Optional<Element> of(String functions, StyleScope scope) {
        Element filter = Compositing.boundlessFilter();
        for (String function : Css.split(functions, " \t\r\n")) {
            Matcher call = FUNCTION.matcher(function);
            Element step = call.matches() ? step(call.group(1), call.group(2).strip(), scope) : null;
            if (step == null) {
                return Optional.empty();
            }
            filter.appendChild(step);
        }
        return Optional.of(filter);
    }

    private static @Nullable Element step(String name, String argument, StyleScope scope) {
        if (name.equals("drop-shadow")) {
            return shadow(argument, scope);
        }
        double amount = argument.isEmpty()
                ? 1
                : name.equals("hue-rotate") ? ColorValues.degrees(argument) : scope.length(argument, 1, Double.NaN);
        if (Double.isNaN(amount) || (amount < 0 && !name.equals("hue-rotate"))) {
            return null;
        }
        double share = Math.min(1, amount);
        return switch (name) {
            case "blur" -> Dom.element("feGaussianBlur", "stdDeviation", NumberText.of(amount));
            case "grayscale" -> Dom.element("feColorMatrix", "type", "saturate", "values", NumberText.of(1 - share));
            case "saturate" -> Dom.element("feColorMatrix", "type", "saturate", "values", NumberText.of(amount));
            case "hue-rotate" -> Dom.element("feColorMatrix", "type", "hueRotate", "values", NumberText.of(amount));
            case "brightness" -> linear(amount, 0, 1);
            case "contrast" -> linear(amount, (1 - amount) / 2, 1);
            case "invert" -> linear(1 - 2 * share, share, 1);
            case "opacity" -> linear(1, 0, share);
            default -> null;
        };
    }

    private static Element linear(double slope, double intercept, double alpha) {
        String matrix = "S 0 0 0 I 0 S 0 0 I 0 0 S 0 I 0 0 0 " + NumberText.of(alpha) + " 0";
        return Dom.element(
                "feColorMatrix",
                "values",
                matrix.replace("S", NumberText.of(slope)).replace("I", NumberText.of(intercept)));
    }

    private static @Nullable Element shadow(String arguments, StyleScope scope) {
        String color = scope.inherited("color");
        List<Double> lengths = new ArrayList<>();
        for (String word : Css.split(arguments, " \t\r\n")) {
            if (ColorValues.isColor(word)) {
                color = word;
            } else if (!word.equalsIgnoreCase("currentColor")) {
                lengths.add(scope.length(word, Double.NaN, Double.NaN));
            }
        }
        if (lengths.size() < 2 || lengths.size() > 3 || lengths.contains(Double.NaN)) {
            return null;
        }
        int argb = JsvgRenderer.argb(ColorValues.isColor(color) ? color : "black");
        Element shadow =
                Dom.element("feDropShadow", "dx", NumberText.of(lengths.get(0)), "dy", NumberText.of(lengths.get(1)));
        Dom.set(shadow, "stdDeviation", NumberText.of(lengths.size() == 3 ? Math.max(0, lengths.get(2)) : 0));
        Dom.set(shadow, "flood-color", "#" + HexFormat.of().toHexDigits(argb).substring(2));
        Dom.set(shadow, "flood-opacity", NumberText.of((argb >>> 24) / 255.0));
        return shadow;
    }
}
