package org.imxicons.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.support.Spelling;

/** Styles can be told apart, write different files, and name real colours. */
record StyleCheck(Definitions definitions, Findings findings) {
    void run() {
        Map<String, IconStyle> byName = new HashMap<>();
        Map<String, IconStyle> bySuffix = new HashMap<>();
        for (IconStyle style : definitions.styles().values()) {
            Scalar name = style.name();
            IconStyle namesake = byName.putIfAbsent(name.folded(), style);
            if (namesake != null) {
                findings.error(
                        name.place(), "duplicate name: letter case does not tell it from '" + namesake.name() + "'");
            }
            IconStyle first = bySuffix.putIfAbsent(style.suffix().text(), style);
            if (first != null) {
                findings.error(style.suffix().place(), "style " + first.name() + " has this suffix already");
            }
            if (definitions.isUnchecked(name.place())) {
                for (Scalar color : style.changedColors()) {
                    if (!definitions.colors().containsKey(color.text())) {
                        findings.unknown("colour", color, definitions.colors().keySet());
                    }
                }
                style.changedValues().forEach(this::check);
                style.penColors().forEach(this::checkPen);
            }
        }
        checkNames();
        definitions.darkColors().values().forEach(this::check);
        definitions.colors().values().forEach(this::check);
    }

    /** The colours that parts, lines, areas and statuses name are declared. */
    private void checkNames() {
        List<Scalar> named = new ArrayList<>();
        for (IconDefinition icon : definitions.declaredIcons()) {
            PaintRule paint = icon.paint();
            if (paint != null && definitions.isUnchecked(icon.name().place())) {
                paint.palettes().forEach(named::addAll);
            }
        }
        for (Declaration<?> declared : definitions.declarations()) {
            if (definitions.isUnchecked(declared.name().place())) {
                declared.parts().stream()
                        .map(Part::color)
                        .filter(Objects::nonNull)
                        .forEach(named::add);
            }
        }
        for (Status status : definitions.declaredStatuses()) {
            Stream.of(status.color(), status.strike()).filter(Objects::nonNull).forEach(named::add);
        }
        Set<String> valid = definitions.colorNames();
        for (Scalar color : named) {
            if (color.text().startsWith("#")) {
                findings.error(color.place(), "give this colour a name under 'colors' in styles.yaml, and use that");
            } else if (!valid.contains(color.text())) {
                findings.unknown("colour", color, valid);
            }
        }
    }

    private void checkPen(Scalar at) {
        String name = IconStyle.colorNameIn(at.text());
        Set<String> named = definitions.colors().keySet();
        // The schema reports what is no name at all.
        if (name.matches("[\\w-]+") && !named.contains(name)) {
            findings.error(
                    at.place(),
                    "'" + name + "' is not a colour; use a name from 'colors', an English CSS name or \"#rrggbb\""
                            + Spelling.hint(name, named));
        }
    }

    private void check(Scalar at) {
        String color = IconStyle.defaultOf(at.text());
        if (definitions.isUnchecked(at.place()) && !SvgValues.isColor(color)) {
            findings.error(at.place(), "'" + color + "' is not a colour; use an English CSS name or \"#rrggbb\"");
        }
    }
}
