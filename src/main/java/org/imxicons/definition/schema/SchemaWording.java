package org.imxicons.definition.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Spelling;

/** Turns a violation of a schema into a message for the person who wrote the file. */
final class SchemaWording {
    private static final Map<String, String> TYPE_NAMES = Map.of(
            "object", "keys with values",
            "array", "a list",
            "string", "text",
            "number", "a number",
            "integer", "a whole number",
            "boolean", "true or false",
            "null", "nothing");

    private SchemaWording() {}

    /** The message for the value of a key, where that value breaks one keyword of a rule. */
    static String of(String keyword, String key, YamlNode node, YamlNode rule) {
        YamlNode demand = rule.get(keyword);
        return switch (keyword) {
            case "type" -> wrongType(key, node, texts(demand));
            case "enum" -> notListed(key, node, texts(demand));
            case "pattern" ->
                "'" + node.text() + "' does not fit. " + rule.get("description").text();
            case "minimum", "maximum" -> key + " must have a " + keyword + " value of " + demand.text();
            case "maxLength" -> key + " must be at most " + demand.text() + " characters long";
            case "maxItems", "maxProperties" -> key + " must have at most " + demand.text() + " entries";
            default -> key + (demand.number() == 1 ? " is empty" : " must have at least " + demand.text() + " entries");
        };
    }

    static String unknownKey(YamlNode.Entry entry, YamlNode rule) {
        List<String> valid = rule.get("properties").entries().stream()
                .map(known -> known.key().text())
                .toList();
        String hint = Spelling.hint(entry.key().text(), valid);
        if (valid.contains("icons")
                && !valid.contains("lines")
                && List.of("lines", "areas").contains(entry.key().text())) {
            hint = "; here, the names of " + entry.key() + " go under 'icons'";
        } else if (hint.isEmpty()) {
            hint = entry.value().kind() == YamlNode.Kind.NULL
                    ? "; between { }, text with a comma needs quotes"
                    : "; valid here: " + String.join(", ", valid);
        }
        return "unknown key '" + entry.key() + "'" + hint;
    }

    private static String wrongType(String key, YamlNode node, List<String> types) {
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
                        + (key.contains(":")
                                ? " (put a space after the colon)"
                                : types.contains("string") ? " (text that starts with # needs quotes)" : "");
            case QUOTED -> "'" + node.text() + "' in quotes";
            case LIST -> "a list";
            case MAP -> "keys with values";
            default -> "'" + node.text() + "'";
        };
        return key + " needs " + String.join(" or ", expected) + ", but has " + found;
    }

    private static String notListed(String key, YamlNode node, List<String> valid) {
        if (key.equals("format")) {
            return "format '" + node.text() + "' is not known to this release, which reads format " + valid.get(0);
        }
        String hint = Spelling.hint(node.text(), valid);
        return "unknown " + key + " '" + node.text() + "'"
                + (hint.isEmpty() ? "; valid here: " + String.join(", ", valid) : hint);
    }

    private static List<String> texts(YamlNode oneOrMore) {
        return oneOrMore.scalars().stream().map(Scalar::text).distinct().toList();
    }
}
