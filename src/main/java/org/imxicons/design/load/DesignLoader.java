package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.model.Extensions;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.jspecify.annotations.Nullable;

/** Reads a whole design, and builds the model of each situation in it. */
public final class DesignLoader {
    /** The page of a map for so many is some 70 MB, and all of it has to fit in a browser tab. */
    private static final int MOST_POINTS = 300_000;

    private final Path path;
    private final NetworkSettings names;
    private final Consumer<Warning> warnings;
    private final LongConsumer progress;

    /** The objects of each situation, with their sub-objects. */
    private final Map<String, List<ImxObject>> situations;

    private final List<ImxObject> extensions = new ArrayList<>();
    private final List<ImxObject> projectAreas = new ArrayList<>();
    private final Set<String> listedChanges = new HashSet<>();
    private int points;

    public DesignLoader(Path path, NetworkSettings names, Consumer<Warning> warnings, LongConsumer progress) {
        this.path = path;
        this.names = names;
        this.warnings = warnings;
        this.progress = progress;
        situations = new TreeMap<>(Comparator.comparingInt(names.situations().inOrder()::indexOf));
    }

    /** At least one situation. Whatever their order in the file, the last is the one to show first. */
    public List<SituationModel> load(DesignReader<ImxObject> reader) {
        ContentCheck content = new ContentCheck(names, Integer.MAX_VALUE);
        reader.readWhole(this::situationNamed, top -> {
            if (!top.puic().isEmpty() || !names.isPartOfDesign(top.path())) {
                content.check(top);
                add(top, top, situationNamed(top.situation()));
            } else if (names.projectAreas().tags().hasTagOf(top.path())) {
                content.check(top);
                projectAreas.add(top);
            } else if (names.project().changeList().has(top.path())) {
                top.properties()
                        .values()
                        .forEach(puics -> listedChanges.addAll(NameList.words(ObjectNames.key(puics))));
            } else {
                extensions.add(top);
            }
        });
        content.report(path, warnings);
        if (situations.isEmpty()) {
            situationNamed("");
        }
        List<SituationModel> models = new ArrayList<>();
        situations.forEach((name, objects) ->
                models.add(build(name, objects, models.isEmpty() ? null : models.get(models.size() - 1))));
        return models;
    }

    /** The puics that a project lists as changed, in lower case. They are known after {@link #load}. */
    public Set<String> listedChanges() {
        return listedChanges;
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

    private List<ImxObject> situationNamed(String name) {
        return situations.computeIfAbsent(name, none -> new ArrayList<>());
    }

    private SituationModel build(String name, List<ImxObject> objects, @Nullable SituationModel earlier) {
        List<ImxObject> areas = within(name, projectAreas)
                .filter(area -> !area.polygons().isEmpty())
                .toList();
        List<ImxObject> elements = within(name, extensions).toList();
        ValueCheck.run(Stream.concat(objects.stream(), elements.stream()), names, warnings);
        TrackNetwork network = new TrackNetwork(names, objects, elements);
        ObjectLocator locator = new ObjectLocator(network, objects, earlier);
        Map<ImxObject, LocatedObject> located = new LinkedHashMap<>();
        Stream.concat(objects.stream(), areas.stream())
                .forEachOrdered(object -> located.put(object, locator.locate(object)));
        SituationModel model = new SituationModel(
                name, network, List.copyOf(objects), areas, new Extensions(elements, network), located);
        SituationWarnings summaries = SituationWarnings.of(path, model, warnings);
        locator.report(model, summaries);
        summaries.warn(WarningKind.EXTENSION_WITHOUT_OBJECT, extensionsWithoutObject(model));
        if (objects.isEmpty() && earlier != null && !earlier.objects.isEmpty()) {
            warnings.accept(Warning.ofFile(WarningKind.EMPTY_SITUATION, path.toString(), 0, name));
        }
        return model;
    }

    /** An element that stands outside all situations belongs to each of them. */
    private static Stream<ImxObject> within(String situation, List<ImxObject> elements) {
        return elements.stream()
                .filter(each -> each.situation().isEmpty() || each.situation().equals(situation));
    }

    private List<Mention> extensionsWithoutObject(SituationModel situation) {
        List<Mention> mentions = new ArrayList<>();
        for (ImxObject extension : situation.extensions.withoutObject()) {
            String puic = situation.extensions.puicNamedBy(extension);
            mentions.add(ObjectNames.mention(extension)
                    .because(puic.isEmpty() ? "it names none" : Quoting.name(puic) + " is not in the design"));
        }
        return mentions;
    }
}
