package org.imxicons.design.network;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.settings.NetworkSettings;

/** What the node of a junction says of the ways between its ports: which exist, and which of those trains may use. */
final class Jumpers {
    private record Way(double from, double to) {}

    private final Set<Way> existing = new HashSet<>();
    private final Set<Way> permitted = new HashSet<>();
    private boolean restrictsAny;
    private boolean isUnreadable;

    Jumpers(Map<String, String> node, NetworkSettings names) {
        NetworkSettings.Nodes keys = names.nodes();
        for (Map<String, String> jumper : keys.jumpers().elements(node)) {
            Way forth = new Way(keys.fromPort().number(jumper), keys.toPort().number(jumper));
            Way back = new Way(forth.to, forth.from);
            boolean barred = names.words().denied().hasWord(keys.passable().text(jumper));
            boolean oneWay = names.words().denied().hasWord(keys.twoWay().text(jumper));
            existing.addAll(List.of(forth, back));
            if (!barred) {
                permitted.addAll(oneWay ? List.of(forth) : List.of(forth, back));
            }
            restrictsAny |= barred || oneWay;
            isUnreadable |= Double.isNaN(forth.from + forth.to)
                    || ValueKind.YES_OR_NO
                            .flawIn(jumper, keys.passable(), names)
                            .isPresent()
                    || ValueKind.YES_OR_NO.flawIn(jumper, keys.twoWay(), names).isPresent();
        }
    }

    /** Whether every jumper can be read, and every leg has a port by which the jumpers can name it. */
    boolean fit(List<Leg> legs) {
        return !isUnreadable && legs.stream().noneMatch(leg -> Double.isNaN(leg.port()));
    }

    /** Whether a jumper may forbid a way, while the file does not tell which. */
    boolean mayHideABar(List<Leg> legs) {
        return isUnreadable || (restrictsAny && !fit(legs));
    }

    /** Whether there are rails between two legs, whether or not trains may use them. */
    boolean join(Leg one, Leg other) {
        return existing.contains(new Way(one.port(), other.port()));
    }

    /** Why a train may not pass from one leg to another; empty if no jumper forbids it. */
    Optional<String> barBetween(Leg arrival, Leg departure) {
        Way way = new Way(arrival.port(), departure.port());
        if (Double.isNaN(way.from + way.to) || !existing.contains(way) || permitted.contains(way)) {
            return Optional.empty();
        }
        return Optional.of("the jumper of " + arrival.junction() + " from port " + Math.round(way.from) + " to port "
                + Math.round(way.to)
                + (permitted.contains(new Way(way.to, way.from))
                        ? " is one-way, in the other direction"
                        : " is not traversible"));
    }
}
