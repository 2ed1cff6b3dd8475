package org.imxicons.design;

/**
 * Where an object is along the track.
 *
 * @param connection its rail connection
 * @param measure metres from the start of that connection: as the file states them, or else to the point nearest the object
 * @param isStated whether the object names the connection; if not, it is its parent's or the nearest
 */
public record TrackPosition(DesignObject connection, double measure, boolean isStated) {}
