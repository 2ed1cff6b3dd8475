package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/**
 * A measure that an object states on a connection.
 *
 * @param key such as {@code @atMeasure}
 * @param abreast the measure at which the object's point lies; NaN if it has none, or if this is not the point's measure
 */
public record StatedMeasure(Connection connection, String key, double metres, double abreast) {
    /** The measures of an object's positions, track fragments and markers. */
    public static List<StatedMeasure> allOf(ImxObject object, TrackNetwork network) {
        NetworkSettings names = network.names();
        List<StatedMeasure> all = new ArrayList<>(1);
        for (Map<String, String> position : network.positions(object)) {
            add(position, object.point().orElse(null), network, all);
        }
        for (NameList elements :
                List.of(names.fragments().elements(), names.sections().limitElements())) {
            elements.elements(object.properties()).forEach(element -> add(element, null, network, all));
        }
        return all;
    }

    /** The metres between the measure and the object's point; NaN without {@link #abreast}. */
    public double error() {
        return Math.abs(metres - abreast);
    }

    /** What {@link #error} would be if the connection ran the other way. */
    public double errorFromOtherEnd() {
        return Math.abs(connection.length() - metres - abreast);
    }

    /** The metres by which it is below 0 or past the end of the connection. */
    public double excess() {
        return Math.abs(metres - connection.within(metres));
    }

    private static void add(
            Map<String, String> element, @Nullable Point point, TrackNetwork network, List<StatedMeasure> all) {
        NetworkSettings.Positions keys = network.names().positions();
        Connection connection =
                network.connection(keys.connection().text(element)).orElse(null);
        for (NameList key : List.of(keys.at(), keys.from(), keys.to())) {
            double metres = key.number(element);
            if (connection != null && Double.isFinite(metres)) {
                double abreast = point != null && key.equals(keys.at())
                        ? connection.line().footOf(point).measure()
                        : Double.NaN;
                all.add(new StatedMeasure(connection, key.keyIn(element).orElseThrow(), metres, abreast));
            }
        }
    }
}
