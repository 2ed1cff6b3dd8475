package org.imxicons.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Spelling;

/** Versions extend declared ones without a cycle, and every file belongs to exactly one. */
record VersionCheck(Definitions definitions, Findings findings) {

    /** With an overlay a version still has the generic placeholder, without which a design could not be read whole. */
    void checkPlaceholder(Version version, VersionIndex index) {
        if (definitions.hasOverlay() && !index.hasPlaceholder()) {
            findings.warning(
                    version.number().place(),
                    "version " + version.number()
                            + " has no icon for the path \"*\", so an object of an unknown path is" + " refused"
                            + (version.parent() == null ? "; is 'extends' missing?" : ""));
        }
    }

    void run() {
        List<String> numbers = definitions.versionNumbers();
        Map<String, Version> byKey = new HashMap<>();
        for (Version version : definitions.versions()) {
            Version same = byKey.putIfAbsent(version.key(), version);
            if (same != null) {
                findings.error(
                        (definitions.isUnchecked(version.number().place()) ? version : same)
                                .number()
                                .place(),
                        "versions " + same.number() + " and " + version.number() + " both have the key "
                                + version.key());
            }
            definitions
                    .versionTree()
                    .hiddenBy(version)
                    .ifPresent(bundled -> findings.warning(
                            version.number().place(),
                            bundled.number().text().equals(version.number().text())
                                    ? "IMX " + version.number()
                                            + " is bundled too, and yours takes its place; leave out 'extends' to build on the bundled one"
                                    : "the bundled IMX " + bundled.number() + " has the key " + version.key()
                                            + " too, and yours takes its place"));
            Scalar parent = version.parent();
            if (parent == null || !definitions.isUnchecked(parent.place())) {
                continue;
            }
            List<Version> cycle = definitions.versionTree().cycle(version);
            if (!numbers.contains(parent.text())) {
                findings.error(
                        parent.place(),
                        "unknown version '" + parent + "'; did you mean '"
                                + Version.nearest(parent.text(), numbers).get(0) + "'?");
            } else if (!cycle.isEmpty()) {
                String chain = cycle.stream()
                        .map(step -> step.number().text())
                        .reduce(version.number().text(), (older, newer) -> newer + " extends " + older);
                findings.error(parent.place(), "inheritance cycle: " + chain);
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
