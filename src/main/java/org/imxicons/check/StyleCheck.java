package org.imxicons.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.IconStyle;
import org.imxicons.definition.Scalar;

/** Styles can be told apart, write different files, and name real colours. */
final class StyleCheck {
    private StyleCheck() {}

    static void run(Definitions definitions, Findings findings) {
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
            for (String color : style.colors().keySet()) {
                if (!definitions.colors().containsKey(color)) {
                    findings.unknown(
                            "colour",
                            new Scalar(color, name.place()),
                            definitions.colors().keySet());
                }
            }
            IconStyle plain = style.withoutParameters();
            List.of(plain.primary().color(), plain.secondary().color()).forEach(color -> check(color, name, findings));
            plain.colors().values().forEach(color -> check(color, name, findings));
        }
        definitions.darkColors().values().forEach(color -> check(color.text(), color, findings));
        definitions.colors().values().forEach(color -> check(color.text(), color, findings));
    }

    private static void check(String color, Scalar at, Findings findings) {
        if (!SvgValues.isColor(color)) {
            findings.error(at.place(), "'" + color + "' is not a colour; use an English CSS name or \"#rrggbb\"");
        }
    }
}
