package org.imxicons.design.network;

import java.util.Map;
import org.imxicons.definition.settings.NetworkSettings;

/** A way along a connection. */
public enum Heading {
    /** Away from its start. */
    DOWNSTREAM,
    /** Towards its start. */
    UPSTREAM,
    /** The file says neither: none, both or unknown. */
    UNSTATED;

    /** The heading that an element such as a position on a connection states. */
    static Heading of(NetworkSettings names, Map<String, String> element) {
        String stated = names.positions().direction().text(element);
        if (names.words().downstream().hasWord(stated)) {
            return DOWNSTREAM;
        }
        return names.words().upstream().hasWord(stated) ? UPSTREAM : UNSTATED;
    }
}
