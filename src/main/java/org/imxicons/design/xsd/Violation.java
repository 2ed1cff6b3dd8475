package org.imxicons.design.xsd;

import java.util.List;

/**
 * A place where a file breaks its schema.
 *
 * @param elements the element that it is about, followed by those around it as far as the root
 * @param key the attribute that it is about, or else the tag of the element
 * @param value the value that was refused; empty where the fault is not in a value
 */
public record Violation(String file, List<Element> elements, String key, String value, String text) {
    /** An element, with the line on which its start tag ends. Its puic is empty if it has none. */
    public record Element(String tag, int line, String puic) {}

    public int line() {
        return elements.get(0).line();
    }
}
