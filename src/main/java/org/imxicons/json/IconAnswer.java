package org.imxicons.json;

import org.imxicons.Icon;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The answer to one request in a batch. */
public final class IconAnswer {
    private IconAnswer() {}

    public static ObjectNode of(Icon icon, String svg) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("icon_name", icon.name())
                .put("icon_id", icon.id())
                .put("placeholder", icon.isPlaceholder())
                .put("svg", svg);
    }

    public static ObjectNode error(String message) {
        return JsonNodeFactory.instance.objectNode().put("error", message);
    }
}
