package org.imxicons.server;

import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.support.Lazy;
import org.imxicons.support.Resources;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document: {@code openapi.yaml}, with the versions, styles, limits and examples of the running service. */
final class OpenApi {
    private static final Lazy<ObjectNode> TEMPLATE = new Lazy<>(() -> JsonMapper.shared()
            .valueToTree(new Load(LoadSettings.builder().build())
                    .loadFromString(Resources.text(OpenApi.class, "openapi.yaml"))));

    private OpenApi() {}

    static ObjectNode document(LoadedCatalogue edition, String baseUrl) {
        IconLibrary library = edition.library;
        ObjectNode document = TEMPLATE.get().deepCopy();
        document.putArray("servers").addObject().put("url", baseUrl);
        ObjectNode schemas = document.withObject("/components/schemas");
        ArrayNode versions = schemas.withArray("/ImxVersionEnum/enum");
        library.versions().forEach(version -> versions.add(LoadedCatalogue.inUrl(version)));
        library.styles().forEach(schemas.withArray("/IconTypesEnum/enum")::add);
        schemas.withObject("/Batch").put("maxItems", Answers.LARGEST_BATCH);
        schemas.withObject("/Size").put("maximum", Call.LARGEST_PICTURE);
        document.withObject("/components/responses/TooLarge")
                .put("description", "The body is larger than " + Upload.LARGEST_MB + " MiB, or a batch is too long.");
        Showcase showcase = edition.showcase();
        for (JsonNode parameter : document.findParents("in")) {
            if (parameter.path("name").asString().equals("imx_version")) {
                parameter.asObject().put("example", LoadedCatalogue.inUrl(showcase.version()));
            }
        }
        showcase.icons().stream().limit(1).map(Icon::name).forEach(schemas.withArray("/IconName/examples")::add);
        showcase.request().ifPresent(schemas.withArray("/IconRequestModel/examples")::add);
        return document;
    }
}
