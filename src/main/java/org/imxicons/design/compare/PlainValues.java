package org.imxicons.design.compare;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.compare.CompareRules.Trait;
import org.imxicons.support.Decimals;

/** Writes a value in the one form that all its spellings share. */
record PlainValues(CompareRules rules, KeyTranslation translation) {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
    private static final Pattern LEADING_ZERO = Pattern.compile("0\\d");
    /** A boolean or a puic. */
    private static final Pattern CASELESS =
            Pattern.compile("true|false|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT");
    private static final BigDecimal FULL_TURN = BigDecimal.valueOf(360);

    /** The key is folded. */
    String of(String key, String value) {
        Set<Trait> traits = rules.traitsOf(key);
        if (traits.contains(Trait.TEXTS)) {
            return Normalizer.normalize(value, Normalizer.Form.NFC);
        }
        if (traits.contains(Trait.LISTS) || translation.listOf(key).isPresent()) {
            Stream<String> words = SPACE.splitAsStream(value).map(word -> word(key, word));
            return (traits.contains(Trait.ORDERED) ? words : words.sorted()).collect(Collectors.joining(" "));
        }
        // Under any other key, a comma may separate two values.
        boolean isNumber =
                traits.contains(Trait.MEASURES) || traits.contains(Trait.ANGLES) || traits.contains(Trait.RANKS);
        return word(key, isNumber ? Decimals.withPoint(value) : value);
    }

    /** One number of a geometry, where a comma is a separator. It is NaN for what is no number. */
    static double number(String word) {
        return NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    }

    private String word(String key, String word) {
        // Where no schema says that it is a number, 0012 may well be a name.
        if (NUMBER.matcher(word).matches()
                && (translation.isKnown(key) || !LEADING_ZERO.matcher(word).lookingAt())) {
            BigDecimal number = new BigDecimal(word);
            if (rules.traitsOf(key).contains(Trait.ANGLES)) {
                number = number.remainder(FULL_TURN).add(FULL_TURN).remainder(FULL_TURN);
            }
            return number.stripTrailingZeros().toString();
        }
        if (TIME.matcher(word).lookingAt()) {
            return time(word);
        }
        String lower = word.toLowerCase(Locale.ROOT);
        if (translation.isEnumeration(key)) {
            return translation.sameVersion ? lower : rules.values.usual(lower);
        }
        return CASELESS.matcher(lower).matches() ? lower : word;
    }

    private static String time(String word) {
        try {
            return DateTimeFormatter.ISO_DATE_TIME
                    .parseBest(word, Instant::from, LocalDateTime::from)
                    .toString();
        } catch (DateTimeParseException e) {
            return word;
        }
    }
}
