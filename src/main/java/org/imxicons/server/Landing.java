package org.imxicons.server;

import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.support.Resources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import tools.jackson.databind.JsonNode;

/** Fills the landing page from the set that is served: a few of its icons, its versions, an example and the routes. */
final class Landing {
    private Landing() {}

    static Document page(LoadedCatalogue edition, String baseUrl) {
        Showcase showcase = edition.showcase();
        String newest = LoadedCatalogue.inUrl(showcase.version());
        Document page = Jsoup.parse(Resources.text(Landing.class, "landing.html"));
        page.expectFirst("#gallery").attr("href", newest + "/icons");
        List<String> versions = edition.library.versions();
        page.expectFirst("#versions").text((versions.size() == 1 ? "" : versions.get(0) + " to ") + showcase.version());
        for (Icon icon : showcase.icons()) {
            String file = edition.location(new LoadedCatalogue.Picture(icon, IconStyle.DEFAULT)) + ".svg";
            Element tile = page.expectFirst("#icons").appendElement("a").attr("href", file);
            tile.attr("title", icon.description())
                    .appendElement("img")
                    .attr("src", file + "?crop=true&rotation=-90&mark=false")
                    .attr("alt", "");
            tile.appendElement("span").text(icon.name());
        }
        showcase.request()
                .map(body -> curl(baseUrl + "/" + newest + "/svg/str", body))
                .ifPresent(page.expectFirst("#example")::text);
        listRoutes(OpenApi.document(edition, baseUrl).path("paths"), page.expectFirst("#routes"));
        return page;
    }

    private static String curl(String url, JsonNode body) {
        return "curl " + url + " \\\n  -H 'Content-Type: application/json' \\\n  -d '"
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
