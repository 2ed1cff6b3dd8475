package org.imxicons.imx;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.imx.warning.Quoting;

/** Notices the {@code srsName}s in one file that are not RD New. */
final class CoordinateSystems {
    /** 7415 is RD New with NAP heights. A code may stand in a URN, a URL or a compound name. */
    private static final Pattern RD_NEW = Pattern.compile("(?i)(?<!\\d)(28992|7415)(?!\\d)|RD[ _-]?New");

    /** What comes before the code, which is all that spellings of one system have in common. */
    private static final Pattern AUTHORITY = Pattern.compile("(?s)^.*[:/#](?=\\d+$)");

    private final Set<String> seen = new HashSet<>();
    private String last = "";

    /** Whether this is the first mention of a system other than RD New. Repeating a name costs one comparison. */
    boolean isNewAndForeign(String name) {
        if (name.isEmpty() || name.equals(last)) {
            return false;
        }
        last = name;
        return !RD_NEW.matcher(name).find()
                && seen.add(Quoting.excerpt(AUTHORITY.matcher(name).replaceFirst("")));
    }
}
