package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.jspecify.annotations.Nullable;

/** Works out where an object lies on the track, by the first way that its properties allow and that succeeds. */
final class Placer {
    /** A work zone consists of sections, and a composite route of routes that each name another. */
    private static final int DEEPEST_MEMBER = 4;

    private interface Way {
        /** {@code doubts} hears why the stretches may be wrong. */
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
                Placement.Basis.CONNECTION,
                List.of(new Stretch(connection, 0, connection.length())),
                List.of(),
                network.graph.incomplete.getOrDefault(object, ""));
    }

    private Placement place(ImxObject object, int depth) {
        seen.add(object);
        if (names.sections().offTrack().hasTagOf(object.path())) {
            return Placement.NONE;
        }
        List<Map<String, String>> fragments = names.fragments().elements().elements(object.properties());
        List<Map<String, String>> ranges =
                network.positions(object).stream().filter(this::hasAMeasure).toList();
        SectionLimits section = new SectionLimits(object, network);
        RouteSearch route = new RouteSearch(object, network);
        // A fragment without measures stands for its whole connection, but limits say more.
        boolean measured = fragments.stream().anyMatch(this::hasAMeasure);
        Attempts attempts = new Attempts(Stream.concat(route.ends().stream(), section.objects().stream())
                .distinct()
                .toList());
        attempts.tryIf(measured, Placement.Basis.FRAGMENTS, doubts -> fragments(fragments, doubts));
        attempts.tryIf(route.namesAnEnd(), Placement.Basis.ROUTE, doubts -> route.stretches());
        attempts.tryIf(section.namesAny(), Placement.Basis.DEMARCATION, section::stretches);
        attempts.tryIf(
                !measured && !fragments.isEmpty(), Placement.Basis.FRAGMENTS, doubts -> fragments(fragments, doubts));
        attempts.tryIf(!ranges.isEmpty(), Placement.Basis.CONNECTION, doubts -> fragments(ranges, doubts));
        List<String> members = names.sections().members().puics(object.properties());
        if (attempts.basis == null && !members.isEmpty() && depth < DEEPEST_MEMBER) {
            tryMembers(members, depth + 1, attempts);
        }
        return new Placement(attempts.basis, attempts.stretches, attempts.limits, attempts.flaw);
    }

    private void tryMembers(List<String> puics, int depth, Attempts attempts) {
        List<Placement> placed = new ArrayList<>();
        List<String> flaws = new ArrayList<>();
        for (String puic : puics) {
            network.object(puic).filter(member -> !seen.contains(member)).ifPresent(member -> {
                Placement placement = place(member, depth);
                if (placement.basis() != null) {
                    placed.add(placement);
                }
                if (!placement.flaw().isEmpty()) {
                    flaws.add("it includes " + ObjectNames.shown(member) + ": " + placement.flaw());
                }
            });
        }
        Placement.Basis basis = placed.isEmpty()
                ? Placement.Basis.DEMARCATION
                : Objects.requireNonNull(placed.get(0).basis());
        attempts.tryIf(true, basis, doubts -> {
            if (placed.isEmpty()) {
                throw new Unplaceable("none of the sections or routes that it consists of has a place");
            }
            flaws.forEach(doubts);
            return Stretch.union(placed.stream()
                    .flatMap(member -> member.stretches().stream())
                    .toList());
        });
    }

    private boolean hasAMeasure(Map<String, String> fragment) {
        return !Double.isNaN(names.positions().from().number(fragment))
                || !Double.isNaN(names.positions().to().number(fragment));
    }

    /** Those that lie in the design: it is cut from a larger network. */
    private List<Stretch> fragments(List<Map<String, String>> fragments, Consumer<String> doubts) throws Unplaceable {
        List<Stretch> stretches = new ArrayList<>();
        for (Map<String, String> fragment : fragments) {
            double from = names.positions().from().number(fragment);
            double to = names.positions().to().number(fragment);
            network.connection(names.positions().connection().text(fragment)).ifPresent(connection -> {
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

    /** The first success, or else the first reason for failing. */
    private static final class Attempts {
        final List<ImxObject> limits;
        Placement.@Nullable Basis basis;
        List<Stretch> stretches = List.of();
        String flaw = "";

        Attempts(List<ImxObject> limits) {
            this.limits = limits;
        }

        void tryIf(boolean applies, Placement.Basis by, Way way) {
            if (!applies || basis != null) {
                return;
            }
            List<String> doubts = new ArrayList<>();
            try {
                stretches = way.stretches(doubts::add).stream()
                        .filter(Stretch::hasLength)
                        .toList();
                if (stretches.isEmpty()) {
                    throw new Unplaceable("its stretch of track has no length");
                }
                basis = by;
                flaw = doubts.stream()
                        .filter(doubt -> !doubt.isEmpty())
                        .findFirst()
                        .orElse("");
            } catch (Unplaceable e) {
                flaw = flaw.isEmpty() ? e.reason() : flaw;
            }
        }
    }
}
