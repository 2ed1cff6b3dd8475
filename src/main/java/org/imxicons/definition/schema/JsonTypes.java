package org.imxicons.definition.schema;

import java.util.List;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlNode.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Decides which JSON type a piece of YAML has, for the walker and the validator alike.
 *
 * <p>Some scalars have two readings. Released definitions may use {@code 1e3} or {@code 0x10} as text and {@code "true"}
 * as a boolean, whereas to YAML and to editors these are two numbers and a text. The released reading comes first, and
 * YAML's counts where the schema does not allow that type.
 */
final class JsonTypes {
    private JsonTypes() {}

    /** The first reading. In a vocabulary every scalar is text. */
    static String of(YamlNode node, FileKind kind) {
        if (!node.isScalar()) {
            return node.kind() == Kind.MAP ? "object" : node.kind() == Kind.LIST ? "array" : "null";
        }
        if (kind == FileKind.VOCABULARY) {
            return "string";
        }
        return node.isDecimal()
                ? "number"
                : node.isTrue() || node.text().equalsIgnoreCase("false") ? "boolean" : "string";
    }

    /** The reading that a rule's list of types allows; null where it allows neither. */
    static @Nullable String allowedBy(YamlNode types, YamlNode node, FileKind kind) {
        String first = of(node, kind);
        if (types.kind() == Kind.NULL || allows(types, first, node)) {
            return first;
        }
        String second = node.kind() == Kind.QUOTED ? "string" : node.isNumber() ? "number" : first;
        return allows(types, second, node) ? second : null;
    }

    private static boolean allows(YamlNode types, String type, YamlNode node) {
        for (YamlNode allowed : types.isScalar() ? List.of(types) : types.items()) {
            if (allowed.text().equals(type)
                    || (allowed.text().equals("integer") && type.equals("number") && node.number() % 1 == 0)) {
                return true;
            }
        }
        return false;
    }
}
