package org.imxicons.definition.schema;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlNode.Kind;

/**
 * Tells whether a file fits its schema, without json-schema-validator, which takes longer to load than the rest of a
 * command. It knows only the keywords that our schemas use. A test checks that it agrees with the validator.
 */
record SchemaWalker(FileKind kind) {
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    static boolean accepts(DefinitionFile file) {
        return new SchemaWalker(file.kind()).fits(file.root(), Schemas.rule(file.kind(), "#"));
    }

    /** By Java's rules, where {@code $} also matches before the line end that closes a block of text. */
    static boolean matches(String pattern, String text) {
        return PATTERNS.computeIfAbsent(pattern, Pattern::compile).matcher(text).find();
    }

    private boolean fits(YamlNode node, YamlNode rule) {
        if (rule.kind() != Kind.MAP) {
            return !rule.text().equals("false");
        }
        String type = JsonTypes.allowedBy(rule.get("type"), node, kind);
        for (int i = 0; type != null && i < rule.children().size(); i += 2) {
            if (!holds(rule.children().get(i).text(), rule, node, type)) {
                return false;
            }
        }
        return type != null && membersFit(node, rule);
    }

    private boolean holds(String keyword, YamlNode rule, YamlNode node, String type) {
        YamlNode demand = rule.get(keyword);
        int length = node.text().codePointCount(0, node.text().length());
        return switch (keyword) {
            case "$schema", "title", "description", "default", "examples", "definitions" -> true;
            // These are handled in fits, in membersFit and under "if".
            case "type", "items", "properties", "additionalProperties", "propertyNames", "then", "else" -> true;
            case "$ref" -> fits(node, Schemas.rule(kind, demand.text()));
            case "allOf" -> demand.items().stream().allMatch(each -> fits(node, each));
            case "if" -> fits(node, rule.get(fits(node, demand) ? "then" : "else"));
            case "required" ->
                node.kind() != Kind.MAP || demand.items().stream().allMatch(key -> node.has(key.text()));
            case "enum" -> demand.items().stream().anyMatch(value -> isValue(value, node, type));
            case "pattern" -> !type.equals("string") || matches(demand.text(), node.text());
            case "minLength" -> !type.equals("string") || length >= demand.number();
            case "maxLength" -> !type.equals("string") || length <= demand.number();
            case "minimum" -> !type.equals("number") || node.number() >= demand.number();
            case "maximum" -> !type.equals("number") || node.number() <= demand.number();
            case "minItems" -> node.kind() != Kind.LIST || node.items().size() >= demand.number();
            case "maxItems" -> node.items().size() <= demand.number();
            case "minProperties" -> node.kind() != Kind.MAP || node.entries().size() >= demand.number();
            case "maxProperties" -> node.entries().size() <= demand.number();
            default -> throw new IllegalStateException("SchemaWalker does not know the keyword " + keyword);
        };
    }

    private boolean membersFit(YamlNode node, YamlNode rule) {
        for (YamlNode item : node.items()) {
            if (!fits(item, rule.get("items"))) {
                return false;
            }
        }
        for (YamlNode.Entry entry : node.entries()) {
            String key = entry.key().text();
            YamlNode listed = rule.get("properties");
            YamlNode own = listed.has(key) ? listed.get(key) : rule.get("additionalProperties");
            if (!fits(YamlNode.quoted(key, node.place()), rule.get("propertyNames")) || !fits(entry.value(), own)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isValue(YamlNode value, YamlNode node, String type) {
        return value.isNumber()
                ? type.equals("number") && value.number() == node.number()
                : type.equals("boolean")
                        ? value.kind() == Kind.PLAIN && value.text().equalsIgnoreCase(node.text())
                        : type.equals("string") && value.text().equals(node.text());
    }
}
