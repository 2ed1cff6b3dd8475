package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.PropertyLookup;
import org.imxicons.support.CssColors;

/** Turns a line's or area's rule into paint, for one pose and one style. */
record PaintMixer(Definitions definitions, PaintRule rule, Pose pose, IconStyle style) {
    Paint mix(List<Paint.Ornament> ornaments) {
        PaintRule.Shading fill = rule.fill();
        PaintRule.Shading hatch = rule.hatch();
        PaintRule.Caption label = rule.label();
        List<Paint.Ticks> ticks = new ArrayList<>();
        for (PaintRule.Graduation tick : rule.ticks()) {
            ticks.add(new Paint.Ticks(
                    new PropertyLookup(List.of(tick.key())),
                    tick.every(),
                    tick.length(),
                    ink(rule.strokes().get(0).colors()),
                    tick.prominence()));
        }
        return new Paint(
                strokes(),
                fill == null ? null : new Paint.Fill(color(fill.colors()), faded(fill.opacity())),
                hatch == null
                        ? null
                        : new Paint.Hatch(
                                ink(hatch.colors()),
                                faded(hatch.opacity()),
                                hatch.width(),
                                hatch.spacing(),
                                hatch.angle()),
                ornaments,
                label == null
                        ? null
                        : new Paint.Inscription(
                                new PropertyLookup(label.keys(), label.template()),
                                ink(label.colors()),
                                label.size(),
                                label.prominence()),
                List.copyOf(ticks),
                rule.hidden(),
                rule.level());
    }

    private List<Paint.Stroke> strokes() {
        Status status = pose.status();
        List<Paint.Stroke> casings = new ArrayList<>();
        List<Paint.Stroke> strokes = new ArrayList<>();
        for (PaintRule.Pen pen : rule.strokes()) {
            double offset = pose.mirrors(rule.side()) && pen.offset() != 0 ? -pen.offset() : pen.offset();
            List<Double> dashes =
                    new ArrayList<>(status != null && pen.dashes().isEmpty() ? status.dashes() : pen.dashes());
            if (dashes.size() % 2 == 1) {
                dashes.addAll(List.copyOf(dashes));
            }
            double opacity = faded(pen.opacity());
            Scalar casing = pen.casing();
            if (casing != null) {
                double width = pen.width() + 2 * pen.casingWidth();
                casings.add(
                        new Paint.Stroke(color(List.of(casing)), width, opacity, List.of(), offset, pen.round(), true));
            }
            strokes.add(new Paint.Stroke(
                    ink(pen.colors()), pen.width(), opacity, List.copyOf(dashes), offset, pen.round(), false));
        }
        casings.addAll(strokes);
        return List.copyOf(casings);
    }

    private double faded(double opacity) {
        Status status = pose.status();
        return status == null ? opacity : opacity * status.opacity();
    }

    /** A colour that a status may take the place of, unless neighbours differ by it. */
    private String ink(List<Scalar> palette) {
        Status status = pose.status();
        Scalar other = status == null ? null : status.color();
        return color(other == null || palette.size() > 1 ? palette : List.of(other));
    }

    private String color(List<Scalar> palette) {
        String color =
                definitions.color(palette.get(pose.shade() % palette.size()).text(), style);
        return String.format(Locale.ROOT, "#%06x", CssColors.rgb(IconStyle.defaultOf(color)));
    }
}
