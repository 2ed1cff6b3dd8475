package org.imxicons.publish.sprite;

import java.util.List;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One layer of a MapLibre style. Its values are text, numbers, and lists of them for expressions. */
final class MapLibreLayer {
    private final ObjectNode json = JsonMapper.shared().createObjectNode();

    /** Of the features in a source that pass a filter. */
    MapLibreLayer(String id, String type, String source, List<Object> filter, double leastZoom) {
        json.put("id", id)
                .put("type", type)
                .put("source", source)
                .put("minzoom", leastZoom)
                .putPOJO("filter", filter);
    }

    static List<Object> get(String field) {
        return List.of("get", field);
    }

    static List<Object> is(String field, Object value) {
        return List.of("==", get(field), value);
    }

    MapLibreLayer layout(String name, Object value) {
        json.withObjectProperty("layout").putPOJO(name, value);
        return this;
    }

    MapLibreLayer paint(String name, Object value) {
        json.withObjectProperty("paint").putPOJO(name, value);
        return this;
    }

    /** Lets an application find the layers of a family, to switch them on or off. */
    MapLibreLayer inFamily(String family, boolean shown) {
        json.putObject("metadata").put("family", family);
        return shown ? this : layout("visibility", "none");
    }

    ObjectNode json() {
        return json;
    }
}
