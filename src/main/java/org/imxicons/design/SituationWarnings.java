package org.imxicons.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;

/** One warning for each kind of flaw that may make the picture of a situation wrong. */
final class SituationWarnings {
    private static final int MOST_NAMED = 5;

    private SituationWarnings() {}

    static void report(Situation situation, Map<DesignObject, OwnTrack> tracks, Consumer<String> warnings) {
        List<String> broken = new ArrayList<>();
        situation.network.broken().forEach((connection, reason) -> broken.add(shown(connection, reason)));
        List<String> repeated = new ArrayList<>();
        List<String> astray = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (DesignObject object : situation.objects()) {
            if (!object.equals(situation.find(object.puic()).orElse(object))) {
                repeated.add(ObjectNames.shown(object.imx()));
            }
            if (isAstray(object, tracks.get(object))) {
                astray.add(ObjectNames.shown(object.imx()));
            }
            object.whyPlaceIsDoubtful().ifPresent(reason -> doubtful.add(shown(object.imx(), reason)));
        }
        warn("there is no line for %s", "rail connection", broken, warnings);
        warn("the puic of %s is that of an earlier one, to which references lead", "object", repeated, warnings);
        warn("the direction of %s comes from a rail connection more than 100 m away", "object", astray, warnings);
        warn("the place that was worked out for %s may be wrong", "object", doubtful, warnings);
    }

    /** The first few, and how many more there are. */
    static String list(List<String> all, int most) {
        return all.size() <= most
                ? String.join(", ", all)
                : String.join(", ", all.subList(0, most)) + " and " + (all.size() - most) + " more";
    }

    private static boolean isAstray(DesignObject object, @Nullable OwnTrack track) {
        return object.direction != null
                && object.direction.source() == Direction.Source.RAIL_CONNECTION
                && track != null
                && track.foot().distance() > TrackNetwork.REACH_METRES;
    }

    private static void warn(String flaw, String noun, List<String> objects, Consumer<String> warnings) {
        if (!objects.isEmpty()) {
            warnings.accept(flaw.replace("%s", Plural.of(objects.size(), noun)) + ": " + list(objects, MOST_NAMED));
        }
    }

    private static String shown(ImxObject object, String reason) {
        return ObjectNames.shown(object) + " (" + reason + ")";
    }
}
