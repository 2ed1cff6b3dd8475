package org.imxicons.publish.geojson;

import java.util.Optional;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns RD New (EPSG:28992) into WGS 84, datum shift included. An instance is for one thread. */
public final class Wgs84 {
    /** RD New for PROJ. The shift is EPSG's "Amersfoort to WGS 84 (4)"; without it places are 100 m off. */
    public static final String RD_NEW = "+proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079"
            + " +x_0=155000 +y_0=463000 +ellps=bessel +units=m"
            + " +towgs84=565.4171,50.3319,465.5524,-0.398957388243134,0.343987817378283,-1.87740163998045,4.0725";

    /** Some 2,000 km round the Netherlands. Further out, numbers are not RD New at all. */
    private static final Envelope PROJECTABLE = new Envelope(-2e6, 2e6, -2e6, 2e6);

    /** A place on earth, in degrees. */
    public record Position(double longitude, double latitude) {}

    private final CoordinateTransform transform;

    public Wgs84() {
        CRSFactory systems = new CRSFactory();
        transform = new CoordinateTransformFactory()
                .createTransform(
                        systems.createFromParameters("RD New", RD_NEW),
                        systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
    }

    /** The place of a point; empty where it lies too far out to have one. */
    public Optional<Position> of(Point point) {
        if (!PROJECTABLE.contains(point.x(), point.y())) {
            return Optional.empty();
        }
        ProjCoordinate place = transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
        return Optional.of(new Position(place.x, place.y));
    }
}
