package org.imxicons.validate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.compose.LabelLettering;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.version.FirstReleaseNames;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Every snippet and format that is named exists, and every snippet that exists is named. */
final class ReferenceCheck {
    private final Definitions definitions;
    private final Findings findings;
    private final LabelLettering lettering;
    private final Set<String> used = new HashSet<>();

    ReferenceCheck(Definitions definitions, Findings findings) {
        this.definitions = definitions;
        this.findings = findings;
        this.lettering = new LabelLettering(definitions.glyphs());
    }

    void run() {
        definitions.mark().ifPresent(mark -> check(new Part(mark)));
        for (Declaration<?> declared : definitions.declarations()) {
            declared.parts().forEach(this::check);
            declared.rules().forEach(this::check);
            if (declared instanceof IconDefinition icon && icon.paint() != null) {
                icon.paint().marks().forEach(mark -> check(new Part(mark.snippet())));
                PaintRule.Caption label = icon.paint().label();
                if (label != null) {
                    check(label.template(), label.keys());
                }
            }
        }
        for (Snippet snippet : definitions.snippets().values()) {
            Scalar name = snippet.name();
            if (definitions.isUnchecked(name.place())
                    && !used.contains(name.text())
                    && !FirstReleaseNames.had("snippet", name.text())
                    && !findings.mayBeInUnreadableFile(name.text())) {
                findings.warning(name.place(), "snippet '" + name + "' is not used");
            }
        }
    }

    private void check(Rule rule) {
        if (definitions.isUnchecked(rule.place())) {
            ConditionCheck.run(rule.conditions(), !rule.beyondSchema(), findings);
        }
    }

    /** Takes the template of a part or of a line's label, and all the keys that this draws. */
    private void check(@Nullable Template template, List<Scalar> keys) {
        if (template == null || !definitions.isUnchecked(template.source().place())) {
            return;
        }
        Place place = template.source().place();
        String problem = template.problem();
        if (problem != null) {
            findings.error(place, problem);
        } else if (template.keys().isEmpty()) {
            findings.error(place, "a template needs a key between braces, as in \"{name}\"");
        } else if (keys.size() > template.keys().size()) {
            findings.error(place, "give 'value' or 'template', not both");
        }
    }

    /** A part is lettered from glyphs, so without one its template would never show. */
    private void checkGlyphs(Template template) {
        String missing = lettering.missingGlyph(LabelLettering.capitals(String.join("", template.texts())));
        if (missing != null) {
            findings.error(template.source().place(), "lettering.yaml has no glyph for '" + missing + "'");
        }
    }

    private void check(Part part) {
        used.add(part.snippet().text());
        if (!definitions.isUnchecked(part.snippet().place())) {
            checkBundled(part);
            return;
        }
        Scalar transform = part.transform();
        if (transform != null) {
            SvgCheck.checkTransform(transform.text(), transform.place(), findings);
        }
        Template template = part.template();
        check(template, part.values());
        if (template != null && template.problem() == null && part.format() == null) {
            checkGlyphs(template);
        }
        Scalar format = part.format();
        if (format != null && !definitions.formats().containsKey(format.text())) {
            findings.unknown("format", format, definitions.formats().keySet());
        } else if (format != null && part.value() == null) {
            findings.error(format.place(), "a format needs a 'value' to rewrite");
        }
        Snippet snippet = definitions.snippets().get(part.snippet().text());
        if (snippet == null) {
            findings.unknown("snippet", part.snippet(), definitions.snippets().keySet());
        } else if (part.optional() && part.value() == null) {
            findings.error(part.snippet().place(), "an optional part needs a 'value', without which it is left out");
        } else if (part.text() != null || (part.value() != null && !part.optional())) {
            checkLettering(part, snippet);
        }
    }

    /** A bundled icon's text still fits a snippet that an overlay replaces. */
    private void checkBundled(Part part) {
        Scalar text = part.text();
        Snippet snippet =
                text == null ? null : definitions.snippets().get(part.snippet().text());
        if (text != null
                && snippet != null
                && definitions.isUnchecked(snippet.name().place())) {
            Snippet.Label label = snippet.label();
            if (label != null && !lettering.fits(text.text(), label)) {
                findings.warning(
                        snippet.name().place(),
                        "this label is too small for '" + text + "', which a bundled icon writes on it");
            }
        }
    }

    private void checkLettering(Part part, Snippet snippet) {
        Snippet.Label label = snippet.label();
        Scalar text = part.text();
        if (label == null) {
            findings.error(
                    part.snippet().place(),
                    "snippet '" + snippet.name() + "' at " + snippet.name().place() + " has no label to draw text on");
        } else if (text != null && !lettering.fits(text.text(), label)) {
            String missing = lettering.missingGlyph(text.text());
            findings.error(
                    text.place(),
                    missing == null
                            ? "'" + text + "' is too long for the label of '" + snippet.name() + "'"
                            : "lettering.yaml has no glyph for '" + missing + "'"
                                    + (Character.isLowerCase(missing.charAt(0)) ? "; write it in capitals" : ""));
        }
    }
}
