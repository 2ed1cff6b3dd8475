package org.imxicons.definition.schema;

import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Validates one file with json-schema-validator, and reports each violation at its line in the YAML. */
final class SchemaValidator {
    private static final String SLF4J_VERBOSITY = "slf4j.internal.verbosity";
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final SchemaRegistry REGISTRY = registry();
    private static final Map<FileKind, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private final DefinitionFile file;
    private final Findings findings;
    private final JsonNode json;
    private final Set<Place> flawed = new HashSet<>();
    private boolean retyped;

    private SchemaValidator(DefinitionFile file, Findings findings) {
        this.file = file;
        this.findings = findings;
        json = toJson(file.root());
    }

    /** Reports every violation, and returns the places of the nodes that contain one. */
    static Set<Place> run(DefinitionFile file, Findings findings) {
        SchemaValidator validator = new SchemaValidator(file, findings);
        validator.validate();
        if (validator.retyped) {
            // Scalars that got their second reading have yet to meet the other keywords.
            validator.validate();
        }
        return validator.flawed;
    }

    private static SchemaRegistry registry() {
        // The validator logs through SLF4J, which would warn on standard error in a program that has no logger.
        if (System.getProperties().putIfAbsent(SLF4J_VERBOSITY, "ERROR") == null) {
            LoggerFactory.getILoggerFactory();
            System.clearProperty(SLF4J_VERBOSITY);
        }
        SchemaRegistryConfig config = SchemaRegistryConfig.builder()
                .regularExpressionFactory(pattern -> text -> SchemaWalker.matches(pattern, text))
                .build();
        return SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_7,
                registry ->
                        registry.schemaRegistryConfig(config).schemaLoader(loader -> loader.block(anyAddress -> true)));
    }

    private void validate() {
        // Each violation is reported and then dropped, because a flood of them would fill the heap.
        List<Error> sink = new ArrayList<>() {
            @Override
            public boolean add(Error violation) {
                if (!findings.isFull()) {
                    report(violation);
                }
                return true;
            }
        };
        Schema schema = SCHEMAS.computeIfAbsent(file.kind(), kind -> REGISTRY.getSchema(Schemas.json(kind)));
        ExecutionContext context = schema.createExecutionContext();
        context.setErrors(sink);
        schema.validate(context, json);
    }

    private void report(Error violation) {
        NodePath path = violation.getInstanceLocation();
        List<Place> enclosing = new ArrayList<>();
        YamlNode node = file.root();
        String key = "the file";
        for (int i = 0; i < path.getNameCount(); i++) {
            key = node.kind() == YamlNode.Kind.MAP ? path.getName(i) : key;
            node = path.getElement(i) instanceof Integer index ? node.items().get(index) : node.get(key);
            enclosing.add(node.place());
        }
        String keyword = violation.getKeyword();
        YamlNode rule = Schemas.rule(
                file.kind(), "#" + violation.getSchemaLocation().getFragment().getParent());
        String type = keyword.equals("type") ? JsonTypes.allowedBy(rule.get("type"), node, file.kind()) : null;
        if (type != null) {
            retype(path, toJson(node, type));
            return;
        }
        flawed.addAll(enclosing);
        String property = violation.getProperty();
        switch (keyword) {
            case "required" -> findings.error(node.place(), "'" + property + "' is missing");
            case "additionalProperties" ->
                findings.error(
                        node.entry(property).key().place(), SchemaWording.unknownKey(node.entry(property), rule));
            case "propertyNames" -> {
                YamlNode name =
                        YamlNode.quoted(property, node.entry(property).key().place());
                YamlNode names = rule.get(keyword);
                names = names.has("$ref")
                        ? Schemas.rule(file.kind(), names.get("$ref").text())
                        : names;
                findings.error(
                        name.place(), SchemaWording.of(names.has("enum") ? "enum" : "pattern", key, name, names));
            }
            default -> findings.error(node.place(), SchemaWording.of(keyword, key, node, rule));
        }
    }

    private void retype(NodePath path, JsonNode value) {
        JsonNode parent = json.at(path.getParent().toString());
        if (path.getElement(-1) instanceof Integer index) {
            ((ArrayNode) parent).set(index, value);
        } else {
            ((ObjectNode) parent).set(path.getName(-1), value);
        }
        retyped = true;
    }

    private JsonNode toJson(YamlNode node, String type) {
        return switch (type) {
            case "object" -> {
                ObjectNode object = JSON.objectNode();
                node.entries().forEach(entry -> object.set(entry.key().text(), toJson(entry.value())));
                yield object;
            }
            case "array" ->
                JSON.arrayNode().addAll(node.items().stream().map(this::toJson).toList());
            case "number" -> JSON.numberNode(node.number());
            case "boolean" -> JSON.booleanNode(node.isTrue());
            case "string" -> JSON.stringNode(node.text());
            default -> JSON.nullNode();
        };
    }

    private JsonNode toJson(YamlNode node) {
        return toJson(node, JsonTypes.of(node, file.kind()));
    }
}
