package org.imxicons.imx.warning;

import java.util.regex.Pattern;

/** Makes text from a file fit for a message, which has to stay on one line. */
public final class Quoting {
    private static final int LONGEST = 60;
    private static final Pattern BREAK = Pattern.compile("[\\s\\p{Cc}]");
    private static final Pattern BREAKS = Pattern.compile(BREAK + "+");

    private Quoting() {}

    /** The start of a puic or a name. */
    public static String name(String value) {
        return BREAK.matcher(value.substring(0, Math.min(LONGEST, value.length())))
                .replaceAll(" ");
    }

    /** The start of any value, with dots where it is cut off. */
    public static String excerpt(String value) {
        return oneLine(value.length() > LONGEST ? value.substring(0, LONGEST) + "..." : value);
    }

    public static String oneLine(String value) {
        return BREAKS.matcher(value).replaceAll(" ");
    }
}
