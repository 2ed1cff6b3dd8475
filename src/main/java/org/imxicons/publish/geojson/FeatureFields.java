package org.imxicons.publish.geojson;

import java.util.Locale;
import java.util.OptionalDouble;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Direction;
import org.imxicons.design.GeometrySource;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.table.ObjectRow;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The properties of features, written into an open JSON object. Others script against their names. */
public final class FeatureFields {
    private static final int DECIMALS = 6;

    private FeatureFields() {}

    /** Those of {@code resolve} and the map's own; {@code placed} is null where the object has no symbol to itself. */
    public static void ofPoint(JsonGenerator json, DesignObject object, @Nullable Placed placed) {
        Icon icon = object.icon().orElseThrow();
        new ObjectRow(object.imx(), icon, object.combinedIcon().orElse(null), null).writeFields(json);
        Direction direction = object.direction().orElse(null);
        number(json, "azimuth", direction == null ? null : degrees(direction.azimuth()));
        text(json, "azimuth_source", direction == null ? "" : direction.source().key());
        number(json, "stated_azimuth", decimal(object.statedAzimuth()));
        text(json, "side", object.side().map(Enum::name).orElse("").toLowerCase(Locale.ROOT));
        number(json, "km", decimal(object.kilometre()));
        json.writeStringProperty("family", icon.family());
        text(json, "symbol", placed == null ? "" : placed.symbol().icon().id());
        number(json, "rotation", placed instanceof PlacedPoint point ? degrees(point.rotation()) : null);
        number(json, "max_scale", placed == null ? null : String.valueOf(placed.furthestScale()));
    }

    public static void ofShape(JsonGenerator json, PlacedShape shape, String situation) {
        DesignObject object = shape.object();
        Icon icon = shape.symbol().icon();
        ofIdentity(json, object, situation);
        json.writeStringProperty("symbol", icon.id());
        json.writeBooleanProperty("placeholder", icon.isPlaceholder());
        text(
                json,
                "geometry_source",
                object.geometrySource().map(GeometrySource::key).orElse(""));
        if (!shape.isArea()) {
            number(json, "length_m", Svg.number(object.length(), 3));
        }
        json.writeStringProperty("family", icon.family());
        json.writeNumberProperty("max_scale", shape.furthestScale());
    }

    /** Which object it is. */
    public static void ofIdentity(JsonGenerator json, DesignObject object, String situation) {
        text(json, "puic", object.puic());
        text(json, "situation", situation);
        text(json, "imx_path", object.path());
        text(json, "name", object.name());
    }

    /** To a thousandth, from 0 up to but not including 360. */
    private static String degrees(double angle) {
        return Svg.number(Math.floorMod(Math.round(angle * 1000), 360_000) / 1000.0);
    }

    private static @Nullable String decimal(OptionalDouble value) {
        return value.isEmpty() ? null : Svg.number(value.getAsDouble(), DECIMALS);
    }

    private static void text(JsonGenerator json, String name, String value) {
        json.writeStringProperty(name, value.isEmpty() ? null : value);
    }

    private static void number(JsonGenerator json, String name, @Nullable String digits) {
        if (digits == null) {
            json.writeNullProperty(name);
        } else {
            json.writeName(name).writeNumber(digits);
        }
    }
}
