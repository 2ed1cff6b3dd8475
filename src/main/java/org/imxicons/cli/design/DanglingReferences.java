package org.imxicons.cli.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.imx.ImxObject;

/**
 * Finds the objects that stand on a rail connection which their situation lacks. Other references are left alone: a
 * design is cut from a larger network, and many lead out of it.
 */
final class DanglingReferences {
    private static final int LONGEST_SHOWN = 60;

    private final Map<String, Set<String>> connectionsBySituation = new HashMap<>();
    private final Map<Reference, Users> open = new LinkedHashMap<>();

    private record Reference(String situation, String puic) {}

    private record Users(String first, long count) {}

    void check(ImxObject object) {
        if (object.path().equals("RailConnection")) {
            String puic = object.puic().toLowerCase(Locale.ROOT);
            connections(object).add(puic);
            open.remove(new Reference(object.situation(), puic));
        } else if (object.isPoint()) {
            object.properties().forEach((key, value) -> {
                if (key.endsWith(".@railConnectionRef")) {
                    refer(object, value);
                }
            });
        }
        for (ImxObject child : object.children()) {
            check(child);
        }
    }

    /** A line for each missing connection. A domain file that has no connections at all gets none. */
    void report(Consumer<String> warnings) {
        if (connectionsBySituation.values().stream().allMatch(Set::isEmpty)) {
            return;
        }
        open.forEach((reference, users) -> {
            String puic = reference
                    .puic()
                    .substring(0, Math.min(LONGEST_SHOWN, reference.puic().length()));
            warnings.accept(users.first() + ": rail connection " + puic.replaceAll("[\\s\\p{Cc}]", " ")
                    + " is not in the design" + (users.count() > 1 ? " (" + users.count() + " references)" : ""));
        });
    }

    private void refer(ImxObject object, String puic) {
        Set<String> known = connections(object);
        if (!known.contains(puic) && !known.contains(puic.toLowerCase(Locale.ROOT))) {
            open.compute(
                    new Reference(object.situation(), puic.toLowerCase(Locale.ROOT)),
                    (reference, users) -> users == null
                            ? new Users(object.toString(), 1)
                            : new Users(users.first(), users.count() + 1));
        }
    }

    private Set<String> connections(ImxObject object) {
        return connectionsBySituation.computeIfAbsent(object.situation(), situation -> new HashSet<>());
    }
}
