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
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.Placement;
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
     * {@return the tag that the file gives the situation, or an empty string in a container} It is {@code Situation},
     * {@code InitialSituation} or {@code NewSituation}.
     */
    public String name() {
        return model.name;
    }

    /** {@return the situation's name in words, such as {@code New situation}, or {@code Design} in a container} */
    public String title() {
        return name().isEmpty()
                ? "Design"
                : NEXT_WORD
                        .matcher(name())
                        .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    }

    /** {@return the library that the design was opened with, which gave the objects their symbols} */
    public IconLibrary library() {
        return icons.library();
    }

    /**
     * {@return every object that has a puic, with a place or without, in file order and followed by its sub-objects}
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
     * {@return the areas that bound a project, such as its {@code WorkArea}, in file order} Each has its tag as its
     * path, and no puic. A design that is not a project has none.
     */
    public List<DesignObject> projectAreas() {
        return of(model.projectAreas);
    }

    /** {@return the same as {@link #title()}} */
    @Override
    public String toString() {
        return title();
    }

    /** The objects that should have a place and have none. Unusable coordinates and broken connections have their own warnings. */
    List<Mention> notPlaced() {
        return objects.stream()
                .filter(object -> object.whyNotPlaced().isPresent())
                .filter(object -> !LocatedObject.statesGeometry(object.imx(), model.network.names()))
                .filter(object -> !model.network.broken().containsKey(object.imx()))
                .map(object -> ObjectNames.mention(object.imx())
                        .because(object.whyNotPlaced().orElseThrow()))
                .toList();
    }

    DesignObject of(ImxObject imx) {
        return Objects.requireNonNull(byImx.get(imx));
    }

    /** Also takes an extension, which a comparison reports by itself if its object is missing. */
    DesignObject ofElement(ImxObject imx) {
        return model.isLocated(imx)
                ? of(imx)
                : new DesignObject(
                        this,
                        new LocatedObject(imx, null, null, null, Placement.NONE, List.of()),
                        new SymbolChooser.Symbols(null, null, false, null, null, null));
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
