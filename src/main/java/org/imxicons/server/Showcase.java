package org.imxicons.server;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The examples that the landing page and the OpenAPI document take from the set that is served.
 *
 * @param version the newest one
 * @param request a body for the POST routes; empty where no rule has a condition
 */
record Showcase(String version, List<Icon> icons, Optional<ObjectNode> request) {
    private static final int ICONS_SHOWN = 8;

    static Showcase of(IconLibrary library) {
        String newest = library.versions().get(library.versions().size() - 1);
        List<Icon> all = library.icons(newest);
        List<Icon> shown = showpieces(all);
        Optional<ObjectNode> request = Stream.concat(shown.stream(), all.stream())
                .flatMap(icon -> Mapping.rows(library, icon.path(), icon).stream()
                        .filter(row -> !row.properties().isEmpty())
                        .map(row -> request(icon.path(), row)))
                .findFirst();
        return new Showcase(newest, shown, request);
    }

    /** The first real point icon of each family, from the families with the most prominent and the most icons. */
    private static List<Icon> showpieces(List<Icon> icons) {
        Map<String, List<Icon>> families = icons.stream()
                .filter(icon -> icon.geometry() == Icon.Geometry.POINT)
                .filter(icon -> !icon.isPlaceholder() && !icon.isGenericLikeness())
                .collect(Collectors.groupingBy(Icon::family, LinkedHashMap::new, Collectors.toList()));
        return families.values().stream()
                .sorted(Comparator.<List<Icon>, Icon.Prominence>comparing(
                                family -> family.get(0).prominence())
                        .thenComparingInt(family -> -family.size()))
                .map(family -> family.get(0))
                .limit(ICONS_SHOWN)
                .toList();
    }

    private static ObjectNode request(String path, Mapping.Row row) {
        ObjectNode body = JsonMapper.shared().createObjectNode().put("imx_path", path);
        body.putPOJO("properties", row.properties());
        if (!row.additional().isEmpty()) {
            body.putPOJO("additional_properties", row.additional());
        }
        return body;
    }
}
