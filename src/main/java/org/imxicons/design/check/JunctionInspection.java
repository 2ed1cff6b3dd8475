package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Junction;
import org.imxicons.imx.ImxObject;

/**
 * Reports the legs and ports of each junction. It counts what the file states, so that a
 * connection that is broken, or that lies outside the design, does not also leave its junctions a leg short.
 */
final class JunctionInspection implements Inspection {
    /** One end of a link, or of a connection that has none. The port is NaN where it is not stated. */
    private record End(Optional<ImxObject> connection, double port) {}

    private final Map<ImxObject, List<End>> ends = new HashMap<>();

    static List<ImxObject> linksOf(ImxObject connection, SituationModel model) {
        return links(model.extensions.of(connection), model);
    }

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        SituationModel model = checked.model();
        NetworkSettings names = model.network.names();
        for (ImxObject object : model.objects) {
            if (names.connections().tags().hasTagOf(object.path())) {
                addConnection(object, model);
            }
        }
        links(model.extensions.withoutObject(), model).forEach(link -> addLink(link, Optional.empty(), model));
        AreaOutline complete = new AreaOutline(model, names.project().completeArea());
        for (ImxObject object : ends.isEmpty() ? List.<ImxObject>of() : model.objects) {
            Double needed = names.junctions().legs().get(object.path());
            // A second object with the same puic is not the junction, and has a finding of its own.
            if (needed != null
                    && model.network
                            .object(object.puic())
                            .filter(object::equals)
                            .isPresent()) {
                List<End> legs = ends.getOrDefault(object, List.of());
                report.accept(
                        observe(object, legs, needed.intValue()).with("atEdge", isAtEdge(object, complete, model)));
            }
        }
    }

    private static List<ImxObject> links(List<ImxObject> extensions, SituationModel model) {
        NameList tags = model.network.names().links().tags();
        return extensions.stream().filter(each -> tags.has(each.path())).toList();
    }

    /** Where a link is missing or names a junction that is not there, the passages still tell where it ends. */
    private void addConnection(ImxObject connection, SituationModel model) {
        List<ImxObject> links = linksOf(connection, model);
        List<ImxObject> named = links.isEmpty() ? List.of() : addLink(links.get(0), Optional.of(connection), model);
        if (named.size() < 2) {
            model.network.names().connections().passages().puics(connection.properties()).stream()
                    .flatMap(puic -> model.network.object(puic).flatMap(ImxObject::parent).stream())
                    .distinct()
                    .filter(junction -> !named.contains(junction))
                    .forEach(junction -> add(junction, new End(Optional.of(connection), Double.NaN)));
        }
    }

    /** Returns those of its two junctions that are in the design. */
    private List<ImxObject> addLink(ImxObject link, Optional<ImxObject> connection, SituationModel model) {
        NetworkSettings.Links keys = model.network.names().links();
        Map<String, String> stated = link.properties();
        Optional<ImxObject> from = model.network.object(keys.from().text(stated));
        Optional<ImxObject> to = model.network.object(keys.to().text(stated));
        from.ifPresent(
                junction -> add(junction, new End(connection, keys.fromPort().number(stated))));
        to.ifPresent(junction -> add(junction, new End(connection, keys.toPort().number(stated))));
        return Stream.concat(from.stream(), to.stream()).toList();
    }

    private void add(ImxObject junction, End end) {
        ends.computeIfAbsent(junction, first -> new ArrayList<>()).add(end);
    }

    /** In a design that does not say where it is complete, the edge is where no way leads on through a junction. */
    private static boolean isAtEdge(ImxObject junction, AreaOutline complete, SituationModel model) {
        OptionalDouble outside = complete.metresTo(junction, model);
        return outside.isPresent()
                ? outside.getAsDouble() > 0
                : model.network.junction(junction.puic()).map(Junction::legs).orElse(List.of()).stream()
                        .allMatch(leg -> leg.opposite().isEmpty());
    }

    private static Observation observe(ImxObject junction, List<End> legs, int needed) {
        Observation seen = Observation.of(junction)
                .with("legs", legs.size())
                .with("needed", needed)
                .with("missing", Math.max(0, needed - legs.size()))
                .with("extra", Math.max(0, legs.size() - needed))
                .involving(legs.stream().flatMap(end -> end.connection.stream()).toList());
        Set<Double> used = new HashSet<>();
        for (End end : legs) {
            if (!Double.isNaN(end.port) && !used.add(end.port)) {
                return seen.with("repeatedPort", Math.round(end.port));
            }
        }
        return seen;
    }
}
