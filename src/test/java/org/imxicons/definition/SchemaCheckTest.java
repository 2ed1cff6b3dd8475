package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.support.Resources;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The bundled files, each damaged in one place, are judged as a full validator judges them. */
class SchemaCheckTest {
    private static final List<YamlNode> STAND_INS = YamlReader.read(
                    "a.yaml",
                    "[~, '', word, two words, '1', 1, 0, -2000, 0.5, 5000000, true, [], [a], [[a]], {}, {a: b}, {below: 1}]",
                    new Findings())
            .items();

    @Test
    void agreesWithAFullValidator() {
        Map<FileKind, List<DefinitionFile>> byKind = new EnumMap<>(FileKind.class);
        Snapshot.definitions()
                .forEach(file -> byKind.computeIfAbsent(file.kind(), first -> new ArrayList<>())
                        .add(file));
        Random random = new Random(1);
        byKind.forEach((kind, files) -> {
            Schema full = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                    .getSchema(
                            JsonMapper.shared().readTree(Resources.bytes(Snapshot.class, "schema/" + kind.schema())));
            int refused = 0;
            for (int i = 0; i < 150; i++) {
                YamlNode root = damaged(files.get(random.nextInt(files.size())).root(), random);
                Findings findings = new Findings();
                SchemaCheck.run(new DefinitionFile(kind, "", "", root), findings);
                List<?> violations = full.validate(json(root));
                assertEquals(!violations.isEmpty(), findings.hasErrors(), () -> violations + " " + findings.sorted());
                refused += violations.isEmpty() ? 0 : 1;
            }
            assertTrue(refused > 30 && refused < 150, kind + ": " + refused);
        });
    }

    private static YamlNode damaged(YamlNode node, Random random) {
        List<YamlNode> children = new ArrayList<>(node.children());
        boolean map = node.kind() == YamlNode.Kind.MAP;
        int at = map ? 2 * random.nextInt(children.size() / 2) + 1 : random.nextInt(children.size());
        if (!children.get(at).children().isEmpty() && random.nextInt(8) > 0) {
            children.set(at, damaged(children.get(at), random));
        } else if (map && random.nextInt(5) == 0) {
            children.subList(at - 1, at + 1).clear();
        } else if (map && random.nextInt(5) == 0) {
            children.set(at - 1, STAND_INS.get(3));
        } else {
            children.set(at, STAND_INS.get(random.nextInt(STAND_INS.size())));
        }
        return new YamlNode(node.kind(), node.place(), "", children);
    }

    private static JsonNode json(YamlNode node) {
        JsonNodeFactory factory = JsonNodeFactory.instance;
        if (node.kind() == YamlNode.Kind.MAP) {
            ObjectNode object = factory.objectNode();
            node.entries().forEach(entry -> object.set(entry.key().text(), json(entry.value())));
            return object;
        }
        if (node.kind() == YamlNode.Kind.LIST) {
            return factory.arrayNode()
                    .addAll(node.items().stream().map(SchemaCheckTest::json).toList());
        }
        if (node.isNumber()) {
            return node.number() % 1 == 0 ? factory.numberNode((int) node.number()) : factory.numberNode(node.number());
        }
        if (node.isTrue() || node.text().equalsIgnoreCase("false")) {
            return factory.booleanNode(node.isTrue());
        }
        return node.isScalar() ? factory.stringNode(node.text()) : factory.nullNode();
    }
}
