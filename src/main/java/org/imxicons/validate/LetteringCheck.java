package org.imxicons.validate;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.yaml.Findings;

/** Glyphs can be drawn and formats can be applied. */
final class LetteringCheck {
    private static final Map<String, Integer> NUMBERS_PER_POINT = Map.of("M", 2, "L", 2, "Q", 4, "C", 6);
    private static final Pattern GROUP_OR_ESCAPE = Pattern.compile("\\\\.|\\$(\\d)|[$\\\\]");

    private LetteringCheck() {}

    static void run(Definitions definitions, Findings findings) {
        for (Glyph glyph : definitions.glyphs().values()) {
            if (!definitions.isUnchecked(glyph.character().place())) {
                continue;
            }
            if (glyph.character().text().codePoints().count() != 1) {
                findings.error(
                        glyph.character().place(), "a glyph is for one character, not '" + glyph.character() + "'");
            }
            if (!isWellFormed(glyph)) {
                findings.error(glyph.path().place(), "malformed path data: start with M, and give whole points");
            }
        }
        for (ValueFormat format : definitions.formats().values()) {
            if (definitions.isUnchecked(format.name().place())) {
                format.rewrites().forEach(rewrite -> check(rewrite, findings));
            }
        }
    }

    private static boolean isWellFormed(Glyph glyph) {
        List<Glyph.Step> steps;
        try {
            steps = glyph.steps();
        } catch (NumberFormatException e) {
            return false;
        }
        return (steps.isEmpty() || steps.get(0).command().equals("M"))
                && steps.stream().allMatch(step -> {
                    Integer each = NUMBERS_PER_POINT.get(step.command());
                    int count = step.numbers().size();
                    return each == null ? count == 0 : count > 0 && count % each == 0;
                });
    }

    private static void check(ValueFormat.Rewrite rewrite, Findings findings) {
        int groups;
        try {
            groups = rewrite.pattern().matcher("").groupCount();
        } catch (PatternSyntaxException e) {
            findings.error(rewrite.match().place(), "malformed regular expression: " + e.getDescription());
            return;
        }
        Matcher special = GROUP_OR_ESCAPE.matcher(rewrite.show().text());
        while (special.find()) {
            String group = special.group(1);
            if (special.group().length() == 1 || (group != null && Integer.parseInt(group) > groups)) {
                findings.error(
                        rewrite.show().place(),
                        "'" + special.group() + "' is not one of the " + groups + " groups of the match");
            }
        }
    }
}
