package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;

/** The limits that an object names, and the track between them. */
final class SectionLimits {
    /** No real area has as many. */
    private static final int MOST_LIMITS = 1000;

    private final TrackNetwork network;
    private final boolean unbranched;
    private final boolean isWide;
    private final List<Map<String, String>> elements;
    private final List<ImxObject> objects = new ArrayList<>();
    /** By their places, without the ways in: two objects in one place are one limit. */
    private final Map<List<ConnectionPoint>, Boundary> asStated = new LinkedHashMap<>();

    private final Map<List<ConnectionPoint>, Boundary> eitherWay = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();
    /** The limits at which a search gave up. */
    private final List<String> stops = new ArrayList<>();

    SectionLimits(ImxObject section, TrackNetwork network) {
        this.network = network;
        NetworkSettings names = network.names();
        unbranched = names.sections().unbranched().hasTagOf(section.path());
        names.sections().limits().puics(section.properties()).forEach(puic -> add(puic, Heading.UNSTATED));
        isWide = names.sections().wide().hasEndingOf(section.path());
        elements = names.sections().limitElements().elements(section.propertiesWithEmpty());
        for (Map<String, String> element : elements) {
            String puic = names.sections().limitObject().text(element);
            if (puic.isEmpty()) {
                addMarker(element);
            } else {
                add(puic, Heading.of(names, element));
            }
        }
    }

    boolean namesAny() {
        return !asStated.isEmpty() || !problems.isEmpty();
    }

    List<ImxObject> objects() {
        return objects;
    }

    List<Stretch> stretches(Consumer<String> doubts) throws Unplaceable {
        NetworkSettings names = network.names();
        for (Map<String, String> element : elements) {
            ValueKind.NUMBER.require(element, names.positions().at(), names);
            ValueKind.DIRECTION.require(element, names.positions().direction(), names);
        }
        if (asStated.size() < 2) {
            return beyondOnlyLimit(doubts);
        } else if (asStated.size() > MOST_LIMITS) {
            throw new Unplaceable("it has more than " + MOST_LIMITS + " limits");
        }
        List<Boundary> limits = List.copyOf(eitherWay.values());
        List<Stretch> found = unbranched ? paths(limits, PathSearch.DRIVABLE) : List.of();
        // A stated direction settles what the limits alone cannot, but files also get it wrong.
        found = found.isEmpty() ? EnclosureSearch.between(List.copyOf(asStated.values()), isWide, stops::add) : found;
        found = found.isEmpty() ? EnclosureSearch.between(limits, isWide, stops::add) : found;
        boolean enclosed = unbranched || !found.isEmpty();
        String notEnclosed = stops.isEmpty()
                ? "its limits leave a way out"
                : "its limits leave a way out or lie far apart: " + stops.get(0);
        if (!unbranched) {
            // A flood that runs on and on has escaped, which says nothing of the paths between the limits.
            stops.clear();
        }
        found = found.isEmpty() && !unbranched ? paths(limits, PathSearch.DRIVABLE) : found;
        found = found.isEmpty() ? paths(limits, PathSearch.ANY) : found;
        if (found.isEmpty()) {
            String reason = stops.isEmpty()
                    ? "no track joins its limits"
                    : "no way was found between its limits: " + stops.get(0);
            throw new Unplaceable(problems.isEmpty() ? reason : problems.get(0));
        }
        problems.forEach(doubts);
        if (!enclosed) {
            doubts.accept(notEnclosed + ", so only the track between them is drawn");
        }
        stops.forEach(doubts);
        return found;
    }

    /** A limit that points into its section is enough for a dead end, or for all that lies beyond it in the design. */
    private List<Stretch> beyondOnlyLimit(Consumer<String> doubts) throws Unplaceable {
        List<Boundary> limits = List.copyOf(asStated.values());
        if (!problems.isEmpty()) {
            throw new Unplaceable(problems.get(0));
        } else if (!limits.get(0).isDirected() || elements.size() > 1) {
            throw new Unplaceable("it names only one limit");
        }
        List<Stretch> found = EnclosureSearch.between(limits, isWide, stops::add);
        if (found.isEmpty()) {
            throw new Unplaceable("it names only one limit, and "
                    + (stops.isEmpty() ? "the track beyond that leads round to its other side" : stops.get(0)));
        } else if (found.size() > 1 && unbranched) {
            throw new Unplaceable("it names only one limit, and there is a junction beyond that");
        } else if (found.size() > 1 && !isWide) {
            doubts.accept("it names only one limit, so all track beyond that is drawn, past its junctions too");
        }
        return found;
    }

    /** From each limit to the nearest of those before it; none if any cannot be reached. */
    private List<Stretch> paths(List<Boundary> limits, PathSearch.Turns turns) {
        List<Stretch> all = new ArrayList<>();
        List<ConnectionPoint> joined = new ArrayList<>(limits.get(0).departures());
        for (Boundary limit : limits.subList(1, limits.size())) {
            List<Stretch> path =
                    PathSearch.find(joined, limit.spots(), turns, stops::add).stretches();
            if (path.isEmpty()) {
                return List.of();
            }
            all.addAll(path);
            joined.addAll(limit.departures());
        }
        return Stretch.union(all);
    }

    private void add(String puic, Heading inwards) {
        network.object(puic).ifPresent(objects::add);
        try {
            add(Boundary.of(puic, "limit", network), inwards);
        } catch (Unplaceable e) {
            problems.add(e.reason());
        }
    }

    private void addMarker(Map<String, String> marker) {
        String connection = network.names().positions().connection().text(marker);
        ConnectionPoint spot = network.spot(marker, null).orElse(null);
        if (spot == null) {
            boolean known = network.connection(connection).isPresent();
            problems.add(known ? "one of its markers has no measure" : network.whyNoConnection(connection));
            return;
        }
        add(new Boundary("a marker", List.of(spot), false), spot.heading());
        String flaw = spot.connection().flawOf(network.names().positions().at().number(marker));
        if (!flaw.isEmpty()) {
            problems.add(flaw);
        }
    }

    private void add(Boundary limit, Heading inwards) {
        Boundary open = limit.towards(Heading.UNSTATED);
        eitherWay.putIfAbsent(open.spots(), open);
        asStated.putIfAbsent(open.spots(), limit.towards(inwards));
    }
}
