package org.imxicons.definition.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.imxicons.IconLibrary;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.testing.ChildJvm;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SchemaCheckTest {
    private static final List<YamlNode> STAND_INS = yaml("""
            [~, '', word, two words, '1', '2', 1, 1.0, 0, -0, -2000, 0.5, 5000000, 5000000000, 1e3, 1e-1, 1e9, '1e3', 0x10,
             0o7, true, "true", 'False', "word\\n", [], [a], [1e1], ["true"], [[a]], {}, {a: b}, {a b: {}}, {"true": {}},
             {below: 1}, {from: 0x1}]""").items();

    private static final YamlNode VOCABULARY = yaml("""
            format: 1
            imx_version: 9.1
            objects: {Signal: [tSignal]}
            types: {tSignal: {includes: [tBase], attributes: {puic: text, lamps: tLamps}}}
            enumerations: {tLamps: [1, true]}
            """);

    /** Each round damages a valid file in one or two places. */
    @ParameterizedTest
    @EnumSource(FileKind.class)
    void everyKindHasASchemaOnWhichWalkerAndValidatorAgree(FileKind kind) {
        List<YamlNode> files = kind == FileKind.VOCABULARY
                ? List.of(VOCABULARY)
                : BundledSet.get().files().stream()
                        .filter(file -> file.kind() == kind)
                        .map(DefinitionFile::root)
                        .toList();
        Random random = new Random(1);
        int rounds = Integer.getInteger("rounds", 300);
        int refused = 0;
        for (int i = 0; i < rounds; i++) {
            YamlNode root = damaged(files.get(random.nextInt(files.size())), random);
            refused += findings(kind, i % 4 == 0 ? damaged(root, random) : root).isEmpty() ? 0 : 1;
        }
        assertTrue(refused > rounds / 5 && refused < rounds, kind + ": " + refused);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            when: {speed: {from: 1e3}}      |
            priority: 0x10                  |
            placeholder: "true"             |
            placeholder: TRUE               |
            rs: 1e3                         |
            path: "true"                    |
            parts: [{snippet: a, value: [1e3, 0x10]}] |
            priority: 1e9                   | priority must have a maximum value of 1000000
            priority: 1e-1                  | priority needs a whole number, but has '1e-1'
            when: {speed: {from: "1e3"}}    | from needs a number, but has '1e3' in quotes
            placeholder: yes                | placeholder needs true or false, but has 'yes'
            """)
    void aScalarIsReadAsItsKeyNeeds(String line, String finding) {
        YamlNode icon = yaml("{name: A, parts: [a]}").with(yaml(line));
        YamlNode file = yaml("{}").with("icons", new YamlNode(YamlNode.Kind.LIST, icon.place(), "", List.of(icon)));

        assertEquals(finding == null ? List.of() : List.of(finding), findings(FileKind.ICONS, file));
    }

    @Test
    void whatEarlierReleasesAcceptedStillFits() {
        assertEquals(
                List.of(),
                findings(FileKind.LETTERING, yaml("format: 1.0\nglyphs:\n  A:\n    width: 1\n    d: |\n      M0 0\n")));
        assertEquals(
                List.of(),
                findings(FileKind.SNIPPETS, yaml("snippets: [{name: a, label: {width: 1, height: 1, lines: '2'}}]")));
    }

    @Test
    void aKeyThatMayNotBeANameIsReportedAsSuch() {
        assertEquals(
                List.of("unknown prominences 'mian'; did you mean 'main'?"),
                findings(FileKind.SCHEMATIC, yaml("schematic: {prominences: {mian: {}}}")));
        assertTrue(findings(FileKind.STYLES, yaml("colors: {a b: red}")).get(0).matches("'a b' does not fit. \\w.*"));
    }

    @Test
    void numbersInOtherNotationsHaveTheirValue(@TempDir Path folder) {
        IconLibrary icons =
                new Overlay(folder).standingAlone().with("a/v100.yaml", """
                path: Base
                icons:
                  - {name: Fast, priority: 0x10, when: {speed: {from: 1e3}}, parts: [dot]}
                  - {name: Moving, priority: 0o17, when: {speed: {above: 0}}, parts: [dot]}
                """).load();

        assertEquals(
                "Fast", icons.resolve("1.0.0", "Base", Map.of("speed", "1000")).name());
        assertEquals(
                "Moving", icons.resolve("1.0.0", "Base", Map.of("speed", "999")).name());
    }

    @Test
    void loadingAValidFolderDoesNotLoadTheValidator(@TempDir Path folder) throws Exception {
        new Overlay(folder).with("own/a/v500.yaml", "icons: [{name: SignalHigh, parts: [foot]}]");

        String[] classes = ChildJvm.run(folder, Map.of(), LoadThenValidate.class, "-verbose:class")
                .split("LOADED", -1);

        assertFalse(classes[0].contains("com.networknt"));
        assertTrue(classes[1].contains("com.networknt"));
    }

    @Test
    void twoHundredThousandViolationsFitInASmallHeap(@TempDir Path folder) throws Exception {
        new Overlay(folder).with("own/a/v500.yaml", "icons:\n" + "  - a\n".repeat(200_000));

        assertEquals(
                "1001",
                ChildJvm.run(folder, Map.of(), CountFindings.class, "-Xmx64m").strip());
    }

    public static final class LoadThenValidate {
        public static void main(String[] args) {
            IconLibrary.load(Path.of("own"));
            System.out.println("LOADED");
            IconLibrary.validate(Path.of("own"));
        }
    }

    public static final class CountFindings {
        public static void main(String[] args) {
            System.out.println(IconLibrary.validate(Path.of("own")).size());
        }
    }

    /** The validator's messages, after checking that the quick path gives the same verdict and findings. */
    private static List<String> findings(FileKind kind, YamlNode root) {
        DefinitionFile file = new DefinitionFile(kind, "", "", root);
        Findings full = new Findings();
        Findings quick = new Findings();
        assertEquals(SchemaCheck.FULL.run(file, full), SchemaCheck.QUICK.run(file, quick));
        assertEquals(full.sorted(), quick.sorted());
        assertEquals(!full.hasErrors(), SchemaWalker.accepts(file), () -> full.sorted() + " in " + root.plainMap());
        return full.sorted().stream().map(finding -> finding.message()).toList();
    }

    private static YamlNode yaml(String text) {
        return YamlReader.read("a.yaml", text, new Findings());
    }

    private static YamlNode damaged(YamlNode node, Random random) {
        if (node.children().isEmpty()) {
            return node;
        }
        List<YamlNode> children = new ArrayList<>(node.children());
        boolean map = node.kind() == YamlNode.Kind.MAP;
        int at = map ? 2 * random.nextInt(children.size() / 2) + 1 : random.nextInt(children.size());
        if (!children.get(at).children().isEmpty() && random.nextInt(8) > 0) {
            children.set(at, damaged(children.get(at), random));
        } else if (map && random.nextInt(5) == 0) {
            children.subList(at - 1, at + 1).clear();
        } else if (map && random.nextInt(5) == 0) {
            children.set(at - 1, YamlNode.quoted("key " + random.nextInt(), node.place()));
        } else {
            children.set(at, STAND_INS.get(random.nextInt(STAND_INS.size())));
        }
        return new YamlNode(node.kind(), node.place(), "", children);
    }
}
