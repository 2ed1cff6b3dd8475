package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.compare.ChangeFinder.ObjectChange;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.StatedMeasure;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;

/** Reports the connections that seem to run the other way than the objects on them assume. */
final class ReversalInspection implements Inspection {
    /** A measure speaks for one end of its connection if it fits so many times better from there. */
    private static final double CLEARLY_BETTER = 5;

    /** In the middle of a connection, a measure fits from both ends and speaks for neither. */
    private static final double MIDDLE_METRES = 2;

    /** What the objects on one connection say of its direction. */
    private static final class Evidence {
        final Set<ImxObject> affected = new LinkedHashSet<>();
        final List<ImxObject> turned = new ArrayList<>();

        /** The measures that fit better from one end than from the other. */
        int telling;

        /** Those among them that fit clearly better from the far end. */
        int reversed;

        /** The measures that fit from the far end, also those in the middle. */
        int fitting;

        Map<String, String> example = Map.of();

        void weigh(ImxObject object, StatedMeasure measure) {
            double mirrored = measure.errorFromOtherEnd();
            boolean tells = Math.abs(measure.error() - mirrored) > MIDDLE_METRES;
            boolean isReversed = tells && mirrored * CLEARLY_BETTER < measure.error();
            telling += tells ? 1 : 0;
            if (isReversed || !tells) {
                affected.add(object);
            }
            fitting += isReversed || (!tells && mirrored <= MIDDLE_METRES) ? 1 : 0;
            if (isReversed && reversed++ == 0) {
                example = Map.of(
                        "object", ObjectNames.shown(object),
                        "measure", NetworkFacts.measure(measure.metres()),
                        "abreast", NetworkFacts.measure(measure.abreast()));
            }
        }
    }

    private final Map<Connection, Evidence> evidence = new HashMap<>();

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        for (LocatedObject object : checked.model().located()) {
            List<StatedMeasure> measures = checked.model().measuresOf(object.imx());
            measures.forEach(measure -> on(measure.connection()).weigh(object.imx(), measure));
            LocatedObject.Position position = object.position();
            if (measures.isEmpty() && position != null && position.isStated()) {
                on(position.connection()).affected.add(object.imx());
            }
        }
        SituationModel earlier = checked.earlier();
        for (ObjectChange change : checked.changes().found().get()) {
            if (earlier != null && change.before() != null && isTurnedOnTheSpot(change, earlier.network.names())) {
                addTurned(change.object(), earlier.network.locate(change.before()), checked.model());
            }
        }
        for (Connection connection : checked.model().network.connections()) {
            Evidence found = on(connection);
            if (found.reversed > 0 || !found.turned.isEmpty()) {
                report.accept(observe(connection, found));
            }
        }
    }

    private static boolean isTurnedOnTheSpot(ObjectChange change, NetworkSettings names) {
        return names.facing().tags().has(change.object().path())
                && change.turn() != null
                && !Compass.sameWay(0, change.turn())
                && change.move() != null
                && change.move().metres() <= TrackNetwork.ON_TRACK_METRES;
    }

    /** The connection is the cause if the object states the same direction as before, on one that runs the other way. */
    private void addTurned(ImxObject object, List<ConnectionPoint> before, SituationModel model) {
        for (ConnectionPoint now : model.network.locate(object)) {
            if (before.stream()
                    .anyMatch(old -> old.heading() == now.heading() && !Compass.sameWay(azimuth(old), azimuth(now)))) {
                on(now.connection()).turned.add(object);
            }
        }
    }

    private static double azimuth(ConnectionPoint spot) {
        return spot.connection().line().azimuthAt(spot.measure());
    }

    private static Observation observe(Connection connection, Evidence found) {
        Observation seen = Observation.of(connection.imx())
                .with("witnesses", found.fitting + found.turned.size())
                .with("percent", 100 * found.reversed / Math.max(1, found.telling))
                .with("turned", found.turned.size())
                .with(
                        "consequence",
                        found.turned.isEmpty() ? "" : ", which turns round " + signalsAndSigns(found.turned.size()))
                .involving(found.turned)
                .involving(found.reversed > 0 ? found.affected : List.of());
        for (Map.Entry<String, String> value : found.example.entrySet()) {
            seen = seen.with(value.getKey(), value.getValue());
        }
        return seen;
    }

    private static String signalsAndSigns(int count) {
        return count == 1 ? "1 signal or sign" : count + " signals and signs";
    }

    private Evidence on(Connection connection) {
        return evidence.computeIfAbsent(connection, first -> new Evidence());
    }
}
