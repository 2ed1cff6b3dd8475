package org.imxicons.design.network;

import java.util.Locale;
import java.util.regex.Pattern;
import org.imxicons.imx.ImxObject;

/** How the puics of objects are compared, and how objects are named in messages. */
public final class ObjectNames {
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}]");

    private ObjectNames() {}

    /** The form in which puics are compared: producers differ in letter case. */
    public static String key(String puic) {
        return puic.toLowerCase(Locale.ROOT);
    }

    /** A puic or name from a file, short and on one line, for use in a message. */
    public static String shown(String value) {
        return BREAKS.matcher(value.substring(0, Math.min(LONGEST_SHOWN, value.length())))
                .replaceAll(" ");
    }

    /** An object's tag and its name, or else its puic, for use in a message. */
    public static String shown(ImxObject object) {
        String tag = object.path().substring(object.path().lastIndexOf('.') + 1);
        return tag + " " + shown(object.name().isEmpty() ? object.puic() : object.name());
    }
}
