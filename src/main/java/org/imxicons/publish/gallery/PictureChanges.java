package org.imxicons.publish.gallery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.compose.Composition;
import org.imxicons.compose.Engine;
import org.imxicons.compose.Paint;
import org.imxicons.compose.Pose;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.publish.gallery.ComparedSymbol.Variant;

/** Draws a symbol from two sets in each way that it can appear, to find the pictures that differ. */
final class PictureChanges {
    private static final Pattern SNIPPET_NAME = Pattern.compile("<g name=\"[^\"]*\"");

    /** Values that are short, long, too long for a label, and fit for two lines. */
    private static final List<String> VALUES =
            List.of("8", "80", "130", "1234.5", "A", "ABCD EFGH", "A VALUE THAT IS TOO LONG FOR ANY LABEL 1234567890");

    /** A variant, and the styles in which its picture differs. Those are none for a picture that only illustrates. */
    record Difference(Variant variant, List<String> styles) {}

    /** The styles that both sets have, the default one first. */
    final List<String> styles = new ArrayList<>(List.of(IconStyle.DEFAULT));

    private final List<String> values = new ArrayList<>(VALUES);
    private final Map<Engine, SampleValues> samples = new HashMap<>();
    private final Map<List<Object>, List<Difference>> known = new HashMap<>();

    PictureChanges(Engine before, Engine after) {
        after.definitions().styles().keySet().stream()
                .filter(style -> !style.equals(IconStyle.DEFAULT))
                .filter(before.definitions().styles()::containsKey)
                .forEach(styles::add);
        for (String character : SymbolChanges.union(
                before.definitions().glyphs().keySet(),
                after.definitions().glyphs().keySet())) {
            if (!glyph(before, character).equals(glyph(after, character))) {
                // A format may let a character through only beside digits.
                values.addAll(List.of(character, character + "0", "1" + character + "0"));
            }
        }
    }

    /** The symbol as the gallery's cards show it. */
    Difference usual(ComparedSymbol symbol) {
        Map<String, String> sample = symbol.entry() instanceof IconDefinition icon
                ? samples.computeIfAbsent(symbol.engine(), SampleValues::new).of(icon)
                : Map.of();
        return new Difference(new Variant("", key -> sample.getOrDefault(key, ""), "", pose -> pose), List.of());
    }

    /** For each style in which the symbol differs, the first variant that shows it. */
    List<Difference> between(ComparedSymbol before, ComparedSymbol after) {
        List<String> stamps = Objects.equals(
                        before.facts().get(ComparedSymbol.ANCHORS),
                        after.facts().get(ComparedSymbol.ANCHORS))
                ? List.of()
                : Stream.of(before, after).flatMap(PictureChanges::stampsOf).toList();
        return known.computeIfAbsent(List.of(after.entry().key(), before.drawing(), after.drawing(), stamps), first -> {
            List<Difference> found = new ArrayList<>();
            List<String> alike = new ArrayList<>(styles);
            for (Variant variant : variants(after, stamps)) {
                Composition old = before.alone(variant);
                Composition fresh = after.alone(variant);
                List<String> differing = alike.stream()
                        .filter(style -> !shapes(before, old, style).equals(shapes(after, fresh, style)))
                        .toList();
                if (alike.removeAll(differing)) {
                    found.add(new Difference(variant, differing));
                }
            }
            return found;
        });
    }

    private List<Variant> variants(ComparedSymbol symbol, List<String> stamps) {
        Variant usual = usual(symbol).variant;
        List<Variant> variants = new ArrayList<>(List.of(usual));
        if (!Composition.valueParts(symbol.alone(usual).match()).isEmpty()) {
            variants.add(new Variant("without a value", key -> "", "", pose -> pose));
            values.forEach(
                    value -> variants.add(new Variant("with the value " + value, key -> value, "", pose -> pose)));
        }
        stamps.forEach(
                stamp -> variants.add(new Variant("with the stamp " + stamp, usual.values(), stamp, pose -> pose)));
        for (String side : List.of("left", "right")) {
            variants.add(posed("on the " + side + " of the track", pose -> pose.onSide(side)));
        }
        for (int degrees : List.of(0, 90)) {
            variants.add(posed("turned " + degrees + "° on a map", pose -> pose.readableAt(degrees)));
        }
        PaintRule paint = symbol.entry() instanceof IconDefinition icon ? icon.paint() : null;
        for (int i = 1; paint != null && i <= paint.shades(); i++) {
            int shade = i;
            variants.add(posed("in the colour of neighbour " + shade, pose -> pose.inShade(shade)));
        }
        return variants;
    }

    private static Variant posed(String caption, UnaryOperator<Pose> pose) {
        return new Variant(caption, key -> "80", "", pose);
    }

    private static Stream<String> stampsOf(ComparedSymbol symbol) {
        return symbol.index().entries().stream()
                .filter(icon -> icon.icon().key().equals(symbol.entry().key()))
                .flatMap(icon -> icon.stamps().groups().stream().flatMap(List::stream))
                .map(stamp -> stamp.name().text());
    }

    /** Without the names of the snippets, which do not show. */
    private static String shapes(ComparedSymbol symbol, Composition composition, String style) {
        StringBuilder svg = new StringBuilder();
        symbol.engine().composer().writeShapes(composition, symbol.engine().style(style), svg);
        if (composition.icon().paint() != null) {
            // The sample of a line that has ticks leaves out its label.
            Paint paint = symbol.engine()
                    .composer()
                    .paint(composition, symbol.engine().style(style));
            svg.append(paint.label() == null ? "" : paint.label().color());
        }
        return SNIPPET_NAME.matcher(svg).replaceAll("<g");
    }

    private static String glyph(Engine engine, String character) {
        return String.valueOf(engine.definitions().glyphs().get(character));
    }
}
