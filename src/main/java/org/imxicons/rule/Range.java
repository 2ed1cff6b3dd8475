package org.imxicons.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.definition.yaml.YamlNode;

/** The numbers between two bounds, of which one may be infinite. */
public record Range(double low, boolean withLow, double high, boolean withHigh) {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** Every number. */
    static final Range ALL = new Range(-ENDLESS, true, ENDLESS, true);

    /** The range that {@code from}, {@code above}, {@code to} and {@code below} give, if the map has any of them. */
    static Optional<Range> of(YamlNode map) {
        Range range = null;
        for (YamlNode.Entry entry : map.entries()) {
            double bound = entry.value().number();
            Range side = switch (entry.key().text()) {
                case "from" -> new Range(bound, true, ENDLESS, true);
                case "above" -> new Range(bound, false, ENDLESS, true);
                case "to" -> new Range(-ENDLESS, true, bound, true);
                case "below" -> new Range(-ENDLESS, true, bound, false);
                default -> null;
            };
            if (side != null) {
                range = range == null ? side : range.intersection(side);
            }
        }
        return Optional.ofNullable(range);
    }

    Range intersection(Range other) {
        Range lower = low > other.low || (low == other.low && !withLow) ? this : other;
        Range upper = high < other.high || (high == other.high && !withHigh) ? this : other;
        return new Range(lower.low, lower.withLow, upper.high, upper.withHigh);
    }

    /** Without an exponent or trailing zeros. */
    public static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    public boolean contains(double number) {
        return (number > low || (withLow && number == low)) && (number < high || (withHigh && number == high));
    }

    public boolean isEmpty() {
        return low > high || (low == high && !(withLow && withHigh));
    }

    /** The bounds that are finite. */
    List<Double> bounds() {
        List<Double> bounds = new ArrayList<>(List.of(low, high));
        bounds.removeIf(bound -> !Double.isFinite(bound));
        return bounds;
    }

    /** For a sentence: {@code at least 9 and at most 15}. */
    public String inWords() {
        String lower = Double.isFinite(low) ? (withLow ? "at least " : "more than ") + text(low) : "";
        String upper = Double.isFinite(high) ? (withHigh ? "at most " : "less than ") + text(high) : "";
        return lower + (lower.isEmpty() || upper.isEmpty() ? "" : " and ") + upper;
    }

    /** As it is typed, without the colons: {@code from 10 below 40}. */
    @Override
    public String toString() {
        String lower = Double.isFinite(low) ? (withLow ? "from " : "above ") + text(low) : "";
        String upper = Double.isFinite(high) ? (withHigh ? " to " : " below ") + text(high) : "";
        return (lower + upper).strip();
    }
}
