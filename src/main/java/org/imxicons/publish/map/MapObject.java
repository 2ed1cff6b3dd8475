package org.imxicons.publish.map;

import org.imxicons.geometry.Direction;
import org.imxicons.publish.ResolvedObject;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * A point object with all that a map knows of it.
 *
 * @param mark null where it has no place, or where its parent's symbol shows it
 */
record MapObject(
        ResolvedObject resolved,
        Situation situation,
        @Nullable Direction direction,
        @Nullable Mark mark) {
    /** Writes the fields of {@code resolve}, and the map's own, into an open JSON object. */
    void writeFields(JsonGenerator json) {
        resolved.writeFields(json);
        if (direction == null) {
            json.writeNullProperty("azimuth").writeNullProperty("azimuth_source");
        } else {
            json.writeName("azimuth").writeNumber(degrees(direction.azimuth()));
            json.writeStringProperty("azimuth_source", direction.source().key());
        }
        json.writeStringProperty("family", resolved.icon().family());
        if (mark == null) {
            json.writeNullProperty("symbol").writeNullProperty("rotation").writeNullProperty("max_scale");
        } else {
            json.writeStringProperty("symbol", mark.symbol().icon().id());
            json.writeName("rotation").writeNumber(degrees(mark.rotation()));
            json.writeNumberProperty("max_scale", mark.furthestScale());
        }
    }

    /** To a thousandth, from 0 up to but not including 360. */
    static String degrees(double angle) {
        return Svg.number(Math.floorMod(Math.round(angle * 1000), 360_000) / 1000.0);
    }
}
