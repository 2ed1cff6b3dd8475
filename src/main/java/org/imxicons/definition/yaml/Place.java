package org.imxicons.definition.yaml;

/** A position in a definition file; lines and columns count from 1. */
public record Place(String file, int line, int column) {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}
