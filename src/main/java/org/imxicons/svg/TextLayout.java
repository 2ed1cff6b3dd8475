package org.imxicons.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Sets a {@code <text>} element in the built-in typeface: positions, spans, anchors, spacing and baselines. */
final class TextLayout {
    private static final Set<String> SPANS = Set.of("tspan", "a", "textPath");
    private static final double SLANT = -0.2126;

    /** The letters of one piece of text, and the element whose paint they take. */
    record Run(TextNode node, Scope scope, List<Letter> letters) {
        Path2D.Double outline() {
            Path2D.Double outline = new Path2D.Double();
            letters.forEach(letter -> outline.append(letter.glyph().outline().getPathIterator(letter.place()), false));
            return outline;
        }
    }

    record Letter(Typeface.Glyph glyph, AffineTransform place) {}

    /** An element's lists of positions, which count characters from its first. */
    private record Positions(Scope scope, int first, List<List<String>> lists) {}

    private static final List<String> LISTS = List.of("x", "y", "dx", "dy", "rotate");

    private final List<Run> runs = new ArrayList<>();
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

    static List<Run> runs(Scope text) {
        TextLayout layout = new TextLayout();
        layout.span(text, 0);
        layout.endChunk();
        return layout.runs;
    }

    static Typeface typeface(Scope scope) {
        return Typeface.of(scope.inherited("font-weight").matches("bold(er)?|[6-9]\\d\\d"));
    }

    private void span(Scope scope, double outerRise) {
        Element element = scope.element();
        List<List<String>> lists = LISTS.stream()
                .map(name -> Css.split(Dom.get(element, name), " ,\t\n"))
                .toList();
        open.push(new Positions(scope, characters, lists));
        double rise = outerRise + rise(scope);
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode text) {
                letters(new Run(text, scope, new ArrayList<>()), rise);
            } else if (child instanceof Element span
                    && SPANS.contains(span.tagName())
                    && !scope.enter(span).hidden()) {
                span(scope.enter(span), rise);
            }
        }
        open.pop();
    }

    private void letters(Run run, double rise) {
        runs.add(run);
        Scope scope = run.scope();
        Typeface typeface = typeface(scope);
        double size = scope.fontSize();
        double scale = size / Typeface.UNITS_PER_EM;
        double slant = scope.inherited("font-style").matches("italic|oblique.*") ? SLANT : 0;
        double drop = baseline(scope) * size - rise;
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
            place.shear(slant, 0);
            Typeface.Glyph glyph = typeface.glyph(code);
            chunk.add(place);
            run.letters().add(new Letter(glyph, place));
            x += glyph.advance() * scale + letterSpacing + (code <= ' ' ? wordSpacing : 0);
            chunkEnd = collapsible ? chunkEnd : x;
            characters++;
        }
    }

    /** An absolute position starts a new chunk, which is anchored by itself. */
    private void moveToNext(Scope scope) {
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
                Box viewport = positions.scope().viewport();
                double whole = name.endsWith("x") ? viewport.width() : viewport.height();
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

    private static double rise(Scope scope) {
        String shift = Dom.get(scope.element(), "baseline-shift").strip();
        double size = scope.parent() == null ? 0 : scope.parent().fontSize();
        return shift.equals("super") ? 0.4 * size : shift.equals("sub") ? -0.2 * size : scope.length(shift, size, 0);
    }

    /** How far below the given y the baseline lies, in ems. */
    private static double baseline(Scope scope) {
        String dominant = scope.inherited("dominant-baseline");
        return switch (dominant.isEmpty() ? scope.inherited("alignment-baseline") : dominant) {
            case "middle" -> Typeface.X_HEIGHT / 2;
            case "central" -> (Typeface.ASCENT - Typeface.DESCENT) / 2;
            case "mathematical" -> Typeface.ASCENT / 2;
            case "hanging" -> Typeface.ASCENT * 0.8;
            case "text-before-edge", "text-top" -> Typeface.ASCENT;
            case "text-after-edge", "text-bottom", "ideographic" -> -Typeface.DESCENT;
            default -> 0;
        };
    }
}
