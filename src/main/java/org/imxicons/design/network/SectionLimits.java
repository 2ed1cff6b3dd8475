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
    private final List<ImxObject> objects = new ArrayList<>();
    /** By their places, without the ways in: two objects in one place are one limit. */
    private final Map<List<ConnectionPoint>, Boundary> asStated = new LinkedHashMap<>();

    private final Map<List<ConnectionPoint>, Boundary> eitherWay = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();

    SectionLimits(ImxObject section, TrackNetwork network) {
        this.network = network;
        NetworkSettings names = network.names();
        unbranched = names.sections().unbranched().hasTagOf(section.path());
        names.sections().limits().puics(section.properties()).forEach(puic -> add(puic, Heading.UNSTATED));
        for (Map<String, String> element : names.sections().limitElements().elements(section.properties())) {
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
        if (asStated.size() < 2) {
            throw new Unplaceable(problems.isEmpty() ? "it names only one limit" : problems.get(0));
        } else if (asStated.size() > MOST_LIMITS) {
            throw new Unplaceable("it has more than " + MOST_LIMITS + " limits");
        }
        List<Boundary> limits = List.copyOf(eitherWay.values());
        List<Stretch> found = unbranched ? paths(limits, PathSearch.DRIVABLE) : List.of();
        // A stated direction settles what the limits alone cannot, but files also get it wrong.
        found = found.isEmpty() ? EnclosureSearch.between(List.copyOf(asStated.values())) : found;
        found = found.isEmpty() ? EnclosureSearch.between(limits) : found;
        boolean enclosed = unbranched || !found.isEmpty();
        found = found.isEmpty() && !unbranched ? paths(limits, PathSearch.DRIVABLE) : found;
        found = found.isEmpty() ? paths(limits, PathSearch.ANY) : found;
        if (found.isEmpty()) {
            throw new Unplaceable(problems.isEmpty() ? "no track joins its limits" : problems.get(0));
        }
        problems.forEach(doubts);
        if (!enclosed) {
            doubts.accept("its limits leave a way out, so only the track between them is drawn");
        }
        return found;
    }

    /** From each limit to the nearest of those before it; none if any cannot be reached. */
    private static List<Stretch> paths(List<Boundary> limits, PathSearch.Turns turns) {
        List<Stretch> all = new ArrayList<>();
        List<ConnectionPoint> joined = new ArrayList<>(limits.get(0).departures());
        for (Boundary limit : limits.subList(1, limits.size())) {
            List<Stretch> path = PathSearch.find(joined, limit.spots(), turns);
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
