package org.imxicons.publish.page;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A table that holds each distinct row once, so that the page can name a row by its number. */
final class Numbering<T> {
    private final Map<T, Integer> numbers = new LinkedHashMap<>();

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
        return Collections.unmodifiableSet(numbers.keySet());
    }
}
