package org.imxicons.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.Version;
import org.imxicons.definition.Word;
import org.imxicons.support.Spelling;

/** Versions extend declared ones without a cycle, and every file belongs to exactly one. */
final class VersionCheck {
    private VersionCheck() {}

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
            Word parent = version.parent();
            List<Version> lineage = definitions.lineage(version);
            if (parent != null && !numbers.contains(parent.text())) {
                findings.unknown("version", parent, numbers);
            } else if (parent != null && definitions.parentOf(lineage.get(0)).equals(Optional.of(version))) {
                String cycle = lineage.stream()
                        .map(step -> step.number().text())
                        .reduce(version.number().text(), (older, newer) -> newer + " extends " + older);
                findings.error(parent.place(), "inheritance cycle: " + cycle);
            }
        }
        for (Word key : definitions.versionKeysInUse()) {
            if (!byKey.containsKey(key.text()) && !findings.mayBeInUnreadableFile("extends")) {
                findings.error(
                        key.place(),
                        "unknown version: versions.yaml declares none with the key '" + key + "'"
                                + Spelling.hint(key.text(), byKey.keySet()));
            }
        }
    }
}
