package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an element may hold. Attributes, elements and text each name a type, an enumeration or a kind of
 * value: {@link #FREE_TEXT}, {@link #NUMBER} or a {@link #REFERENCE}.
 *
 * @param includes the types whose content this one also has
 * @param text empty if the element holds no text
 */
record Type(List<String> includes, Map<String, String> attributes, Map<String, String> elements, String text) {
    static final String FREE_TEXT = "text";
    static final String NUMBER = "number";

    /** Alone, it may name any object. In {@code ref/Signal/Sign}, it is followed by the kinds that it may name. */
    static final String REFERENCE = "ref";

    static final String INCLUDES = "includes";

    private static final String ATTRIBUTES = "attributes";
    private static final String ELEMENTS = "elements";
    private static final String TEXT = "text";

    /** No name in XML holds it. */
    private static final char SEPARATOR = '\0';

    /** Whether an element with this tag and content is an object, as IMX defines one. */
    static boolean isObject(String tag, List<Type> content) {
        for (Type type : content) {
            if (type.attributes.containsKey("puic")) {
                return !tag.equals("Project");
            }
        }
        return false;
    }

    static boolean isReference(String name) {
        return name.equals(REFERENCE) || name.startsWith(REFERENCE + "/");
    }

    /** The type that a vocabulary's file gives by these fields. */
    static Type of(Map<String, Object> fields) {
        return new Type(
                VocabularyTree.strings(fields.get(INCLUDES)),
                members(fields.get(ATTRIBUTES)),
                members(fields.get(ELEMENTS)),
                String.valueOf(fields.getOrDefault(TEXT, "")));
    }

    /** The reverse of {@link #words}. */
    static Type of(List<String> words) {
        List<String> includes = new ArrayList<>();
        Map<String, String> attributes = new HashMap<>();
        Map<String, String> elements = new HashMap<>();
        String text = "";
        for (String word : words) {
            int end = word.indexOf(SEPARATOR);
            switch (word.charAt(0)) {
                case 'a' -> attributes.put(word.substring(1, end), word.substring(end + 1));
                case 'e' -> elements.put(word.substring(1, end), word.substring(end + 1));
                case 'i' -> includes.add(word.substring(1));
                default -> text = word.substring(1);
            }
        }
        return new Type(includes, attributes, elements, text);
    }

    /** Its fields in a vocabulary's file, without the empty ones. */
    Map<String, Object> fields() {
        Map<String, Object> fields =
                new HashMap<>(Map.of(INCLUDES, includes, ATTRIBUTES, attributes, ELEMENTS, elements, TEXT, text));
        fields.values().removeAll(List.of(List.of(), Map.of(), ""));
        return fields;
    }

    /** One word for each fact, after the first letter of its field, and never none. Their order says nothing. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of("t" + text));
        includes.forEach(name -> words.add("i" + name));
        attributes.forEach((name, type) -> words.add("a" + name + SEPARATOR + type));
        elements.forEach((name, type) -> words.add("e" + name + SEPARATOR + type));
        return words;
    }

    /** The names of the types and enumerations that it refers to. */
    List<String> references() {
        List<String> names = new ArrayList<>(includes);
        names.addAll(attributes.values());
        names.addAll(elements.values());
        names.add(text);
        return names;
    }

    private static Map<String, String> members(@Nullable Object node) {
        Map<String, String> members = new HashMap<>();
        VocabularyTree.map(node).forEach((name, type) -> members.put(name, String.valueOf(type)));
        return members;
    }
}
