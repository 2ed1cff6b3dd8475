package org.imxicons.design.check;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.imxicons.definition.entry.Check;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;

/**
 * A finding, before it gets its exported form.
 *
 * @param situation the name of its situation; empty if it is about a file
 * @param related the objects that the inspection named, and those that the check's keys reached
 * @param count 1, or for the line that ends a flood the number of findings that are not listed
 */
public record CheckFinding(
        Check check,
        Observation observation,
        String situation,
        String message,
        String mismatch,
        List<ImxObject> related,
        int count) {
    /** The most findings that are listed for one check. */
    public static final int MOST = 5000;

    static final String CUT_OFF = " not listed, because a check lists at most " + MOST;

    /** A number that is not part of a name or a puic, and the plural ending of any word that it counts. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.-])-?\\d+(?:\\.\\d+)?(?![\\w-])(?:( \\p{L}+?)s?\\b)?");

    /** See {@code DesignFinding.identityOf}. */
    public static String identityOf(String check, String puic, String path, String name, String message) {
        // A flood that has grown hides new findings, so there the number counts.
        String words =
                message.endsWith(CUT_OFF) ? message : NUMBER.matcher(message).replaceAll("#$1");
        String object = puic.isEmpty() ? path + " " + name : puic;
        return (check + "\n" + object).toLowerCase(Locale.ROOT) + "\n" + words;
    }

    public String identity() {
        Mention where = observation.where();
        return identityOf(check.name().text(), where.puic(), where.path(), where.name(), message);
    }
}
