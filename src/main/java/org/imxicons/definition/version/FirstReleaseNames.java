package org.imxicons.definition.version;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.support.Resources;

/**
 * The bundled names of release 1.0.0, which overlays of that time could mean. A name that came later may be one that a
 * user took first. The list never changes.
 */
public final class FirstReleaseNames {
    /** Each line's words, with a space on both sides of each, by the heading before its colon. */
    private static final Map<String, String> WORDS = new HashMap<>();

    static {
        for (String line :
                Resources.text(FirstReleaseNames.class, "first-release.txt").split("\n", -1)) {
            int colon = line.indexOf(':');
            if (colon > 0 && !line.startsWith("#")) {
                String heading = line.substring(0, colon);
                WORDS.put(
                        heading,
                        WORDS.getOrDefault(heading, "")
                                + line.substring(colon + 1).stripTrailing() + " ");
            }
        }
    }

    private FirstReleaseNames() {}

    /** Whether it had a {@code version}, {@code style}, {@code snippet}, {@code colour} or {@code format} so named. */
    public static boolean had(String kind, String name) {
        return WORDS.getOrDefault(kind, "").contains(" " + name + " ");
    }

    /** The folded icons, and stamps as {@code path/name}, that it inherited in a version and then declared again. */
    static List<String> redeclaredIn(String version) {
        String words = WORDS.getOrDefault("redeclared in " + version, "").strip();
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }
}
