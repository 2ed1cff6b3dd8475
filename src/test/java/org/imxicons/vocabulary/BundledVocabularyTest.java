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
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.imxicons.cli.Run;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class BundledVocabularyTest {
    private static String bundled(String key) throws IOException {
        return Files.readString(Path.of("definitions", "vocabulary", key + ".yaml"));
    }

    @ParameterizedTest
    @CsvSource({"v124, 168", "v500, 222", "v1200, 231", "v1400, 228", "v1510, 228"})
    void fitsItsSchemaAndHasThePointPaths(String key, int points) throws IOException {
        assertEquals(
                List.of(),
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                        .getSchema(Files.readString(Path.of("schema", "vocabulary.schema.json")))
                        .validate(bundled(key), InputFormat.YAML));
        Vocabulary vocabulary = VocabularyTest.load(bundled(key));
        assertEquals(points, vocabulary.pointPaths().size());
        vocabulary.paths().forEach(path -> assertTrue(vocabulary.keys(path).containsKey("puic"), path));
    }

    @Test
    void versionsDiffer() throws IOException {
        assertEquals(
                List.of("False", "True", "Unknown"),
                VocabularyTest.load(bundled("v124")).keys("Signal").get("isMountedOnGantry"));
        assertFalse(VocabularyTest.load(bundled("v500")).keys("Signal").containsKey("isMountedOnGantry"));
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({"1.2.4, v124", "5.0.0, v500", "12.0.0, v1200", "14.0.0, v1400", "15.1.0, v1510"})
    void isWhatTheCommandGenerates(String version, String key, @TempDir Path out) throws IOException {
        assertEquals(
                0, Run.of("vocabulary", Shared.schemas(version), "--out", out).exit());
        assertEquals(bundled(key), Files.readString(out.resolve("vocabulary/" + key + ".yaml")));
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({
        "leeuwarden-1.2.4.xml, v124",
        "groningen-5.0.0.xml, v500",
        "leeuwarden-12.0.0.zip, v1200",
        "every-type-12.0.0.zip, v1200"
    })
    void hasEveryPointPathInTheSamples(String sample, String key) throws Exception {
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
        VocabularyTest.load(bundled(key)).pointPaths().forEach(paths::remove);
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
