package org.imxicons.definition;

/** Text exactly as it was typed, and where. */
public record Word(String text, Place place) {
    /** The form in which names, paths and values are compared. */
    public String folded() {
        return Fold.text(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
