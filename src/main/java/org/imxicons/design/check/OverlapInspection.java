package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NameList;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.Placement;
import org.imxicons.design.network.Stretch;
import org.imxicons.imx.ImxObject;

/**
 * Reports the sections that cover track which others of their path cover too. Two that overlap are reported once, on the
 * one that overlaps more others, or else on the longer one, since that is the likelier to have a wrong limit.
 */
final class OverlapInspection implements Inspection {
    /** The sections of one path and function on one connection are compared with each other, and with nothing else. */
    private record Group(String path, String function, Connection connection) {}

    private record Piece(ImxObject section, Stretch stretch) {}

    /** For each section, the metres that it shares with each other one. */
    private final Map<ImxObject, Map<ImxObject, Double>> shared = new LinkedHashMap<>();

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        NameList function = checked.model().network.names().sections().function();
        Map<Group, List<Piece>> groups = new LinkedHashMap<>();
        for (LocatedObject object : checked.model().located()) {
            Placement place = object.placement();
            boolean isSection =
                    place.basis() == Placement.Basis.DEMARCATION || place.basis() == Placement.Basis.FRAGMENTS;
            for (Stretch stretch : isSection && place.flaw().isEmpty() ? place.stretches() : List.<Stretch>of()) {
                groups.computeIfAbsent(
                                new Group(
                                        object.imx().path(),
                                        function.text(object.imx().properties()),
                                        stretch.connection()),
                                first -> new ArrayList<>())
                        .add(new Piece(object.imx(), stretch));
            }
        }
        groups.values().forEach(this::sweep);
        Comparator<ImxObject> suspicion = Comparator.<ImxObject>comparingInt(
                        section -> sharedBy(section).size())
                .thenComparingDouble(section -> checked.model().locate(section).length())
                .thenComparingInt(ImxObject::line)
                .thenComparing(ImxObject::puic);
        shared.forEach((section, all) -> {
            Map<ImxObject, Double> others = new LinkedHashMap<>(all);
            others.keySet().removeIf(other -> suspicion.compare(section, other) < 0);
            Map.Entry<ImxObject, Double> most =
                    others.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(null);
            if (most != null) {
                String stated = function.text(section.properties());
                report.accept(Observation.of(section)
                        .with("function", stated.isEmpty() ? "none" : stated)
                        .with("other", ObjectNames.shown(most.getKey()))
                        .with("metres", NetworkFacts.distance(most.getValue()))
                        .involving(others.keySet()));
            }
        });
    }

    /** Compares each piece only with the earlier one that reaches furthest, so a pile of sections is not quadratic. */
    private void sweep(List<Piece> pieces) {
        pieces.sort(Comparator.comparingDouble(piece -> piece.stretch.low()));
        Piece furthest = pieces.get(0);
        for (Piece next : pieces) {
            ImxObject one = furthest.section;
            ImxObject other = next.section;
            double metres = Math.min(furthest.stretch.high(), next.stretch.high()) - next.stretch.low();
            if (metres > 0 && !one.puic().equalsIgnoreCase(other.puic())) {
                sharedBy(one).merge(other, metres, Double::sum);
                sharedBy(other).merge(one, metres, Double::sum);
            }
            furthest = next.stretch.high() > furthest.stretch.high() ? next : furthest;
        }
    }

    private Map<ImxObject, Double> sharedBy(ImxObject section) {
        return shared.computeIfAbsent(section, first -> new LinkedHashMap<>());
    }
}
