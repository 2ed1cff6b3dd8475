package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.IconLibrary;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.imx.Point;
import org.imxicons.publish.Publish;
import org.imxicons.support.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** In a design with random slips, every object is either drawn or named in a finding. {@code -Dslips=N} tries more. */
class RandomSlipsTest {
    /** Writing a map takes far longer than opening a design, so only some seeds go that far. */
    private static final int SEEDS_FOR_EACH_MAP = 15;

    private static final Set<String> NEVER_PLACED = Set.of("SignalAspectRelationAtbEg");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("slips", 90));
    }

    @Test
    void withoutSlipsEverythingIsDrawnAndNothingIsSaid() throws IOException {
        UntidyDesign tidy = new UntidyDesign();
        Design design = open(tidy);
        assertEquals(List.of(), design.warnings());
        assertEquals(List.of(), lost(tidy, design));
        assertTrue(Set.copyOf(tidy.objectsByLine().values()).size() > 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyObjectIsDrawnOrNamed(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        UntidyDesign untidy = new UntidyDesign();
        List<String> slips = new ArrayList<>();
        for (int count = 1 + random.nextInt(seed % 3 == 0 ? 40 : 6); count > 0; count--) {
            slips.add(untidy.slip(random));
        }
        Design design = open(untidy);
        assertEquals(List.of(), lost(untidy, design), () -> slips + "\n" + design.findings());

        Situation situation = design.defaultSituation();
        if (!Face.Inner.of(situation).connections().isEmpty()) {
            assertEquals(
                    Face.Inner.of(situation).connections().size(),
                    Schematic.of(situation).connections().size());
        }
        if (seed % SEEDS_FOR_EACH_MAP == 0) {
            assertMapShows(design);
        }
    }

    private void assertMapShows(Design design) throws IOException {
        Path out = folder.resolve("map");
        Publish.map(design, out);
        assertEquals(
                design.findings().stream()
                        .map(each -> each.line() + each.message())
                        .toList(),
                Files.readAllLines(out.resolve("findings.jsonl")).stream()
                        .map(JsonMapper.shared()::readTree)
                        .map(each ->
                                each.get("line").asInt() + each.get("message").asString())
                        .toList());
        StringBuilder features = new StringBuilder();
        for (String kind : List.of("objects", "tracks", "lines", "areas")) {
            features.append(Files.readString(out.resolve(kind + ".geojson")));
        }
        for (DesignObject object : design.defaultSituation().objects()) {
            assertTrue(
                    object.symbol().isEmpty()
                            || features.indexOf('"' + object.name() + '"') >= 0
                            || features.indexOf('"' + object.puic() + '"') >= 0,
                    object::toString);
        }
    }

    private Design open(UntidyDesign design) throws IOException {
        return Design.open(Files.writeString(folder.resolve("a.xml"), design.text()), IconLibrary.bundled());
    }

    /** Objects are told apart by their lines in the file, since a slip can take their puic and their name. */
    private static List<String> lost(UntidyDesign file, Design design) {
        Set<Integer> drawn = design.defaultSituation().objects().stream()
                .filter(RandomSlipsTest::isDrawn)
                .map(object -> object.imx().line())
                .collect(Collectors.toSet());
        Set<Integer> named = new HashSet<>();
        for (DesignFinding finding : design.findings()) {
            named.add(finding.line());
            finding.related().forEach(other -> named.add(other.imx().line()));
        }
        return file.objectsByLine().entrySet().stream()
                .filter(object -> !NEVER_PLACED.contains(object.getValue()) && !drawn.contains(object.getKey()))
                .filter(object -> !named.contains(object.getKey()))
                .map(Map.Entry::toString)
                .toList();
    }

    /** It has a symbol at a place near the line, or its parent has one that shows it. */
    private static boolean isDrawn(DesignObject object) {
        if (object.isDrawnByParent()) {
            return isDrawn(object.parent().orElseThrow());
        }
        List<Point> points = new ArrayList<>(object.point().stream().toList());
        object.lines().forEach(points::addAll);
        object.polygons().forEach(polygon -> points.addAll(polygon.outer()));
        return object.symbol().isPresent()
                && !points.isEmpty()
                && points.stream().allMatch(UntidyDesign::isNear);
    }
}
