package org.imxicons.definition.entry;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code icons}, {@code lines} or {@code areas}.
 *
 * @param rules its own rule, then those under {@code also}
 * @param originalParts those of the bundled icon that it redraws or replaces, or else its own
 * @param paint how a line or an area is drawn; it has no parts
 * @param entry its YAML
 */
public record IconDefinition(
        Scalar name,
        List<Rule> rules,
        List<Part> parts,
        List<Part> originalParts,
        @Nullable Joint joins,
        About about,
        @Nullable PaintRule paint,
        YamlNode entry)
        implements Declaration<IconDefinition> {
    /** Is added to the name of a bundled icon where an overlay has taken that name. */
    public static final String SET_ASIDE = "-bundled";

    /** The schema's limit, plus room for {@link #SET_ASIDE}. */
    public static final int LONGEST_NAME = 80 + SET_ASIDE.length();

    /** The point of a sub-object's icon that lands on an anchor of its parent. */
    public record Joint(Scalar anchor, double x, double y) {}

    /** What is said of an icon, which has no effect on matching or drawing. */
    public record About(
            String family, String description, String rs, String prominence, boolean placeholder, boolean generic) {}

    static IconDefinition of(Scalar name, List<Rule> rules, YamlNode entry, String family, GeometryKind geometry) {
        YamlNode joins = entry.get("joins");
        Scalar anchor = joins.get("anchor").scalar();
        YamlNode prominence = entry.get("prominence");
        List<Part> parts = Part.all(entry.get("parts"));
        return new IconDefinition(
                name,
                rules,
                parts,
                parts,
                anchor == null
                        ? null
                        : new Joint(
                                anchor, joins.get("x").number(), joins.get("y").number()),
                new About(
                        family,
                        entry.get("description").text().strip(),
                        entry.get("rs").text(),
                        prominence.isScalar() ? prominence.text() : "normal",
                        entry.get("placeholder").isTrue(),
                        entry.get("generic").isTrue()),
                geometry == GeometryKind.POINT ? null : PaintRule.of(entry, geometry == GeometryKind.AREA),
                entry);
    }

    @Override
    public GeometryKind geometry() {
        return paint == null ? GeometryKind.POINT : paint.area() ? GeometryKind.AREA : GeometryKind.LINE;
    }

    @Override
    public String key() {
        return name.folded();
    }

    @Override
    public IconDefinition with(Scalar otherName, List<Rule> otherRules) {
        return new IconDefinition(otherName, otherRules, parts, originalParts, joins, about, paint, entry);
    }

    @Override
    public IconDefinition redrawing(IconDefinition inherited) {
        return of(inherited.name, inherited.rules, inherited.entry.with(entry), inherited.about.family(), geometry());
    }

    @Override
    public IconDefinition drawnOver(IconDefinition bundled) {
        return new IconDefinition(name, rules, parts, bundled.parts, joins, about, paint, entry);
    }

    @Override
    public IconDefinition replacing(IconDefinition bundled) {
        YamlNode kept = bundled.entry.only(List.of("description", "rs", "prominence")::contains);
        return of(name, rules, kept.with(entry), about.family(), geometry());
    }

    @Override
    public Optional<Scalar> lack() {
        if (path().text().isEmpty()) {
            return Optional.of(new Scalar(FamilyFile.NO_PATH, entry.place()));
        }
        return paint != null && paint.strokes().isEmpty() && !rules.get(0).flawed()
                ? Optional.of(new Scalar("'strokes' is missing", entry.place()))
                : Optional.empty();
    }

    /** The names of the anchors that its snippets declare. */
    public Set<String> declaredAnchors(Map<String, Snippet> snippets) {
        return anchors(parts, snippets, false);
    }

    /** The anchors that it has without the overlay, and that its own snippets do not declare. */
    public Set<String> undeclaredAnchors(Map<String, Snippet> snippets) {
        Set<String> anchors = anchors(originalParts, snippets, true);
        if (!anchors.isEmpty()) {
            anchors.removeAll(declaredAnchors(snippets));
        }
        return anchors;
    }

    /** The undeclared anchors that are fitted to its drawing. That takes a part which is always drawn. */
    public Set<String> keptAnchors(Map<String, Snippet> snippets) {
        for (Part part : parts) {
            if (!part.optional()) {
                return undeclaredAnchors(snippets);
            }
        }
        return Set.of();
    }

    private static Set<String> anchors(List<Part> parts, Map<String, Snippet> snippets, boolean original) {
        Set<String> anchors = new HashSet<>();
        for (Part part : parts) {
            Snippet snippet = snippets.get(part.snippet().text());
            if (snippet != null) {
                for (Snippet.Anchor anchor : (original ? snippet.original() : snippet).anchors()) {
                    anchors.add(anchor.name());
                }
            }
        }
        return anchors;
    }

    /** Whether it is of another's kind, and names no path or one of that other's. */
    public boolean couldRedraw(IconDefinition other) {
        boolean onItsPath = path().text().isEmpty();
        for (Rule rule : other.rules) {
            onItsPath |= rule.path().text().equalsIgnoreCase(path().text());
        }
        return onItsPath && geometry() == other.geometry();
    }
}
