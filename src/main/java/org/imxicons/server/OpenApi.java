package org.imxicons.server;

import org.imxicons.IconLibrary;
import org.imxicons.support.Lazy;
import org.imxicons.support.Resources;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document: {@code openapi.yaml}, with the versions, styles and limits of the running service. */
final class OpenApi {
    private static final Lazy<ObjectNode> TEMPLATE = new Lazy<>(() -> JsonMapper.shared()
            .valueToTree(new Load(LoadSettings.builder().build())
                    .loadFromString(Resources.text(OpenApi.class, "openapi.yaml"))));

    private OpenApi() {}

    static ObjectNode document(IconLibrary library, String baseUrl) {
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
        return document;
    }
}
