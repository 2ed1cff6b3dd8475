package org.imxicons.publish.table;

import java.math.BigDecimal;
import java.util.List;
import org.imxicons.Icon;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.publish.table.Spreadsheet.Column;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;

/**
 * What {@code resolve} says of a point object.
 *
 * @param combined its icon with those of the sub-objects that it holds; null if it holds none
 * @param explanation why it gets its icon; null if that was not asked
 */
public record ObjectRow(
        ImxObject object,
        Icon icon,
        @Nullable Icon combined,
        @Nullable String explanation) {
    /** The fields that {@code resolve} reports, in order. The explanation comes last. */
    static final List<Column> COLUMNS = List.of(
            new Column("puic", 38),
            new Column("parent", 38),
            new Column("situation", 15),
            new Column("imx_path", 36),
            new Column("name", 15),
            new Column("icon_name", 30),
            new Column("icon_id", 34),
            new Column("placeholder", 15),
            new Column("x", 15),
            new Column("y", 15),
            new Column("combined_icon_id", 34),
            new Column("explanation", 100));

    private static final SerializedString[] JSON_NAMES =
            COLUMNS.stream().map(Column::title).map(SerializedString::new).toArray(SerializedString[]::new);
    /** JSON leaves out the later fields where they have no value. */
    private static final int ALWAYS_PRESENT = COLUMNS.size() - 2;

    /** The values of {@link #COLUMNS}: strings, a boolean and decimals, with null for what is absent. */
    @Nullable
    Object[] values() {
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
            combined == null ? null : combined.id(),
            explanation
        };
    }

    /** Writes its fields into a JSON object that the caller has opened, and may add more to. */
    public void writeFields(JsonGenerator json) {
        @Nullable Object[] values = values();
        for (int i = 0; i < values.length; i++) {
            if (i < ALWAYS_PRESENT || values[i] != null) {
                JsonLinesTable.writeValue(json.writeName(JSON_NAMES[i]), values[i]);
            }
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
