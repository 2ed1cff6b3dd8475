package org.imxicons.svg;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.svg.TextLayout.Letter;
import org.jsoup.nodes.Element;

/** Turns text into outlines of the built-in typeface, unless a font on this machine would serve it better. */
final class Lettering {
    private static final String DEFAULT = "sans-serif";
    private static final Set<String> BUILT_IN = Set.of(DEFAULT, "arial", "helvetica", "arimo", "liberation sans");
    private static final Set<String> GENERIC = Set.of("serif", "monospace");

    /** Asked only for text that needs it: finding the fonts is slow. */
    private static final class Installed {
        static final Set<String> FAMILIES = families();

        private static Set<String> families() {
            try {
                return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAvailableFontFamilyNames(Locale.ROOT))
                        .map(family -> family.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet());
            } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
                return Set.of();
            }
        }
    }

    private final Element definitions;
    private final Map<Letter, String> ids = new HashMap<>();

    /** Each letter is defined once in these definitions, so that thousands of labels stay small. */
    Lettering(Element definitions) {
        this.definitions = definitions;
    }

    /** Replaces the element's content with paths, and says whether it did. */
    boolean outline(Scope scope) {
        Element text = scope.element();
        List<TextLayout.Run> runs = TextLayout.runs(scope);
        if (runs.stream().anyMatch(Lettering::wantsSystemFont) && !Installed.FAMILIES.isEmpty()) {
            runs.forEach(run -> Dom.set(run.scope().element(), "font-family", family(run.scope())));
            return false;
        }
        Element parent = text.parent();
        if (parent != null && Dom.is(parent, "clipPath")) {
            // A clip cannot hold groups.
            Path2D.Double all = new Path2D.Double();
            runs.forEach(run -> all.append(run.outline(), false));
            Dom.rename(text.empty(), "path");
            Dom.set(text, "d", data(all, scope));
            return true;
        }
        for (TextLayout.Run run : runs) {
            // A gradient or pattern spans the letters together.
            if ((run.scope().inherited("fill") + run.scope().inherited("stroke")).contains("url(")) {
                run.node().replaceWith(path(run.outline(), run.scope()));
            } else {
                run.letters().forEach(letter -> run.node().before(use(letter, run.scope())));
                run.node().remove();
            }
        }
        for (Element span : Dom.all(text)) {
            if (span.tagName().matches("text|tspan|textPath")) {
                Dom.rename(span, "g");
            }
        }
        return true;
    }

    private Element use(Letter letter, Scope scope) {
        AffineTransform at = letter.place();
        AffineTransform form =
                new AffineTransform(at.getScaleX(), at.getShearY(), at.getShearX(), at.getScaleY(), 0, 0);
        String href = ids.computeIfAbsent(new Letter(letter.glyph(), form), key -> {
            Element path = path(new Path2D.Double(letter.glyph().outline(), form), scope);
            String id = Renderable.ID_PREFIX + definitions.childNodeSize();
            Dom.set(path, "id", id);
            definitions.appendChild(path);
            return "#" + id;
        });
        return Dom.element(
                "use", "href", href, "x", Svg.number(at.getTranslateX()), "y", Svg.number(at.getTranslateY()));
    }

    private static Element path(Path2D outline, Scope scope) {
        return Dom.element("path", "d", data(outline, scope), "fill-rule", "nonzero");
    }

    /** To a thousandth of the font size. */
    private static String data(Path2D outline, Scope scope) {
        return PathParser.data(outline, (int) Math.max(0, Math.min(10, Math.ceil(3 - Math.log10(scope.fontSize())))));
    }

    private static boolean wantsSystemFont(TextLayout.Run run) {
        Element element = run.scope().element();
        if (Dom.is(element, "textPath")
                || element.parents().stream().anyMatch(parent -> Dom.is(parent, "textPath"))
                || !run.node().getWholeText().codePoints().allMatch(TextLayout.typeface(run.scope())::has)) {
            return true;
        }
        return !family(run.scope()).equals(DEFAULT);
    }

    /** The first of the listed families that there is, where the built-in ones count as the default. */
    private static String family(Scope scope) {
        for (String quoted : Css.split(scope.inherited("font-family"), ",")) {
            String family = quoted.replace("'", "").replace("\"", "").toLowerCase(Locale.ROOT);
            if (BUILT_IN.contains(family)) {
                return DEFAULT;
            }
            if (GENERIC.contains(family) || Installed.FAMILIES.contains(family)) {
                return family;
            }
        }
        return DEFAULT;
    }
}
