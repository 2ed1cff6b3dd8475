package org.imxicons.definition.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes entries in the style of the bundled files: a key on each line, and what lies below it between brackets. */
public final class YamlWriter {
    private static final Pattern SAFE_IN_BRACKETS = Pattern.compile("[^,:#\\[\\]{}\\n]+");
    private static final int WIDTH = 110;

    private YamlWriter() {}

    /** An item of a list under a key at the top of a file. */
    public static String item(YamlNode map) {
        return "  - " + lines(map, "    ").substring("    ".length());
    }

    /** Each key of a map on a line that starts so. */
    public static String lines(YamlNode map, String start) {
        StringBuilder yaml = new StringBuilder();
        for (YamlNode.Entry entry : map.entries()) {
            YamlNode value = entry.value();
            String inline = inline(value);
            yaml.append(start).append(entry.key()).append(':');
            if (value.isScalar() && value.text().startsWith("<")) {
                yaml.append(" |\n");
                value.text()
                        .lines()
                        .forEach(line ->
                                yaml.append(start).append("  ").append(line).append('\n'));
            } else if (value.kind() == YamlNode.Kind.LIST && inline.length() > WIDTH - start.length()) {
                yaml.append('\n');
                value.items()
                        .forEach(item -> yaml.append(start)
                                .append("  - ")
                                .append(inline(item))
                                .append('\n'));
            } else {
                boolean plain =
                        value.kind() == YamlNode.Kind.PLAIN && !value.text().contains("\n");
                yaml.append(' ').append(plain ? value.text() : inline).append('\n');
            }
        }
        return yaml.toString();
    }

    private static String inline(YamlNode node) {
        List<String> pieces = new ArrayList<>();
        node.items().forEach(item -> pieces.add(inline(item)));
        node.entries().forEach(entry -> pieces.add(key(entry.key().text()) + ": " + inline(entry.value())));
        return switch (node.kind()) {
            case NULL -> "null";
            case LIST -> "[" + String.join(", ", pieces) + "]";
            case MAP -> "{" + String.join(", ", pieces) + "}";
            case PLAIN -> SAFE_IN_BRACKETS.matcher(node.text()).matches() ? node.text() : quoted(node.text());
            case QUOTED -> quoted(node.text());
        };
    }

    private static String key(String key) {
        return key.matches("\\w[\\w.@-]*") ? key : quoted(key);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
