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
     * {@return the icon's name in the catalogue, such as {@code RS314ArrowRight}} It ends with the names of its stamps,
     * which are small additions such as an arrow plate.
     */
    public String name() {
        return name;
    }

    /**
     * {@return the id of this picture, such as {@code RS314.8}} It is the name, followed by the drawn values, the
     * combined sub-objects and what a map does to the icon. Within a version, equal ids are equal pictures. An id is
     * safe in a URL and as a file name, and {@link IconLibrary#byName} takes it.
     */
    public String id() {
        return id;
    }

    /** {@return the icon's whole canvas in the style {@code svg}, as an SVG document of 250 by 250 pixels} */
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

    /** {@return the icon's whole canvas in the style {@code svg}, as a transparent PNG of 250 by 250 pixels} */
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
     * {@return the part of the canvas of 50 by 50 units that the symbol covers} The box includes the widths of lines,
     * and leaves out the insertion mark.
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

    /** {@return the point of the canvas that goes on the object's place, which is the centre} */
    public Point insertionPoint() {
        return new Point(IconFrame.ORIGIN, IconFrame.ORIGIN);
    }

    /** {@return whether the icon, like a question mark, says that the kind of object is not known} */
    public boolean isPlaceholder() {
        return about().placeholder();
    }

    /** {@return whether the drawing is a neutral stand-in for a face that the catalogue does not know} */
    public boolean isGenericLikeness() {
        return about().generic();
    }

    /** {@return one line that says what the icon stands for, or an empty string if its definition has none} */
    public String description() {
        return about().description();
    }

    /** {@return the icon's number in the Dutch signal regulations, such as {@code 314}, if it has one} */
    public Optional<String> rsNumber() {
        return Optional.of(about().rs()).filter(number -> !number.isEmpty());
    }

    /** {@return the name of the folder that defines the icon, such as {@code speed-sign}} It is a layer on a map. */
    public String family() {
        return about().family();
    }

    /** {@return how far a map has to be zoomed in before it shows the icon} */
    public Prominence prominence() {
        return Prominence.valueOf(about().prominence().toUpperCase(Locale.ROOT));
    }

    /** {@return the IMX version that the icon was resolved in, such as {@code 5.0.0}} */
    public String version() {
        return composition.entry().catalogue().version().number().text();
    }

    /**
     * {@return the path that the icon is declared for, such as {@code Signal}} It may be only the ending of an object's
     * path, and is {@code *} for a generic placeholder.
     */
    public String path() {
        return composition.icon().path().text();
    }

    /** {@return the file and line that define the icon, such as {@code definitions/signal/v124.yaml:12}} */
    public String source() {
        return composition.icon().place().toString();
    }

    /** {@return the rules by which an object gets this name, each with the conditions of the icon and of its stamps} */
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
     * {@return this icon without stamps, and then with each combination of them} The icons have no drawn values, and
     * are made as the stream is read.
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
     * {@return the number of colourings that {@link #inShade} can give} It is 1, except for lines and areas that
     * declare a list of colours.
     */
    public int shades() {
        PaintRule paint = composition.icon().paint();
        return paint == null ? 1 : paint.shades();
    }

    /** {@return whether the icon is declared for a point, a line or an area} */
    public Geometry geometry() {
        PaintRule paint = composition.icon().paint();
        return paint == null ? Geometry.POINT : paint.area() ? Geometry.AREA : Geometry.LINE;
    }

    /**
     * {@return whether it matters which way the icon faces} It does not if all its parts are pictograms that stay
     * upright on the insertion point. A map draws such an icon with a rotation of -90.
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
