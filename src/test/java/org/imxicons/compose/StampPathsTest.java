package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.definition.overlay.Extraction;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.rule.index.Match;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Shared;
import org.imxicons.validate.Validator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stamp for several paths, or for every path. */
class StampPathsTest {
    private static final String VERSION = "12.0.0";

    @TempDir
    Path dir;

    private static final Map<String, String> MARKED = Map.of("name", "T");

    @Test
    void aListStampsEachOfItsPathsAndALaterFileCanRemoveOne() {
        IconLibrary icons = stamp("Temp", "[Signal, Sign]")
                .with("a/v500.yaml", "{path: Sign, remove: {stamps: [Temp]}}")
                .load();

        assertEquals(List.of(), icons.warnings());
        assertEquals(List.of(true, true, false), stamped(icons, "1.2.4"));
        assertEquals(List.of(true, false, false), stamped(icons, VERSION));
    }

    @Test
    void aStarStampsEveryPathAfterThePathsOwnStamps() {
        IconLibrary icons = stamp("Temp", "'*'").load();
        Icon signal = icons.resolve(
                VERSION, "Signal", Map.of("name", "T", "signalType", "Controlled", "hasDangerSign", true));

        assertEquals(List.of(), icons.warnings());
        assertEquals(List.of(true, true, true), stamped(icons, VERSION));
        assertEquals(
                "UnknownTemp",
                icons.resolveOrPlaceholder(VERSION, "Nothing", MARKED).name());
        assertEquals("SignalHighDangerTemp", signal.name());
        assertEquals(signal.svg("svg"), icons.byName(VERSION, signal.id()).svg("svg"));
    }

    @Test
    void aStarStampIsRemovedFromAllPathsAtOnce() {
        Overlay own = stamp("Temp", "'*'").with("a/v500.yaml", "{path: '*', remove: {stamps: [Temp]}}");
        assertEquals(List.of(false, false, false), stamped(own.load(), VERSION));

        own.with("a/v500.yaml", "{path: Sign, remove: {stamps: [Temp]}}");
        assertTrue(own.findings().get(0).contains("error: stamp Temp is for every path"));
    }

    @Test
    void aPathsOwnStampOfThatNameIsDrawnInstead() {
        IconLibrary icons = stamp("Lens", "'*'").load();

        assertEquals("SignalUnknown", icons.resolve(VERSION, "Signal", MARKED).name());
        assertTrue(
                icons.warnings().toString().contains("is drawn instead on Signal"),
                icons.warnings().toString());
    }

    /** In release 1.1.0 such a stamp went on the placeholder alone. */
    @Test
    void whatAStarStampClashesWithStillLoads() {
        IconLibrary icons = stamp("Temp", "'*'").with("b/v124.yaml", """
                path: B
                icons:
                  - {name: B, beyondSchema: true, parts: [foot]}
                  - {name: BTemp, beyondSchema: true, when: {b: 1}, parts: [foot]}
                stamps:
                  - {name: Other, group: Temp, beyondSchema: true, when: {c: 1}, anchor: above, parts: [foot]}
                examples: [{properties: {name: T, b: 1}, icon: BTemp}]
                """).load();
        String warnings = icons.warnings().toString();

        assertTrue(warnings.contains("stamp Temp skips B, because BTemp is the name of another icon"), warnings);
        assertEquals("B", icons.resolve(VERSION, "B", MARKED).name());
        assertTrue(icons.explain(VERSION, "B", MARKED).toString().contains("but BTemp is the name of another icon"));
        assertTrue(warnings.contains("this example resolves to BTempTemp, not BTemp"), warnings);
        assertEquals(
                "BTempOtherTemp",
                icons.resolve(VERSION, "B", Map.of("name", "T", "b", 1, "c", 1)).name());
    }

    @Test
    void aMistakeInTheListIsFoundAtItsPlace() {
        assertTrue(stamp("Temp", "[Sign, sign]").findings().get(0).contains("error: duplicate"));
        assertTrue(
                stamp("Temp", "[Sign, Signl]").findings().toString().contains("path 'Signl' has stamps but no icons"));
    }

    @Test
    void aStarStampThatSpellsTwoOthersIsAWarning() {
        String warnings = stamp("DangerLens", "'*'").load().warnings().toString();

        assertTrue(warnings.contains("give stamp DangerLens another name"), warnings);
    }

    @Test
    void extractWritesTheNewSyntaxBack(@TempDir Path out) {
        stamp("Temp", "'*'").with("b/v124.yaml", """
                icons: [{name: SignalHigh, parts: [{snippet: head-code, color: red, template: "{name} {kind}"}]}]
                stamps: [{name: Both, path: [Sign, Signal], when: {name: B}, anchor: above, parts: [plate]}]
                """);
        Engine engine = new Engine(Validator.folder(dir, SchemaCheck.FULL).orThrow());
        Match match = engine.index(VERSION).named("SignalHighBothTemp").orElseThrow();
        Extraction extraction = new Extraction(engine.definitions());
        extraction.add(match.entry().catalogue().version(), match.entry().icon(), match.stamps());
        String yaml = String.valueOf(extraction.filesFor(out).get("signal/v1200.yaml"));

        assertTrue(yaml.contains("color: red, template: \"{name} {kind}\""), yaml);
        assertTrue(yaml.contains("path: \"*\"") && yaml.contains("path: Signal"), yaml);
    }

    @Test
    @Tag("shared")
    void theSharedCaseStampsEveryPath() {
        IconLibrary icons = IconLibrary.load(Shared.ROOT.resolve("cases/rules/star-stamp"));

        assertEquals(List.of(), icons.warnings());
        for (String path : List.of("Signal", "Sign", "BufferStop", "InsulatedJoint")) {
            assertTrue(
                    icons.resolve(VERSION, path, Map.of("Metadata.lifeCycleStatus", "Existing"))
                            .name()
                            .endsWith("Temporary"),
                    path);
        }
    }

    private static List<Boolean> stamped(IconLibrary icons, String version) {
        return Stream.of("Signal", "Sign", "BufferStop")
                .map(path -> icons.resolve(version, path, MARKED).name().endsWith("Temp"))
                .toList();
    }

    private Overlay stamp(String name, String path) {
        return new Overlay(dir)
                .with(
                        "a/v124.yaml",
                        "stamps: [{name: %s, path: %s, when: {name: T}, anchor: beside-left, parts: [plate]}]"
                                .formatted(name, path));
    }
}
