package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.Placement.Basis;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Quoting;
import org.jspecify.annotations.Nullable;

/** Works out where an object lies on the track, by the first way that its properties allow and that succeeds. */
final class Placer {
    /** A work zone consists of sections, and a composite route of routes that each name another. */
    private static final int DEEPEST_MEMBER = 4;

    private interface Search {
        /** {@code doubts} is told why the stretches may be wrong. */
        List<Stretch> stretches(Consumer<String> doubts) throws Unplaceable;
    }

    private final TrackNetwork network;
    private final NetworkSettings names;
    private final Set<ImxObject> seen = new HashSet<>();

    Placer(TrackNetwork network) {
        this.network = network;
        names = network.names();
    }

    Placement place(ImxObject object) {
        if (!names.connections().tags().hasTagOf(object.path())) {
            return place(object, 0);
        }
        String broken = network.broken().get(object);
        if (broken != null) {
            return new Placement(null, List.of(), List.of(), broken);
        }
        Connection connection = network.connection(object.puic()).orElseThrow();
        return new Placement(
                Basis.CONNECTION,
                List.of(new Stretch(connection, 0, connection.length())),
                List.of(),
                network.graph.incomplete.getOrDefault(object, ""));
    }

    private Placement place(ImxObject object, int depth) {
        seen.add(object);
        if (names.sections().offTrack().hasTagOf(object.path())) {
            return Placement.NONE;
        }
        List<Map<String, String>> fragments = names.fragments().elements().elements(object.propertiesWithEmpty());
        List<Map<String, String>> ranges =
                network.positions(object).stream().filter(this::hasAMeasure).toList();
        SectionLimits section = new SectionLimits(object, network);
        RouteSearch route = new RouteSearch(object, network);
        // A fragment without measures stands for its whole connection, but limits say more.
        boolean measured = fragments.stream().anyMatch(this::hasAMeasure);
        List<ImxObject> limits = Stream.concat(route.ends().stream(), section.objects().stream())
                .distinct()
                .toList();
        Placement best = new Placement(null, List.of(), limits, "");
        best = tryIf(measured, best, Basis.FRAGMENTS, doubts -> fragments(fragments, doubts));
        best = tryIf(route.namesAnEnd(), best, Basis.ROUTE, route::stretches);
        best = tryIf(section.namesAny(), best, Basis.DEMARCATION, section::stretches);
        best = tryIf(!measured && !fragments.isEmpty(), best, Basis.FRAGMENTS, doubts -> fragments(fragments, doubts));
        best = tryIf(!ranges.isEmpty(), best, Basis.CONNECTION, doubts -> fragments(ranges, doubts));
        List<String> members = names.sections().members().puics(object.properties());
        if (best.basis() != null || members.isEmpty()) {
            return best;
        }
        return depth < DEEPEST_MEMBER
                ? tryMembers(members, depth + 1, best)
                : new Placement(
                        null,
                        List.of(),
                        limits,
                        "the search stopped at its limit of " + DEEPEST_MEMBER + " levels of members");
    }

    /** Keeps the first success, or else the first reason for failing. */
    private static Placement tryIf(boolean applies, Placement soFar, @Nullable Basis basis, Search search) {
        if (!applies || soFar.basis() != null) {
            return soFar;
        }
        try {
            List<String> doubts = new ArrayList<>();
            List<Stretch> stretches = search.stretches(doubts::add).stream()
                    .filter(Stretch::hasLength)
                    .toList();
            if (stretches.isEmpty()) {
                throw new Unplaceable("its stretch of track has no length");
            }
            doubts.removeIf(String::isEmpty);
            return new Placement(basis, stretches, soFar.limits(), doubts.isEmpty() ? "" : doubts.get(0));
        } catch (Unplaceable e) {
            return soFar.flaw().isEmpty() ? new Placement(null, List.of(), soFar.limits(), e.reason()) : soFar;
        }
    }

    /** Places an object on the sections or routes that it consists of, on the basis of the first that has a place. */
    private Placement tryMembers(List<String> puics, int depth, Placement soFar) {
        Basis basis = null;
        List<Stretch> stretches = new ArrayList<>();
        List<String> flaws = new ArrayList<>();
        for (String puic : puics) {
            ImxObject member = network.object(puic).orElse(null);
            if (member == null) {
                flaws.add("it includes " + Quoting.name(puic) + ", which is not in the design");
            } else if (!seen.contains(member)) {
                Placement placement = place(member, depth);
                basis = basis == null ? placement.basis() : basis;
                stretches.addAll(placement.stretches());
                if (!placement.flaw().isEmpty()) {
                    flaws.add("it includes " + ObjectNames.shown(member) + ": " + placement.flaw());
                }
            }
        }
        return tryIf(true, soFar, basis, doubts -> {
            if (stretches.isEmpty()) {
                throw new Unplaceable("none of the sections or routes that it consists of has a place"
                        + (flaws.isEmpty() ? "" : "; " + flaws.get(0)));
            }
            flaws.forEach(doubts);
            return Stretch.union(stretches);
        });
    }

    private boolean hasAMeasure(Map<String, String> fragment) {
        return names.positions().from().keyIn(fragment).isPresent()
                || names.positions().to().keyIn(fragment).isPresent();
    }

    /** The stretches of the fragments that lie in the design, which is cut from a larger network. */
    private List<Stretch> fragments(List<Map<String, String>> fragments, Consumer<String> doubts) throws Unplaceable {
        List<Stretch> stretches = new ArrayList<>();
        for (Map<String, String> fragment : fragments) {
            ValueKind.NUMBER.require(fragment, names.positions().from(), names);
            ValueKind.NUMBER.require(fragment, names.positions().to(), names);
            String puic = names.positions().connection().text(fragment);
            if (network.connection(puic).isEmpty()) {
                doubts.accept(network.whyNoConnection(puic));
            }
            double from = names.positions().from().number(fragment);
            double to = names.positions().to().number(fragment);
            network.connection(puic).ifPresent(connection -> {
                double start = Double.isNaN(from) ? 0 : from;
                double end = Double.isNaN(to) ? connection.length() : to;
                doubts.accept(connection.flawOf(start));
                doubts.accept(connection.flawOf(end));
                stretches.add(new Stretch(connection, connection.within(start), connection.within(end)));
            });
        }
        if (stretches.isEmpty()) {
            throw new Unplaceable(
                    network.whyNoConnection(names.positions().connection().text(fragments.get(0))));
        }
        return stretches;
    }
}
