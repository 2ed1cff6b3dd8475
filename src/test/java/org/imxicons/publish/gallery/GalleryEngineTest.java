package org.imxicons.publish.gallery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Browser;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** The page composes icons itself. This holds its scripts to the Java engine. */
@Tag("system")
class GalleryEngineTest {
    private static final IconLibrary LIBRARY = IconLibrary.load(Sites.OVERLAY);

    record ImxCall(
            String path, Icon.Geometry geometry, Map<String, String> properties, Map<String, String> additional) {}

    record PageFigure(
            String version,
            String style,
            String name,
            Map<String, String> values,
            String id,
            String svg,
            @Nullable ImxCall object) {}

    private static List<PageFigure> figures = List.of();

    @BeforeAll
    static void composeInTheBrowser(@TempDir Path dir) throws IOException {
        try (Browser browser = new Browser();
                InputStream script = GalleryEngineTest.class.getResourceAsStream("figures.js")) {
            browser.open(Sites.overlaid(dir));
            String json = (String) browser.driver().executeScript(new String(script.readAllBytes(), UTF_8));
            figures = List.of(JsonMapper.shared().readValue(json, PageFigure[].class));
        }
    }

    @Test
    void everyBaseIconIsAmongTheFigures() {
        Set<String> composed = figures.stream().map(PageFigure::id).collect(Collectors.toSet());

        for (String version : LIBRARY.versions()) {
            for (Icon icon : LIBRARY.icons(version)) {
                assertTrue(composed.contains(icon.id()), icon.id());
            }
        }
    }

    @Test
    void anIdHasTheSameSvg() {
        for (PageFigure figure : figures) {
            assertEquals(LIBRARY.byName(figure.version(), figure.id()).svg(figure.style()), figure.svg());
        }
    }

    @Test
    void theObjectInTheCallGetsTheId() {
        for (PageFigure figure : figures) {
            ImxCall object = figure.object();
            if (object != null) {
                Icon icon = object.geometry() == Icon.Geometry.POINT
                        ? LIBRARY.resolve(figure.version(), object.path(), object.properties(), object.additional())
                        : LIBRARY.resolveOrPlaceholder(
                                figure.version(), object.path(), object.properties(), object.geometry());
                assertEquals(icon.id(), figure.id(), figure.values() + " " + object);
            }
        }
    }

    /** Else the page could hide any difference by falling back on the id. */
    @Test
    void nearlyEveryFigureHasAnObject() {
        List<String> without = figures.stream()
                .filter(figure -> figure.object() == null)
                .map(PageFigure::id)
                .distinct()
                .toList();

        assertTrue(without.size() < figures.size() / 20, without.toString());
    }
}
