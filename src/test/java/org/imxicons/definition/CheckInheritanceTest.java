package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Conditions;
import org.imxicons.testing.Overlay;
import org.imxicons.validate.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckInheritanceTest {
    private static final String AS_BUNDLED = "error [Base] kind=a | gap from 9 to 15, size=1";

    @TempDir
    Path folder;

    private Overlay base;
    private Overlay own;

    @BeforeEach
    void writeABase() {
        own = new Overlay(folder.resolve("own"));
        base = new Overlay(folder.resolve("base"))
                .standingAlone()
                .with("versions.yaml", "versions: [{version: 1.0.0}, {version: 2.0.0, extends: 1.0.0}]")
                .with("checks/v100.yaml", """
                        checks:
                          - {name: Gap, path: Base, severity: error, when: {kind: a}, expect: {gap: {from: 9, to: 15}, size: 1}}
                          - {name: Read, inspect: warnings, yieldsTo: Gap}
                        """)
                .with("checks/v200.yaml", "checks: [{name: Late, path: Base, when: {kind: b}, expect: {size: 2}}]");
    }

    private Definitions overlaid() {
        return Validator.check(
                        List.of(DefinitionSet.read(base.folder()), DefinitionSet.read(own.folder())), new Findings())
                .orThrow();
    }

    private static List<Check> checks(Definitions definitions, int version) {
        return definitions.checks(definitions.versions().get(version - 1), new Findings());
    }

    private static Map<String, String> shown(Definitions definitions, int version) {
        Map<String, String> shown = new TreeMap<>();
        for (Check check : checks(definitions, version)) {
            shown.put(
                    check.name().text(),
                    check.severity() + " " + check.paths() + " " + Conditions.shown(check.when()) + " | "
                            + Conditions.shown(check.expect()));
        }
        return shown;
    }

    @Test
    void changesAddUpAndLeaveTheRestAlone() {
        own.with("a/v100.yaml", "path: Other\nchecks: [{name: gap, severity: note}]")
                .with("a/v200.yaml", "checks: [{name: Gap, when: {lit: yes}, expect: {'@GAP': {below: 20}}}]");

        Definitions definitions = overlaid();
        assertEquals(
                "note [Base] kind=a | gap from 9 to 15, size=1",
                shown(definitions, 1).get("Gap"));
        assertEquals(
                "note [Base] kind=a, lit=yes | gap from 9 below 20, size=1",
                shown(definitions, 2).get("Gap"));
    }

    @Test
    void aChangeLastsThroughOneThatIsBundled() {
        base.with("more/v200.yaml", "checks: [{name: Gap, expect: {size: 3}}]");
        own.with("a/v100.yaml", "checks: [{name: Gap, severity: off, path: [One, Two]}]");

        assertEquals(
                "off [One, Two] kind=a | gap from 9 to 15, size=3",
                shown(overlaid(), 2).get("Gap"));
    }

    @Test
    void aChangeOrRemovalWaitsForACheckOfALaterVersion() {
        own.with("a/v100.yaml", "checks: [{name: Late, severity: note}]");
        assertFalse(shown(overlaid(), 1).containsKey("Late"));
        assertEquals("note [Base] kind=b | size=2", shown(overlaid(), 2).get("Late"));

        own.with("a/v100.yaml", "remove: {checks: [Late]}");
        assertFalse(shown(overlaid(), 2).containsKey("Late"));
    }

    @Test
    void aWholeCheckWinsOverOneThatIsBundledUnderItsName() {
        own.with("a/v100.yaml", """
                checks:
                  - {name: Gap, path: Mine, expect: {colour: red}}
                  - {name: Late, description: Mine., path: Mine, expect: {size: 5}}
                """);

        Map<String, String> shown = shown(overlaid(), 2);
        assertEquals("warning [Mine]  | colour=red", shown.get("Gap"));
        assertEquals("warning [Mine]  | size=5", shown.get("Late"));
        assertEquals(3, shown.size());
    }

    @Test
    void aRemovedCheckCanStartAfresh() {
        own.with("a/v100.yaml", "remove: {checks: [Gap]}\nchecks: [{name: Gap, path: Base, expect: {size: 7}}]");

        assertEquals("warning [Base]  | size=7", shown(overlaid(), 2).get("Gap"));
    }

    @Test
    void aRenamedCheckStillSilencesThoseThatYieldToIt() {
        own.with("a/v100.yaml", "rename: {checks: {Gap: Distance}}");

        assertEquals(AS_BUNDLED, shown(overlaid(), 2).get("Distance"));
        List<Check> all = checks(overlaid(), 2);
        assertEquals(
                List.of("distance"),
                all.stream()
                        .flatMap(check -> check.silencers(all).stream())
                        .map(Check::key)
                        .toList());
    }

    @Test
    void checksFollowAPathThatIsRenamed() {
        base.with("base/v200.yaml", "rename: {paths: {Base: Plinth}}");
        own.with("a/v100.yaml", "checks: [{name: Mine, path: Base, expect: {a: b}}, {name: Gap, severity: error}]");

        Map<String, String> shown = shown(overlaid(), 2);
        assertEquals("warning [Plinth]  | a=b", shown.get("Mine"));
        assertEquals(AS_BUNDLED.replace("Base", "Plinth"), shown.get("Gap"));
    }

    @Test
    void aWholeSetFromBeforeThereWereChecksGetsTheBundledOnes() {
        own.standingAlone();
        Definitions plain = Validator.folder(own.folder(), SchemaCheck.FULL).orThrow();
        assertTrue(shown(plain, 1).get("DecimalComma").startsWith("warning"));

        own.with("a/v100.yaml", "checks: [{name: DecimalComma, severity: note}, {name: A, path: B, expect: {c: d}}]");
        Definitions changed = Validator.folder(own.folder(), SchemaCheck.FULL).orThrow();
        assertTrue(shown(changed, 1).get("DecimalComma").startsWith("note"));
        assertEquals(shown(plain, 1).size() + 1, shown(changed, 1).size());

        Definitions withItsOwn =
                Validator.folder(base.folder(), SchemaCheck.FULL).orThrow();
        assertEquals(List.of("Gap", "Read"), List.copyOf(shown(withItsOwn, 1).keySet()));
    }
}
