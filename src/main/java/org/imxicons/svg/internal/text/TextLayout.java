package org.imxicons.svg.internal.text;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Sets a {@code <text>} element: positions, spans, anchors, spacing, baselines and underlines. */
public final class TextLayout {
    private static final Set<String> SPANS = Set.of("tspan", "a", "textPath");
    /** A square of one unit, which is stretched into the line of a {@code text-decoration}. */
    private static final Typeface.Letterform RULE = new Typeface.Letterform(1, PathParser.parse("M0 0H1V1H0Z"));
    /** In ems. */
    private static final double RULE_THICKNESS = 0.075;

    /** The letters of one piece of text, and the element whose paint they take. */
    public record TextRun(TextNode node, StyleScope scope, List<Letter> letters) {
        public Path2D.Double outline() {
            Path2D.Double outline = new Path2D.Double();
            letters.forEach(letter -> outline.append(letter.glyph().outline().getPathIterator(letter.place()), false));
            return outline;
        }
    }

    public record Letter(Typeface.Letterform glyph, AffineTransform place) {}

    /** An element's lists of positions, which count characters from its first. */
    private record Positions(StyleScope scope, int first, List<List<String>> lists) {}

    private static final List<String> LISTS = List.of("x", "y", "dx", "dy", "rotate");

    private final List<TextRun> runs = new ArrayList<>();
    private final Deque<Positions> open = new ArrayDeque<>();
    private final List<AffineTransform> chunk = new ArrayList<>();
    private double chunkStart;
    private double chunkEnd;
    private double anchor;
    private double x;
    private double y;
    private int characters;
    private boolean afterSpace = true;

    private TextLayout() {}

    public static List<TextRun> runs(StyleScope text) {
        TextLayout layout = new TextLayout();
        layout.span(text, 0);
        layout.endChunk();
        layout.runs.forEach(TextLayout::decorate);
        return layout.runs;
    }

    private void span(StyleScope scope, double outerRise) {
        Element element = scope.element();
        List<List<String>> lists = LISTS.stream()
                .map(name -> Css.split(Dom.get(element, name), " ,\t\n"))
                .toList();
        open.push(new Positions(scope, characters, lists));
        double rise = outerRise + rise(scope);
        int first = characters;
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                letters(new TextRun(text, scope, new ArrayList<>()), rise);
            } else if (child instanceof Element span
                    && SPANS.contains(span.tagName())
                    && !scope.enter(span).hidden()) {
                span(scope.enter(span), rise);
            }
        }
        open.pop();
        double length = scope.x("textLength");
        if (length > 0 && characters > first && characters - first <= chunk.size()) {
            stretch(
                    chunk.subList(chunk.size() - (characters - first), chunk.size()),
                    length,
                    Dom.get(element, "lengthAdjust").equals("spacingAndGlyphs"));
        }
    }

    /** Makes the last letters take a {@code textLength}, by their spacing or by their own width too. */
    private void stretch(List<AffineTransform> places, double length, boolean glyphsToo) {
        double start = places.get(0).getTranslateX();
        double natural = chunkEnd - start;
        if (natural <= 0) {
            return;
        }
        AffineTransform widening = TransformList.about(AffineTransform.getScaleInstance(length / natural, 1), start, 0);
        for (int i = 0; i < places.size(); i++) {
            double shift = (length - natural) * i / Math.max(1, places.size() - 1);
            places.get(i).preConcatenate(glyphsToo ? widening : AffineTransform.getTranslateInstance(shift, 0));
        }
        x += length - natural;
        chunkEnd = start + length;
    }

    /** Adds the lines under, over or through a run: one for each stretch of letters on the same baseline. */
    private static void decorate(TextRun run) {
        String decoration = run.scope().inherited("text-decoration");
        if (!decoration.contains("line")) {
            return;
        }
        double size = run.scope().fontSize();
        double ascent = Typeface.of(run.scope()).family().builtIn().ascent;
        List<Letter> letters = List.copyOf(run.letters());
        int first = 0;
        for (int i = 0; i < letters.size(); i++) {
            AffineTransform last = letters.get(i).place();
            if (i + 1 == letters.size() || letters.get(i + 1).place().getTranslateY() != last.getTranslateY()) {
                double left = letters.get(first).place().getTranslateX();
                double right = last.getTranslateX() + letters.get(i).glyph().advance() * last.getScaleX();
                for (String kind : Css.split(decoration, " ")) {
                    double top = switch (kind) {
                        case "underline" -> RULE_THICKNESS;
                        case "overline" -> -ascent - RULE_THICKNESS;
                        case "line-through" -> -ascent / 3 - RULE_THICKNESS / 2;
                        default -> Double.NaN;
                    };
                    if (!Double.isNaN(top)) {
                        AffineTransform place =
                                AffineTransform.getTranslateInstance(left, last.getTranslateY() + top * size);
                        place.scale(right - left, RULE_THICKNESS * size);
                        run.letters().add(new Letter(RULE, place));
                    }
                }
                first = i + 1;
            }
        }
    }

    private void letters(TextRun run, double rise) {
        runs.add(run);
        StyleScope scope = run.scope();
        Typeface typeface = Typeface.of(scope);
        double size = scope.fontSize();
        double scale = size / Typeface.UNITS_PER_EM;
        double drop = baseline(scope, typeface.family().builtIn()) * size - rise;
        double letterSpacing = scope.length(scope.inherited("letter-spacing"), size, 0);
        double wordSpacing = scope.length(scope.inherited("word-spacing"), size, 0);
        boolean preserved = scope.inherited("xml:space").equals("preserve")
                || scope.inherited("style").contains("white-space:pre");
        for (int code : Normalizer.normalize(run.node().getWholeText(), Normalizer.Form.NFC)
                .codePoints()
                .toArray()) {
            boolean collapsible = code <= ' ' && !preserved;
            if (collapsible && afterSpace) {
                continue;
            }
            afterSpace = collapsible;
            moveToNext(scope);
            AffineTransform place = AffineTransform.getTranslateInstance(x, y + drop);
            place.rotate(Math.toRadians(Lengths.orElse(position("rotate"), 0)));
            place.scale(scale, scale);

            Typeface.Letterform glyph = typeface.glyph(code);
            chunk.add(place);
            run.letters().add(new Letter(glyph, place));
            x += glyph.advance() * scale + letterSpacing + (code <= ' ' ? wordSpacing : 0);
            chunkEnd = collapsible ? chunkEnd : x;
            characters++;
        }
    }

    /** An absolute position starts a new chunk, which is anchored by itself. */
    private void moveToNext(StyleScope scope) {
        double toX = position("x");
        double toY = position("y");
        boolean starts = characters == 0 || !Double.isNaN(toX) || !Double.isNaN(toY);
        x = Lengths.orElse(toX, x) + Lengths.orElse(position("dx"), 0);
        y = Lengths.orElse(toY, y) + Lengths.orElse(position("dy"), 0);
        if (starts) {
            endChunk();
            chunkStart = x;
            chunkEnd = x;
            String side = scope.inherited("text-anchor");
            anchor = side.equals("middle") ? 0.5 : side.equals("end") ? 1 : 0;
        }
    }

    private double position(String name) {
        for (Positions positions : open) {
            List<String> list = positions.lists().get(LISTS.indexOf(name));
            int index = characters - positions.first();
            // The last rotation holds for the characters that follow.
            index = name.equals("rotate") ? Math.min(index, list.size() - 1) : index;
            if (index >= 0 && index < list.size()) {
                Rectangle2D viewport = positions.scope().viewport();
                double whole = name.endsWith("x") ? viewport.getWidth() : viewport.getHeight();
                return positions.scope().length(list.get(index), whole, Double.NaN);
            }
        }
        return Double.NaN;
    }

    private void endChunk() {
        AffineTransform shift = AffineTransform.getTranslateInstance((chunkStart - chunkEnd) * anchor, 0);
        chunk.forEach(place -> place.preConcatenate(shift));
        chunk.clear();
    }

    private static double rise(StyleScope scope) {
        String shift = Dom.get(scope.element(), "baseline-shift").strip();
        if (shift.isEmpty()) {
            return 0;
        }
        FontFamily.BuiltIn font = Typeface.of(scope).family().builtIn();
        double halfLine = scope.fontSize() * (font.ascent + font.descent) / 2;
        return shift.equals("super")
                ? halfLine
                : shift.equals("sub") ? -halfLine : scope.length(shift, scope.fontSize(), 0);
    }

    /** How far below the given y the baseline lies, in ems. */
    private static double baseline(StyleScope scope, FontFamily.BuiltIn font) {
        String dominant = scope.inherited("dominant-baseline");
        return switch (dominant.isEmpty() ? scope.inherited("alignment-baseline") : dominant) {
            case "middle" -> font.xHeight / 2;
            case "central" -> (font.ascent - font.descent) / 2;
            case "mathematical" -> font.ascent / 2;
            case "hanging" -> font.ascent * 0.8;
            case "text-before-edge", "text-top" -> font.ascent;
            case "text-after-edge", "text-bottom", "ideographic" -> -font.descent;
            default -> 0;
        };
    }
}
