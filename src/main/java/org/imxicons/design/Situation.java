package org.imxicons.design;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.imxicons.IconLibrary;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.load.SymbolChooser;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.support.Face;

/** One state of the railway in a design, with its own objects and tracks. It is immutable and thread-safe. */
public final class Situation extends Face<TrackNetwork> {
    private static final Pattern NEXT_WORD = Pattern.compile("(?<=[a-z])[A-Z]");

    final SituationModel model;
    final IconFinder icons;

    private final Map<ImxObject, DesignObject> byImx = new HashMap<>();
    private final List<DesignObject> objects;

    Situation(SituationModel model, IconFinder icons) {
        super(model.network);
        this.model = model;
        this.icons = icons;
        SymbolChooser symbols = new SymbolChooser(
                model, icons, Face.Inner.of(icons.library()).composer().statuses());
        model.located().forEach(object -> byImx.put(object.imx(), new DesignObject(this, object, symbols.of(object))));
        objects = of(model.objects);
    }

    /**
     * The tag that the file gives the situation.
     *
     * @return {@code Situation}, {@code InitialSituation} or {@code NewSituation}; an empty string in a container
     */
    public String name() {
        return model.name;
    }

    /**
     * The situation's name in words.
     *
     * @return such as {@code New situation}; {@code Design} in a container
     */
    public String title() {
        return name().isEmpty()
                ? "Design"
                : NEXT_WORD
                        .matcher(name())
                        .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    }

    /**
     * The library that gave its objects their symbols.
     *
     * @return the library that the design was opened with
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
     * Finds an object by its puic.
     *
     * @param puic the id of the object, in any letter case
     * @return the object, or the first where several share the puic; empty if the situation has none
     */
    public Optional<DesignObject> find(String puic) {
        return model.network.object(puic).map(this::of);
    }

    /**
     * The areas that bound the project, such as its {@code WorkArea}. Each has its tag as its path, and no puic.
     *
     * @return the areas in file order; none in a design that is no project
     */
    public List<DesignObject> projectAreas() {
        return of(model.projectAreas);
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

    /** The objects that should have a place and have none. Unreadable points and broken connections have their own warnings. */
    List<Mention> notPlaced() {
        return objects.stream()
                .filter(object ->
                        !object.imx().isPoint() && !model.network.broken().containsKey(object.imx()))
                .flatMap(object ->
                        object
                                .whyNotPlaced()
                                .map(reason -> ObjectNames.mention(object.imx()).because(reason))
                                .stream())
                .toList();
    }

    DesignObject of(ImxObject imx) {
        return Objects.requireNonNull(byImx.get(imx));
    }

    List<DesignObject> of(List<ImxObject> imx) {
        return imx.stream().map(this::of).toList();
    }

    /** Whether a word is its name, or that name without the ending that all situations share, as {@code new} is. */
    boolean isCalled(String word) {
        return name().equalsIgnoreCase(word)
                || model.network.names().situations().single().names().stream()
                        .anyMatch(ending -> name().equalsIgnoreCase(word + ending));
    }
}
