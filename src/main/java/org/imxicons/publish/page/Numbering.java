package org.imxicons.publish.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A list in the page's data that holds each distinct row once, so that other rows can refer to it by its number. */
final class Numbering<T> {
    final String name;
    private final Map<T, Integer> numbers = new LinkedHashMap<>();

    Numbering(String name) {
        this.name = name;
    }

    /** Adds the row if it is new. */
    int of(T row) {
        Integer number = numbers.get(row);
        if (number == null) {
            number = numbers.size();
            numbers.put(row, number);
        }
        return number;
    }

    /** In the order of their numbers. */
    Set<T> rows() {
        return numbers.keySet();
    }
}
