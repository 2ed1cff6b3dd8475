package org.imxicons.design;

import static org.imxicons.testing.Sketch.connection;
import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;

import java.io.IOException;
import java.nio.file.Path;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Sketch;

/**
 * A line from x = 0 to 1000 with a loop 10 m to its north, between switches at 200 and 800. The loop runs west.
 *
 * <pre>
 *                 ____jl____
 * w --jw-- s1 __/_____jm_____\__ s2 --je-- e
 * </pre>
 */
public final class PassingLoop {
    /** Each end of the loop is a diagonal of 30 by 10 m. */
    public static final double LOOP_METRES = 540 + 2 * Math.hypot(30, 10);

    public static final String TRACKS = point("TrackEnd", "w", "0,0")
            + point("BufferStop", "e", "1000,0")
            + point(
                    "SingleSwitch divergingDirection='Left'",
                    "s1",
                    "200,0",
                    point("SwitchMechanism", "m1", "202,-2"),
                    line("Passage", "s1v", "198,0 200,0"),
                    line("Passage", "s1l", "200,0 230,10"),
                    line("Passage", "s1r", "230,0 200,0"))
            + point(
                    "SingleSwitch",
                    "s2",
                    "800,0",
                    point("SwitchMechanism", "m2", "798,-2"),
                    line("Passage", "s2v", "802,0 800,0"),
                    line("Passage", "s2r", "800,0 770,10"),
                    line("Passage", "s2l", "800,0 770,0"))
            + line("Track", "tw", "0,0 198,0")
            + line("Track", "tm", "770,0 230,0")
            + line("Track", "tl", "230,10,2 770,10,8")
            + line("Track", "te", "802,0 1000,0")
            + connection("west", "w", "s1", "tw", "s1v")
            + connection("main", "s1", "s2", "tm", "s2l s1r")
            + connection("loop", "s2", "s1", "tl", "s1l s2r")
            + connection("east", "s2", "e", "te", "s2v");

    public static final String JOINTS = point("InsulatedJoint", "jw", "100,0", on("west", "None"))
            + point("InsulatedJoint", "jm", "500,0", on("main", "None"))
            + point("InsulatedJoint", "jl", "500,10", on("loop", "None"))
            + point("InsulatedJoint", "je", "900,0", on("east", "None"));

    private PassingLoop() {}

    /** The loop with its joints and these objects. */
    public static Design with(Path folder, String... objects) throws IOException {
        return Design.open(
                Sketch.design(folder.resolve("a.xml"), TRACKS, JOINTS, String.join("", objects)),
                IconLibrary.bundled());
    }
}
