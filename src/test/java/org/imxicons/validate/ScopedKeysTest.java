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

/** Dead-rule warnings follow a key through its scopes. */
class ScopedKeysTest {
    private static final String LACKS = "the schema has no property '%s' on %s; ";

    @TempDir
    Path folder;

    /** The messages about one icon, without their place and versions. */
    private List<String> messages(String version, String path, String when, String part) {
        String yaml = "icons: [{name: Mine, path: %s, priority: 9, when: {%s}, parts: [%s]}]";
        return new Overlay(folder)
                .with("mine/" + version + ".yaml", yaml.formatted(path, when, part)).findings().stream()
                        .filter(finding -> finding.contains("dead ") || finding.contains("error"))
                        .map(finding -> finding.replaceAll(".*dead rule: | \\(IMX .*", ""))
                        .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            v124  | SingleSwitch    | SwitchMechanism.preferredPosition: Left
            v124  | SingleSwitch    | switchmechanism.0.@preferredPosition: Left
            v124  | Signal          | ahead.InsulatedJoint.metres: {from: 9}
            v124  | Signal          | behind.Signal.signalType: Controlled
            v124  | Signal          | network.side: left, network.measureError: {above: 2}
            v124  | Signal          | referrer.ATBVVInstallation.puic: '*'
            v1510 | Signal          | ErtmsSignal.reportSignalDarkToTcs: true
            v500  | Signal          | ertmsSignal.signalRef: '*'
            v1510 | Signal          | gantryRef.name: A
            v1510 | Signal          | RailConnectionInfo.railConnectionRef.name: A
            v1510 | Signal          | RailConnectionInfo.railConnectionRef.MicroLink.FromMicroNode.portIndex: 1
            v1510 | Signal          | referrer.DepartureSignal.departureSignalType: '*'
            v1510 | DepartureSignal | signalRef.gantryRef.referrer.Signal.network.km: {from: 1}
            v1510 | DepartureSignal | signalRef.isMountedOnGantry: true
            v1510 | IlluminatedSign | parent.ahead.Signal.IlluminatedSign.name: A
            """)
    void aCorrectKeyGivesNoWarning(String version, String path, String when) {
        assertEquals(List.of(), messages(version, path, when, "foot"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Signal          | ahead.InsulatdJoint.metres          | ahead.InsulatedJoint.metres
            Signal          | ahed.InsulatedJoint.metres          | ahead.InsulatedJoint.metres
            Signal          | behind.Signal.meters                | behind.Signal.metres
            Signal          | network.ofset                       | network.offset
            Signal          | gantryRf.name                       | gantryRef.name
            Signal          | gantryRef.nme                       | gantryRef.name
            Signal          | referer.DepartureSignal.name        | referrer.DepartureSignal.name
            Signal          | referrer.DepartureSignl.name        | referrer.DepartureSignal.name
            Signal          | ErtmSignal.reportSignalDarkToTcs    | ErtmsSignal.reportSignalDarkToTcs
            Signal          | ErtmsSignal.reportSignalDarkToTc    | ErtmsSignal.reportSignalDarkToTcs
            Signal          | Metadata.lifeCycleStatu             | Metadata.lifeCycleStatus
            SingleSwitch    | SwitchMechansm.preferredPosition    | SwitchMechanism.preferredPosition
            SingleSwitch    | preferredPosition                   | SwitchMechanism.preferredPosition
            Signal          | hasBridge                           | gantryRef.hasBridge
            Signal          | reportSignalDarkToTcs               | ErtmsSignal.reportSignalDarkToTcs
            Signal          | departureSignalType                 | referrer.DepartureSignal.departureSignalType
            Signal          | lifeCycleStatus                     | Metadata.lifeCycleStatus
            Signal          | measureError                        | network.measureError
            IlluminatedSign | signalType                          | parent.signalType
            DepartureSignal | signalRef.hasBridge                 | signalRef.gantryRef.hasBridge
            """)
    void aWrongKeyIsAnsweredWithOneThatWorks(String path, String key, String meant) {
        assertEquals(
                List.of(LACKS.formatted(key, path) + "did you mean '" + meant + "'?"),
                messages("v1510", path, key + ": '*'", "foot"));
        assertEquals(List.of(), messages("v1510", path, meant + ": '*'", "foot"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Signal          | referrer.Gantry.name              | no reference of Gantry can name that object
            BufferStop      | ErtmsSignal.reportSignalDarkToTcs | if it is meant, add beyondSchema: true
            Signal          | gantryRef.metres                  | if it is meant, add beyondSchema: true
            Signal          | network.ahead.Signal.name         | if it is meant, add beyondSchema: true
            SwitchMechanism | interconnectedSwitchMechanismRef.interconnectedSwitchMechanismRef.\
            interconnectedSwitchMechanismRef.interconnectedSwitchMechanismRef.name \
            | 'interconnectedSwitchMechanismRef' is one step too many, as a key takes at most 3 of that kind
            """)
    void aStepThatCannotBeTakenIsReported(String path, String key, String reason) {
        assertEquals(List.of(LACKS.formatted(key, path) + reason), messages("v1510", path, key + ": '*'", "foot"));
    }

    @Test
    void aWarningNamesOnlyTheVersionsThatDroppedTheFarKeyOrValue() {
        String icon = "icons: [{name: Mine, path: SingleSwitch, priority: 9, when: {%s: Manual}, parts: [foot]}]";
        String key = "SwitchMechanism.switchMechanismType";
        assertEquals(
                List.of("(IMX 5.0.0 to 15.1.0)", "(IMX 1.3.0 to 4.0.1)"),
                new Overlay(folder)
                        .with("mine/v124.yaml", icon.formatted(key)).findings().stream()
                                .map(finding -> finding.substring(finding.indexOf("(IMX")))
                                .toList());
        assertTrue(messages("v124", "SingleSwitch", "switchMechanismType: Manual", "foot")
                .contains(LACKS.formatted("switchMechanismType", "SingleSwitch") + "did you mean '" + key + "'?"));
    }

    @Test
    void aValueIsHeldAgainstTheFarKey() {
        assertEquals(
                List.of(
                        "the schema has no value 'middle' for network.side; valid here: left, right",
                        "the schema has no value 'Controled' for ahead.Signal.signalType; did you mean 'Controlled'?"),
                messages("v1510", "Signal", "network.side: middle, ahead.Signal.signalType: Controled", "foot"));
    }

    @Test
    void everyKeyOfATemplateAndADrawnValueIsFollowed() {
        String parts = "{snippet: sign-green-oval, template: '{name} {network.kn}'},"
                + " {snippet: sign-green-oval, value: gantryRef.nme}";
        assertEquals(
                List.of(
                        LACKS.formatted("network.kn", "Signal") + "did you mean 'network.km'?",
                        LACKS.formatted("gantryRef.nme", "Signal") + "did you mean 'gantryRef.name'?"),
                messages("v1510", "Signal", "name: A", parts));
    }

    @Test
    void aVocabularyOfAnOlderReleaseRulesOutOnlyWhatItKnows() {
        new Overlay(folder)
                .with("versions.yaml", "versions: [{version: 16.0.0, extends: 15.1.0}]")
                .with("vocabulary/v1600.yaml", "{format: 1, imx_version: 16.0.0, extends: 15.1.0}");
        String when = "ErtmsSignal.novel: 1, gantryRef.signalType: Controlled, referrer.Sign.name: A, gantryRf.name: A";
        assertEquals(
                List.of(LACKS.formatted("gantryRf.name", "Signal") + "did you mean 'gantryRef.name'?"),
                messages("v1600", "Signal", when, "foot"));
    }

    @Test
    void aDerivationIsUsedByARuleThatReachesItThroughAScope() {
        new Overlay(folder).with("versions.yaml", """
                versions:
                  - {version: 16.0.0, extends: 15.1.0, derive: [{when: {name: A}, set: {isFirst: true}}]}
                """);
        assertEquals(List.of(), messages("v1600", "Signal", "gantryRef.isFirst: true", "foot"));
    }
}
