package org.imxicons.imx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What has been read of an object whose end tag is still to come. One draft serves many objects in turn. */
final class ObjectDraft {
    PropertyKey root;
    int line;

    /** Whether the element has the attribute {@code puic}, even an empty one. */
    boolean statesPuic;

    double azimuth;
    final ShapeDraft shape;
    final List<ImxObject> children = new ArrayList<>();

    private PropertyKey[] keys = new PropertyKey[64];
    private String[] values = new String[64];
    private int size;
    private int empty;

    ObjectDraft(PropertyKey root, ShapeDraft shape) {
        this.shape = shape;
        this.root = root;
    }

    void begin(PropertyKey newRoot, int newLine) {
        root = newRoot;
        line = newLine;
        azimuth = Double.NaN;
        shape.clear();
        children.clear();
        Arrays.fill(values, 0, size, "");
        size = 0;
        empty = 0;
    }

    void put(PropertyKey key, String value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        keys[size] = key;
        values[size++] = value;
        empty += value.isEmpty() ? 1 : 0;
    }

    /**
     * The key for one more occurrence of a child element. Only the second shows that the child repeats, and then the
     * first is numbered too.
     *
     * @param parentSerial a number that is unique to the element in which it occurs
     */
    PropertyKey occurrence(PropertyKey child, long parentSerial) {
        if (child.lastParent != parentSerial) {
            child.lastParent = parentSerial;
            child.occurrences = 1;
            child.firstProperty = size;
            return child;
        }
        if (child.occurrences == 1) {
            PropertyKey first = child.repeat(0);
            for (int i = child.firstProperty; i < size; i++) {
                PropertyKey moved = keys[i].moved(child, first);
                if (moved == null) {
                    break;
                }
                keys[i] = moved;
            }
        }
        return child.repeat(child.occurrences++);
    }

    /** The properties that have a value. */
    PropertyMap properties() {
        return properties(false);
    }

    PropertyMap properties(boolean withEmpty) {
        String[] keysAndValues = new String[2 * (withEmpty ? size : size - empty)];
        for (int i = 0, at = 0; i < size; i++) {
            if (withEmpty || !values[i].isEmpty()) {
                keysAndValues[at++] = keys[i].text;
                keysAndValues[at++] = values[i];
            }
        }
        return new PropertyMap(keysAndValues);
    }

    boolean hasEmptyValues() {
        return empty > 0;
    }
}
