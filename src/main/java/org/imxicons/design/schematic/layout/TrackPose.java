package org.imxicons.design.schematic.layout;

/**
 * A place on a drawn track, in millimetres.
 *
 * @param heading the way that the connection runs there, in degrees clockwise from the right
 */
public record TrackPose(double x, double y, double heading) {
    static double headingOf(double dx, double dy) {
        return (StrictMath.toDegrees(StrictMath.atan2(dy, dx)) + 360) % 360;
    }
}
