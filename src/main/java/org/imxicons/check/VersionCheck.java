package org.imxicons.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Version;
import org.imxicons.match.VersionIndex;
import org.imxicons.support.Spelling;

/** Versions extend declared ones without a cycle, and every file belongs to exactly one. */
final class VersionCheck {
    private VersionCheck() {}

    /** With an overlay a version still has the generic placeholder, without which a design could not be read whole. */
    static void checkPlaceholder(VersionIndex index, Definitions definitions, Findings findings) {
        Version version = index.catalogue().version();
        if (definitions.hasOverlay() && index.rulesFor(Rule.ANY_PATH).isEmpty()) {
            findings.warning(
                    version.number().place(),
                    "version " + version.number()
                            + " has no icon for the path \"*\", so an object of an unknown path is" + " refused"
                            + (version.parent() == null ? "; is 'extends' missing?" : ""));
        }
    }

    static void run(Definitions definitions, Findings findings) {
        List<String> numbers = definitions.versions().stream()
                .map(version -> version.number().text())
                .toList();
        Map<String, Version> byKey = new HashMap<>();
        for (Version version : definitions.versions()) {
            Version same = byKey.putIfAbsent(version.key(), version);
            if (same != null) {
                findings.error(
                        version.number().place(),
                        "versions " + same.number() + " and " + version.number() + " both have the key "
                                + version.key());
            }
            Scalar parent = version.parent();
            List<Version> lineage = definitions.lineage(version);
            if (parent != null && !numbers.contains(parent.text())) {
                findings.error(
                        parent.place(),
                        "unknown version '" + parent + "'; did you mean '"
                                + Version.nearest(parent.text(), numbers).get(0) + "'?");
            } else if (parent != null && definitions.parentOf(lineage.get(0)).equals(Optional.of(version))) {
                String cycle = lineage.stream()
                        .map(step -> step.number().text())
                        .reduce(version.number().text(), (older, newer) -> newer + " extends " + older);
                findings.error(parent.place(), "inheritance cycle: " + cycle);
            }
        }
        for (Scalar key : definitions.versionKeysInUse()) {
            if (!byKey.containsKey(key.text()) && !findings.mayBeInUnreadableFile("extends")) {
                findings.error(
                        key.place(),
                        "unknown version: versions.yaml declares none with the key '" + key + "'"
                                + Spelling.hint(key.text(), byKey.keySet()));
            }
        }
    }
}
