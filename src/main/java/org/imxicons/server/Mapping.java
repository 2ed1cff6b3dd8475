package org.imxicons.server;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.IconRule;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Spells the rules out as a table: a row for each path, rule, choice of stamps and listed value. */
final class Mapping {
    /** An object that gets an icon. */
    record Row(String name, Map<String, String> properties, Map<String, String> additional) {}

    private Mapping() {}

    static Body of(IconLibrary library, String version, List<String> paths) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JsonMapper.shared().createGenerator(bytes)) {
            json.writeStartArray();
            for (String path : paths) {
                String declared = library.explain(version, path, Map.of()).path();
                library.icons(version, path).stream()
                        .flatMap(Icon::combinations)
                        .flatMap(icon -> rows(library, declared, icon).stream())
                        .forEach(row -> json.writeStartObject()
                                .writeStringProperty("imx_path", path)
                                .writeStringProperty("icon_name", row.name())
                                .writePOJOProperty("properties", row.properties())
                                .writePOJOProperty("additional_properties", row.additional())
                                .writeEndObject());
            }
            json.writeEndArray();
        }
        return new Body(bytes.toByteArray());
    }

    /** The objects of a declared path that get this icon. Conditions that add up to another icon's rule give no row. */
    static Set<Row> rows(IconLibrary library, String path, Icon icon) {
        Set<Row> rows = new LinkedHashSet<>();
        for (IconRule rule : icon.rules()) {
            if (rule.path().equalsIgnoreCase(path)) {
                for (Map<String, String> properties : choices(rule.properties())) {
                    for (Map<String, String> additional : choices(rule.additionalProperties())) {
                        rows.add(new Row(icon.name(), properties, additional));
                    }
                }
            }
        }
        rows.removeIf(row -> !library.resolve(icon.version(), path, row.properties(), row.additional())
                .name()
                .equals(row.name()));
        return rows;
    }

    private static List<Map<String, String>> choices(Map<String, List<String>> conditions) {
        List<Map<String, String>> choices = List.of(Map.of());
        for (Map.Entry<String, List<String>> condition : conditions.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> choice : choices) {
                for (String value : condition.getValue()) {
                    Map<String, String> extended = new LinkedHashMap<>(choice);
                    extended.put(condition.getKey(), value);
                    longer.add(extended);
                }
            }
            choices = longer;
        }
        return choices;
    }
}
