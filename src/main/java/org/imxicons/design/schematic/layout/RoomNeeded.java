package org.imxicons.design.schematic.layout;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.svg.Box;

/** All that a layout must make room for. */
public interface RoomNeeded {
    /** What stands along the connections. */
    List<Fixture> fixtures();

    /** The fixtures that must lie under each other, such as a level crossing's on each of its tracks. */
    List<List<Fixture>> columns();

    /** What is drawn at a junction, about its place, if its legs leave at these {@link TrackPose#heading headings}. */
    List<Box> footprint(Junction junction, ToDoubleFunction<Leg> headings);

    /** The millimetres across the mark at each end of a cut. */
    double cutMarkSize();
}
