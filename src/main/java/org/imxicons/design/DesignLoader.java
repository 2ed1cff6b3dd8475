package org.imxicons.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;

/** Reads a whole design, and sorts what it finds into situations. */
final class DesignLoader {
    /** The page of a map for so many is some 70 MB, and all of it has to fit in a browser tab. */
    private static final int MOST_POINTS = 300_000;
    /** Whatever the order in the file, the last of these is the one to show. */
    private static final List<String> ORDER = List.of("", "InitialSituation", "Situation", "NewSituation");

    /** What has been read of one situation. */
    record Found(List<ImxObject> tops, List<PointObject> points, List<ImxObject> topology) {
        Found() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private final DesignStream stream;
    private final ContentCheck content;
    private final Map<String, Found> situations = new TreeMap<>(Comparator.comparingInt(ORDER::indexOf));
    private final List<ImxObject> projectAreas = new ArrayList<>();
    private int points;

    DesignLoader(DesignStream stream) {
        this.stream = stream;
        content = new ContentCheck(stream.names);
    }

    List<Situation> load() {
        NetworkSettings names = stream.names;
        Set<String> otherTags = Stream.of(
                        names.links().tags(),
                        names.nodes().tags(),
                        names.kilometres().tags(),
                        names.projectAreas().tags())
                .flatMap(tags -> tags.names().stream())
                .collect(Collectors.toSet());
        stream.reader.readIncluding(otherTags, top -> {
            if (!top.puic().isEmpty() || !otherTags.contains(top.path())) {
                add(top);
            } else if (stream.names.projectAreas().tags().hasTagOf(top.path())) {
                content.check(top);
                projectAreas.add(top);
            } else {
                situationOf(top).topology.add(top);
            }
        });
        content.report(stream.path, stream.options.warnings);
        if (situations.isEmpty()) {
            situations.put("", new Found());
        }
        List<Situation> loaded = new ArrayList<>();
        situations.forEach((name, found) -> loaded.add(new Situation(
                name, found, projectAreas, loaded.isEmpty() ? null : loaded.get(loaded.size() - 1), stream)));
        return List.copyOf(loaded);
    }

    private void add(ImxObject top) {
        content.check(top);
        Found found = situationOf(top);
        found.tops.add(top);
        for (PointObject point : stream.icons.pointsIn(top)) {
            if (++points > MOST_POINTS) {
                throw new BadInputException(String.format(
                        Locale.ROOT, "%s: a design in memory holds at most %,d point objects", top, MOST_POINTS));
            }
            found.points.add(point);
            stream.options.progress.accept(points);
        }
    }

    private Found situationOf(ImxObject object) {
        return situations.computeIfAbsent(object.situation(), name -> new Found());
    }
}
