package org.imxicons.definition.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The content of {@code schematic.yaml}: its sizes, and which objects appear. Its schema explains each key. */
public record SchematicSettings(
        int mostConnections,
        double trackSpacing,
        double diagonalRun,
        double nameSize,
        double kilometreStep,
        List<String> noNames,
        Map<String, Entry> icons,
        Map<String, Entry> tags,
        Map<String, Entry> families,
        Map<String, Entry> prominences) {
    /** How an object sits in relation to its track. */
    public enum Seat {
        BESIDE,
        ON_TRACK,
        AS_IT_STANDS,
        ACROSS,
        FORK,
        BLOCK,
        NUMBER,
        NOWHERE
    }

    /** What an entry leaves out is null, and is taken from a more general entry. */
    public record Entry(@Nullable Seat sits, @Nullable Boolean named) {}
}
