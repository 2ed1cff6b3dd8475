package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.json.IconRequest;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ValidateDefinitionsCommandTest {
    @TempDir
    Path folder;

    @Test
    void theBundledSetIsClean() {
        Run run = Run.of("validate-definitions", "--strict");
        assertEquals(
                List.of(0, "", "0 errors, 0 warnings"),
                List.of(run.exit(), run.out(), run.err().strip()));
    }

    @Test
    void anOverlayIsHeldAgainstTheBundledRules() {
        new Overlay(folder).with("j/v1510.yaml", """
                path: InsulatedJoint
                icons:
                  - {name: JointNorth, when: {name: north}, parts: [insulatedJoint]}
                """);
        Run run = Run.of("validate-definitions", folder, "--format", "json");
        JsonNode first = IconRequest.tree(run.out()).get(0);
        assertEquals(0, run.exit());
        assertEquals(
                List.of(3, 5, "warning"),
                List.of(
                        first.get("line").asInt(),
                        first.get("column").asInt(),
                        first.get("severity").asString()));
        assertTrue(first.get("message").asString().contains("when rail=LeftRail, name=north; yours wins"), run.out());
    }

    @Test
    void aDeadRuleIsAWarningThatOnlyStrictFailsOn() {
        new Overlay(folder).with("s/v1200.yaml", """
                path: Signal
                stamps:
                  - {name: Off, when: {isOutOfService: True}, anchor: head, parts: [foot]}
                """);
        Run run = Run.of("validate-definitions", folder);
        assertEquals(0, run.exit());
        assertTrue(
                run.out()
                        .strip()
                        .endsWith("v1200.yaml:3:24: warning: dead rule: the schema has no property 'isOutOfService' on"
                                + " Signal; if it is meant, add beyondSchema: true (IMX 13.0.0 to 15.1.0)"),
                run.out());
        assertEquals(
                1,
                Run.of("validate-definitions", "--definitions", folder, "--strict")
                        .exit());
    }

    @Test
    void aNewVersionShowsWhichBundledRulesItKillsAndWhatItAdds() {
        Overlay own = new Overlay(folder).with("versions.yaml", "versions: [{version: 16.0.0, extends: 15.1.0}]");
        assertEquals(
                "16.0.0: has no vocabulary to check against; the command vocabulary writes one",
                Run.of("validate-definitions", folder, "--coverage").out().strip());
        own.with("vocabulary/v1600.yaml", """
                format: 1
                imx_version: 16.0.0
                extends: 15.1.0
                remove: [[enumerations, tSignalEnum, HumpSignal]]
                enumerations: {tSignalEnum: [HillSignal]}
                """);
        List<String> lines = Run.of("validate-definitions", folder, "--coverage")
                .out()
                .lines()
                .toList();
        assertEquals(2, lines.size(), lines::toString);
        assertTrue(lines.get(0).contains("dead rule: the schema has no value 'HumpSignal' for signalType"));
        assertEquals("16.0.0: Signal with signalType=HillSignal gets a placeholder", lines.get(1));
    }

    @Test
    void otherCommandsPrintAnOverlaysWarnings() {
        new Overlay(folder).with("mine/signs.yaml", "path: Sign");
        Run run = Run.of("icon", "Sign", "--imx-version", "5.0.0", "--definitions", folder);
        assertEquals(0, run.exit());
        assertTrue(run.err().contains("signs.yaml:1:1: warning: not read"), run.err());
    }

    @Test
    void coverageListsWhatTheCatalogueLacks() {
        new Overlay(folder).with("s/v1510.yaml", "remove: {icons: [HumpSignal], paths: [InsulatedJoint]}");
        assertEquals(
                List.of(
                        "15.1.0: InsulatedJoint has no icon",
                        "15.1.0: Signal with signalType=HumpSignal gets a placeholder"),
                Run.of("validate-definitions", folder, "--coverage")
                        .out()
                        .lines()
                        .toList());
    }
}
