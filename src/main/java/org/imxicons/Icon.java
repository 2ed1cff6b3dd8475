package org.imxicons;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.compose.Composition;
import org.imxicons.compose.Engine;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.IconIds;
import org.imxicons.compose.Paint;
import org.imxicons.compose.Pose;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.PaintRule;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.error.BadInputException;
import org.imxicons.error.UnknownNameException;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.Match;
import org.imxicons.support.Face;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * A symbol, ready to draw. Its SVG has a canvas of 50 by 50 units with the insertion point at the centre and the
 * direction of travel to the right, so a map turns it by {@code azimuth - 90}. Icons are immutable and thread-safe.
 */
public final class Icon extends Face<Function<String, Paint>> {
    /** How close a map has to be before the object is worth showing. */
    public enum Prominence {
        /** Always shown. */
        MAIN,
        /** Shown closer up. */
        NORMAL,
        /** Shown only close by. */
        DETAIL
    }

    /** The kind of place that an icon is for. */
    public enum Geometry {
        /** It stands on one point. */
        POINT,
        /** It runs along a line; its picture is a sample for a legend. */
        LINE,
        /** It covers an area; its picture is a sample for a legend. */
        AREA
    }

    /**
     * A position in a picture, from its top left corner.
     *
     * @param x to the right
     * @param y down
     */
    public record Point(double x, double y) {}

    private final Engine engine;
    private final Composition composition;
    private final String name;
    private final String id;
    private final int defaultStyle;
    /** Filled on demand. Threads may race here, but they store equal strings. */
    private final @Nullable String[] svgByStyle;

    private volatile @Nullable Box bounds;

    /** This icon in other poses, of which there are few. */
    private volatile @Nullable Map<Pose, Icon> posed;

    Icon(Engine engine, Composition composition) {
        super(new Paints(engine, composition));
        this.engine = engine;
        this.composition = composition;
        this.name = composition.match().name();
        this.id = IconIds.of(composition);
        this.defaultStyle = engine.styleNumber(IconStyle.DEFAULT);
        this.svgByStyle = new String[engine.styles().size()];
    }

    static Icon of(Engine engine, Match match) {
        return new Icon(engine, engine.composer().compose(match));
    }

    /**
     * The icon's name in the catalogue, with the suffixes of its stamps: the additions that it has, such as an arrow
     * plate.
     *
     * @return a name such as {@code RS314ArrowRight}
     */
    public String name() {
        return name;
    }

    /**
     * What tells this picture from all others: the name, with drawn values, combined sub-objects and what a map does
     * to it. Within a version equal ids are equal pictures. An id is safe in a URL and as a file name, and {@link
     * IconLibrary#byName} takes it.
     *
     * @return an id such as {@code RS314.8}
     */
    public String id() {
        return id;
    }

    /**
     * Draws the icon in the style {@code svg}, on its whole canvas.
     *
     * @return an SVG document of 250 by 250 pixels
     */
    public String svg() {
        return svg(defaultStyle);
    }

    /**
     * Draws the icon in a style, on its whole canvas.
     *
     * @param style one of {@link IconLibrary#styles()}
     * @return an SVG document of 250 by 250 pixels
     * @throws UnknownNameException if the library has no such style
     */
    public String svg(String style) {
        return svg(engine.styleNumber(style));
    }

    /**
     * Draws the icon in the style {@code svg}, on its whole canvas.
     *
     * @return a transparent PNG of 250 by 250 pixels
     */
    public byte[] png() {
        return draw(DrawOptions.DEFAULT).png();
    }

    /**
     * Draws the icon in any style, cropped, sized or turned.
     *
     * @param options {@link DrawOptions#DEFAULT}, or a changed copy of it
     * @return the picture, to have as SVG or PNG
     * @throws UnknownNameException if the library has no such style
     */
    public Drawing draw(DrawOptions options) {
        Icon drawn = options.readable ? readableAt(options.rotation) : this;
        return new Drawing(engine.composer(), drawn.composition, engine.style(options.style()), options);
    }

    /**
     * The part of the canvas that the symbol covers, with its line widths and without the insertion mark.
     *
     * @return a box within the canvas of 50 by 50 units
     */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = Drawing.bounds(
                    engine.composer(), composition, engine.styles().get(defaultStyle), 0, false);
            bounds = known;
        }
        return known;
    }

    /**
     * Where on the canvas the object's place is.
     *
     * @return the centre of the canvas, in its units
     */
    public Point insertionPoint() {
        return new Point(IconFrame.ORIGIN, IconFrame.ORIGIN);
    }

    /**
     * Whether the icon says that the kind of object is not known.
     *
     * @return true for a question mark or the like
     */
    public boolean isPlaceholder() {
        return about().placeholder();
    }

    /**
     * Whether the drawing is a neutral stand-in for a face that the catalogue does not know.
     *
     * @return false for a real face
     */
    public boolean isGenericLikeness() {
        return about().generic();
    }

    /**
     * What the icon stands for.
     *
     * @return one line; empty where the definition has none
     */
    public String description() {
        return about().description();
    }

    /**
     * The icon's number in the Dutch signal regulations.
     *
     * @return a number such as {@code 314}, without {@code RS}; empty where it has none
     */
    public Optional<String> rsNumber() {
        return Optional.of(about().rs()).filter(number -> !number.isEmpty());
    }

    /**
     * The family of the icon, which is a layer on a map.
     *
     * @return the name of the folder that defines it, such as {@code speed-sign}
     */
    public String family() {
        return about().family();
    }

    /**
     * From how close a map should show the icon.
     *
     * @return the prominence in its definition
     */
    public Prominence prominence() {
        return Prominence.valueOf(about().prominence().toUpperCase(Locale.ROOT));
    }

    /**
     * The IMX version that the icon was resolved in.
     *
     * @return a number such as {@code 5.0.0}
     */
    public String version() {
        return composition.entry().catalogue().version().number().text();
    }

    /**
     * The path that the icon is declared for, which may be only the ending of an object's path.
     *
     * @return a path such as {@code Signal}; {@code *} for a generic placeholder
     */
    public String path() {
        return composition.icon().path().text();
    }

    /**
     * Where the icon is defined.
     *
     * @return a file and line, such as {@code definitions/signal/v124.yaml:12}
     */
    public String source() {
        return composition.icon().place().toString();
    }

    /**
     * The ways for an object to get this icon's name.
     *
     * @return rules, each with the conditions of the icon and of its stamps
     */
    public List<IconRule> rules() {
        List<IconRule> rules = new ArrayList<>();
        for (Rule rule : composition.icon().rules()) {
            IndexedIcon.conditions(rule, composition.match().stamps())
                    .ifPresent(conditions -> rules.add(IconRule.of(
                            rule, conditions, composition.entry().catalogue().derivations())));
        }
        return List.copyOf(rules);
    }

    /**
     * The catalogue entry of this icon without stamps, and then with each choice of them.
     *
     * @return icons without drawn values, made as the stream is read
     */
    public Stream<Icon> combinations() {
        IndexedIcon entry = composition.entry();
        return IntStream.range(0, entry.stamps().combinations())
                .mapToObj(choice -> new Match(entry, choice))
                .filter(match -> entry.icon().rules().stream()
                        .anyMatch(rule ->
                                IndexedIcon.conditions(rule, match.stamps()).isPresent()))
                .map(match -> of(engine, match));
    }

    /**
     * Whether this icon has an anchor, and room, for the icon of one of its sub-objects.
     *
     * @param child the sub-object's icon, of the same version and library
     * @return whether {@link #combine} would take it in
     */
    public boolean holds(Icon child) {
        return composition.holds(child.composition);
    }

    /**
     * Makes one icon for an object and its sub-objects, such as a signal with its integrated sign.
     *
     * @param children the sub-objects' icons; those that it does not {@linkplain #holds hold} are passed over
     * @return an icon of the same name; this one, where it holds none of them
     */
    public Icon combine(List<Icon> children) {
        Composition whole = composition;
        for (Icon child : children) {
            whole = whole.holds(child.composition) ? whole.with(child.composition) : whole;
        }
        return whole.children().size() == composition.children().size() ? this : new Icon(engine, whole);
    }

    /**
     * The icon for an object on one side of its track: an arrow points at the track, and what is fixed beside a rail is
     * drawn there. The name stays, and so does the id of an icon for which the side does not matter.
     *
     * @param side where the object stands; for a line, seen along it
     * @return this icon, or its mirror image with the lettering the right way round
     */
    public Icon onSide(Side side) {
        return in(composition.pose().onSide(side.name().toLowerCase(Locale.ROOT)));
    }

    /**
     * The icon that is easy to read once it has been turned, so that a 6 is never taken for a 9. Its numbers, letters
     * and pictograms are turned back by quarter turns, and long text by half turns. The icon itself is not turned.
     *
     * @param rotation the degrees clockwise by which you will turn it, as in {@link DrawOptions#withRotation}
     * @return an icon of the same name; this one, where nothing has to be turned back
     * @throws BadInputException if the rotation is not finite
     */
    public Icon readableAt(double rotation) {
        return in(composition.pose().readableAt(DrawOptions.finite(rotation)));
    }

    /**
     * The icon as a map shows it for an object's stage of life, such as faint and struck through for one that is
     * removed.
     *
     * @param properties the object's, among them {@code Metadata.@lifeCycleStatus}
     * @return an icon of the same name; this one, where the status has no look of its own
     */
    public Icon withStatusOf(Map<String, ?> properties) {
        return in(composition
                .pose()
                .withStatus(engine.composer().statuses().of(properties).orElse(null)));
    }

    /**
     * The icon in another of its colourings, by which neighbouring sections differ.
     *
     * @param shade counted from 0, and round again past {@link #shades()}
     * @return an icon of the same name
     */
    public Icon inShade(int shade) {
        return in(composition.pose().inShade(Math.floorMod(shade, shades())));
    }

    /**
     * In how many colourings the icon comes, for {@link #inShade}.
     *
     * @return 1, except for lines and areas that declare a list of colours
     */
    public int shades() {
        PaintRule paint = composition.icon().paint();
        return paint == null ? 1 : paint.shades();
    }

    /**
     * Whether the icon is for a point, a line or an area.
     *
     * @return the kind of place that it is declared for
     */
    public Geometry geometry() {
        PaintRule paint = composition.icon().paint();
        return paint == null ? Geometry.POINT : paint.area() ? Geometry.AREA : Geometry.LINE;
    }

    /**
     * Whether it matters which way the icon faces. A map stands a mere pictogram upright, with a rotation of -90.
     *
     * @return false if all its parts are pictograms that stay upright on the insertion point
     */
    public boolean hasDirection() {
        return !engine.composer().isDirectionless(composition);
    }

    /** Icons are equal when they have the same id in the same version of the same library. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Icon icon && composition.entry() == icon.composition.entry() && id.equals(icon.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    /** The id. */
    @Override
    public String toString() {
        return id;
    }

    List<Stamp> stamps() {
        return composition.match().stamps();
    }

    private Icon in(Pose pose) {
        if (pose.equals(composition.pose())) {
            return this;
        }
        Map<Pose, Icon> known = posed;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            posed = known;
        }
        return known.computeIfAbsent(pose, first -> {
            Composition other = engine.composer().posed(composition, pose);
            return other.pose().equals(composition.pose()) ? this : new Icon(engine, other);
        });
    }

    /** Gives the paint of a line or an area in a style. */
    private record Paints(Engine engine, Composition composition) implements Function<String, Paint> {
        @Override
        public Paint apply(String style) {
            return engine.composer().paint(composition, engine.style(style));
        }
    }

    private String svg(int style) {
        String svg = svgByStyle[style];
        if (svg == null) {
            svg = engine.composer().svg(composition, engine.styles().get(style), IconFrame.STANDARD);
            svgByStyle[style] = svg;
        }
        return svg;
    }

    private IconDefinition.About about() {
        return composition.icon().about();
    }
}
