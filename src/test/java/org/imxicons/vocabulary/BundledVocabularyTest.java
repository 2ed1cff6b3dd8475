package org.imxicons.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.testing.Schemas;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class BundledVocabularyTest {
    private static String bundled(String key) throws IOException {
        return Files.readString(Path.of("definitions", "vocabulary", key + ".yaml"));
    }

    static List<String> versions() {
        return IconLibrary.bundled().versions();
    }

    @ParameterizedTest
    @ValueSource(strings = {"v124", "v123"})
    void aWholeFileAndADifferenceFitTheSchema(String key) throws IOException {
        assertEquals(
                List.of(),
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                        .getSchema(Files.readString(Path.of("schema", "vocabulary.schema.json")))
                        .validate(bundled(key), InputFormat.YAML));
    }

    @ParameterizedTest
    @CsvSource({"1.2.4, 168", "5.0.0, 222", "12.0.0, 231", "14.0.0, 228", "15.1.0, 228"})
    void hasThePointPaths(String version, int points) {
        Vocabulary vocabulary = Schemas.of(version);
        assertEquals(points, vocabulary.pointPaths().size());
        vocabulary
                .paths()
                .forEach(path -> assertTrue(vocabulary.keys(path, "puic").containsKey("puic"), path));
    }

    @Test
    void versionsDiffer() {
        assertEquals(
                List.of("False", "True", "Unknown"),
                Schemas.of("1.2.4").keys("Signal").get("isMountedOnGantry"));
        assertFalse(Schemas.of("5.0.0").keys("Signal").containsKey("isMountedOnGantry"));
    }

    @Tag("shared")
    @Test
    void everyPublishedVersionIsDeclared() throws IOException {
        try (Stream<Path> folders = Files.list(Shared.schemas("1.2.4").getParent())) {
            assertEquals(
                    new TreeSet<>(
                            folders.map(each -> each.getFileName().toString()).toList()),
                    new TreeSet<>(versions()));
        }
    }

    @Tag("shared")
    @ParameterizedTest
    @MethodSource("versions")
    void isWhatItsSchemasGiveAndWhatTheCommandWrites(String version, @TempDir Path out) throws IOException {
        assertEquals(
                VocabularyFile.generate(Shared.schemas(version), null).yaml(),
                new VocabularyFile(version, Schemas.of(version)).yaml());
        Files.copy(Path.of("definitions", "versions.yaml"), out.resolve("versions.yaml"));
        assertEquals(
                0, Run.of("vocabulary", Shared.schemas(version), "--out", out).exit());
        String key = IconLibrary.bundled().versionKey(version);
        assertEquals(bundled(key), Files.readString(out.resolve("vocabulary/" + key + ".yaml")));
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({
        "leeuwarden-1.2.4.xml, 1.2.4",
        "groningen-5.0.0.xml, 5.0.0",
        "leeuwarden-12.0.0.zip, 12.0.0",
        "every-type-12.0.0.zip, 12.0.0"
    })
    void hasEveryPointPathInTheSamples(String sample, String version) throws Exception {
        Set<String> paths = new TreeSet<>();
        if (sample.endsWith(".zip")) {
            try (ZipFile zip = new ZipFile(Shared.sample(sample).toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().endsWith(".xml")) {
                        addPointPaths(zip.getInputStream(entry), paths);
                    }
                }
            }
        } else {
            try (InputStream in = Files.newInputStream(Shared.sample(sample))) {
                addPointPaths(in, paths);
            }
        }
        assertTrue(paths.contains("Signal"));
        Schemas.of(version).pointPaths().forEach(paths::remove);
        assertEquals(Set.of(), paths);
    }

    private static void addPointPaths(InputStream xml, Set<String> paths) throws Exception {
        NodeList points = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(xml)
                .getElementsByTagNameNS("http://www.opengis.net/gml", "Point");
        for (int i = 0, count = points.getLength(); i < count; i++) {
            Node location = points.item(i).getParentNode().getParentNode();
            if (location.getNodeName().equals("Location") && isObject(location.getParentNode())) {
                String path = "";
                for (Node at = location; at != null; at = at.getParentNode()) {
                    path = isObject(at) ? "." + at.getNodeName() + path : path;
                }
                paths.add(path.substring(1));
            }
        }
    }

    private static boolean isObject(Node node) {
        return node instanceof Element element
                && element.hasAttribute("puic")
                && !element.getTagName().equals("Project");
    }
}
