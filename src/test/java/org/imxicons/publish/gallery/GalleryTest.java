package org.imxicons.publish.gallery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.support.Face;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GalleryTest {
    private static final IconLibrary OVERLAID = IconLibrary.load(Sites.OVERLAY);

    @TempDir
    Path dir;

    @Test
    void thePageLoadsExactlyTheFilesBesideIt() {
        Map<String, byte[]> files = Gallery.files(Face.Inner.of(IconLibrary.bundled()));
        Document page = Jsoup.parse(new String(files.get("index.html"), UTF_8));

        TreeSet<String> loaded = new TreeSet<>(page.select("[src]").eachAttr("src"));
        loaded.addAll(page.select("link[rel=stylesheet]").eachAttr("href"));
        loaded.addAll(page.select("a[href$=.html]").eachAttr("href"));
        loaded.add("index.html");

        assertEquals(new TreeSet<>(files.keySet()), loaded);
    }

    @Test
    void eachVersionListsItsBaseIcons() {
        JsonNode data = data();

        assertEquals(OVERLAID.versions(), data.get("versions").findValuesAsString("number"));
        for (JsonNode version : data.get("versions")) {
            List<String> names = new ArrayList<>();
            for (JsonNode run : version.get("runs")) {
                for (int i = 0; i < run.get(1).asInt(); i++) {
                    JsonNode icon = data.get("icons").get(run.get(0).asInt() + i);
                    while (!icon.has("name")) {
                        icon = data.get("icons").get(icon.get("like").asInt());
                    }
                    names.add(icon.get("name").asString());
                }
            }
            assertEquals(
                    OVERLAID.icons(version.get("number").asString()).stream()
                            .map(Icon::name)
                            .toList(),
                    names);
        }
    }

    @Test
    void anInheritedIconIsWrittenOnceWithTheValueOfItsExample() {
        List<String> samples = data().get("icons")
                .valueStream()
                .filter(icon -> icon.path("name").asString().equals("DepotBoard"))
                .map(icon -> icon.get("samples").toString())
                .toList();

        assertEquals(List.of("{\"track\":\"Track 12a\"}"), samples);
    }

    @Test
    void theSameDefinitionsGiveTheSameBytes() {
        assertArrayEquals(
                Gallery.files(Face.Inner.of(OVERLAID)).get("catalogue.js"),
                Gallery.files(Face.Inner.of(IconLibrary.load(Sites.OVERLAY))).get("catalogue.js"));
    }

    @Test
    void theCommandWritesTheFilesAndLeavesOthersAlone() throws IOException {
        Files.writeString(dir.resolve("notes.txt"), "mine");

        Sites.bundled(dir);

        for (Map.Entry<String, byte[]> file :
                Gallery.files(Face.Inner.of(IconLibrary.bundled())).entrySet()) {
            assertArrayEquals(file.getValue(), Files.readAllBytes(dir.resolve(file.getKey())));
        }
        assertEquals("mine", Files.readString(dir.resolve("notes.txt")));
    }

    @Test
    void brokenDefinitionsWriteNothing() throws IOException {
        Files.writeString(dir.resolve("styles.yaml"), "styles: [");

        Run run = Run.of("gallery", "--out", dir.resolve("site"), "--definitions", dir);

        assertEquals(1, run.exit());
        assertFalse(Files.exists(dir.resolve("site")));
    }

    private static JsonNode data() {
        String script = new String(Gallery.files(Face.Inner.of(OVERLAID)).get("catalogue.js"), UTF_8);
        return JsonMapper.shared().readTree(script.substring(script.indexOf('{'), script.lastIndexOf(';')));
    }
}
