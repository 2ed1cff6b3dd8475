package org.imxicons.svg.internal.text;

import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.text.TextLayout.Letter;
import org.jsoup.nodes.Element;

/** Turns text into outlines, so that it is drawn as it is measured. */
public final class TextOutliner {
    private final ExportWarnings warnings;
    private final Function<Element, String> define;

    private final Map<Letter, String> ids = new HashMap<>();

    /** Each letter is defined once, so that thousands of labels stay small. The function gives a definition's id. */
    public TextOutliner(Function<Element, String> define, ExportWarnings warnings) {
        this.define = define;
        this.warnings = warnings;
    }

    /** Replaces the element's content with paths, and says whether it did. */
    public boolean outline(StyleScope scope) {
        Element text = scope.element();
        List<TextLayout.TextRun> runs = TextLayout.runs(scope);
        boolean shaped = runs.stream().anyMatch(TextOutliner::needsShaping);
        runs.forEach(this::check);
        if (shaped && InstalledFonts.any()) {
            for (TextLayout.TextRun run : runs) {
                FontFamily family = Typeface.of(run.scope()).family();
                Dom.set(run.scope().element(), "font-family", family.systemName());
            }
            return false;
        }
        if (shaped) {
            warnings.add(text, "is set letter by letter on a straight line: this machine has no fonts");
        }
        for (TextLayout.TextRun run : runs) {
            if (run.scope().visible()) {
                // A gradient or pattern spans the letters together.
                if ((run.scope().inherited("fill") + run.scope().inherited("stroke")).contains("url(")) {
                    run.node().before(path(run.outline(), run.scope()));
                } else {
                    run.letters().forEach(letter -> run.node().before(use(letter, run.scope())));
                }
            }
            run.node().remove();
        }
        for (Element span : Dom.all(text)) {
            if (span.tagName().matches("text|tspan|textPath")) {
                Dom.rename(span, "g");
            }
        }
        return true;
    }

    private void check(TextLayout.TextRun run) {
        String content = run.node().getWholeText();
        Typeface typeface = Typeface.of(run.scope());
        if (typeface.family().isGuess() && !content.isBlank()) {
            warnings.add(
                    run.scope().element(),
                    "is drawn in " + typeface.family().builtIn().generic + ": this machine lacks the font "
                            + ExportWarnings.quote(run.scope().inherited("font-family")));
        }
        if (!Normalizer.normalize(content, Normalizer.Form.NFC).codePoints().allMatch(typeface::has)) {
            warnings.add(run.scope().element(), "has letters that no font on this machine has; boxes are drawn");
        }
    }

    private Element use(Letter letter, StyleScope scope) {
        AffineTransform at = letter.place();
        AffineTransform form =
                new AffineTransform(at.getScaleX(), at.getShearY(), at.getShearX(), at.getScaleY(), 0, 0);
        String href = ids.computeIfAbsent(
                new Letter(letter.glyph(), form),
                key -> "#" + define.apply(path(new Path2D.Double(letter.glyph().outline(), form), scope)));
        return Dom.element(
                "use", "href", href, "x", NumberText.of(at.getTranslateX()), "y", NumberText.of(at.getTranslateY()));
    }

    /** To a thousandth of the font size. */
    private static Element path(Path2D outline, StyleScope scope) {
        int decimals = (int) Math.max(0, Math.min(10, Math.ceil(3 - Math.log10(scope.fontSize()))));
        return Dom.element("path", "d", PathParser.data(outline, decimals), "fill-rule", "nonzero");
    }

    /** Text along a path, or in a script whose letters join or change places, is left to JSVG and Java. */
    private static boolean needsShaping(TextLayout.TextRun run) {
        Element element = run.scope().element();
        char[] content = Normalizer.normalize(run.node().getWholeText(), Normalizer.Form.NFC)
                .toCharArray();
        return Dom.is(element, "textPath")
                || element.parents().stream().anyMatch(parent -> Dom.is(parent, "textPath"))
                || Font.textRequiresLayout(content, 0, content.length);
    }
}
