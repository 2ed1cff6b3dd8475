package org.imxicons.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.cli.Run;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Schemas;
import org.imxicons.validate.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyDifferenceTest {
    private static final String CHAIN = """
            versions:
              - {version: 20.0.0, extends: 15.1.0}
              - {version: 21.0.0, extends: 20.0.0}
            """;

    @TempDir
    Path schemas;

    @TempDir
    Path folder;

    /** Runs the command on a schema whose one object has an attribute with these values, and gives the file. */
    private String generate(String version, String attribute, String... values) throws IOException {
        Files.writeString(
                schemas.resolve("a.xsd"), """
                <xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>
                  <xs:element name='Post'><xs:complexType>
                    <xs:attribute name='puic'/><xs:attribute name='%s' type='tKind'/>
                  </xs:complexType></xs:element>
                  <xs:simpleType name='tKind'><xs:restriction base='xs:string'>
                    <xs:enumeration value='%s'/>
                  </xs:restriction></xs:simpleType>
                </xs:schema>
                """.formatted(attribute, String.join("'/><xs:enumeration value='", values)));
        Run run = Run.of("vocabulary", schemas, "--imx-version", version, "--out", folder);
        assertEquals(0, run.exit(), run.err());
        return Files.readString(folder.resolve("vocabulary/v" + version.replace(".", "") + ".yaml"));
    }

    private Vocabulary loaded(String version) {
        Definitions definitions = Validator.folder(folder, SchemaCheck.FULL).orThrow();
        return definitions.versions().stream()
                .filter(each -> each.number().text().equals(version))
                .findFirst()
                .flatMap(definitions::vocabulary)
                .orElseThrow();
    }

    @Test
    void aVersionThatExtendsOneGetsOnlyTheDifferenceAndStaysWhatItWasWhenThatOneChanges() throws IOException {
        new Overlay(folder).with("versions.yaml", CHAIN);
        assertTrue(generate("20.0.0", "kind", "A", "B").contains("extends: \"15.1.0\"\nremove:\n"));
        assertTrue(generate("21.0.0", "type", "B", "C").endsWith("""
                imx_version: "21.0.0"
                detailed: true
                extends: "20.0.0"
                remove:
                  - [types, Post, attributes, kind]
                  - [enumerations, tKind, A]
                types:
                  Post:
                    attributes:
                      type: tKind
                enumerations:
                  tKind:
                    - C
                """));
        generate("20.0.0", "sort", "D");

        assertEquals(List.of("Post"), loaded("21.0.0").paths());
        assertEquals(
                Map.of("puic", List.of(), "type", List.of("B", "C")),
                loaded("21.0.0").keys("Post"));
    }

    @Test
    void itIsWholeWhereThereIsNothingToExtendOrTheOtherRestsOnIt() throws IOException {
        assertFalse(generate("15.1.0", "kind", "A").contains("extends"));
        new Overlay(folder).with("versions.yaml", CHAIN);
        assertFalse(generate("21.0.0", "kind", "A").contains("extends"));
        new Overlay(folder).with("vocabulary/v2000.yaml", "{format: 1, imx_version: 20.0.0, extends: 21.0.0}");
        assertFalse(generate("21.0.0", "kind", "B").contains("extends"));
        assertEquals(List.of("A"), loaded("20.0.0").keys("Post").get("kind"));
    }

    @ParameterizedTest
    @CsvSource({"1.2.4, 15.1.0", "15.1.0, 1.3.0", "5.0.0, 5.0.0"})
    void aDifferenceLeadsFromAnyVocabularyToAnyOther(String from, String to) {
        VocabularyFile target = new VocabularyFile(to, Schemas.of(to));
        String difference = target.yamlOver(new VocabularyFile(from, Schemas.of(from)));
        assertEquals(
                target.yaml(), new VocabularyFile(to, Schemas.of(from).with(VocabularyTest.tree(difference))).yaml());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extends: 19.0.0 | v2000.yaml:3:10: error: IMX 19.0.0 has no vocabulary
            extends: "13.0" | v2000.yaml:3:10: error: IMX 13.0 has no vocabulary
            extends: 20.0.0 | v2000.yaml:3:10: error: inheritance cycle
            extends: 21.0.0 | v2100.yaml:1:43: error: inheritance cycle
            types: {}       | objects' is missing
            """)
    void aFileThatCannotBeMadeWholeIsAnError(String line, String finding) {
        List<String> findings = new Overlay(folder)
                .with("versions.yaml", CHAIN)
                .with("vocabulary/v2000.yaml", "format: 1\nimx_version: 20.0.0\n" + line)
                .with("vocabulary/v2100.yaml", "{format: 1, imx_version: 21.0.0, extends: 20.0.0}")
                .findings();
        assertTrue(findings.stream().anyMatch(found -> found.contains(finding)), findings::toString);
    }
}
