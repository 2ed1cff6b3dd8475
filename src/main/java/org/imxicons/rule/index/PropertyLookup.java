package org.imxicons.rule.index;

import java.util.List;
import java.util.Map;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/** Finds the first of some properties that an object has. The keys work as they do in a condition. */
public final class PropertyLookup {
    private final ConditionTable table;
    private final List<TestedProperty> wanted;
    private final @Nullable Template template;

    public PropertyLookup(List<Scalar> keys) {
        this(keys, null);
    }

    /** With a template, whose keys these are, it joins all of the properties instead. */
    public PropertyLookup(List<Scalar> keys, @Nullable Template template) {
        this.template = template;
        List<String> texts = keys.stream().map(Scalar::text).toList();
        table = new ConditionTable(List.of(), texts, List.of());
        wanted = table.properties(texts);
    }

    /** Its value without surrounding space; empty where the object has none of them. */
    public String in(Map<String, ?> properties) {
        TestedValues values = table.read(properties, Map.of());
        if (template != null) {
            return template.fillIfAny(
                    key -> values.valueOf(table.properties(List.of(key)).get(0)));
        }
        String value = "";
        for (int i = 0; i < wanted.size() && value.isEmpty(); i++) {
            value = values.valueOf(wanted.get(i));
        }
        return value;
    }
}
