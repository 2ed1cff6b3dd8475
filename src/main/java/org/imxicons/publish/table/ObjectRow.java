package org.imxicons.publish.table;

import java.math.BigDecimal;
import java.util.List;
import org.imxicons.Icon;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/**
 * What {@code resolve} says of a point object.
 *
 * @param combined its icon with those of the sub-objects that it holds; null if it holds none
 */
public record ObjectRow(
        ImxObject object, Icon icon, @Nullable Icon combined) {
    /** The fields that {@code resolve} reports, in order. */
    public static final List<String> FIELDS = List.of(
            "puic",
            "parent",
            "situation",
            "imx_path",
            "name",
            "icon_name",
            "icon_id",
            "placeholder",
            "x",
            "y",
            "combined_icon_id");

    private static final SerializedString[] JSON_NAMES =
            FIELDS.stream().map(SerializedString::new).toArray(SerializedString[]::new);
    private static final int ALWAYS_PRESENT = FIELDS.size() - 1;

    /** The values of {@link #FIELDS}: strings, a boolean and decimals, with null for what is absent. */
    public @Nullable Object[] values() {
        Point point = object.point().orElse(null);
        return new @Nullable Object[] {
            object.puic(),
            object.parent().map(ImxObject::puic).orElse(null),
            nullIfEmpty(object.situation()),
            object.path(),
            nullIfEmpty(object.name()),
            icon.name(),
            icon.id(),
            icon.isPlaceholder(),
            point == null ? null : decimal(point.x()),
            point == null ? null : decimal(point.y()),
            combined == null ? null : combined.id()
        };
    }

    /** Writes its fields into a JSON object that the caller has opened, and may add more to. */
    public void writeFields(JsonGenerator json) {
        @Nullable Object[] values = values();
        for (int i = 0; i < (combined == null ? ALWAYS_PRESENT : values.length); i++) {
            JsonLinesTable.writeValue(json.writeName(JSON_NAMES[i]), values[i]);
        }
    }

    private static @Nullable String nullIfEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    /** To the micrometre, without trailing zeros. Unlike {@code Double.toString}, it is quick and alike on every JDK. */
    private static BigDecimal decimal(double metres) {
        long units = Math.round(metres * 1e6);
        int scale = 6;
        for (; scale > 0 && units % 10 == 0; scale--) {
            units /= 10;
        }
        return BigDecimal.valueOf(units, scale);
    }
}
