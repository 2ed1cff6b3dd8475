package org.imxicons.validate;

import java.util.Arrays;
import java.util.List;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;

/** Validates the entries under {@code checks}, as each version has them after inheritance. */
record CheckEntries(Definitions definitions, Findings findings) {
    static void run(Definitions definitions, Findings findings) {
        for (Version version : definitions.touchesChecks() ? definitions.versions() : List.<Version>of()) {
            Findings inVersion = findings.in(List.of(version.number().text()));
            for (Check check : definitions.checks(version, findings)) {
                if (definitions.isUnchecked(check.place())) {
                    new CheckEntries(definitions, inVersion).validate(check);
                }
            }
        }
    }

    private void validate(Check check) {
        ConditionCheck.run(check.when(), true, findings);
        ConditionCheck.run(check.expect(), true, findings);
        Scalar inspect = check.inspect();
        if (inspect != null && check.inspection().isEmpty()) {
            findings.unknown(
                    "inspection",
                    inspect,
                    Arrays.stream(InspectionKind.values())
                            .map(InspectionKind::wordFor)
                            .toList());
        }
        check.message().ifPresent(message -> {
            if (message.problem() != null) {
                findings.error(message.source().place(), message.problem());
            }
        });
    }
}
