package org.imxicons.design;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;

/**
 * Watches a design go by for two flaws: that it has nothing to draw, and that objects stand on a rail connection which
 * their situation lacks. Other references are left alone: a design is cut from a larger network, and many lead out of it.
 */
final class ContentCheck {
    private record Reference(String situation, String puic) {}

    private record Referrers(String first, long count) {}

    private final NetworkSettings names;
    private final String[] connectionKeys;
    private final Map<String, Set<String>> connectionsBySituation = new HashMap<>();
    private final Map<Reference, Referrers> dangling = new LinkedHashMap<>();
    private boolean anyPlace;

    ContentCheck(NetworkSettings names) {
        this.names = names;
        connectionKeys = names.positions().connection().names().toArray(String[]::new);
    }

    /** Takes an object and its sub-objects. */
    void check(ImxObject object) {
        anyPlace = anyPlace
                || object.point().isPresent()
                || !object.lines().isEmpty()
                || !object.polygons().isEmpty();
        if (object.isPoint()) {
            object.properties().forEach((key, value) -> {
                if (namesAConnection(key)) {
                    refer(object, value);
                }
            });
        } else if (names.connections().tags().hasTagOf(object.path())) {
            String puic = ObjectNames.key(object.puic());
            connections(object).add(puic);
            dangling.remove(new Reference(object.situation(), puic));
        }
        for (ImxObject child : object.children()) {
            check(child);
        }
    }

    void report(Path file, Consumer<String> warnings) {
        if (!anyPlace) {
            warnings.accept(file + ": has nothing to draw: no object in it has a point, a line or an area");
        }
        // A domain file that has no connections at all is not at fault.
        if (connectionsBySituation.values().stream().anyMatch(known -> !known.isEmpty())) {
            dangling.forEach((reference, referrers) -> warnings.accept(referrers.first() + ": rail connection "
                    + ObjectNames.shown(reference.puic()) + " is not in the design"
                    + (referrers.count() > 1 ? " (" + referrers.count() + " references)" : "")));
        }
    }

    /** Every key of a design passes here, and a single character rules out nearly all. */
    private boolean namesAConnection(String key) {
        for (String ending : connectionKeys) {
            int start = key.length() - ending.length();
            if (start >= 0 && key.charAt(start) == ending.charAt(0) && key.startsWith(ending, start)) {
                return true;
            }
        }
        return false;
    }

    private void refer(ImxObject object, String puic) {
        Set<String> known = connections(object);
        if (!known.contains(puic) && !known.contains(ObjectNames.key(puic))) {
            dangling.compute(
                    new Reference(object.situation(), ObjectNames.key(puic)),
                    (reference, referrers) -> referrers == null
                            ? new Referrers(object.toString(), 1)
                            : new Referrers(referrers.first(), referrers.count() + 1));
        }
    }

    private Set<String> connections(ImxObject object) {
        return connectionsBySituation.computeIfAbsent(object.situation(), situation -> new HashSet<>());
    }
}
