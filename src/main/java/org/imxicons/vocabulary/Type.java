package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an element may hold. Attributes, elements and text each name a type, an enumeration or {@link #FREE_TEXT}.
 *
 * @param includes the types whose content this one also has
 * @param text empty if the element holds no text
 */
record Type(List<String> includes, Map<String, String> attributes, Map<String, String> elements, String text) {
    static final String FREE_TEXT = "text";

    /** Whether an element with this tag and content is an object, as IMX defines one. */
    static boolean isObject(String tag, List<Type> content) {
        for (Type type : content) {
            if (type.attributes.containsKey("puic")) {
                return !tag.equals("Project");
            }
        }
        return false;
    }

    /** As one list: its text, and each of the other three after its size. */
    List<String> words() {
        List<String> words = new ArrayList<>(List.of(text, Integer.toString(includes.size())));
        words.addAll(includes);
        for (Map<String, String> members : List.of(attributes, elements)) {
            words.add(Integer.toString(members.size()));
            new TreeMap<>(members).forEach((name, type) -> words.addAll(List.of(name, type)));
        }
        return words;
    }

    /** The reverse of {@link #words}. */
    static Type of(List<String> words) {
        Iterator<String> rest = words.iterator();
        String text = rest.next();
        List<String> includes = new ArrayList<>();
        for (int left = Integer.parseInt(rest.next()); left > 0; left--) {
            includes.add(rest.next());
        }
        return new Type(includes, members(rest), members(rest), text);
    }

    private static Map<String, String> members(Iterator<String> words) {
        Map<String, String> members = new HashMap<>();
        for (int left = Integer.parseInt(words.next()); left > 0; left--) {
            members.put(words.next(), words.next());
        }
        return members;
    }
}
