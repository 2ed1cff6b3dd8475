package org.imxicons;

import java.util.Collection;
import java.util.Optional;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.error.UnknownNameException;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Spelling;

/** Finds the rules that a library's caller asks for, and words the refusal where there are none. */
final class RuleLookup {
    private static final int SUGGESTIONS = 3;

    private RuleLookup() {}

    static PathIndex rules(VersionIndex index, String path) {
        Optional<PathIndex> rules = index.rulesFor(path);
        if (rules.isEmpty()) {
            throw unknown("path", path, index, index.paths());
        }
        return rules.get();
    }

    static PathIndex rulesOrPlaceholder(VersionIndex index, String path, Icon.Geometry geometry) {
        Optional<PathIndex> own = index.rulesFor(path, kindOf(geometry));
        return own.isPresent()
                ? own.get()
                : index.rulesFor(Rule.ANY_PATH, kindOf(geometry))
                        .orElseThrow(() -> unknown("path", path, index, index.paths()));
    }

    /** A whole set need not declare lines and areas, and then has the bundled ones. */
    static boolean lacksLines(VersionIndex index, String path, Icon.Geometry geometry) {
        return geometry != Icon.Geometry.POINT
                && index.rulesFor(path, GeometryKind.LINE).isEmpty()
                && index.rulesFor(Rule.ANY_PATH, GeometryKind.LINE).isEmpty();
    }

    static GeometryKind kindOf(Icon.Geometry geometry) {
        return geometry == Icon.Geometry.POINT
                ? GeometryKind.POINT
                : geometry == Icon.Geometry.LINE ? GeometryKind.LINE : GeometryKind.AREA;
    }

    static UnknownNameException unknown(String kind, String name, VersionIndex index, Collection<String> valid) {
        return new UnknownNameException(
                kind + " '" + name + "' in IMX " + numberOf(index),
                Spelling.nearest(kind.equals("icon") ? name.split("\\.", 2)[0] : name, valid, SUGGESTIONS));
    }

    static String numberOf(VersionIndex index) {
        return index.catalogue().version().number().text();
    }
}
