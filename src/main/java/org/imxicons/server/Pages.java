package org.imxicons.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.eclipse.jetty.http.MimeTypes;
import org.imxicons.support.Resources;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Serves pages, with the live preview's script while a folder is watched. Links are relative, for a proxy's sake. */
final class Pages {
    private static final String INDEX = "index.html";
    private static final String PREVIEW_SCRIPT = Resources.text(Pages.class, "preview.js");

    private Pages() {}

    static Reply gallery(Call call) {
        String version = call.version();
        if (call.hasTrailingSlash()) {
            return Reply.redirect("../icons");
        }
        Body index = Objects.requireNonNull(call.edition().gallery().get(INDEX));
        Document page = Jsoup.parse(new String(index.bytes(), UTF_8));
        page.body().attr("data-version", version);
        return page(call, page, "../");
    }

    static Reply galleryFile(Call call) {
        String name = call.parameter(2) + "." + call.parameter(3);
        Body file = call.library().findVersion(call.parameter(1)).isEmpty()
                ? null
                : call.edition().gallery().get(name);
        if (file == null) {
            throw Refusal.noSuchRoute();
        }
        return file(name, file);
    }

    /** Answers with a file that a page loads, as the type that its name shows. */
    static Reply file(String name, Body file) {
        String type =
                Objects.requireNonNullElse(MimeTypes.DEFAULTS.getMimeByExtension(name), "application/octet-stream");
        return Reply.of(type.startsWith("text/") ? type + ";charset=utf-8" : type, file)
                .cached(Reply.REVALIDATE);
    }

    /** Answers with a page, from which {@code root} leads to the root of the service. */
    static Reply page(Call call, Document page, String root) {
        if (call.served.live()) {
            page.body()
                    .appendElement("script")
                    .attr("data-edition", call.edition().id)
                    .attr("data-state", root + "preview")
                    .appendChild(new DataNode(PREVIEW_SCRIPT));
        }
        page.outputSettings().prettyPrint(false);
        return Reply.of(Reply.HTML, Body.text(page.outerHtml())).cached(Reply.REVALIDATE);
    }

    /** What the script asks for. */
    static ObjectNode previewState(Served served) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("watching", served.live())
                .put("edition", served.edition().id)
                .putPOJO("findings", served.findings())
                .putPOJO("warnings", served.warnings());
    }
}
