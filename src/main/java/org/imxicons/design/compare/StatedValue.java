package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value of an object, ready to be compared.
 *
 * @param key as the file has it
 * @param folded that key in the form in which keys are compared
 * @param text as the file has it
 * @param plain in the form in which values are compared
 * @param geometry present if the value is one
 * @param derived whether the reader worked it out, so that the file does not state it
 */
record StatedValue(
        String key,
        String folded,
        String text,
        String plain,
        @Nullable GmlValue geometry,
        boolean derived) {
    /** Those of an object in file order, with each geometry and each gathered list of references as one. */
    static List<StatedValue> allOf(Map<String, String> properties, PlainValues plain) {
        List<StatedValue> values = new ArrayList<>();
        Map<String, GmlValue> geometries = new LinkedHashMap<>();
        Map<String, List<Map.Entry<String, String>>> lists = new LinkedHashMap<>();
        boolean pastAttributes = false;
        for (Map.Entry<String, String> property : properties.entrySet()) {
            String key = property.getKey();
            String folded = KeyPattern.fold(key);
            int geometry = GmlValue.startIn(key);
            Optional<String> list = plain.translation().listOf(folded);
            pastAttributes |= !key.startsWith("@");
            if (geometry >= 0) {
                geometries
                        .computeIfAbsent(key.substring(0, geometry), absent -> new GmlValue())
                        .add(key, property.getValue());
            } else if (list.isPresent()) {
                lists.computeIfAbsent(list.get(), absent -> new ArrayList<>()).add(property);
            } else if (!key.equals("@puic")) {
                // A file's own attributes come before its elements; the reader puts what it derives after them.
                boolean derived = pastAttributes && key.startsWith("@");
                values.add(new StatedValue(
                        key, folded, property.getValue(), plain.of(folded, property.getValue()), null, derived));
            }
        }
        lists.values().forEach(parts -> values.add(gathered(parts, plain)));
        geometries.values().stream()
                .filter(geometry -> !geometry.key().isEmpty())
                .forEach(geometry -> values.add(new StatedValue(
                        geometry.key(),
                        GmlValue.withOneStep(KeyPattern.fold(geometry.key())),
                        geometry.text(),
                        geometry.plain(),
                        geometry,
                        false)));
        return values;
    }

    private static StatedValue gathered(List<Map.Entry<String, String>> parts, PlainValues plain) {
        String key = KeyPattern.withoutRepeats(parts.get(0).getKey());
        String folded = KeyPattern.fold(key);
        String text = parts.stream().map(Map.Entry::getValue).collect(Collectors.joining(" "));
        return new StatedValue(key, folded, text, plain.of(folded, text), null, false);
    }
}
