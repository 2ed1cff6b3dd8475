package org.imxicons.design.network;

import java.util.Locale;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;

/** How the puics of objects are compared, and how objects are named in messages. */
public final class ObjectNames {
    private ObjectNames() {}

    /** The form in which puics are compared: producers differ in letter case. */
    public static String key(String puic) {
        return puic.toLowerCase(Locale.ROOT);
    }

    /** An object's tag and its name, or else its puic, for use in a message. */
    public static String shown(ImxObject object) {
        return mention(object).label();
    }

    public static Mention mention(ImxObject object) {
        return Mention.of(object.file(), object.line(), object.situation(), object.path(), object.properties());
    }
}
