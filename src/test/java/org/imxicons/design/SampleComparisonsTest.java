package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.support.Face;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("shared")
class SampleComparisonsTest {
    private static final Design OLD_VERSION = open("leeuwarden-1.2.4.xml");
    private static final Design LEEUWARDEN = open("leeuwarden-12.0.0.zip");

    @Test
    void fromLeeuwardenToHarlingen() {
        Comparison comparison = Comparison.of(LEEUWARDEN, open("harlingen-ertms-12.0.0.zip"));
        assertEquals(1538, comparison.count(ChangeKind.ADDED));
        assertEquals(1226, comparison.count(ChangeKind.REMOVED));
        assertEquals(List.of(), comparison.leftOut());
        assertEquals(1331, comparison.countAt(ChangeLevel.BOOKKEEPING));
        assertEquals(0, comparison.countAt(ChangeLevel.FORMAT));
    }

    @Test
    void theSmallCasesGiveTheirRightResults() {
        assertEquals(
                List.of("10 BOOKKEEPING", "114 DESIGN", "12 BOOKKEEPING", "16 DESIGN moved"),
                describe(Comparison.of(openCase("bookkeeping.xml"))));
        Comparison reversed = Comparison.of(openCase("link-reversed.xml"));
        assertEquals(List.of("1 DESIGN", "10 DESIGN turned"), describe(reversed));
        assertEquals(180, reversed.changes().get(1).turned().orElseThrow());
        assertEquals(
                List.of("TM DESIGN"),
                describe(Comparison.of(openCase("priorities-old.xml"), openCase("priorities-new.xml"))));
        assertEquals(2, Comparison.of(openCase("ertms-extension.xml")).countAt(ChangeLevel.DESIGN));
    }

    @Test
    void fromOneVersionOfLeeuwardenToAnotherOnlyValuesThatWereLostHaveChanged() {
        Comparison forth = Comparison.of(OLD_VERSION, LEEUWARDEN);
        assertEquals(8, forth.count(ChangeKind.ADDED));
        assertEquals(72, forth.count(ChangeKind.REMOVED));
        assertEquals(79, forth.countAt(ChangeLevel.FORMAT));
        assertEquals(
                Map.of("@signText", 56, "@signType", 56, "@levelCrossingCharacter", 15, "@civilConstructionRef", 4),
                forth.changedKeys());
        assertEquals(forth.changedKeys(), Comparison.of(LEEUWARDEN, OLD_VERSION).changedKeys());
    }

    @Test
    void everyRespelledNameIsInASchema() throws IOException {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Pattern declared = Pattern.compile("(?:name|value)=\"(\\w+)\"");
        try (Stream<Path> files = Files.walk(Shared.ROOT.resolve("imx/xsd/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                declared.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(found -> names.add(found.group(1)));
            }
        }
        CompareSettings.Respelled rows =
                Face.Inner.of(IconLibrary.bundled()).settings().compare().respelled();
        List<String> respelled = Stream.of(rows.tags(), rows.names(), rows.references(), rows.values())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(name -> Arrays.stream(name.split("\\.", -1)))
                .toList();
        assertFalse(respelled.isEmpty());
        assertEquals(
                List.of(),
                respelled.stream().filter(name -> !names.contains(name)).toList());
    }

    private static List<String> describe(Comparison comparison) {
        return comparison.changes().stream()
                .map(change -> change.object().name() + " " + change.level() + (change.hasMoved() ? " moved" : "")
                        + (change.hasTurned() ? " turned" : ""))
                .toList();
    }

    private static Design openCase(String name) {
        return Design.open(Shared.ROOT.resolve("cases/changes").resolve(name), IconLibrary.bundled());
    }

    private static Design open(String sample) {
        return Design.open(Shared.sample(sample), IconLibrary.bundled());
    }
}
