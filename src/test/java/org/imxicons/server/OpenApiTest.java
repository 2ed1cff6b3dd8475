package org.imxicons.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.server.Client.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiTest extends ServiceTest {
    @Test
    void describesEveryRouteAndNoOther() {
        Set<String> described = document()
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .collect(Collectors.toSet());
        assertEquals(
                Stream.of(Route.values())
                        .map(route -> route.method + " " + route.template)
                        .collect(Collectors.toSet()),
                described);
    }

    @Test
    void listsTheVersionsAndStylesThatAreServed() {
        JsonNode schemas = document().at("/components/schemas");
        assertTrue(schemas.at("/ImxVersionEnum/enum")
                .toString()
                .matches("\\[\"IMX-v1.2.3\",\"IMX-v1.2.4\".*\"IMX-v99.0.0\"]"));
        assertEquals(
                "[\"svg\",\"svg_dark\",\"qgis\",\"qgis_dark\",\"imxinsights\",\"imxinsights_dark\",\"print\"]",
                schemas.at("/IconTypesEnum/enum").toString());
        assertEquals(
                "[\"imx_path\",\"properties\"]",
                schemas.at("/IconRequestModel/required").toString());
        assertEquals(client.url(), document().at("/servers/0/url").asString());
    }

    @Test
    void itsExamplesWork() {
        JsonNode schemas = document().at("/components/schemas");
        String version = "/" + document().findValue("example").asString();
        String name = schemas.at("/IconName/examples/0").asString();
        assertEquals(200, client.get(version + "/svg/" + name + ".svg").status());
        String body = schemas.at("/IconRequestModel/examples/0").toString();
        assertEquals(200, client.post(version + "/svg/str", body).status());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        JsonNode document = document();
        List<String> references = document.findValuesAsString("$ref");
        assertFalse(references.isEmpty());
        references.forEach(
                reference -> assertTrue(document.at(reference.substring(1)).isObject(), reference));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REDOC")
    void aRouteAnswersAsDescribed(Route route) {
        JsonNode operation = document().get("paths").get(route.template).get(route.method.toLowerCase(Locale.ROOT));
        String path = route.template;
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asString();
            assertEquals(parameter.get("in").asString().equals("path"), path.contains("{" + name + "}"), name);
            path = path.replace("{" + name + "}", sample(name));
        }
        Answer answer = call(route, path);
        assertEquals(200, answer.status(), path);
        JsonNode content = operation.at("/responses/200/content");
        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        assertTrue(content.has(type) || route == Route.GALLERY_FILE || route == Route.DOCS_FILE, type);
        if (type.equals("application/json")) {
            ObjectNode schema = content.get(type)
                    .get("schema")
                    .asObject()
                    .set("components", document().get("components"));
            assertEquals(
                    List.of(),
                    SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(schema)
                            .validate(answer.json()));
        }
        int refused = call(route, path.replace("IMX-v1.2.4", "IMX-v9")).status();
        assertTrue(operation.get("responses").has(Integer.toString(refused)), refused + " is not described");
    }

    private Answer call(Route route, String path) {
        String body = route == Route.BATCH ? "[" + Client.HIGH_SIGNAL + ", {}]" : Client.HIGH_SIGNAL;
        return route.method.equals("POST") ? client.post(path, body) : client.get(path);
    }

    private static String sample(String parameter) {
        return switch (parameter) {
            case "imx_version" -> "IMX-v1.2.4";
            case "file" -> "gallery";
            case "asset" -> "swagger-ui.css";
            case "extension" -> "css";
            default -> "Buoy";
        };
    }

    private JsonNode document() {
        return client.get("/openapi.json").json();
    }
}
