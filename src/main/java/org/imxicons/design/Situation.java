package org.imxicons.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;
import org.jspecify.annotations.Nullable;

/** One state of the railway in a design, with its own objects and tracks. It is immutable and thread-safe. */
public final class Situation extends Face<TrackNetwork> {
    final TrackNetwork network;
    final IconFinder icons;

    private final String name;
    private final List<DesignObject> objects;
    private final List<DesignObject> projectAreas;
    private final Map<ImxObject, DesignObject> byImx = new HashMap<>();
    private final Lazy<Map<DesignObject, List<DesignObject>>> referrers = new Lazy<>(this::findReferrers);

    Situation(
            String name,
            DesignLoader.Found found,
            List<ImxObject> areas,
            @Nullable Situation earlier,
            DesignStream stream) {
        this(name, found, flatten(found.tops()), areas, earlier, stream);
    }

    private Situation(
            String name,
            DesignLoader.Found found,
            List<ImxObject> all,
            List<ImxObject> areas,
            @Nullable Situation earlier,
            DesignStream stream) {
        super(new TrackNetwork(stream.names, all, found.topology()));
        this.name = name;
        icons = stream.icons;
        network = Face.Inner.of(this);
        objects = all.stream().map(this::adopt).toList();
        projectAreas = areas.stream()
                .filter(area -> !area.polygons().isEmpty()
                        && (area.situation().isEmpty() || area.situation().equals(name)))
                .map(this::adopt)
                .toList();
        String where = stream.path + ": " + (name.isEmpty() || name.equals("Situation") ? "" : name + ": ");
        new ObjectLocator(this).locate(earlier, warning -> stream.options.warnings.accept(where + warning));
        SymbolChooser.choose(this, found.points());
    }

    /**
     * The tag that the file gives the situation.
     *
     * @return {@code Situation}, {@code InitialSituation} or {@code NewSituation}; an empty string in a container
     */
    public String name() {
        return name;
    }

    /**
     * The situation's name in words.
     *
     * @return such as {@code New situation}; {@code Design} in a container
     */
    public String title() {
        return name.isEmpty() ? "Design" : name.replaceFirst("(?<=.)Situation$", " situation");
    }

    /**
     * The library that gave its objects their symbols.
     *
     * @return the one that its design was opened with
     */
    public IconLibrary library() {
        return icons.library();
    }

    /**
     * Every object that has a puic: points, lines, areas and those without a place.
     *
     * @return the objects in file order, each followed by its sub-objects
     */
    public List<DesignObject> objects() {
        return objects;
    }

    /**
     * The object with a puic.
     *
     * @param puic in any letter case
     * @return the object, or the first where several share the puic; empty if the situation has none
     */
    public Optional<DesignObject> find(String puic) {
        return network.object(puic).map(this::of);
    }

    /**
     * The areas that bound the project, such as its {@code WorkArea}. Each has its tag as its path, and no puic.
     *
     * @return the areas in file order; none in a design that is no project
     */
    public List<DesignObject> projectAreas() {
        return projectAreas;
    }

    /**
     * The situation's name in words.
     *
     * @return such as {@code New situation}
     */
    @Override
    public String toString() {
        return title();
    }

    DesignObject of(ImxObject imx) {
        return Objects.requireNonNull(byImx.get(imx));
    }

    /** Its lines, its areas and what has no place. */
    List<DesignObject> otherThanPoints() {
        return Stream.concat(objects.stream(), projectAreas.stream())
                .filter(object -> !object.imx().isPoint())
                .toList();
    }

    List<DesignObject> referrersOf(DesignObject object) {
        return Collections.unmodifiableList(referrers.get().getOrDefault(object, List.of()));
    }

    private static List<ImxObject> flatten(List<ImxObject> objects) {
        List<ImxObject> all = new ArrayList<>();
        for (ImxObject object : objects) {
            all.add(object);
            all.addAll(flatten(object.children()));
        }
        return all;
    }

    private DesignObject adopt(ImxObject imx) {
        DesignObject object = new DesignObject(imx, this);
        byImx.put(imx, object);
        return object;
    }

    private Map<DesignObject, List<DesignObject>> findReferrers() {
        Map<DesignObject, List<DesignObject>> found = new HashMap<>();
        for (DesignObject object : objects) {
            object.references().values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(target -> found.computeIfAbsent(target, none -> new ArrayList<>())
                            .add(object));
        }
        return found;
    }
}
