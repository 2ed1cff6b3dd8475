package org.imxicons.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlNode.Kind;
import org.imxicons.rule.Range;

/**
 * Validates a file against the schema that editors use. It knows the keywords of JSON Schema that ours have, which a
 * test holds to a full validator: that one takes longer to load than the rest of a command, and keeps every violation.
 */
final class SchemaCheck {
    private static final Map<FileKind, YamlNode> SCHEMAS = new ConcurrentHashMap<>();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Set<String> WITHOUT_EFFECT =
            Set.of("$schema", "title", "description", "default", "examples", "definitions", "then", "else");

    private final YamlNode schema;
    private final Findings findings;

    /** Whether numbers and booleans are told from text, as an editor does. */
    private final boolean typed;

    private final Set<Place> flawed = new HashSet<>();
    private int violations;

    private SchemaCheck(YamlNode schema, boolean typed, Findings findings) {
        this.schema = schema;
        this.typed = typed;
        this.findings = findings;
    }

    /** Reports every violation, and gives the places of the nodes that hold one. */
    static Set<Place> run(DefinitionFile document, Findings findings) {
        YamlNode root = document.root();
        if (root.kind() == Kind.NULL) {
            return Set.of();
        }
        YamlNode schema = SCHEMAS.computeIfAbsent(document.kind(), Snapshot::schema);
        SchemaCheck check = new SchemaCheck(schema, document.kind() != FileKind.VOCABULARY, findings);
        check.check("the file", root, schema);
        return check.flawed;
    }

    private void checkChild(String key, YamlNode node, YamlNode rule) {
        int before = violations;
        check(key, node, rule);
        if (violations > before) {
            flawed.add(node.place());
        }
    }

    private void check(String key, YamlNode node, YamlNode rule) {
        String type = typeOf(node);
        for (int i = 0; i < rule.children().size(); i += 2) {
            String keyword = rule.children().get(i).text();
            YamlNode demand = rule.children().get(i + 1);
            switch (keyword) {
                case "$ref" -> check(key, node, target(demand.text()));
                case "allOf" -> demand.items().forEach(each -> check(key, node, each));
                case "if" -> check(key, node, rule.get(fits(node, demand) ? "then" : "else"));
                case "items" -> node.items().forEach(item -> checkChild(key, item, demand));
                case "properties", "additionalProperties" -> checkMembers(node, rule, keyword.equals("properties"));
                case "propertyNames" -> {
                    for (YamlNode.Entry entry : node.entries()) {
                        checkChild(
                                key,
                                new YamlNode(
                                        Kind.QUOTED,
                                        entry.key().place(),
                                        entry.key().text(),
                                        List.of()),
                                demand);
                    }
                }
                case "required" -> checkRequired(node, demand);
                default -> {
                    if (!WITHOUT_EFFECT.contains(keyword) && !holds(keyword, demand, node, type)) {
                        report(node.place(), SchemaWording.of(keyword, key, node, rule));
                    }
                }
            }
        }
    }

    private boolean holds(String keyword, YamlNode demand, YamlNode node, String type) {
        int length = node.text().codePointCount(0, node.text().length());
        return switch (keyword) {
            case "type" ->
                lists(demand, type) || (type.equals("number") && node.number() % 1 == 0 && lists(demand, "integer"));
            case "enum" ->
                node.isScalar() && lists(demand, type.equals("number") ? Range.text(node.number()) : node.text());
            case "pattern" ->
                !type.equals("string")
                        || PATTERNS.computeIfAbsent(demand.text(), Pattern::compile)
                                .matcher(node.text())
                                .find();
            case "minLength" -> !type.equals("string") || length >= demand.number();
            case "maxLength" -> !type.equals("string") || length <= demand.number();
            case "minimum" -> !type.equals("number") || node.number() >= demand.number();
            case "exclusiveMinimum" -> !type.equals("number") || node.number() > demand.number();
            case "maximum" -> !type.equals("number") || node.number() <= demand.number();
            case "minItems" -> node.kind() != Kind.LIST || node.items().size() >= demand.number();
            case "maxItems" -> node.items().size() <= demand.number();
            case "minProperties" -> node.kind() != Kind.MAP || node.entries().size() >= demand.number();
            case "maxProperties" -> node.entries().size() <= demand.number();
            default -> throw new IllegalStateException("SchemaCheck does not know the keyword " + keyword);
        };
    }

    private void checkMembers(YamlNode map, YamlNode rule, boolean listed) {
        YamlNode others = rule.get("additionalProperties");
        for (YamlNode.Entry entry : map.entries()) {
            String key = entry.key().text();
            YamlNode own = rule.get("properties").get(key);
            if (listed != (own.kind() != Kind.NULL)) {
                continue;
            }
            if (!listed && others.text().equals("false")) {
                report(entry.key().place(), findings.isFull() ? "" : SchemaWording.unknownKey(entry, rule));
            } else {
                checkChild(key, entry.value(), listed ? own : others);
            }
        }
    }

    private void checkRequired(YamlNode map, YamlNode keys) {
        List<String> missing = new ArrayList<>();
        for (Scalar key : map.kind() == Kind.MAP ? keys.scalars() : List.<Scalar>of()) {
            missing.add(key.text());
        }
        for (YamlNode.Entry entry : map.entries()) {
            missing.remove(entry.key().text());
        }
        for (String key : missing) {
            report(map.place(), "'" + key + "' is missing");
        }
    }

    private boolean fits(YamlNode node, YamlNode rule) {
        SchemaCheck trial = new SchemaCheck(schema, typed, new Findings());
        trial.check("", node, rule);
        return trial.violations == 0;
    }

    private void report(Place place, String message) {
        violations++;
        findings.error(place, message);
    }

    private YamlNode target(String reference) {
        YamlNode target = schema;
        for (String step : reference.substring("#/".length()).split("/", -1)) {
            target = target.get(step);
        }
        return target;
    }

    private String typeOf(YamlNode node) {
        if (!node.isScalar()) {
            return node.kind() == Kind.MAP ? "object" : node.kind() == Kind.LIST ? "array" : "null";
        }
        if (typed && node.isNumber()) {
            return "number";
        }
        return typed && (node.isTrue() || node.text().equalsIgnoreCase("false")) ? "boolean" : "string";
    }

    private static boolean lists(YamlNode oneOrMore, String word) {
        for (YamlNode item : oneOrMore.items()) {
            if (item.text().equals(word)) {
                return true;
            }
        }
        return oneOrMore.isScalar() && oneOrMore.text().equals(word);
    }
}
