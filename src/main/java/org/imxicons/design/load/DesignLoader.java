package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;
import org.imxicons.imx.warning.Warning;
import org.jspecify.annotations.Nullable;

/** Reads a whole design, and builds the model of each situation in it. */
public final class DesignLoader {
    /** The page of a map for so many is some 70 MB, and all of it has to fit in a browser tab. */
    private static final int MOST_POINTS = 300_000;

    /** What has been read of one situation: its objects with their sub-objects, and its elements without a puic. */
    private record Found(List<ImxObject> objects, List<ImxObject> topology) {}

    private final Path path;
    private final NetworkSettings names;
    private final Consumer<Warning> warnings;
    private final LongConsumer progress;
    private final Map<String, Found> situations;
    private final List<ImxObject> projectAreas = new ArrayList<>();
    private int points;

    public DesignLoader(Path path, NetworkSettings names, Consumer<Warning> warnings, LongConsumer progress) {
        this.path = path;
        this.names = names;
        this.warnings = warnings;
        this.progress = progress;
        situations = new TreeMap<>(Comparator.comparingInt(names.situations().inOrder()::indexOf));
    }

    /** The elements without a puic that the reader has to deliver too. */
    public static Set<String> otherTags(NetworkSettings names) {
        return Stream.of(
                        names.links().tags(),
                        names.nodes().tags(),
                        names.kilometres().tags(),
                        names.projectAreas().tags())
                .flatMap(list -> list.names().stream())
                .collect(Collectors.toSet());
    }

    /** At least one situation. Whatever their order in the file, the last is the one to show first. */
    public List<SituationModel> load(ImxReader reader) {
        Set<String> otherTags = otherTags(names);
        ContentCheck content = new ContentCheck(names, Integer.MAX_VALUE);
        reader.read(top -> {
            if (!top.puic().isEmpty() || !otherTags.contains(top.path())) {
                content.check(top);
                add(top, top, situationNamed(top.situation()).objects);
            } else if (names.projectAreas().tags().hasTagOf(top.path())) {
                content.check(top);
                projectAreas.add(top);
            } else {
                situationNamed(top.situation()).topology.add(top);
            }
        });
        content.report(path, warnings);
        if (situations.isEmpty()) {
            situationNamed("");
        }
        List<SituationModel> models = new ArrayList<>();
        situations.forEach((name, found) ->
                models.add(build(name, found, models.isEmpty() ? null : models.get(models.size() - 1))));
        return models;
    }

    private void add(ImxObject object, ImxObject top, List<ImxObject> objects) {
        objects.add(object);
        if (object.isPoint()) {
            if (++points > MOST_POINTS) {
                throw new BadInputException(String.format(
                        Locale.ROOT, "%s: a design in memory holds at most %,d point objects", top, MOST_POINTS));
            }
            progress.accept(points);
        }
        object.children().forEach(child -> add(child, top, objects));
    }

    private Found situationNamed(String name) {
        return situations.computeIfAbsent(name, none -> new Found(new ArrayList<>(), new ArrayList<>()));
    }

    private SituationModel build(String name, Found found, @Nullable SituationModel earlier) {
        List<ImxObject> areas = projectAreas.stream()
                .filter(area -> !area.polygons().isEmpty()
                        && (area.situation().isEmpty() || area.situation().equals(name)))
                .toList();
        ValueCheck.run(Stream.concat(found.objects.stream(), found.topology.stream()), names, warnings);
        TrackNetwork network = new TrackNetwork(names, found.objects, found.topology);
        ObjectLocator locator = new ObjectLocator(network, found.objects, earlier);
        Map<ImxObject, LocatedObject> located = new LinkedHashMap<>();
        Stream.concat(found.objects.stream(), areas.stream())
                .forEachOrdered(object -> located.put(object, locator.locate(object)));
        SituationModel model = new SituationModel(name, network, List.copyOf(found.objects), areas, located);
        locator.report(model, SituationWarnings.of(path, model, warnings));
        return model;
    }
}
