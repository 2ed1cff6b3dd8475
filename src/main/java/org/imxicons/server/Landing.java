package org.imxicons.server;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.definition.IconStyle;
import org.imxicons.support.Resources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Fills the landing page from the set that is served: a few of its icons, its versions, an example and the routes. */
final class Landing {
    private static final int ICONS_SHOWN = 8;

    private Landing() {}

    static Document page(LoadedCatalogue edition, String baseUrl) {
        IconLibrary library = edition.library;
        Document page = Jsoup.parse(Resources.text(Landing.class, "landing.html"));
        String newest = library.versions().get(library.versions().size() - 1);
        for (String version : library.versions()) {
            page.expectFirst("#versions")
                    .appendElement("a")
                    .attr("href", LoadedCatalogue.inUrl(version) + "/icons")
                    .text("IMX " + version);
        }
        List<Icon> shown = showpieces(library, newest);
        for (Icon icon : shown) {
            String file = edition.location(new LoadedCatalogue.Picture(icon, IconStyle.DEFAULT)) + ".svg";
            Element tile = page.expectFirst("#icons").appendElement("a").attr("href", file);
            tile.attr("title", icon.description())
                    .appendElement("img")
                    .attr("src", file + "?crop=true&rotation=-90&mark=false")
                    .attr("alt", "");
            tile.appendElement("span").text(icon.name());
        }
        Stream.concat(shown.stream(), library.icons(newest).stream())
                .flatMap(icon -> Mapping.rows(library, icon.path(), icon).stream()
                        .filter(row -> !row.properties().isEmpty())
                        .map(row -> example(baseUrl + "/" + LoadedCatalogue.inUrl(newest), icon.path(), row)))
                .findFirst()
                .ifPresent(page.expectFirst("#example")::text);
        listRoutes(OpenApi.document(library, baseUrl).path("paths"), page.expectFirst("#routes"));
        return page;
    }

    /** The first real icon of each family, from the families with the most prominent and the most icons. */
    private static List<Icon> showpieces(IconLibrary library, String version) {
        Map<String, List<Icon>> families = library.icons(version).stream()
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

    private static String example(String versionUrl, String path, Mapping.Row row) {
        ObjectNode body = JsonMapper.shared().createObjectNode().put("imx_path", path);
        body.putPOJO("properties", row.properties());
        if (!row.additional().isEmpty()) {
            body.putPOJO("additional_properties", row.additional());
        }
        return "curl " + versionUrl + "/svg/str \\\n  -H 'Content-Type: application/json' \\\n  -d '"
                + body.toString().replace("'", "'\\''") + "'";
    }

    private static void listRoutes(JsonNode paths, Element table) {
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                if (!operation.getValue().path("x-internal").asBoolean(false)) {
                    Element row = table.appendElement("tr");
                    row.appendElement("td").text(operation.getKey());
                    row.appendElement("td").appendElement("code").text(path.getKey());
                    row.appendElement("td")
                            .text(operation.getValue().path("summary").asString());
                }
            }
        }
    }
}
