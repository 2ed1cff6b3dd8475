package org.imxicons.definition.settings;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * Fills a record from YAML whose keys are the names of its components, so that a new setting needs no code to read it.
 * The schema reports values of the wrong shape; here they count as absent. An absent enum or {@code Boolean} is null,
 * and anything else is empty or zero. Jackson could do this, but loading it would slow the start of every command.
 */
final class RecordReader {
    private RecordReader() {}

    static <T> T read(YamlNode yaml, Class<T> record) {
        RecordComponent[] components = record.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            values[i] = value(yaml.get(components[i].getName()), components[i].getGenericType());
        }
        try {
            return record.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot make a " + record.getName(), e);
        }
    }

    private static @Nullable Object value(YamlNode yaml, Type type) {
        if (type instanceof ParameterizedType collection) {
            Type[] arguments = collection.getActualTypeArguments();
            return collection.getRawType() == Map.class ? map(yaml, arguments[1]) : list(yaml, arguments[0]);
        }
        Class<?> wanted = (Class<?>) type;
        return switch (wanted.getSimpleName()) {
            case "double", "Double" -> yaml.number();
            case "int" -> (int) yaml.number();
            case "Boolean" -> yaml.isScalar() ? yaml.isTrue() : null;
            case "String" -> yaml.text();
            case "Scalar" -> new Scalar(yaml.text(), yaml.place());
            case "NameList" ->
                new NameList(yaml.scalars().stream().map(Scalar::text).toList());
            default -> wanted.isEnum() ? constant(yaml.text(), wanted) : read(yaml, wanted);
        };
    }

    private static List<Object> list(YamlNode yaml, Type itemType) {
        List<Object> items = new ArrayList<>();
        for (YamlNode item : yaml.items()) {
            items.add(Objects.requireNonNull(value(item, itemType)));
        }
        return List.copyOf(items);
    }

    private static Map<String, Object> map(YamlNode yaml, Type valueType) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (YamlNode.Entry entry : yaml.entries()) {
            map.putIfAbsent(entry.key().text(), Objects.requireNonNull(value(entry.value(), valueType)));
        }
        return Collections.unmodifiableMap(map);
    }

    /** The constant {@code ON_TRACK} is written {@code on-track}. */
    private static @Nullable Object constant(String word, Class<?> type) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equalsIgnoreCase(word.replace('-', '_'))) {
                return constant;
            }
        }
        return null;
    }
}
