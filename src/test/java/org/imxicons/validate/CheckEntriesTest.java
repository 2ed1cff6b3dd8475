package org.imxicons.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckEntriesTest {
    private static final String JOINT = """
            checks:
              - {name: Near, path: Signal, yieldsTo: Far, expect: {ahead.InsulatedJoint.metres: {to: 15}},
                 message: "{ahead.InsulatedJoint.metres} m"}
              - {name: Far, path: Signal, expect: {ahead.InsulatedJoint.metres: {to: 36}}}
            """;

    @TempDir
    Path folder;

    private List<String> findings(String yaml) {
        return new Overlay(folder).with("own/v1200.yaml", yaml).findings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {name: A, path: Signal}                                      | error: check A needs a condition under 'expect'
            {name: DecimalComa, severity: note}                          | did you mean 'DecimalComma'
            {name: A, expect: {name: x}}                                 | error: 'path' is missing
            {name: A, inspect: warning}                                  | error: unknown inspection 'warning'
            {name: A, path: Signal, severity: fatal, expect: {name: x}}  | error:
            {name: A, path: Signal, severity: true, expect: {name: x}}   | error:
            {name: A, path: Signal, expect: {name: {from: 2, to: 1}}}    | error: no number is from 2 to 1
            {name: A, path: Signal, expect: {name: x}, message: "{name"} | error: malformed template
            {name: A, path: Signal, expect: {name: x}, yieldsTo: Nobody} | error: unknown check 'Nobody'
            {name: A, path: Signal, expect: {name: x}, yieldsTo: A}      | warning: A yields to A in turn
            {name: A, path: Signl, expect: {name: x}}                    | dead rule: the schema has no path 'Signl'
            {name: A, path: [Signal, Sing], expect: {name: x}}           | dead rule: the schema has no path 'Sing'
            {name: A, path: Signal, when: {nam: x}, expect: {name: x}}   | dead rule: the schema has no property 'nam'
            {name: A, path: "*", expect: {nam: x}}                       | dead rule: the schema has no property 'nam'
            {name: A, path: Signal, expect: {signalType: Controled}}     | dead rule: the schema has no value 'Controled'
            {name: A, path: [Signal, Track], expect: {signalType: "*"}}  | no property 'signalType' on Track
            {name: A, path: Signal, expect: {name: x}, message: "{nam}"} | dead rule: the schema has no property 'nam'
            {name: A, inspect: warnings, when: {found.kind: no-puik}}    | dead rule: 'no-puik' is no kind of warning
            {name: A, inspect: warnings, message: "{found.length}"}      | is no value of warnings
            {name: A, inspect: warnings, message: "{expected}"}          | warning: {expected} is empty
            {name: DecimalComma, path: Signal, expect: {name: x}}        | warning: the bundled set has a check DecimalComma
            """)
    void aMistakeIsToldOnceAtItsLine(String entry, String expected) {
        List<String> findings = findings("checks:\n  - " + entry);

        assertEquals(1, findings.size(), findings.toString());
        assertTrue(findings.get(0).startsWith("own/v1200.yaml:2:"), findings.get(0));
        assertTrue(findings.get(0).contains(expected), findings.get(0));
    }

    @Test
    void aCheckMayListThePathsAndKeysOfSeveralKindsAndVersions() {
        assertEquals(List.of(), findings("""
                checks:
                  - {name: A, path: [Signal, Track, MotorCabinet], when: {signalType: Controlled}, expect: {name: "*"},
                     message: "{signalPosition} is not {expected}"}
                  - {name: B, path: Buoy, beyondSchema: true, expect: {light: Red}}
                  - {name: DecimalComma, severity: false}
                """));
    }

    @Test
    void theExampleDesignRulesAreValidAndPassTheirExamples() {
        assertEquals(List.of(), new Overlay(Path.of("examples/design-rules")).findings());
    }

    @Test
    void removingOrRenamingNeedsACheckThatExists() {
        List<String> findings = findings("remove: {checks: [Nobody]}\nrename: {checks: {NoOne: Other}}");

        assertEquals(
                2,
                findings.stream()
                        .filter(each -> each.contains("error: unknown check"))
                        .count());
    }

    @Test
    void examplesThatHoldGiveNothing() {
        assertEquals(List.of(), findings(JOINT + """
                examples:
                  - {check: Near, properties: {ahead.InsulatedJoint.metres: 12}, finding: false}
                  - {check: Near, properties: {ahead.InsulatedJoint.metres: 20}, finding: 20 m}
                  - {check: Near, properties: {ahead.InsulatedJoint.metres: 40}, finding: false}
                  - {check: Far, finding: true}
                  - {check: Far, path: Sign, finding: false}
                  - {check: DecimalComma, properties: {found.kind: decimal-comma}, finding: true}
                """));
    }

    @Test
    void anExampleThatFailsSaysWhatItGives() {
        List<String> findings = findings(JOINT + """
                examples:
                  - {check: Near, properties: {ahead.InsulatedJoint.metres: 12}, finding: true}
                  - {check: Near, properties: {ahead.InsulatedJoint.metres: 20}, finding: 21 m}
                  - {check: DecimalComma, finding: true}
                  - {check: Nobody, finding: true}
                  - {check: Near}
                """);

        assertEquals(
                List.of(
                        "error: this example gives no finding",
                        "error: this example gives the finding '20 m'",
                        "warning: this example gives no finding",
                        "error: unknown check 'Nobody'",
                        "error: 'finding' is missing"),
                findings.stream()
                        .map(each -> each.split(": ", 2)[1].split(";", 2)[0])
                        .toList());
    }
}
