package org.imxicons.publish.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.publish.Design;
import org.imxicons.publish.ResolvedObject;
import org.imxicons.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The first of two passes over a design, which learns its tracks. A file may name a track long after the signal beside
 * it, and reading twice spares keeping every object in memory.
 */
public final class Survey {
    /** The page for so many is some 70 MB, and all of it has to fit in a browser tab. */
    static final int MOST_OBJECTS = 300_000;

    final Design design;
    private final Map<String, Situation> situations = new LinkedHashMap<>();
    private int objects;

    /** Reads the design, and shows each top-level object to the inspector on the way. */
    public Survey(Design design, Consumer<ImxObject> inspector, Progress progress) {
        this.design = design;
        design.reader()
                .read(
                        top -> {
                            inspector.accept(top);
                            learn(top);
                            progress.count("Reading objects", objects);
                        },
                        link -> situation(link.situation()).learn(link));
        if (situations.isEmpty()) {
            situation("");
        }
    }

    /** In file order; at least one. */
    List<Situation> situations() {
        return List.copyOf(situations.values());
    }

    Situation situation(String name) {
        return situations.computeIfAbsent(name, absent -> new Situation(name, situations.size()));
    }

    /** The situation that is asked for, or else the last: of a project, the new one. */
    Situation chosen(@Nullable String name) {
        List<Situation> all = situations();
        if (name == null) {
            return all.get(all.size() - 1);
        }
        List<String> names =
                situations.keySet().stream().filter(each -> !each.isEmpty()).toList();
        return all.stream()
                .filter(each -> each.name.equalsIgnoreCase(name) || each.name.equalsIgnoreCase(name + "Situation"))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the design has no situation '" + name + "'; it has "
                        + (names.isEmpty() ? "none" : String.join(" and ", names))));
    }

    private void learn(ImxObject top) {
        List<ResolvedObject> points = design.resolve(top);
        objects += points.size();
        if (objects > MOST_OBJECTS) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "%s: a map holds at most %,d point objects", top, MOST_OBJECTS));
        }
        situation(top.situation()).learn(top, points);
    }
}
