package org.imxicons.definition.version;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.support.Resources;

/**
 * The names that release 1.0.0 bundled. An overlay written for 1.0.0 can only have meant to replace names that existed
 * then: a name that was bundled later may be one that the user chose first. The list never changes.
 */
public final class FirstReleaseNames {
    /** Each line's words, with a space on both sides of each, by the heading before its colon. */
    private static final Map<String, String> WORDS = new HashMap<>();

    static {
        for (String line :
                Resources.text(FirstReleaseNames.class, "first-release.txt").split("\n", -1)) {
            int colon = line.indexOf(':');
            if (colon > 0 && !line.startsWith("#")) {
                String words = line.substring(colon + 1).stripTrailing() + " ";
                WORDS.merge(line.substring(0, colon), words, String::concat);
            }
        }
    }

    private FirstReleaseNames() {}

    /**
     * Whether 1.0.0 had this name for a kind such as {@code icon}, {@code version}, {@code snippet} or {@code colour}.
     */
    public static boolean had(String kind, String name) {
        return WORDS.getOrDefault(kind, "").contains(" " + name + " ");
    }

    /** The keys of the icons and stamps that 1.0.0 inherited in a version and then declared again. */
    static List<String> redeclaredIn(String version) {
        String words = WORDS.getOrDefault("redeclared in " + version, "").strip();
        return words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    }
}
