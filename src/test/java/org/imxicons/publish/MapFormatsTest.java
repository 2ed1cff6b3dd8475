package org.imxicons.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Item;
import org.imxicons.publish.drawing.Sheet;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.schematic.SchematicDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFormatsTest {
    private final Design design = Design.open(Maps.EXAMPLE, IconLibrary.bundled());
    private final MapOptions.Choices choices = MapOptions.DEFAULT.withPdf().choices;
    private final Scene scene = new SceneBuilder(design, choices).withFindings(design::findings, file -> file);
    private final Plan plan = new Plan(scene, null, null);

    @Test
    void theListNamesTheFilesThatARunWritesAndThoseThatItDoesNot(@TempDir Path folder) throws IOException {
        MapWriter.write(MapFormats.Subject.DESIGN, scene, folder, choices, List.of(), List.of());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    listed(true),
                    files.map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
                            .collect(Collectors.toSet()));
        }
        assertEquals(
                Set.of("changes.geojson", "changes.jsonl", "changes.xlsx", "findings.xlsx", "warnings.txt"),
                listed(false));
    }

    @Test
    void aSheetTellsAnyFormatWhichObjectEachSymbolNameAndLineDepicts() {
        DesignObject signal = scene.first().points().stream()
                .filter(point ->
                        point.object().path().equals("Signal") && !point.label().isEmpty())
                .findFirst()
                .orElseThrow()
                .object();
        for (Sheet sheet : List.of(plan.sheet(), new SchematicDrawing(scene, null).longSheet())) {
            List<Item> items = depicting(sheet.content(), signal::equals).toList();
            assertTrue(items.stream()
                    .anyMatch(item -> item instanceof Item.Symbol symbol
                            && symbol.picture()
                                    .name()
                                    .startsWith(signal.symbol().orElseThrow().name())));
            assertTrue(items.stream()
                    .anyMatch(item ->
                            item instanceof Item.Text text && text.text().equals(signal.name())));
            assertTrue(depicting(sheet.content(), object -> !object.lines().isEmpty())
                    .anyMatch(Item.Path.class::isInstance));
        }
    }

    private Set<String> listed(boolean written) {
        return new MapFormats(MapFormats.Subject.DESIGN, scene, plan, choices, List.of())
                .all.stream()
                        .filter(format -> format.applies().getAsBoolean() == written)
                        .flatMap(format -> format.files().stream())
                        .collect(Collectors.toSet());
    }

    private static Stream<Item> depicting(Item item, Predicate<DesignObject> wanted) {
        if (!(item instanceof Group group)) {
            return Stream.empty();
        }
        return group.object() != null && wanted.test(group.object())
                ? leaves(group)
                : group.items().stream().flatMap(each -> depicting(each, wanted));
    }

    private static Stream<Item> leaves(Item item) {
        return item instanceof Group group ? group.items().stream().flatMap(MapFormatsTest::leaves) : Stream.of(item);
    }
}
