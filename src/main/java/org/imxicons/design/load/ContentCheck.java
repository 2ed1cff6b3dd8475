package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/**
 * Finds two flaws while a design is read: that it has nothing to draw, and that objects stand on a rail connection which
 * their situation lacks. Other references are not checked, since many lead out of the design into the wider network.
 */
public final class ContentCheck {
    /** The kinds of warning that it gives. */
    static final Set<WarningKind> KINDS = Set.of(WarningKind.NOTHING_TO_DRAW, WarningKind.MISSING_CONNECTION);

    private record Reference(String situation, String puic) {}

    private static final class Referrers {
        final List<Mention> kept = new ArrayList<>();
        long count;
    }

    private final NetworkSettings names;
    private final String[] connectionKeys;
    private final Map<String, Set<String>> connectionsBySituation = new HashMap<>();
    private final Map<Reference, Referrers> dangling = new LinkedHashMap<>();
    private final int mostKept;
    private boolean anyPlace;

    /** @param mostKept how many objects to remember for each connection that has not been met, which bounds the memory */
    public ContentCheck(NetworkSettings names, int mostKept) {
        this.mostKept = mostKept;
        this.names = names;
        connectionKeys = names.positions().connection().names().toArray(String[]::new);
    }

    /** Takes an object and its sub-objects. */
    public void check(ImxObject object) {
        anyPlace = anyPlace || LocatedObject.hasCoordinates(object);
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

    public void report(Path file, Consumer<Warning> warnings) {
        if (!anyPlace) {
            warnings.accept(Warning.ofFile(WarningKind.NOTHING_TO_DRAW, file.toString(), 0));
        }
        // A domain file that has no connections at all is not at fault.
        if (connectionsBySituation.values().stream().anyMatch(known -> !known.isEmpty())) {
            dangling.forEach((reference, referrers) -> warnings.accept(Warning.ofObjects(
                    WarningKind.MISSING_CONNECTION,
                    referrers.kept,
                    Quoting.name(reference.puic()),
                    Long.toString(referrers.count))));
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
            Referrers referrers = dangling.computeIfAbsent(
                    new Reference(object.situation(), ObjectNames.key(puic)), none -> new Referrers());
            if (referrers.count++ < mostKept) {
                referrers.kept.add(ObjectNames.mention(object));
            }
        }
    }

    private Set<String> connections(ImxObject object) {
        return connectionsBySituation.computeIfAbsent(object.situation(), situation -> new HashSet<>());
    }
}
