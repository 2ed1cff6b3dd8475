package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Side;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Quoting;
import org.jspecify.annotations.Nullable;

/** Where connections end or meet: a switch, a crossing, a buffer stop or the edge of the design. */
public final class Junction {
    /** The legs of a switch are well apart by here, and have not yet curved back. */
    private static final double APART_METRES = 25;
    /** Just past square, so that a right-angled crossing still has two legs on each side. */
    private static final double SQUARE_DEGREES = 1;
    /** No real junction has as many; past it, no leg is taken to lead to another. */
    private static final int MOST_LEGS = 16;

    private final String puic;
    private final @Nullable ImxObject imx;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Leg, List<Leg>> onward = new HashMap<>();
    private final Map<Leg, Leg> straightOn = new HashMap<>();
    private List<Leg> oneSide = List.of();
    private List<Leg> otherSide = List.of();
    private Jumpers jumpers;

    Junction(String puic, @Nullable ImxObject imx, NetworkSettings names) {
        jumpers = new Jumpers(Map.of(), names);
        this.puic = puic;
        this.imx = imx;
    }

    /** Empty for the loose end of a connection whose link names no junction. */
    public String puic() {
        return puic;
    }

    /** Empty where the design only names it. */
    public Optional<ImxObject> imx() {
        return Optional.ofNullable(imx);
    }

    /** Where its connections meet. */
    public Point point() {
        return legs.get(0).pointAt(0);
    }

    /** At least one, in the order of their connections. */
    public List<Leg> legs() {
        return Collections.unmodifiableList(legs);
    }

    @Override
    public String toString() {
        return imx == null ? "junction " + Quoting.name(puic) : ObjectNames.shown(imx);
    }

    /** Why no way through it is worked out; empty for any real junction. */
    public Optional<String> whyTooCrowded() {
        return legs.size() > MOST_LEGS
                ? Optional.of(legs.size() + " legs, where the limit is " + MOST_LEGS)
                : Optional.empty();
    }

    Jumpers jumpers() {
        return jumpers;
    }

    void add(Leg leg) {
        legs.add(leg);
    }

    /** Works out how its legs lie, once it has them all. {@code node} holds its jumpers, if the file has any. */
    void arrange(Map<String, String> node, NetworkSettings names) {
        double axis = legs.get(0).azimuth() + SQUARE_DEGREES;
        oneSide = leftToRight(axis);
        otherSide = leftToRight(Compass.opposite(axis));
        jumpers = new Jumpers(node, names);
        if (legs.size() > MOST_LEGS) {
            return;
        }
        findStraights(names);
        boolean straightOnly = imx != null && names.junctions().straightOnly().hasTagOf(imx.path());
        boolean hasPorts = jumpers.fit(legs);
        for (Leg leg : legs) {
            List<Leg> stated = leg.opposite().stream()
                    .filter(other -> jumpers.join(leg, other))
                    .toList();
            List<Leg> possible = straightOnly ? leg.straightOn().stream().toList() : leg.opposite();
            onward.put(leg, stated.isEmpty() || straightOnly || !hasPorts ? possible : stated);
        }
    }

    List<Leg> sideOf(Leg leg, boolean same) {
        return oneSide.contains(leg) == same ? oneSide : otherSide;
    }

    List<Leg> onward(Leg leg) {
        return onward.getOrDefault(leg, List.of());
    }

    Optional<Leg> straightOn(Leg leg) {
        return Optional.ofNullable(straightOn.get(leg));
    }

    private List<Leg> leftToRight(double axis) {
        List<Leg> side = legs.stream()
                .filter(leg -> Compass.turn(axis, leg.azimuth()) >= -90 && Compass.turn(axis, leg.azimuth()) < 90)
                .toList();
        double sight =
                side.stream().mapToDouble(leg -> leg.connection().length() / 2).reduce(APART_METRES, Math::min);
        return side.stream()
                .sorted(Comparator.comparingDouble(leg -> Compass.turn(axis, leg.azimuth(sight))))
                .toList();
    }

    private void findStraights(NetworkSettings names) {
        if (oneSide.size() == otherSide.size()) {
            // Both sides are listed as seen from the middle, so a line that runs through keeps its place in the list.
            for (int i = 0; i < oneSide.size(); i++) {
                join(oneSide.get(i), otherSide.get(i));
            }
            return;
        }
        List<Leg> few = oneSide.size() < otherSide.size() ? oneSide : otherSide;
        List<Leg> fan = oneSide.size() < otherSide.size() ? otherSide : oneSide;
        Optional<Side> diverging = imx == null
                ? Optional.empty()
                : TrackNetwork.sideNamed(
                        names, names.junctions().divergingSide().text(imx.properties()));
        if (few.size() == 1 && fan.size() == 2 && diverging.isPresent()) {
            join(few.get(0), fan.get(diverging.get() == Side.LEFT ? 1 : 0));
            return;
        }
        for (Leg leg : few) {
            double ahead = Compass.opposite(leg.azimuth());
            fan.stream()
                    .filter(other -> !straightOn.containsKey(other))
                    .min(Comparator.comparingDouble(other -> Compass.between(ahead, other.azimuth(APART_METRES))))
                    .ifPresent(other -> join(leg, other));
        }
    }

    private void join(Leg one, Leg other) {
        straightOn.put(one, other);
        straightOn.put(other, one);
    }
}
