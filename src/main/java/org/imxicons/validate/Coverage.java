package org.imxicons.validate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.definition.version.Version;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.vocabulary.Vocabulary;

/** Lists what a version's schema has and the catalogue lacks. */
public final class Coverage {
    /** The enumeration value by which a file says that it does not know either. */
    private static final String NOT_KNOWN = "Unknown";

    /** A kind of object that gets a placeholder; without a key, a path that has no icons; without a path, no vocabulary. */
    public record Gap(String version, String path, boolean point, String key, String value) {
        @Override
        public String toString() {
            if (path.isEmpty()) {
                return version + ": has no vocabulary to check against; the command vocabulary writes one";
            }
            return version + ": " + path
                    + (key.isEmpty()
                            ? (point ? " has no icon" : " has no line or area")
                            : " with " + key + "=" + value + " gets a placeholder");
        }
    }

    private Coverage() {}

    /** The gaps of a valid set. */
    public static List<Gap> of(Definitions definitions) {
        List<Gap> gaps = new ArrayList<>();
        Scopes scopes = new Scopes(definitions.settings().network());
        Extents extents = new Extents(definitions);
        for (Version version : definitions.versions()) {
            VersionIndex index = new VersionIndex(definitions.catalogue(version), definitions.snippets());
            Vocabulary vocabulary = definitions.vocabulary(version).orElse(null);
            if (vocabulary == null) {
                gaps.add(new Gap(version.number().text(), "", true, "", ""));
                continue;
            }
            // A set without a line for any path draws its lines as the bundled one does.
            boolean drawsLines =
                    index.rulesFor(Rule.ANY_PATH, GeometryKind.LINE).isPresent();
            for (String path : vocabulary.paths()) {
                if (vocabulary.canBePoint(path)) {
                    gaps.addAll(gapsOf(path, GeometryKind.POINT, index, vocabulary, scopes));
                }
                if (drawsLines && extents.canBeLineOrArea(path, vocabulary)) {
                    gaps.addAll(gapsOf(path, GeometryKind.LINE, index, vocabulary, scopes));
                }
            }
        }
        return gaps;
    }

    private static List<Gap> gapsOf(
            String path, GeometryKind kind, VersionIndex index, Vocabulary vocabulary, Scopes scopes) {
        String version = index.catalogue().version().number().text();
        PathIndex rules = index.rulesFor(path, kind).orElse(null);
        if (rules == null) {
            return List.of(new Gap(version, path, kind == GeometryKind.POINT, "", ""));
        }
        List<Gap> gaps = new ArrayList<>();
        SchemaKeys keys = new SchemaKeys(vocabulary, List.of(path), () -> scopes);
        for (String key : kindKeys(rules)) {
            for (String value : keys.valuesOf(key).orElse(List.of())) {
                if (!value.equals(NOT_KNOWN)
                        && rules.match(Map.of(key, value), Map.of())
                                .entry()
                                .icon()
                                .about()
                                .placeholder()) {
                    gaps.add(new Gap(version, path, kind == GeometryKind.POINT, key, value));
                }
            }
        }
        return gaps;
    }

    /** The keys that tell what kind of thing an object is: those that pick an icon all by themselves. */
    private static Set<String> kindKeys(PathIndex rules) {
        Set<String> keys = new LinkedHashSet<>();
        for (PathIndex.Route route : rules.routes()) {
            List<Condition> conditions = route.rule().conditions();
            if (conditions.size() == 1 && !route.entry().icon().about().placeholder()) {
                keys.add(conditions.get(0).key().text());
            }
        }
        return keys;
    }
}
