package org.imxicons.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.compose.LabelLettering;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.FirstRelease;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Snippet;
import org.imxicons.definition.Stamp;
import org.imxicons.match.IndexedIcon;
import org.imxicons.match.VersionIndex;
import org.imxicons.support.Spelling;

/** Every snippet, format and anchor that is named exists, and every snippet that exists is named. */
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

    /** What holds whatever the version. */
    void checkDeclarations() {
        definitions.mark().ifPresent(mark -> check(new Part(mark)));
        for (IconDefinition icon : definitions.declaredIcons()) {
            icon.parts().forEach(this::check);
            icon.rules().forEach(this::check);
            Optional.ofNullable(icon.paint())
                    .ifPresent(paint -> paint.marks().forEach(mark -> check(new Part(mark.snippet()))));
        }
        for (Stamp stamp : definitions.declaredStamps()) {
            stamp.parts().forEach(this::check);
            check(stamp.rule());
            if (stamp.rule().weight() == 0 && !stamp.rule().flawed()) {
                findings.error(stamp.name().place(), "stamp " + stamp.name() + " needs a condition under 'when'");
            }
        }
        definitions.replacedSnippets().forEach(this::checkReplacement);
        for (Snippet snippet : definitions.snippets().values()) {
            Scalar name = snippet.name();
            if (!used.contains(name.text())
                    && !FirstRelease.had("snippet", name.text())
                    && !findings.mayBeInUnreadableFile(name.text())) {
                findings.warning(name.place(), "snippet '" + name + "' is not used");
            }
        }
    }

    /** Stamps and sub-objects have an anchor to go to in this version. */
    void checkAnchors(VersionIndex index, Findings inVersion) {
        Map<String, Set<String>> anchorsByPath = new HashMap<>();
        Set<String> allAnchors = new HashSet<>();
        for (IndexedIcon entry : index.entries()) {
            anchorsByPath
                    .computeIfAbsent(entry.icon().path().folded(), first -> new HashSet<>())
                    .addAll(entry.anchors());
            allAnchors.addAll(entry.anchors());
        }
        Map<List<String>, Stamp> firstOfGroup = new HashMap<>();
        for (Stamp stamp : index.catalogue().stamps()) {
            Scalar path = stamp.rule().path();
            Set<String> anchors = anchorsByPath.get(path.folded());
            Stamp first = firstOfGroup.computeIfAbsent(List.of(path.folded(), stamp.group()), group -> stamp);
            if (!definitions.isUnchecked(path.place())) {
                continue;
            }
            checkGroup(stamp, index.catalogue().stamps(), inVersion);
            if (anchors == null) {
                inVersion.error(
                        path.place(),
                        "path '" + path + "' has stamps but no icons" + Spelling.hint(path.text(), index.paths()));
            } else if (!anchors.contains(stamp.anchor().text())) {
                inVersion.unknown("anchor", stamp.anchor(), anchors);
            } else if (!first.anchor().text().equals(stamp.anchor().text())) {
                inVersion.error(
                        stamp.anchor().place(),
                        "alternatives share an anchor, and stamp " + first.name() + " uses '" + first.anchor() + "'");
            }
        }
        for (IndexedIcon entry : index.entries()) {
            IconDefinition.Joint joint = entry.icon().joins();
            if (joint != null
                    && !allAnchors.contains(joint.anchor().text())
                    && definitions.isUnchecked(joint.anchor().place())) {
                inVersion.unknown("anchor", joint.anchor(), allAnchors);
            }
        }
    }

    private void checkReplacement(Snippet original) {
        Snippet replacement =
                definitions.snippets().getOrDefault(original.name().text(), original);
        for (Snippet.Anchor anchor : original.anchors()) {
            if (replacement.anchors().stream().noneMatch(kept -> kept.name().equals(anchor.name()))) {
                findings.warning(
                        replacement.name().place(),
                        "the snippet that this replaces has the anchor '" + anchor.name()
                                + "'; without it, its icons lose what goes there");
            }
        }
    }

    /** A group with one stamp is most likely a mistyped one. */
    private void checkGroup(Stamp stamp, List<Stamp> all, Findings inVersion) {
        List<String> others = all.stream()
                .filter(other -> !other.equals(stamp)
                        && other.rule()
                                .path()
                                .folded()
                                .equals(stamp.rule().path().folded()))
                .map(Stamp::group)
                .toList();
        String hint = Spelling.hint(stamp.group(), others);
        if (!stamp.group().equals(stamp.name().folded()) && !others.contains(stamp.group()) && !hint.isEmpty()) {
            inVersion.warning(stamp.name().place(), "no other stamp has the group '" + stamp.group() + "'" + hint);
        }
    }

    private void check(Rule rule) {
        if (definitions.isUnchecked(rule.place())) {
            ConditionCheck.run(rule.conditions(), !rule.beyondSchema(), findings);
        }
    }

    private void check(Part part) {
        used.add(part.snippet().text());
        Scalar transform = part.transform();
        if (transform != null) {
            SvgCheck.checkTransform(transform.text(), transform.place(), findings);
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
