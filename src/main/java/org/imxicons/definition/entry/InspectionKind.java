package org.imxicons.definition.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The inspections that a check can name under {@code inspect}, for what conditions cannot express. Each has a class in
 * {@code design.check}, and lists here the values that it reports. Both names are part of the definition format.
 */
public enum InspectionKind {
    BASES("base", "stated", "actual"),
    CHANGES("kind", "level", "key", "moved", "turned", "outside", "listed"),
    CONNECTIONS("links", "gap", "withoutPassage"),
    JUNCTIONS("legs", "needed", "missing", "extra", "atEdge", "repeatedPort"),
    MEASURES("key", "measure", "metres", "length", "connection"),
    NAMES("path", "metres"),
    OVERLAPS("function", "other", "metres"),
    PLACEHOLDERS("icon"),
    REFERENCES("kind", "key", "puic", "objects", "target", "use", "expected"),
    REVERSALS("witnesses", "percent", "object", "measure", "abreast", "turned", "consequence"),
    SCHEMA("key", "value", "text"),
    SHIFTS("measures", "metres", "spread"),
    VOCABULARY("kind", "key", "value", "nearest", "objects", "version", "declared"),
    WARNINGS("kind", "text");

    /** What a check writes before the name of a reported value, as in {@code found.kind}. */
    public static final String PREFIX = "found.";

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> keys;

    InspectionKind(String... values) {
        keys = Arrays.stream(values).map(value -> PREFIX + value).toList();
    }

    public static Optional<InspectionKind> named(String word) {
        return Arrays.stream(values())
                .filter(kind -> wordFor(kind).equalsIgnoreCase(word))
                .findFirst();
    }

    /** A constant as YAML spells it: in lower case, with dashes. */
    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The keys under which a check can test or quote its values. */
    public List<String> keys() {
        return keys;
    }
}
