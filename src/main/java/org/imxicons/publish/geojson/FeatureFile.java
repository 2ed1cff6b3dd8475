package org.imxicons.publish.geojson;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A GeoJSON file that is written a feature at a time. */
public final class FeatureFile implements AutoCloseable {
    private static final JsonFactory JSON = new JsonFactory();

    /** Both about a millimetre. */
    private static final int DEGREE_DECIMALS = 8;

    private static final int METRE_DECIMALS = 3;

    private static final Collector<CharSequence, ?, String> ARRAY = Collectors.joining(",", "[", "]");

    private final JsonGenerator json;
    private final @Nullable Wgs84 projection;

    /** In WGS 84, or in RD New with the {@code crs} member that the standard has dropped and that QGIS still reads. */
    public FeatureFile(OutputStream out, boolean rdNew) {
        projection = rdNew ? null : new Wgs84();
        json = JSON.createGenerator(ObjectWriteContext.empty(), out);
        json.writeStartObject().writeStringProperty("type", "FeatureCollection");
        if (projection == null) {
            json.writeObjectPropertyStart("crs").writeStringProperty("type", "name");
            json.writeObjectPropertyStart("properties").writeStringProperty("name", "urn:ogc:def:crs:EPSG::28992");
            json.writeEndObject().writeEndObject();
        }
        json.writeArrayPropertyStart("features");
    }

    /** An object without a usable place gets a null geometry. */
    public void addPoint(Optional<Point> place, Consumer<JsonGenerator> fields) {
        add(fields, "Point", place.flatMap(this::position).stream().toList());
    }

    public void addLines(List<List<Point>> lines, Consumer<JsonGenerator> fields) {
        add(
                fields,
                "LineString",
                lines.stream().flatMap(line -> positions(line, 2).stream()).toList());
    }

    /** A line or an area, as one feature. */
    public void addShape(PlacedShape shape, Consumer<JsonGenerator> fields) {
        if (shape.isArea()) {
            add(
                    fields,
                    "Polygon",
                    shape.polygons().stream()
                            .flatMap(polygon -> rings(polygon).stream())
                            .toList());
        } else {
            addLines(shape.lines(), fields);
        }
    }

    @Override
    public void close() {
        json.writeEndArray().writeEndObject().writeRaw('\n').close();
    }

    private void add(Consumer<JsonGenerator> fields, String type, List<String> parts) {
        json.writeStartObject().writeStringProperty("type", "Feature").writeObjectPropertyStart("properties");
        fields.accept(json);
        json.writeEndObject().writeName("geometry");
        if (parts.isEmpty()) {
            json.writeNull();
        } else {
            json.writeStartObject().writeStringProperty("type", parts.size() == 1 ? type : "Multi" + type);
            json.writeName("coordinates");
            json.writeRawValue(parts.size() == 1 ? parts.get(0) : parts.stream().collect(ARRAY));
            json.writeEndObject();
        }
        json.writeEndObject().writeRaw('\n');
    }

    private Optional<String> rings(Polygon polygon) {
        Stream<String> holes = polygon.holes().stream().flatMap(hole -> ring(hole).stream());
        return ring(polygon.outer())
                .map(outer -> Stream.concat(Stream.of(outer), holes).collect(ARRAY));
    }

    /** The standard wants the area on the left. */
    private Optional<String> ring(List<Point> areaOnTheRight) {
        List<Point> ring = new ArrayList<>(areaOnTheRight);
        Collections.reverse(ring);
        return positions(ring, 4);
    }

    private Optional<String> positions(List<Point> points, int fewest) {
        List<String> positions =
                points.stream().flatMap(point -> position(point).stream()).toList();
        return positions.size() < fewest
                ? Optional.empty()
                : Optional.of(positions.stream().collect(ARRAY));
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
