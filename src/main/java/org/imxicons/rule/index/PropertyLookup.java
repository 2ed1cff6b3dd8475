package org.imxicons.rule.index;

import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Scalar;

/** Finds the first of some properties that an object has. The keys work as they do in a condition. */
public final class PropertyLookup {
    private final ConditionTable table;
    private final List<TestedProperty> wanted;

    public PropertyLookup(List<Scalar> keys) {
        List<String> texts = keys.stream().map(Scalar::text).toList();
        table = new ConditionTable(List.of(), texts, List.of());
        wanted = table.properties(texts);
    }

    /** Its value without surrounding space; empty where the object has none of them. */
    public String in(Map<String, ?> properties) {
        TestedValues values = table.read(properties, Map.of());
        String value = "";
        for (int i = 0; i < wanted.size() && value.isEmpty(); i++) {
            value = values.valueOf(wanted.get(i));
        }
        return value;
    }
}
