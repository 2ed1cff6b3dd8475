package org.imxicons.design.schematic.layout;

import java.util.stream.IntStream;

/** Numbered things in sets that can be joined. Each thing also lies one of two ways round, relative to its set. */
final class Partition {
    private final int[] parent;
    private final int[] size;
    private final boolean[] turned;

    Partition(int things) {
        parent = IntStream.range(0, things).toArray();
        size = IntStream.range(0, things).map(thing -> 1).toArray();
        turned = new boolean[things];
    }

    int setOf(int thing) {
        return parent[thing] == thing ? thing : setOf(parent[thing]);
    }

    boolean isTurned(int thing) {
        return parent[thing] != thing && turned[thing] != isTurned(parent[thing]);
    }

    /** Whether the two were in different sets. */
    boolean join(int one, int other) {
        return join(one, other, false);
    }

    /** Joins their sets so that the two lie opposite ways or not; false, and no change, if they share a set. */
    boolean join(int one, int other, boolean opposite) {
        int first = setOf(one);
        int second = setOf(other);
        if (first == second) {
            return false;
        }
        int small = size[first] < size[second] ? first : second;
        int large = first + second - small;
        turned[small] = (isTurned(one) != isTurned(other)) != opposite;
        parent[small] = large;
        size[large] += size[small];
        return true;
    }
}
