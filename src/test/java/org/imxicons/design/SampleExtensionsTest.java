package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Elements without a puic and empty situations, in the real designs and the reference cases. */
@Tag("shared")
class SampleExtensionsTest {
    @Test
    void harlingenHasAllItsExtensions() {
        Map<String, Long> counts =
                open(Shared.sample("harlingen-ertms-12.0.0.zip")).defaultSituation().objects().stream()
                        .flatMap(object -> object.extensions().stream())
                        .collect(Collectors.groupingBy(ImxObject::path, Collectors.counting()));
        assertEquals(
                Map.of(
                        "ErtmsSignal",
                        28L,
                        "ErtmsBaliseGroup",
                        94L,
                        "ErtmsRoute",
                        32L,
                        "ErtmsLevelCrossing",
                        14L,
                        "ConditionNotification",
                        1L,
                        "MicroLink",
                        99L,
                        "MicroNode",
                        107L),
                counts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "alkmaar-1.2.0.xml",
                "groningen-5.0.0.xml",
                "leeuwarden-1.2.4.xml",
                "leeuwarden-12.0.0.zip",
                "utrecht-1.0.2.xml"
            })
    void aRealDesignHasNothingThatIsNotRead(String sample) {
        Set<WarningKind> kinds =
                Set.of(WarningKind.UNREAD_ELEMENTS, WarningKind.NO_PUIC, WarningKind.EXTENSION_WITHOUT_OBJECT);
        assertEquals(
                List.of(),
                open(Shared.sample(sample)).flaws.stream()
                        .filter(flaw -> kinds.contains(flaw.kind()))
                        .toList());
    }

    @Test
    void anEmptyInitialSituationIsCompared() {
        assertEquals(
                5,
                Comparison.of(openCase("reading/empty-initial-situation.xml")).count(ChangeKind.ADDED));
    }

    @Test
    void aSignalWithoutAPuicIsNamedWithItsLine() {
        List<String> warnings = openCase("reading/no-puic.xml").warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("no-puic.xml:11: Signal 12: has no puic"), warnings.get(0));
    }

    @Test
    void theOldFormatIsRefusedInAProject() {
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> openCase("reading/old-format-in-project.xml"));
        assertTrue(refusal.getMessage().contains("is IMX 0.x"), refusal.getMessage());
    }

    @Test
    void changedExtensionsAndLinksAreChanges() {
        assertEquals(
                Set.of(
                        "ErtmsBaliseGroup.NID_C",
                        "ErtmsSignal.EndOfAuthority.DangerPoint.DangerPointLocation.@atMeasure"),
                Comparison.of(openCase("changes/ertms-extension.xml"))
                        .changedKeys()
                        .keySet());
        assertTrue(Comparison.of(openCase("changes/link-reversed.xml"))
                .changedKeys()
                .containsKey("MicroLink.FromMicroNode.@nodeRef"));
    }

    private static Design openCase(String name) {
        return open(Shared.ROOT.resolve("cases").resolve(name));
    }

    private static Design open(Path file) {
        return Design.open(file, IconLibrary.bundled());
    }
}
