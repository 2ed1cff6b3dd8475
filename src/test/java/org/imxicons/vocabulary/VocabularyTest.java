package org.imxicons.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.cli.Run;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class VocabularyTest {
    private static final String POST = """
            <xs:element name="Post"><xs:complexType><xs:attribute name="puic"/></xs:complexType></xs:element>
            """;

    @TempDir
    Path folder;

    @SuppressWarnings("unchecked")
    static Map<String, Object> tree(String yaml) {
        return (Map<String, Object>) new Load(LoadSettings.builder().build()).loadFromString(yaml);
    }

    private static Vocabulary load(String yaml) {
        return Vocabulary.of(tree(yaml));
    }

    private static Vocabulary example() throws Exception {
        Path schemas = Path.of(VocabularyTest.class.getResource("xsd").toURI());
        return load(VocabularyFile.generate(schemas, null).yaml());
    }

    private void schema(String declarations) throws IOException {
        Files.writeString(
                folder.resolve("a.xsd"),
                "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + declarations + "</xs:schema>");
    }

    private void assertRefused(String message) {
        Run run = Run.of("vocabulary", folder, "--out", folder.resolve("out"));
        assertEquals(1, run.exit());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void pathsSkipCollectionsAndTheProjectAndFollowRecursionOnce() throws Exception {
        assertEquals(
                List.of("Area", "Area.Area", "Signal", "Signal.Lamp"), example().paths());
        assertEquals(List.of("Signal"), example().pointPaths());
    }

    @Test
    void aSchemaSavedAsUtf16IsReadWhateverItDeclares() throws IOException {
        schema(POST);
        Path file = folder.resolve("a.xsd");
        String text = "\uFEFF<?xml version='1.0' encoding='UTF-8'?>" + Files.readString(file);
        Files.writeString(file, text, StandardCharsets.UTF_16LE);
        assertEquals(
                List.of("Post"),
                load(VocabularyFile.generate(folder, "1.0.0").yaml()).paths());
    }

    @Test
    void endingsAreWholeStepsInAnyCase() throws Exception {
        assertEquals(List.of("Area", "Area.Area"), example().pathsEndingIn("AREA"));
        assertEquals(List.of("Signal.Lamp"), example().pathsEndingIn("signal.lamp"));
        assertEquals(List.of(), example().pathsEndingIn("amp"));
    }

    @Test
    void keysAreFlattenedWithoutSubObjects() throws Exception {
        assertEquals(
                Map.of(
                        "puic", List.of(),
                        "lit", List.of("False", "True"),
                        "speed", List.of("2", "False", "True", "a \"b\": #c"),
                        "note", List.of(),
                        "Location.GeographicLocation.gml:Point.srsName", List.of(),
                        "Refs", List.of(),
                        "Flag", List.of("False", "True"),
                        "Flag.by", List.of(),
                        "Mount.height", List.of(),
                        "Mount.span", List.of()),
                example().keys("Signal"));
        assertEquals(Map.of(), example().keys("Nothing"));
    }

    @Test
    void restrictionDropsAttributesAndRecursiveKeysAreCut() throws Exception {
        assertEquals(
                List.of("Part.Part.id", "Part.id", "puic"),
                List.copyOf(example().keys("Signal.Lamp").keySet()));
    }

    @Test
    void danglingAndCircularNamesAreTolerated() {
        Vocabulary edited = load("""
                objects: {Post: [Post], Ghost: [gone]}
                types:
                  Post: {includes: [Post, gone], attributes: {kind: gone}, elements: {Child: gone}}
                """);
        assertEquals(List.of("Ghost", "Post"), edited.paths());
        assertEquals(Map.of("kind", List.of(), "Child", List.of()), edited.keys("Post"));
    }

    @Test
    void endlessNestingIsRefused() {
        Map<String, Object> types = new HashMap<>();
        for (int i = 0; i < 200; i++) {
            types.put("t" + i, Map.of("elements", Map.of("Child", "t" + (i + 1))));
        }
        Vocabulary deep = Vocabulary.of(Map.of("objects", Map.of("Post", List.of("t0")), "types", types));
        assertThrows(BadInputException.class, () -> deep.keys("Post"));
    }

    @Test
    void commandWritesOnlyWhatObjectsReach() throws IOException {
        schema(POST + "<xs:element name='Unused'><xs:complexType/></xs:element>");
        assertEquals(
                0,
                Run.of("vocabulary", folder, "--imx-version", "9.1.0", "--out", folder)
                        .exit());
        assertEquals("""
                # Generated by `imx-icons vocabulary` from the IMSpoor XSDs. Do not edit.
                # yaml-language-server: $schema=../../schema/vocabulary.schema.json
                format: 1
                imx_version: "9.1.0"
                detailed: true
                objects:
                  Post: [Post]
                types:
                  Post:
                    attributes:
                      puic: text
                """, Files.readString(folder.resolve("vocabulary/v910.yaml")));
    }

    @Test
    void badInputIsNamed() throws IOException {
        assertRefused("holds no .xsd files");
        schema("\n<xs:element>");
        assertRefused("a.xsd:2: cannot be read as XML");
        schema("");
        assertRefused("declare no IMX object");
        schema(POST);
        assertRefused("state no IMX version; give one with --imx-version");
        schema("<xs:element name='Post' type='tGone'/>");
        assertRefused("a.xsd: refers to the type 'tGone', which no XSD in this folder declares");
        Files.writeString(folder.resolve("a.xsd"), "<html/>");
        assertRefused("a.xsd: is not an XML schema");
        assertEquals(2, Run.of("vocabulary", folder, "--imx-version", "new").exit());
    }

    @Test
    void nothingOutsideTheSchemasIsRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), POST);
        schema("<xs:include schemaLocation='" + other.toUri() + "'/>");
        assertRefused("declare no IMX object");
        Files.writeString(
                folder.resolve("a.xsd"), "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><a>&e;</a>");
        assertRefused("DOCTYPE");
    }
}
