package org.imxicons.design.network;

import org.jspecify.annotations.Nullable;

/**
 * A track beside a point.
 *
 * @param connection null where that piece of track is part of none
 */
public record NearbyTrack(@Nullable Connection connection, TrackLine.Foot foot) {}
