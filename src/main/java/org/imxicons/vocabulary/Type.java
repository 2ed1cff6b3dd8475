package org.imxicons.vocabulary;

import java.util.List;
import java.util.Map;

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
        return !tag.equals("Project") && content.stream().anyMatch(type -> type.attributes.containsKey("puic"));
    }
}
