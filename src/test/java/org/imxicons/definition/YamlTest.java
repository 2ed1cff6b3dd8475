package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** YAML as people write and save it. */
class YamlTest {
    private Overlay set;

    @BeforeEach
    void start(@TempDir Path folder) {
        set = new Overlay(folder).standingAlone();
    }

    @ParameterizedTest
    @CsvSource({
        "True,true",
        "true,TRUE",
        "'\"True\"',true",
        "2,2",
        "'\"2\"',2",
        "1:9,1:9",
        "010,010",
        "1e3,1e3",
        "no,No"
    })
    void aValueMatchesAsItWasTyped(String typed, String given) {
        IconLibrary icons = set.with("a/v100.yaml", """
                        path: A
                        icons:
                          - {name: 007, parts: [dot]}
                          - {name: 308a, when: {key: %s}, parts: [dot]}
                        """.formatted(typed)).load();
        assertEquals("308a", icons.resolve("1.0.0", "A", Map.of("key", given)).name());
        for (String retyped : List.of("10", "8", "69", "1000", "false")) {
            assertEquals(
                    "007", icons.resolve("1.0.0", "A", Map.of("key", retyped)).name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void readsEveryUsualEncodingWithCrLf(String charset, boolean byteOrderMark) {
        String yaml = (byteOrderMark ? "\uFEFF" : "")
                + "path: A\r\nicons:\r\n  - name: A\r\n    description: Één € sein\r\n    parts: [dot]\r\n";
        set.with("a/V100.YML", yaml.getBytes(Charset.forName(charset)));
        assertEquals("Één € sein", set.load().byName("1.0.0", "A").description());
    }

    @Test
    void followsAnchorsAliasesAndMerges() {
        set.with("a/v100.yaml", """
                path: A
                icons:
                  - &first {name: A, description: Shared, parts: &parts [dot], placeholder: "True"}
                  - {<<: *first, name: B, when: {k: 1}}
                  - {<<: [*first], name: C, when: {k: 2}, parts: *parts}
                """);
        assertEquals("Shared", set.load().byName("1.0.0", "B").description());
        assertTrue(set.load().byName("1.0.0", "C").isPlaceholder());
    }

    @Test
    void passesOverEmptyFilesAndWhatEditorsLeave() {
        set.with("a/v100.yaml", "").with("b/snippets.yaml", "# nothing yet\n---\n");
        for (String name : List.of(
                "v100.yaml~", "v100.yaml.bak", ".v100.yaml.swp", ".#v100.yaml", "._v100.yaml", ".git/v100.yaml")) {
            set.with("base/" + name, "{ not yaml");
        }
        assertEquals(List.of(), set.findings());
    }

    @Test
    void saysWhenAFileIsNotReadBecauseOfItsName() {
        set.with("base/v100 - Copy.yaml", "{").with("base/snipets.yaml", "{").with("map.yaml", "map: {foo: 1}");
        String warning = ":1:1: warning: not read: definition files are named versions, styles, lettering, snippets,"
                + " network, compare, schematic, statuses, findings, or after a version as in v500.yaml";
        assertEquals(
                List.of(
                        "base/snipets.yaml" + warning + "; did you mean 'snippets'?",
                        "base/v100 - Copy.yaml" + warning,
                        "map.yaml" + warning),
                set.findings());
    }

    static Stream<Arguments> broken() {
        String bomb = "a: &a [x, x, x, x, x, x, x, x, x, x]\n";
        for (char c = 'b'; c <= 'j'; c++) {
            bomb += c + ": &" + c + " [" + ("*" + (char) (c - 1) + ", ").repeat(10) + "]\n";
        }
        return Stream.of(
                Arguments.of("icons:\n\t- name: A", "2:1: error: a tab is used to indent; YAML needs spaces"),
                Arguments.of(
                        "path: *\n", "1:8: error: a bare * starts a YAML alias; for any value write \"*\" in quotes"),
                Arguments.of(
                        "@path: A", "1:1: error: a word cannot start with @ in YAML; leave the @ out or use quotes"),
                Arguments.of("path: A\npath: B", "2:1: error: duplicate key 'path', first on line 1"),
                Arguments.of("path: A\n---\npath: B", "3:1: error: a second YAML document; a file holds only one"),
                Arguments.of("path: A\nicons: \u0007", "2:8: error: not valid YAML: control character 7"),
                Arguments.of("[a]: b", "1:1: error: a key must be a word"),
                Arguments.of("<<: a", "1:5: error: << merges maps only"),
                Arguments.of("icons: &a [*a]", "1:12: error: alias *a has no finished anchor before it"),
                Arguments.of("[".repeat(5000), "1:51: error: nested more than 50 levels deep"),
                Arguments.of(bomb, "6:12: error: more than 250000 values, counting what aliases stand for"),
                Arguments.of("#".repeat(5 << 20), "1:1: error: the file is larger than 4 MB"),
                Arguments.of(
                        "path: \"A\nicons: []",
                        "2:10: error: not valid YAML: found unexpected end of stream"
                                + " (while scanning a quoted scalar from line 1)"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("broken")
    void namesThePlaceAndTheCause(String yaml, String finding) {
        assertEquals(
                List.of("a/v100.yaml:" + finding), set.with("a/v100.yaml", yaml).findings());
    }

    @Test
    void refusesWhatIsNoFolder() {
        Path file = set.folder().resolve("styles.yaml");
        assertEquals(
                file + ": is a file; give the folder of definitions",
                assertThrows(BadInputException.class, () -> IconLibrary.load(file))
                        .getMessage());
    }

    @Test
    void damagedFilesGiveALibraryOrFindings() throws IOException {
        set.with("a/v100.yaml", """
                        path: A
                        icons:
                          - {name: A, parts: [post, {snippet: board, value: v, format: f, transform: "rotate(5)"}]}
                          - {name: B, when: {k: [1, 2], l: "*"}, also: [{path: Base, when: {m: 1}}], parts: [dot], joins: {anchor: top}}
                        stamps: [{name: S, when: {s: True}, anchor: top, parts: [{snippet: board, text: 1}]}]
                        examples: [{properties: {v: 10, s: true}, icon: AS.1}]
                        """).with("lettering.yaml", """
                        glyphs: {"1": {width: 1, d: "M0 0L0 10"}}
                        formats: {f: [{match: '(\\d)0', show: $1}]}
                        """);
        assertEquals(List.of(), set.findings());
        List<Path> files = DefinitionFolder.files(set.folder(), DefinitionFolder.YAML);
        String likely = "{}[]:,-&*!|>'\"#\t\n $(<\\.01";
        Random random = new Random(7);
        int loaded = 0;
        for (int round = 0; round < 1200; round++) {
            Path file = files.get(random.nextInt(files.size()));
            byte[] whole = Files.readAllBytes(file);
            byte[] damaged = whole.clone();
            int at = random.nextInt(damaged.length);
            damaged[at] = switch (random.nextInt(3)) {
                case 0 -> (byte) random.nextInt(256);
                case 1 -> (byte) likely.charAt(random.nextInt(likely.length()));
                default -> (byte) (damaged[at] + 1);
            };
            Files.write(file, damaged);
            try {
                IconLibrary icons = set.load();
                for (String version : icons.versions()) {
                    icons.combinations(version)
                            .forEach(icon -> assertTrue(icon.svg().endsWith("</svg>")));
                    icons.find(version, "A", Map.of("v", "10"))
                            .ifPresent(icon -> assertTrue(icon.svg().endsWith("</svg>")));
                }
                loaded++;
            } catch (InvalidDefinitionsException refusal) {
                assertTrue(refusal.findings().stream().allMatch(found -> found.line() > 0 && found.column() > 0));
            }
            Files.write(file, whole);
        }
        assertTrue(loaded > 20 && loaded < 1000, "loaded " + loaded);
    }
}
