package org.imxicons.definition;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.support.Resources;
import org.imxicons.support.Spelling;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Validates a file against the schema that editors use, and words each violation for the person who typed it. */
final class SchemaCheck {
    private static final Map<FileKind, SchemaCheck> BY_KIND = new ConcurrentHashMap<>();
    private static final Map<String, String> TYPE_NAMES = Map.of(
            "object",
            "keys with values",
            "array",
            "a list",
            "string",
            "text",
            "number",
            "a number",
            "integer",
            "a whole number",
            "boolean",
            "true or false",
            "null",
            "nothing");

    private final JsonNode source;
    private final Schema schema;

    private SchemaCheck(FileKind kind) {
        source = JsonMapper.shared().readTree(Resources.bytes(SchemaCheck.class, "schema/" + kind.schema()));
        schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_7,
                        registry -> registry.schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .locale(Locale.ENGLISH)
                                .build()))
                .getSchema(source);
    }

    /** Reports every violation, and gives the places of the nodes that hold one. */
    static Set<Place> run(DefinitionFile document, Findings findings) {
        Set<Place> flawed = new HashSet<>();
        if (document.root().kind() == YamlNode.Kind.NULL) {
            return flawed;
        }
        SchemaCheck check = BY_KIND.computeIfAbsent(document.kind(), SchemaCheck::new);
        JsonNode json = json(document.root(), document.kind() != FileKind.VOCABULARY);
        for (com.networknt.schema.Error violation : check.schema.validate(json)) {
            YamlNode node = document.root();
            Scalar key = new Scalar("the file", node.place());
            NodePath path = violation.getInstanceLocation();
            for (int i = 0; i < path.getNameCount(); i++) {
                if (path.getElement(i) instanceof Integer index) {
                    node = node.items().get(index);
                } else {
                    key = keyIn(node, path.getName(i));
                    node = node.get(key.text());
                }
                flawed.add(node.place());
            }
            check.report(violation, key, node, findings);
        }
        return flawed;
    }

    private void report(com.networknt.schema.Error violation, Scalar key, YamlNode node, Findings findings) {
        String pointer = violation.getSchemaLocation().getFragment().getParent().toString();
        JsonNode rule = source.at(pointer);
        String property = String.valueOf(violation.getProperty());
        String keyword = String.valueOf(violation.getKeyword());
        if (keyword.equals("additionalProperties")) {
            findings.error(keyIn(node, property).place(), unknownKey(property, node, rule));
            return;
        }
        String message = switch (keyword) {
            case "required" -> "'" + property + "' is missing";
            case "type" -> wrongType(key, node, texts(rule.path("type")));
            case "enum" -> notListed(key, node, texts(rule.path("enum")));
            case "pattern" ->
                "'" + node.text() + "' does not fit. "
                        + rule.path("description").asString("");
            case "minItems", "minProperties" -> key + " is empty";
            default -> key + " " + violation.getMessage();
        };
        findings.error(node.place(), message);
    }

    private static String unknownKey(String key, YamlNode map, JsonNode rule) {
        List<String> valid = List.copyOf(rule.path("properties").propertyNames());
        String hint = Spelling.hint(key, valid);
        if (hint.isEmpty()) {
            hint = map.get(key).kind() == YamlNode.Kind.NULL
                    ? "; between { }, text with a comma needs quotes"
                    : "; valid here: " + String.join(", ", valid);
        }
        return "unknown key '" + key + "'" + hint;
    }

    private static String wrongType(Scalar key, YamlNode node, List<String> types) {
        List<String> expected = new ArrayList<>(types);
        if (types.get(0).equals("string")) {
            expected.removeAll(List.of("number", "boolean"));
        }
        if (expected.size() > 2) {
            expected.remove("object");
        }
        expected.replaceAll(type -> TYPE_NAMES.getOrDefault(type, type));
        String found = switch (node.kind()) {
            case NULL ->
                "nothing"
                        + (key.text().contains(":")
                                ? " (put a space after the colon)"
                                : types.contains("string") ? " (text that starts with # needs quotes)" : "");
            case QUOTED -> "'" + node.text() + "' in quotes";
            case LIST -> "a list";
            case MAP -> "keys with values";
            default -> "'" + node.text() + "'";
        };
        return key + " needs " + String.join(" or ", expected) + ", but has " + found;
    }

    private static String notListed(Scalar key, YamlNode node, List<String> valid) {
        if (key.text().equals("format")) {
            return "format '" + node.text() + "' is not known to this release, which reads format " + valid.get(0);
        }
        String hint = Spelling.hint(node.text(), valid);
        return "unknown " + key + " '" + node.text() + "'"
                + (hint.isEmpty() ? "; valid here: " + String.join(", ", valid) : hint);
    }

    private static List<String> texts(JsonNode oneOrMore) {
        return oneOrMore.isArray()
                ? oneOrMore.valueStream().map(JsonNode::asString).toList()
                : List.of(oneOrMore.asString());
    }

    private static Scalar keyIn(YamlNode map, String name) {
        return map.entries().stream()
                .map(YamlNode.Entry::key)
                .filter(key -> key.text().equals(name))
                .findFirst()
                .orElse(new Scalar(name, map.place()));
    }

    /** The node as an editor types it, so that both judge it alike. */
    private static JsonNode json(YamlNode node, boolean typed) {
        JsonNodeFactory factory = JsonNodeFactory.instance;
        if (node.kind() == YamlNode.Kind.MAP) {
            ObjectNode object = factory.objectNode();
            node.entries().forEach(entry -> object.set(entry.key().text(), json(entry.value(), typed)));
            return object;
        }
        if (node.kind() == YamlNode.Kind.LIST) {
            ArrayNode array = factory.arrayNode();
            node.items().forEach(item -> array.add(json(item, typed)));
            return array;
        }
        if (typed && node.isNumber()) {
            double number = node.number();
            return number == (int) number ? factory.numberNode((int) number) : factory.numberNode(number);
        }
        if (typed && (node.isTrue() || node.text().equalsIgnoreCase("false"))) {
            return factory.booleanNode(node.isTrue());
        }
        return node.isScalar() ? factory.stringNode(node.text()) : factory.nullNode();
    }
}
