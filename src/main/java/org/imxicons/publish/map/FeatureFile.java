package org.imxicons.publish.map;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.geometry.Wgs84;
import org.imxicons.imx.Point;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A GeoJSON file that is written a feature at a time. */
final class FeatureFile implements AutoCloseable {
    static final JsonFactory JSON = new JsonFactory();

    /** Both about a millimetre. */
    private static final int DEGREE_DECIMALS = 8;

    private static final int METRE_DECIMALS = 3;

    private final JsonGenerator json;
    private final @Nullable Wgs84 projection;

    private FeatureFile(OutputStream out, @Nullable Wgs84 projection) {
        this.projection = projection;
        json = JSON.createGenerator(ObjectWriteContext.empty(), out);
        json.writeStartObject().writeStringProperty("type", "FeatureCollection");
        if (projection == null) {
            json.writeObjectPropertyStart("crs").writeStringProperty("type", "name");
            json.writeObjectPropertyStart("properties").writeStringProperty("name", "urn:ogc:def:crs:EPSG::28992");
            json.writeEndObject().writeEndObject();
        }
        json.writeArrayPropertyStart("features");
    }

    static FeatureFile inWgs84(OutputStream out) {
        return new FeatureFile(out, new Wgs84());
    }

    /** With the {@code crs} member that the GeoJSON standard has dropped, and that QGIS still reads. */
    static FeatureFile inRdNew(OutputStream out) {
        return new FeatureFile(out, null);
    }

    /** An object without a usable place gets a null geometry. */
    void add(MapObject object, Consumer<JsonGenerator> moreFields) {
        begin();
        object.writeFields(json);
        moreFields.accept(json);
        end("Point", object.resolved().object().point().flatMap(this::position));
    }

    void add(Situation situation, List<Situation.Line> lines) {
        for (Situation.Line line : lines) {
            begin();
            json.writeStringProperty("puic", line.puic());
            json.writeStringProperty("situation", situation.name.isEmpty() ? null : situation.name);
            json.writeStringProperty("imx_path", line.path());
            json.writeStringProperty("name", line.name().isEmpty() ? null : line.name());
            List<String> positions = line.course().points().stream()
                    .flatMap(point -> position(point).stream())
                    .toList();
            end(
                    "LineString",
                    positions.size() < 2 ? Optional.empty() : Optional.of("[" + String.join(",", positions) + "]"));
        }
    }

    @Override
    public void close() {
        json.writeEndArray().writeEndObject().writeRaw('\n').close();
    }

    private void begin() {
        json.writeStartObject().writeStringProperty("type", "Feature").writeObjectPropertyStart("properties");
    }

    private void end(String type, Optional<String> coordinates) {
        json.writeEndObject().writeName("geometry");
        if (coordinates.isEmpty()) {
            json.writeNull();
        } else {
            json.writeStartObject().writeStringProperty("type", type);
            json.writeName("coordinates").writeRawValue(coordinates.get()).writeEndObject();
        }
        json.writeEndObject().writeRaw('\n');
    }

    private Optional<String> position(Point point) {
        return projection == null
                ? Optional.of(pair(point.x(), point.y(), METRE_DECIMALS))
                : projection.of(point).map(place -> pair(place.longitude(), place.latitude(), DEGREE_DECIMALS));
    }

    private static String pair(double x, double y, int decimals) {
        return "[" + Svg.number(x, decimals) + "," + Svg.number(y, decimals) + "]";
    }
}
