package org.imxicons.svg;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Turns text into outlines of the built-in typeface, unless a font on this machine would serve it better. */
final class Lettering {
    private static final Set<String> BUILT_IN = Set.of("sans-serif", "arial", "helvetica", "arimo", "liberation sans");
    private static final Set<String> GENERIC = Set.of("serif", "monospace");

    /** Asked only for text that needs it: finding the fonts is slow. */
    private static final class Installed {
        static final Set<String> FAMILIES = families();

        private static Set<String> families() {
            try {
                return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                        .map(family -> family.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet());
            } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
                return Set.of();
            }
        }
    }

    private Lettering() {}

    /** Replaces the element's content with paths, and says whether it did. */
    static boolean outline(Scope scope) {
        Element text = scope.element();
        List<TextLayout.Run> runs = TextLayout.runs(scope);
        if (runs.stream().anyMatch(Lettering::wantsSystemFont) && !Installed.FAMILIES.isEmpty()) {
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
            run.node().replaceWith(Dom.element("path", "d", data(run.outline(), run.scope()), "fill-rule", "nonzero"));
        }
        for (Element span : Dom.all(text)) {
            if (span.tagName().matches("text|tspan|textPath")) {
                Dom.rename(span, "g");
            }
        }
        return true;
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
        for (String quoted : Css.split(run.scope().inherited("font-family"), ",")) {
            String family = quoted.replace("'", "").replace("\"", "").toLowerCase(Locale.ROOT);
            if (BUILT_IN.contains(family)) {
                return false;
            }
            if (GENERIC.contains(family) || Installed.FAMILIES.contains(family)) {
                return true;
            }
        }
        return false;
    }
}
