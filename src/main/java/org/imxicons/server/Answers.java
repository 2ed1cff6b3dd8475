package org.imxicons.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.imxicons.DrawOptions;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.error.BadInputException;
import org.imxicons.json.IconAnswer;
import org.imxicons.json.IconRequest;
import org.imxicons.server.LoadedCatalogue.Picture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What each route answers. */
final class Answers {
    static final int LARGEST_BATCH = 5_000;

    // Existing clients compare these two types letter for letter.
    private static final String POSTED_SVG = "image/svg+xml";
    private static final String NAMED_SVG = "image/svg+xml;charset=utf-8";

    private static final int RUNNERS_UP = 5;
    private static final Body HEALTHY = Body.json(Map.of("status", "ok"));

    private Answers() {}

    static Reply to(Call call) {
        return switch (call.route()) {
            case HEALTH -> Reply.of(Reply.JSON, HEALTHY).with(HttpHeader.CACHE_CONTROL, "no-store");
            case SVG_TEXT -> Reply.of(POSTED_SVG, call.edition().svg(posted(call)));
            case SVG_FILE -> attachment(call, posted(call));
            case SVG_URL -> Reply.of(Reply.TEXT, Body.text(url(call, posted(call))));
            case NAMED_SVG -> Reply.of(NAMED_SVG, namedSvg(call)).cached(call.served.iconPolicy());
            case NAMED_PNG -> Reply.of(Reply.PNG, namedPng(call)).cached(call.served.iconPolicy());
            case BATCH -> Reply.of(Reply.JSON, batch(call));
            case EXPLAIN -> Reply.of(Reply.JSON, explanation(call));
            case PATHS -> document(Body.json(call.edition().paths(call.version())));
            case MAPPING -> document(mapping(call));
            case GALLERY -> Pages.gallery(call);
            case GALLERY_FILE -> Pages.galleryFile(call);
            case LANDING -> Pages.page(call, Landing.page(call.edition(), call.baseUrl()), "");
            case OPENAPI -> document(Body.json(OpenApi.document(call.edition(), call.baseUrl())));
            case DOCS -> ApiPage.page(call);
            case DOCS_FILE -> ApiPage.file(call);
            case REDOC -> ApiPage.redirect(call);
            // Findings quote the user's files.
            case PREVIEW -> document(Body.json(Pages.previewState(call.served))).sameOrigin();
        };
    }

    private static Reply document(Body json) {
        return Reply.of(Reply.JSON, json).cached(Reply.REVALIDATE);
    }

    private static Picture posted(Call call) {
        String version = call.version();
        String style = call.style();
        JsonNode json = call.json();
        Icon icon = resolve(call, version, object(json));
        return new Picture(AskedPose.inQuery(call).withFieldsOf(json).applyTo(icon), style);
    }

    private static IconRequest object(JsonNode json) {
        IconRequest object = IconRequest.of(json);
        if (!json.hasNonNull("properties")) {
            throw new BadInputException("properties is missing");
        }
        return object;
    }

    private static Icon resolve(Call call, String version, IconRequest object) {
        return call.library()
                .find(version, object.path(), object.properties(), object.additional())
                .orElseThrow(Refusal::unknownPath);
    }

    private static Reply attachment(Call call, Picture picture) {
        String disposition = "attachment; filename=" + picture.icon().name() + ".svg";
        return Reply.of(POSTED_SVG, call.edition().svg(picture)).with(HttpHeader.CONTENT_DISPOSITION, disposition);
    }

    private static String url(Call call, Picture picture) {
        return call.baseUrl() + "/" + call.edition().location(picture) + ".svg";
    }

    private static Picture named(Call call) {
        Picture picture = call.edition().find(call.version(), call.parameter(2)).orElseThrow(Refusal::unknownIcon);
        return new Picture(AskedPose.inQuery(call).orRotationIn(call).applyTo(picture.icon()), picture.style());
    }

    private static Body namedSvg(Call call) {
        Picture picture = named(call);
        return call.drawOptions()
                .map(options -> Body.text(
                        picture.icon().draw(options.withStyle(picture.style())).svg()))
                .orElseGet(() -> call.edition().svg(picture));
    }

    private static Body namedPng(Call call) {
        Picture picture = named(call);
        DrawOptions options = call.drawOptions().orElse(DrawOptions.DEFAULT);
        return new Body(picture.icon().draw(options.withStyle(picture.style())).png());
    }

    private static Body mapping(Call call) {
        String version = call.version();
        List<String> known = call.edition().paths(version);
        Optional<String> asked = call.query("imx_path").map(String::strip);
        if (asked.isEmpty()) {
            return call.edition().mapping(version, known);
        }
        Predicate<String> hasPath =
                in -> call.library().find(in, asked.get(), Map.of()).isPresent();
        if (!hasPath.test(version)) {
            // The path of another version is no mistake: it has no rows in this one.
            if (call.library().versions().stream().noneMatch(hasPath)) {
                throw Refusal.unknownPath();
            }
            return call.edition().mapping(version, List.of());
        }
        Optional<String> listed =
                known.stream().filter(asked.get()::equalsIgnoreCase).findFirst();
        // A path that only ends in a known one gets that one's rows, so no text of the request is repeated in each.
        String path = listed.orElseGet(
                () -> call.library().explain(version, asked.get(), Map.of()).path());
        return call.edition().mapping(version, List.of(path));
    }

    private static Body batch(Call call) {
        String version = call.version();
        String style = call.style();
        AskedPose pose = AskedPose.inQuery(call);
        JsonNode objects = call.json();
        if (!objects.isArray()) {
            throw new BadInputException("a batch is a JSON list of objects with imx_path and properties");
        }
        if (objects.size() > LARGEST_BATCH) {
            throw new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, "a batch has at most " + LARGEST_BATCH + " objects");
        }
        return Body.json(objects.valueStream().map(object -> batchAnswer(call, version, style, pose, object)));
    }

    private static ObjectNode batchAnswer(Call call, String version, String style, AskedPose pose, JsonNode json) {
        try {
            IconRequest object = object(json);
            String own = object.version().map(call.library()::version).orElse(version);
            Icon icon = pose.withFieldsOf(json).applyTo(resolve(call, own, object));
            return IconAnswer.of(icon, icon.svg(style)).put("url", url(call, new Picture(icon, style)));
        } catch (BadInputException | Refusal e) {
            return IconAnswer.error(String.valueOf(e.getMessage()));
        }
    }

    private static Body explanation(Call call) {
        String version = call.version();
        String style = call.style();
        JsonNode json = call.json();
        IconRequest object = object(json);
        Icon icon = AskedPose.inQuery(call).withFieldsOf(json).applyTo(resolve(call, version, object));
        Explanation why = call.library()
                .explain(version, object.path(), shortened(object.properties()), shortened(object.additional()));
        ObjectNode answer = IconAnswer.of(icon, icon.svg(style))
                .put("url", url(call, new Picture(icon, style)))
                .put("rules_of", why.path())
                .putPOJO("winner", why.winner())
                .putPOJO("stamps", why.stamps())
                .putPOJO(
                        "runners_up", why.runnersUp().stream().limit(RUNNERS_UP).toList())
                .put("explanation", why.toString());
        return Body.json(answer);
    }

    /** An explanation quotes a value for every rule that it misses. */
    private static Map<String, String> shortened(Map<String, String> properties) {
        Map<String, String> shortened = new HashMap<>(properties);
        shortened.replaceAll((key, value) -> Reply.shortened(value.strip()));
        return shortened;
    }
}
