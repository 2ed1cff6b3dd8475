package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.overlay.Extraction;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new icon, path, style or version needs no Java. */
class OverlayTest {
    private Overlay own;

    @BeforeEach
    void start(@TempDir Path folder) {
        own = new Overlay(folder);
    }

    @Test
    void addsAnIconThatTakesTheBundledStampsAndIsInherited() {
        IconLibrary icons = own.with("signal/v500.yaml", """
                        path: Signal
                        icons:
                          - {name: Museum, when: {signalType: Semaphore}, parts: [foot, signal-post, head-square]}
                        """).load();
        Map<String, String> signal = Map.of("signalType", "Semaphore", "hasDangerSign", "True");
        assertEquals("MuseumDanger", icons.resolve("15.1.0", "Signal", signal).name());
        assertEquals(
                "SignalUnknownDanger", icons.resolve("1.2.4", "Signal", signal).name());
    }

    @Test
    void addsAPathThatWinsOverItsEnding() {
        IconLibrary icons = own.with("x/v124.yaml", "icons: [{path: Tower.Signal, name: OnTower, parts: [foot]}]")
                .load();
        assertEquals(
                "OnTower", icons.resolve("5.0.0", "Yard.Tower.Signal", Map.of()).name());
        assertEquals(
                "SignalUnknown",
                icons.resolve("5.0.0", "WaterTower.Signal", Map.of()).name());
    }

    @Test
    void addsAStyle() {
        IconLibrary icons = own.with("styles.yaml", """
                        styles:
                          - name: print
                            suffix: -print
                            primary: {color: "#003082", width: 0.5}
                            secondary: {color: navy, width: 0.3}
                            colors: {yellow: "#eeeeee"}
                        """).load();
        String svg = icons.byName("5.0.0", "SignalHigh").svg("print");
        assertTrue(svg.contains("stroke=\"#003082\" stroke-width=\"0.5\"") && svg.contains("fill=\"#eeeeee\""), svg);
        assertEquals("-print", icons.styleSuffix("print"));
    }

    @Test
    void addsAVersionThatStatesOnlyItsDifferences() {
        IconLibrary icons =
                own.with("versions.yaml", """
                        versions:
                          - version: 16.0.0
                            extends: 15.1.0
                            derive: [{when: {warning: [a, b]}, set: {hasDangerSign: True}}]
                        """).with("signal/v1600.yaml", """
                        path: Signal
                        remove: {icons: [Technical], stamps: [Arrow], paths: [DepartureSignal]}
                        rename: {icons: {Repeat: Repeater}, paths: {Signal: LightSignal}}
                        """).load();
        assertEquals(
                "RepeaterDanger",
                icons.resolve(
                                "v1600",
                                "LightSignal",
                                Map.of("signalType", "Repeat", "warning", "B", "hasArrowMarker", true))
                        .name());
        assertEquals(Optional.empty(), icons.findByName("16.0.0", "Technical"));
        assertEquals(Optional.empty(), icons.findByName("16.0.0", "DepartureSingleArrow"));
        assertFalse(icons.paths("16.0.0").contains("Signal"));
        assertEquals("TechnicalArrow", icons.byName("15.1.0", "TechnicalArrow").name());
    }

    @Test
    void replacesAnIconAndASnippetByNameAndLeavesTheBundledSetAlone() {
        IconLibrary icons = own.with("x/snippets.yaml", "snippets: [{name: foot, svg: <circle r=\"7\"/>}]")
                .with("x/v124.yaml", "icons: [{path: InsulatedJoint, name: InsulatedJoint, parts: [foot]}]")
                .load();
        assertTrue(icons.resolve("12.0.0", "InsulatedJoint", Map.of()).svg().contains("<circle r=\"7\"/>"));
        assertTrue(icons.byName("5.0.0", "SignalHigh").svg().contains("<circle r=\"7\"/>"));
        assertFalse(IconLibrary.bundled().byName("5.0.0", "SignalHigh").svg().contains("r=\"7\""));
    }

    @Test
    void mayRemoveWhatTheBundledSetRemovesTooOrHasAnExampleOf() {
        own.with("signal/v124.yaml", "{path: Signal, remove: {icons: [Permissive], stamps: [Danger]}}")
                .with("signal/v500.yaml", "remove: {icons: [SemiPermissive]}");
        assertEquals(List.of(), own.findings());
    }

    @Test
    void aVersionThatIsDeclaredAgainKeepsItsParentAndDerivations() {
        IconLibrary icons = own.with("versions.yaml", """
                        versions: [{version: 5.0.0, derive: [{when: {name: X}, set: {hasDangerSign: True}}]}]
                        """).load();
        assertEquals(
                "RepeatGantryDanger",
                icons.resolve("5.0.0", "Signal", Map.of("signalType", "Repeat", "gantryRef", "g", "name", "x"))
                        .name());
    }

    @Test
    void warnsOfWhatAnOverlayTakesAwayByAccident() {
        own.with("x/snippets.yaml", "snippets: [{name: signal-post, length: 6}]")
                .with("versions.yaml", "versions: [{version: 16.0.0}]");
        assertEquals(
                List.of("versions.yaml:1:22: warning: version 16.0.0 has no icon for the path \"*\", so an object of an"
                        + " unknown path is refused; is 'extends' missing?"),
                own.findings());
        assertEquals(1, own.load().warnings().size());
        assertEquals(
                "SignalHighDanger",
                own.load().byName("5.0.0", "SignalHighDanger").name());
    }

    @Test
    void aClashWithBundledNamesIsReportedOnTheUsersLine() {
        own.with(
                "x/v1510.yaml", "stamps: [{path: Signal, name: Gantry, when: {name: g}, anchor: head, parts: [foot]}]");
        assertEquals(
                List.of("x/v1510.yaml:1:31"),
                own.findings().stream()
                        .map(finding -> finding.split(": ")[0])
                        .distinct()
                        .toList());
    }

    @Test
    void aWholeSetStandsAlone() {
        IconLibrary icons = own.standingAlone().load();
        assertEquals(List.of("1.0.0"), icons.versions());
        assertEquals(List.of("Base"), icons.paths("v100"));
    }

    @Test
    void theLibraryRefusesAnInvalidSetWithTheSameFindings() {
        own.with("x/v124.yaml", "icons: [{path: InsulatedJoint, name: InsulatedJoint, parts: [fot]}]");
        InvalidDefinitionsException refusal = assertThrows(InvalidDefinitionsException.class, own::load);
        assertEquals(IconLibrary.validate(own.folder()), refusal.findings());
        assertTrue(
                refusal.getMessage().endsWith("x/v124.yaml:1:62: error: unknown snippet 'fot'; did you mean 'foot'?"));
    }

    @Test
    void aNameAndPartsRedrawAnIconInEveryVersionAndKeepTheRest() {
        IconLibrary icons = own.with("x/v124.yaml", """
                        icons: [{name: RS249, parts: [foot]}]
                        stamps: [{path: Signal, name: Danger, parts: [head-square]}]
                        """).load();

        assertEquals(List.of(), icons.warnings());
        for (String version : icons.versions()) {
            Icon bundled = IconLibrary.bundled().byName(version, "RS249");
            Icon redrawn = icons.byName(version, "RS249");
            assertEquals(
                    List.of(bundled.rules(), bundled.prominence(), bundled.rsNumber(), bundled.family()),
                    List.of(redrawn.rules(), redrawn.prominence(), redrawn.rsNumber(), redrawn.family()));
            assertFalse(redrawn.svg().contains("post"), version);
        }
        assertTrue(icons.resolve("5.0.0", "Signal", Map.of("hasDangerSign", true))
                .svg()
                .contains("head-square"));
    }

    @Test
    void aLineIsRedrawnByItsStrokesAndAnIconWithItsNameLeavesItOnTheMap() {
        Icon fence = IconLibrary.bundled().resolveOrPlaceholder("5.0.0", "Fence", Map.of(), Icon.Geometry.LINE);
        IconLibrary redrawn = own.with("x/v500.yaml", "lines: [{name: " + fence.name() + ", strokes: [{width: 7}]}]")
                .load();
        IconLibrary clashing = own.with(
                        "x/v500.yaml", "icons: [{name: " + fence.name() + ", path: Fence, parts: [foot]}]")
                .load();

        assertTrue(redrawn.resolve("5.0.0", "Fence", Map.of()).svg().contains("stroke-width=\"7\""));
        assertEquals(Icon.Geometry.POINT, clashing.byName("5.0.0", fence.name()).geometry());
        assertEquals(
                fence.name() + "-bundled",
                clashing.resolveOrPlaceholder("5.0.0", "Fence", Map.of(), Icon.Geometry.LINE)
                        .name());
        assertTrue(own.findings().get(1).contains("Fence is never a point"), own.findings()::toString);
    }

    @Test
    void aReplacementKeepsItsProminenceAndIsToldWhatItLoses() {
        own.with("x/v124.yaml", """
                icons:
                  - {path: Signal, name: SignalHigh, when: {signalType: Controlled, signalPosition: High}, parts: [foot]}
                  - {path: Sign, name: RS249, when: {signType: DistantSignalCountdownMarker}, parts: [foot]}
                """);

        assertEquals(
                Icon.Prominence.MAIN, own.load().byName("5.0.0", "SignalHigh").prominence());
        assertWarned("x/v124.yaml:2:", "loses its rule {signalType=Controlled}");
        assertWarned("x/v124.yaml:3:", "stops applying from IMX 12.0.0");
    }

    @Test
    void winsATieAndIsToldOfRulesThatHideIt() {
        String rule = "{path: Signal, icons: [{name: Ours, when: {name: x}, parts: [foot]%s}]}";
        Map<String, String> high = Map.of("name", "x", "signalType", "Controlled", "signalPosition", "High");
        IconLibrary icons = own.with("x/v500.yaml", rule.formatted("")).load();

        assertEquals(
                "Ours",
                icons.resolve("5.0.0", "Signal", Map.of("name", "x", "signalType", "Controlled"))
                        .name());
        assertEquals("SignalHigh", icons.resolve("5.0.0", "Signal", high).name());
        assertWarned("x/v500.yaml:1:", "yours wins (IMX 5.0.0 to ");
        assertWarned("x/v500.yaml:1:", "add priority: 1");
        assertEquals(
                "Ours",
                own.with("x/v500.yaml", rule.formatted(", priority: 1"))
                        .load()
                        .resolve("5.0.0", "Signal", high)
                        .name());
        assertEquals(List.of(), own.findings());
    }

    @Test
    void noBundledRuleHasAPriorityThatWouldBeatAnOverlays() {
        Definitions bundled = BundledSet.definitions();

        bundled.declaredIcons()
                .forEach(icon -> icon.rules().forEach(rule -> assertTrue(rule.priority() <= 0, icon.name()::text)));
        bundled.declaredStamps().forEach(stamp -> assertTrue(stamp.rule().priority() <= 0, stamp.name()::text));
    }

    @Test
    void isToldOfAPathThatHidesAnotherAndOfAStampThatSkipsIcons() {
        own.with("x/v500.yaml", """
                icons: [{path: Signal.ReflectorPost, name: Ours, parts: [foot]}, {path: Signal, name: Bare, priority: 1, when: {name: x}, parts: [foot]}]
                stamps: [{path: Signal, name: Mine, when: {name: y}, anchor: post, parts: [foot]}]
                """);

        assertWarned("x/v500.yaml:1:", "hides every rule of ReflectorPost");
        assertWarned("x/v500.yaml:2:", "stamp Mine skips the icons without the anchor 'post'");
    }

    @Test
    void aSnippetThatWasBundledLaterIsReplacedOnlyOnPurpose() {
        IconLibrary bundled = IconLibrary.bundled();
        IconDefinition user =
                BundledSet.definitions().catalogue(BundledSet.get().versions().get("5.0.0")).icons().stream()
                        .filter(icon -> icon.parts().stream()
                                .anyMatch(part ->
                                        Extraction.needsListing(part.snippet().text())))
                        .findFirst()
                        .orElseThrow();
        String name = Extraction.snippetsOf(user).stream()
                .filter(Extraction::needsListing)
                .findFirst()
                .orElseThrow();
        String snippets = "snippets: [{name: " + name + ", svg: <circle r=\"7\"/>}]\n";
        IconLibrary apart = own.with("x/snippets.yaml", snippets)
                .with("x/v500.yaml", "icons: [{path: Buoy, name: Buoy, beyondSchema: true, parts: [" + name + "]}]")
                .load();

        assertEquals(
                bundled.byName("5.0.0", user.name().text()).svg(),
                apart.byName("5.0.0", user.name().text()).svg());
        assertTrue(apart.byName("5.0.0", "Buoy").svg().contains("<circle r=\"7\"/>"));
        IconLibrary meant = own.with("x/snippets.yaml", snippets + "replaces: [" + name + "]")
                .load();
        assertTrue(meant.byName("5.0.0", user.name().text()).svg().contains("<circle r=\"7\"/>"));
    }

    @Test
    void whatTheOverlayBreaksInTheBundledSetIsReportedOnItsOwnLine() {
        own.with("x/v500.yaml", "remove: {icons: [SignalUnknown]}");

        assertTrue(
                own.findings().get(0).startsWith("x/v500.yaml:1:18: error: path Signal needs an icon"),
                own.findings()::toString);
    }

    private void assertWarned(String place, String words) {
        List<String> findings = own.findings();
        assertTrue(
                findings.stream()
                        .anyMatch(found ->
                                found.startsWith(place) && found.contains(": warning: ") && found.contains(words)),
                findings::toString);
    }
}
