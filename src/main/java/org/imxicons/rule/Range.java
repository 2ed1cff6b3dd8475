package org.imxicons.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** The numbers between two bounds, of which one may be infinite. */
public record Range(double low, boolean withLow, double high, boolean withHigh) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++(\\.\\d*+)?+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** What {@code from}, {@code above}, {@code to} and {@code below} leave; null where the map has none of them. */
    static @Nullable Range of(YamlNode map) {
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
            range = both(range, side);
        }
        return range;
    }

    /** The numbers that are in both, where null sets no limit. */
    static @Nullable Range both(@Nullable Range first, @Nullable Range second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        Range lower = first.low > second.low || (first.low == second.low && !first.withLow) ? first : second;
        Range upper = first.high < second.high || (first.high == second.high && !first.withHigh) ? first : second;
        return new Range(lower.low, lower.withLow, upper.high, upper.withHigh);
    }

    /** A value as a number; NaN, which no range contains, where it is none. */
    public static double numberIn(String value) {
        String text = value.strip();
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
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

    /** The finite ones. */
    public List<Double> bounds() {
        List<Double> bounds = new ArrayList<>(List.of(low, high));
        bounds.removeIf(bound -> !Double.isFinite(bound));
        return bounds;
    }

    /** As it is typed, without the colons: {@code from 10 below 40}. */
    @Override
    public String toString() {
        String lower = Double.isFinite(low) ? (withLow ? "from " : "above ") + text(low) : "";
        String upper = Double.isFinite(high) ? (withHigh ? " to " : " below ") + text(high) : "";
        return (lower + upper).strip();
    }
}
