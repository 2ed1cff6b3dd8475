package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.FamilyFile.CheckExample;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.rule.Condition;
import org.imxicons.rule.index.CheckMatcher;
import org.imxicons.support.Spelling;

/** Validates the entries under {@code checks}, as each version has them after inheritance, and runs their examples. */
final class CheckEntries {
    private final Definitions definitions;
    private final Findings findings;
    private final List<FamilyFile> files;

    CheckEntries(Definitions definitions, Findings findings) {
        this.definitions = definitions;
        this.findings = findings;
        files = definitions.checkFiles();
    }

    /** Returns the checks of the version that the build has not validated already. */
    List<Check> run(Version version, List<Derivation> derivations) {
        List<Check> all = files.isEmpty() ? List.of() : definitions.checks(version, findings);
        List<Check> own = all.stream()
                .filter(check -> definitions.isUnchecked(check.place()))
                .toList();
        for (Check check : own) {
            ConditionCheck.run(check.when(), true, findings);
            ConditionCheck.run(check.expect(), true, findings);
            checkInspection(check);
            checkYielding(check, all);
            check.message().ifPresent(message -> checkMessage(message, check));
        }
        for (FamilyFile file : files) {
            if (file.file().name().equals(version.key())) {
                file.checkExamples().forEach(example -> runExample(example, all, derivations));
            }
        }
        return own;
    }

    private void checkInspection(Check check) {
        Scalar inspect = check.inspect();
        InspectionKind kind = check.inspection().orElse(null);
        if (kind == null) {
            if (inspect != null) {
                findings.unknown("inspection", inspect, wordsFor(InspectionKind.values()));
            }
            return;
        }
        List<Scalar> keys = new ArrayList<>(check.message().map(Template::keys).orElse(List.of()));
        for (Condition condition :
                Stream.concat(check.when().stream(), check.expect().stream()).toList()) {
            keys.add(condition.key());
            if (kind == InspectionKind.WARNINGS && condition.foldedKey().equals("found.kind")) {
                condition
                        .values()
                        .forEach(value -> requireAmong(value, wordsFor(WarningKind.values()), "kind of warning"));
            }
        }
        keys.stream().filter(check::isFound).forEach(key -> requireAmong(key, kind.keys(), "value of " + inspect));
    }

    private void requireAmong(Scalar word, List<String> valid, String noun) {
        if (valid.stream().noneMatch(word.text()::equalsIgnoreCase)) {
            String hint = Spelling.hint(word.text(), valid);
            findings.warning(
                    word.place(),
                    "dead rule: '" + word + "' is no " + noun
                            + (hint.isEmpty() ? "; valid here: " + String.join(", ", valid) : hint));
        }
    }

    private void checkYielding(Check check, List<Check> all) {
        List<Check> silencers = check.silencers(all);
        for (Scalar name : check.yieldsTo()) {
            if (!definitions.isUnchecked(name.place()) || silencers.stream().anyMatch(other -> other.isCalled(name))) {
                continue;
            }
            if (all.stream().anyMatch(other -> other.isCalled(name))) {
                findings.warning(
                        name.place(), name + " yields to " + check.name() + " in turn, so neither is silenced");
            } else if (definitions.versions().stream()
                    .flatMap(version -> definitions.checks(version, findings).stream())
                    .noneMatch(other -> other.isCalled(name))) {
                findings.unknown("check", name, namesOf(all));
            }
        }
    }

    private void checkMessage(Template message, Check check) {
        String problem = message.problem();
        if (problem != null) {
            findings.error(message.source().place(), problem);
        }
        if (check.expect().isEmpty()
                && message.keys().stream().anyMatch(key -> key.folded().equals(Check.EXPECTED))) {
            findings.warning(message.source().place(), "{expected} is empty, because the check has no 'expect'");
        }
    }

    /** An example of a bundled check only warns, because a later release may improve that check. */
    private void runExample(CheckExample example, List<Check> all, List<Derivation> derivations) {
        Check check = all.stream()
                .filter(each -> each.isCalled(example.check()))
                .findFirst()
                .orElse(null);
        if (check == null) {
            findings.unknown("check", example.check(), namesOf(all));
            return;
        }
        String path = (example.path() == null ? check.path() : example.path()).text();
        Map<String, String> properties = example.properties();
        boolean fails = fails(check, path, properties, derivations)
                && check.silencers(all).stream()
                        .noneMatch(other -> other.inspection().equals(check.inspection())
                                && fails(other, path, properties, derivations));
        String message = fails
                ? new CheckMatcher(check, derivations)
                        .word(properties, Map.of())
                        .message()
                : "";
        Scalar wanted = example.finding();
        if (!wanted.folded().equals(Boolean.toString(fails))
                && !(fails && wanted.text().equals(message))) {
            String outcome = "this example gives " + (fails ? "the finding '" + message + "'" : "no finding");
            if (definitions.isUnchecked(check.name().place())) {
                findings.error(wanted.place(), outcome);
            } else {
                findings.warning(wanted.place(), outcome);
            }
        }
    }

    private static boolean fails(
            Check check, String path, Map<String, String> properties, List<Derivation> derivations) {
        return !check.isOff()
                && (check.isForEveryPath() || check.names(path))
                && new CheckMatcher(check, derivations).fails(properties, Map.of());
    }

    private static List<String> namesOf(List<Check> checks) {
        return checks.stream().map(check -> check.name().text()).toList();
    }

    private static List<String> wordsFor(Enum<?>[] constants) {
        return Arrays.stream(constants).map(InspectionKind::wordFor).toList();
    }
}
