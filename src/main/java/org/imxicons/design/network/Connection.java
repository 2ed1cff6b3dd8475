package org.imxicons.design.network;

import org.imxicons.imx.ImxObject;

/** The track from one junction to the next, as one line that runs downstream. */
public final class Connection {
    private final ImxObject imx;
    private final TrackLine line;
    private final Leg start;
    private final Leg end;

    Connection(ImxObject imx, TrackLine line, Junction from, String fromPort, Junction to, String toPort) {
        this.imx = imx;
        this.line = line;
        start = new Leg(from, fromPort, this, true);
        end = new Leg(to, toPort, this, false);
    }

    public ImxObject imx() {
        return imx;
    }

    public TrackLine line() {
        return line;
    }

    public double length() {
        return line.length();
    }

    public Leg start() {
        return start;
    }

    public Leg end() {
        return end;
    }

    /** A stated measure, kept within the line. */
    double within(double measure) {
        return Math.max(0, Math.min(length(), measure));
    }

    @Override
    public String toString() {
        return NetworkNames.shown(imx);
    }
}
