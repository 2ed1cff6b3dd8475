package org.imxicons.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An object as a client describes it. Booleans and numbers count as their text, and null as absent. */
public record IconRequest(
        Optional<String> version, String path, Map<String, String> properties, Map<String, String> additional) {
    private static final List<String> OPTIONAL_FIELDS = List.of("properties", "additional_properties");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** Parses JSON text, or throws {@link BadInputException} with the column and the cause. */
    public static JsonNode tree(String json) {
        try {
            return JSON.readTree(json);
        } catch (JacksonException e) {
            String column = e.getLocation() == null
                    ? ""
                    : " at column " + e.getLocation().getColumnNr();
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceFirst("(?s)( \\(|\n|: enable |: was expecting).*", "");
            throw new BadInputException("not valid JSON" + column + ": " + cause, e);
        }
    }

    public static IconRequest of(JsonNode request) {
        if (!request.isObject()) {
            throw new BadInputException("a request is a JSON object with imx_path and properties");
        }
        // Other fields are welcome, but a mistyped one would give the wrong icon without a word.
        for (String field : request.propertyNames()) {
            for (String meant : OPTIONAL_FIELDS) {
                if (!request.has(meant) && Math.abs(field.length() - meant.length()) <= 2) {
                    String hint = Spelling.hint(field, List.of(meant));
                    if (!hint.isEmpty()) {
                        throw new BadInputException("unknown field '" + field + "'" + hint);
                    }
                }
            }
        }
        return new IconRequest(
                text(request, "imx_version"),
                text(request, "imx_path").orElseThrow(() -> new BadInputException("imx_path is missing")),
                values(request, "properties"),
                values(request, "additional_properties"));
    }

    private static Optional<String> text(JsonNode request, String field) {
        JsonNode value = request.path(field);
        if (value.isMissingNode() || value.isNull()) {
            return Optional.empty();
        }
        if (!value.isString()) {
            throw new BadInputException(field + " must be text");
        }
        return Optional.of(value.asString());
    }

    private static Map<String, String> values(JsonNode request, String field) {
        JsonNode object = request.path(field);
        if (!object.isObject() && !object.isMissingNode() && !object.isNull()) {
            throw new BadInputException(field + " must be a JSON object");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            JsonNode value = property.getValue();
            if (value.isContainer()) {
                throw new BadInputException(
                        field + "." + property.getKey() + " must be text, a number, true, false or null");
            }
            // Data frames turn 2 into 2.0 as soon as a column has a gap.
            boolean whole =
                    value.isFloatingPointNumber() && value.canConvertToExactIntegral() && value.canConvertToLong();
            if (!value.isNull()) {
                values.put(property.getKey(), whole ? Long.toString(value.longValue()) : value.asString());
            }
        }
        return values;
    }
}
