package org.imxicons.definition.yaml;

/** Text exactly as it was typed, and where. */
public record Scalar(String text, Place place) {
    /** The form in which names, paths and values are compared. */
    public String folded() {
        return CaseFolding.text(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
