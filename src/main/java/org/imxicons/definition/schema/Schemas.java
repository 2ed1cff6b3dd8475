package org.imxicons.definition.schema;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.yaml.BinaryYaml;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.support.Resources;

/** The schemas in the jar: as JSON for the validator, and already parsed for a cold start. */
public final class Schemas {
    private static final Map<FileKind, YamlNode> PARSED = new ConcurrentHashMap<>();

    private Schemas() {}

    /** Saves the parsed form below a folder of classes. The build does this before it validates anything. */
    public static void write(Path classes) throws IOException {
        for (FileKind kind : FileKind.values()) {
            byte[] parsed = BinaryYaml.write(List.of(YamlReader.read(kind.key(), json(kind), new Findings())));
            Resources.save(Schemas.class, kind.key() + ".schema.bin", parsed, classes);
        }
    }

    static String json(FileKind kind) {
        return Resources.text(Schemas.class, kind.key() + ".schema.json");
    }

    /** The part of a schema at a JSON pointer such as {@code #/definitions/name}; {@code #} is the whole. */
    static YamlNode rule(FileKind kind, String pointer) {
        YamlNode rule = PARSED.computeIfAbsent(
                kind,
                first -> BinaryYaml.read(Resources.bytes(Schemas.class, kind.key() + ".schema.bin"))
                        .get(0));
        for (String step : pointer.split("/", -1)) {
            if (!step.equals("#")) {
                rule = rule.kind() == YamlNode.Kind.LIST ? rule.items().get(Integer.parseInt(step)) : rule.get(step);
            }
        }
        return rule;
    }
}
