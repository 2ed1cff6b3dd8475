package org.imxicons.design.network;

import java.util.List;
import java.util.Optional;
import org.imxicons.Side;
import org.imxicons.imx.Point;

/** One end of a connection, seen from its junction. */
public final class Leg {
    /** Far enough for rounded coordinates not to matter, and near enough for a curved leg to be straight. */
    static final double SIGHT_METRES = 3;

    private final Junction junction;
    private final double port;
    private final Connection connection;
    private final boolean isStart;

    Leg(Junction junction, double port, Connection connection, boolean isStart) {
        this.junction = junction;
        this.port = port;
        this.connection = connection;
        this.isStart = isStart;
    }

    public Junction junction() {
        return junction;
    }

    public Connection connection() {
        return connection;
    }

    /** Whether the connection starts here, so that a train that leaves by this leg runs downstream. */
    public boolean isStart() {
        return isStart;
    }

    /** The leg at the other end of the connection. */
    public Leg far() {
        return isStart ? connection.end() : connection.start();
    }

    /** The way in which it leaves the junction. */
    public double azimuth() {
        return azimuth(SIGHT_METRES);
    }

    /** From the junction to the point so many metres along it. */
    public double azimuth(double metres) {
        return Compass.azimuth(pointAt(0), pointAt(metres));
    }

    /** The legs that leave the same way, this one included, from left to right as seen from the junction. */
    public List<Leg> abreast() {
        return junction.sideOf(this, true);
    }

    /** The legs that leave the other way, from left to right as seen from the junction. */
    public List<Leg> opposite() {
        return junction.sideOf(this, false);
    }

    /** The legs to which rails lead from this one, from left to right. A jumper may still forbid trains to use them. */
    public List<Leg> onward() {
        return junction.onward(this);
    }

    /** Why a train that arrives by this leg may not leave by another; empty if no jumper forbids it. */
    public Optional<String> whyBarredTo(Leg departure) {
        return junction.jumpers().barBetween(this, departure);
    }

    /** The leg that continues this one without branching off. The diverging leg of a switch has none. */
    public Optional<Leg> straightOn() {
        return junction.straightOn(this);
    }

    /** Which of two legs abreast this is, seen from the junction; empty where there are not two. */
    public Optional<Side> branch() {
        List<Leg> abreast = abreast();
        return abreast.size() == 2
                ? Optional.of(abreast.indexOf(this) == 0 ? Side.LEFT : Side.RIGHT)
                : Optional.empty();
    }

    /** Its number in the jumpers of the junction; NaN where its link gives none that can be read. */
    double port() {
        return port;
    }

    double measure() {
        return isStart ? 0 : connection.length();
    }

    /** Where a train that leaves by this leg sets off. */
    ConnectionPoint departure() {
        return new ConnectionPoint(connection, measure(), isStart ? Heading.DOWNSTREAM : Heading.UPSTREAM);
    }

    Point pointAt(double metres) {
        return connection.line().pointAt(isStart ? metres : connection.length() - metres);
    }

    @Override
    public String toString() {
        return (isStart ? "start of " : "end of ") + connection;
    }
}
