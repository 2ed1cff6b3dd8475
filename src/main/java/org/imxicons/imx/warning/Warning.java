package org.imxicons.imx.warning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.support.Plural;

/**
 * A flaw in a design that does not stop the work.
 *
 * @param line 0 if the warning is about a whole file, or sums up objects that each have their own line
 * @param namesSituation whether the message has to say which of a project's situations it is about
 * @param values what the wording of its kind quotes, such as the text that could not be read
 * @param objects all objects that have the flaw, also where the message names only the first few
 */
public record Warning(
        WarningKind kind, String file, int line, boolean namesSituation, List<String> values, List<Mention> objects) {
    private static final int MOST_NAMED = 5;
    private static final int MOST_NAMED_AZIMUTHS = 20;

    /** A warning about a line of a file, or with line 0 about the whole file. */
    public static Warning ofFile(WarningKind kind, String file, int line, String... values) {
        return new Warning(kind, file, line, false, List.of(values), List.of());
    }

    /** A warning about objects that share one cause. It stands at the line of the first. */
    public static Warning ofObjects(WarningKind kind, List<Mention> objects, String... values) {
        Mention first = objects.get(0);
        return new Warning(kind, first.file(), first.line(), false, List.of(values), List.copyOf(objects));
    }

    /** The situation of its objects; empty if it has no objects, or if the design has no situations. */
    public String situation() {
        return objects.isEmpty() ? "" : objects.get(0).situation();
    }

    /** The line that users get: where the flaw is, and then its cause. */
    public String message() {
        if (line == 0) {
            return file + ": " + (namesSituation ? situation() + ": " : "") + cause();
        }
        return (objects.isEmpty() ? file + ":" + line : objects.get(0).toString()) + ": " + cause();
    }

    /** What is wrong, in words. */
    public String cause() {
        return switch (kind) {
            case MISSING_CONNECTION ->
                kind.worded(values.get(0)) + (values.get(1).equals("1") ? "" : " (" + values.get(1) + " references)");
            case DECIMAL_COMMA ->
                kind.worded(
                        objects.get(0).cause(),
                        objects.size() == 1 ? "" : " (one of " + objects.size() + " such numbers)");
            case CROWDED_JUNCTION -> listing("junction");
            case AZIMUTH_TURNED -> turnedAzimuths(values.get(0));
            // The released message names these objects without their angles.
            case AZIMUTH_CONTRARY ->
                listing(
                        "object",
                        MOST_NAMED_AZIMUTHS,
                        object -> object.because("").label());
            case EXTENSION_WITHOUT_OBJECT -> listing("extension");
            case CONNECTION_WITHOUT_LINE -> listing("rail connection");
            case REPEATED_PUIC, FAR_FROM_CONNECTION, NOT_PLACED, DOUBTFUL_PLACE -> listing("object");
            default -> kind.worded(values.toArray());
        };
    }

    /** What is wrong with one of its objects, in words that do not name that object. */
    public String causeAt(Mention object) {
        boolean sumsUp = line == 0 || kind == WarningKind.DECIMAL_COMMA;
        return sumsUp ? object.cause() : cause();
    }

    /** Counts the objects, and names the first few. */
    private String listing(String noun) {
        return listing(noun, MOST_NAMED, Mention::label);
    }

    private String listing(String noun, int most, Function<Mention, String> label) {
        return kind.worded(Plural.of(objects.size(), noun)) + ": "
                + objects.stream().limit(most).map(label).collect(Collectors.joining(", "))
                + (objects.size() > most ? " and " + (objects.size() - most) + " more" : "");
    }

    /** Counts the objects by their cause, which is what their azimuth turned out to mean. */
    private String turnedAzimuths(String guesses) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        objects.forEach(object -> counts.merge(object.cause(), 1, Integer::sum));
        String meanings = counts.entrySet().stream()
                .map(count -> count.getKey() + " for " + Plural.of(count.getValue(), "object"))
                .collect(Collectors.joining(", and "));
        boolean one = objects.size() == 1;
        return kind.worded(meanings, objects.size() + (one ? " was" : " were"), one ? "its" : "their")
                + (guesses.equals("0")
                        ? ""
                        : " (a guess for " + guesses + " without a direction: taken to stand on the right)");
    }
}
