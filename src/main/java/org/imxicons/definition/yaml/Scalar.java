package org.imxicons.definition.yaml;

/**
 * Text exactly as it was typed, and where.
 *
 * @param folded the form in which names, paths and values are compared
 */
public record Scalar(String text, Place place, String folded) {
    public Scalar(String text, Place place) {
        this(text, place, CaseFolding.text(text));
    }

    @Override
    public String toString() {
        return text;
    }
}
