package org.imxicons.compose;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.svg.Svg;

/** Writes a placed part as an SVG group. It relies on a validated set, in which no text needs escaping. */
final class PartWriter {
    private final Definitions definitions;
    private final LabelLettering lettering;
    private final Map<String, SnippetMarkup> shapesByName = new ConcurrentHashMap<>();

    PartWriter(Definitions definitions, LabelLettering lettering) {
        this.definitions = definitions;
        this.lettering = lettering;
    }

    /** The degrees by which a part, or else its lettering, is turned back in a pose. */
    int turnOf(PlacedPart part, Pose pose) {
        if (pose.eighth() == Pose.AS_DRAWN) {
            return 0;
        }
        Snippet.Label label = part.snippet().label();
        int step = 0;
        if (part.snippet().pivot() != null) {
            step = 90;
        } else if (label != null && !part.text().isBlank()) {
            step = lettering.turnStep(part.text(), label);
        }
        return step == 0 ? 0 : pose.turnBack(part.tilt(), step);
    }

    /** A style with its pens in the part's own colour, where it has one. */
    IconStyle styleOf(PlacedPart part, IconStyle style) {
        Scalar color = part.color();
        return color == null ? style : style.withPens(definitions.color(color.text(), style));
    }

    void write(PlacedPart part, Pose pose, IconStyle iconStyle, StringBuilder svg) {
        IconStyle style = styleOf(part, iconStyle);
        Snippet snippet = part.snippet();
        IconStyle.Pen pen = snippet.secondary() ? style.secondary() : style.primary();
        svg.append("<g name=\"").append(snippet.name().text());
        Snippet.Pivot pivot = snippet.pivot();
        int turn = turnOf(part, pose);
        String transform = pivot == null
                ? part.transform()
                : (part.transform() + " " + stoodUp(pivot.x(), pivot.y(), part.mirrored(), turn)).strip();
        if (!transform.isEmpty()) {
            svg.append("\" transform=\"").append(transform);
        }
        svg.append("\" fill=\"").append(pen.color());
        svg.append("\" stroke=\"").append(pen.color());
        svg.append("\" stroke-width=\"").append(pen.width());
        svg.append("\" stroke-linejoin=\"round\">");
        boolean mirrored = part.mirrored() && pivot == null;
        writeShapes(snippet, mirrored, style, svg);
        Snippet.Label label = snippet.label();
        if (label != null && !part.text().isBlank()) {
            String own = mirrored && label.turns().equals("none")
                    ? "scale(1, -1)"
                    : stoodUp(label.x(), label.y(), mirrored, pivot == null ? turn : 0);
            writeText(part.text(), label, own, style, svg);
        }
        svg.append("</g>");
    }

    private void writeShapes(Snippet snippet, boolean mirrored, IconStyle style, StringBuilder svg) {
        SnippetMarkup shapes = shapesByName.computeIfAbsent(snippet.name().text(), first -> new SnippetMarkup(snippet));
        String transform = ((mirrored ? "scale(1, -1) " : "") + (snippet.upright() ? "rotate(90)" : "")).strip();
        boolean grouped = !transform.isEmpty() && !shapes.isEmpty();
        if (grouped) {
            svg.append("<g transform=\"").append(transform).append("\">");
        }
        shapes.appendTo(svg, name -> definitions.color(name, style)).append(grouped ? "</g>" : "");
    }

    void writeText(String text, Snippet.Label label, String transform, IconStyle style, StringBuilder svg) {
        double width = lettering.draw(text, label, svg.append("<path d=\""));
        if (!transform.isEmpty()) {
            svg.append("\" transform=\"").append(transform);
        }
        svg.append("\" fill=\"none\" stroke=\"")
                .append(definitions.color(label.color().text(), style));
        svg.append("\" stroke-width=\"").append(Svg.number(width));
        svg.append("\" stroke-linecap=\"round\"/>");
    }

    /** Turns something about its centre, and moves that across the axis instead of mirroring it. */
    private static String stoodUp(double x, double y, boolean mirrored, int turn) {
        String move = mirrored && y != 0 ? "translate(0, " + Svg.number(-2 * y) + ")" : "";
        return turn == 0
                ? move
                : (move + " rotate(" + turn + ", " + Svg.number(x) + ", " + Svg.number(y) + ")").strip();
    }
}
