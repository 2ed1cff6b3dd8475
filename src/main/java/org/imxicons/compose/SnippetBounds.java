package org.imxicons.compose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.Transform;

/** What snippets cover, with their labels and the standard pens, so that a layout is the same in every style. */
public final class SnippetBounds {
    private static final Box ORIGIN = new Box(0, 0, 0, 0);

    private final Map<String, Optional<Box>> byName = new ConcurrentHashMap<>();

    /** In the icon's orientation; empty for a snippet that draws nothing. */
    public Optional<Box> of(Snippet snippet) {
        return byName.computeIfAbsent(snippet.name().text(), first -> measure(snippet));
    }

    /** The origin alone, where they draw nothing. */
    Box of(List<PlacedPart> parts) {
        Box all = null;
        for (PlacedPart part : parts) {
            Box own = of(part.snippet()).orElse(null);
            if (own != null) {
                Box placed =
                        moved(own, Transform.scale(1, part.mirrored() ? -1 : 1).then(part.matrix()));
                all = all == null ? placed : all.union(placed);
            }
        }
        return all == null ? ORIGIN : all;
    }

    private static Optional<Box> measure(Snippet snippet) {
        Snippet.Label label = snippet.label();
        Optional<Box> lettering = Optional.empty();
        if (label != null) {
            // Text runs across the icon, with its top towards +x.
            double alongX = LabelLettering.height(label);
            double alongY = label.width();
            lettering = Optional.of(new Box(label.x() - alongX / 2, label.y() - alongY / 2, alongX, alongY));
        }
        String shapes = new SnippetMarkup(snippet).in(color -> "black");
        Box drawn = shapes.isEmpty()
                ? ORIGIN
                : SvgDocument.parse("<svg xmlns=\"http://www.w3.org/2000/svg\"><g stroke=\"black\" stroke-width=\""
                                + (snippet.secondary() ? "0.25" : "0.375")
                                + "\" stroke-linejoin=\"round\" transform=\"rotate("
                                + (snippet.upright() ? 90 : 0) + ")\">" + shapes + "</g></svg>")
                        .bounds(Strokes.INCLUDED);
        return drawn.width() + drawn.height() == 0
                ? lettering
                : Optional.of(lettering.map(drawn::union).orElse(drawn));
    }

    private static Box moved(Box box, Transform by) {
        Box all = new Box(by.x(box.x(), box.y()), by.y(box.x(), box.y()), 0, 0);
        for (double x : new double[] {box.x(), box.right()}) {
            for (double y : new double[] {box.y(), box.bottom()}) {
                all = all.union(new Box(by.x(x, y), by.y(x, y), 0, 0));
            }
        }
        return all;
    }
}
