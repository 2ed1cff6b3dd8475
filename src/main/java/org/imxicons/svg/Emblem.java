package org.imxicons.svg;

import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.Recoloring;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.jsoup.nodes.Element;

/**
 * Makes badges: a foreground centred on a background. It is immutable, so one serves a whole icon set. The steps that
 * it takes are in {@link Layers}.
 *
 * <pre>{@code Emblem.on(shield).size(512, 512).solid(train, "white")}</pre>
 */
public final class Emblem {
    /** The share of the emblem's width and height that the foreground may take, unless another is given. */
    public static final double DEFAULT_SCALE = 0.6;

    private final SvgDocument background;
    private final SvgDocument stretched;
    private final double scale;

    private Emblem(SvgDocument background, SvgDocument stretched, double scale) {
        this.background = background;
        this.stretched = stretched;
        this.scale = scale;
    }

    /**
     * Makes emblems on a background, and of its size.
     *
     * @param background what is behind each foreground
     * @return the maker
     */
    public static Emblem on(SvgDocument background) {
        return new Emblem(background, background, DEFAULT_SCALE);
    }

    /**
     * Sets the emblems' size, to which the background is stretched.
     *
     * @param width in pixels
     * @param height in pixels
     * @return a copy of this maker
     * @throws BadInputException if a side is not more than 0
     */
    public Emblem size(double width, double height) {
        return new Emblem(background, Layers.stretch(background, width, height), scale);
    }

    /**
     * Sets the share of the width and height that the foreground may take.
     *
     * @param share more than 0, and 1 at most
     * @return a copy of this maker
     * @throws BadInputException if the share is out of range
     */
    public Emblem scale(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new BadInputException("the scale must be more than 0 and 1 at most, not " + Lengths.shown(share));
        }
        return new Emblem(background, stretched, share);
    }

    /**
     * Makes an emblem with the foreground in its own colours.
     *
     * @param foreground what the emblem shows
     * @return the emblem
     */
    public SvgDocument basic(SvgDocument foreground) {
        return Layers.combine(stretched, centred(foreground));
    }

    /**
     * Makes an emblem with the foreground in one colour.
     *
     * @param foreground what the emblem shows
     * @param color a CSS colour
     * @return the emblem
     * @throws BadInputException if the colour is unknown
     */
    public SvgDocument solid(SvgDocument foreground, String color) {
        return basic(Layers.fillAll(foreground, color));
    }

    /**
     * Makes an emblem with the foreground, in its own colours, over a shadow. {@link Layers#fillAll} can colour it
     * first.
     *
     * @param foreground what the emblem shows
     * @param shadow the shadow
     * @return the emblem
     */
    public SvgDocument shadow(SvgDocument foreground, Shadow shadow) {
        return Layers.combine(stretched, Layers.dropShadow(centred(foreground), shadow));
    }

    /**
     * Makes an emblem with the foreground in two colours. Parts with the id or class {@code fa-secondary} take the
     * second, and those marked {@code fa-primary}, like all others, the first. Where nothing is marked, the see-through
     * parts are the secondary ones, as in Phosphor's icons. Secondary parts become opaque, so that they have the colour
     * that is asked.
     *
     * @param foreground what the emblem shows
     * @param primary the CSS colour of the main parts
     * @param secondary the CSS colour of the others
     * @return the emblem
     * @throws BadInputException if a colour is unknown
     */
    public SvgDocument duotone(SvgDocument foreground, String primary, String secondary) {
        Recoloring recoloring = Layers.recoloring(foreground).paintAll(primary);
        List<Element> first = recoloring.parts(Recoloring.named("fa-primary"));
        List<Element> second = recoloring.parts(Recoloring.named("fa-secondary"));
        if (first.isEmpty() && second.isEmpty()) {
            second = recoloring.parts(Emblem::isSeeThrough);
        }
        second.forEach(part -> Dom.remove(part, "opacity", "fill-opacity"));
        return basic(foreground.withTree(
                recoloring.paint(second, secondary).paint(first, primary).tree()));
    }

    private static boolean isSeeThrough(Element part) {
        double opacity = opacity(part, "opacity") * opacity(part, "fill-opacity");
        return opacity > 0 && opacity < 1 && part.parents().stream().noneMatch(parent -> Dom.is(parent, "mask"));
    }

    private static double opacity(Element part, String attribute) {
        return Lengths.orElse(Lengths.resolve(Dom.get(part, attribute), 1, Double.NaN), 1);
    }

    private SvgDocument centred(SvgDocument foreground) {
        double width = stretched.width();
        double height = stretched.height();
        Box room = new Box(width * (1 - scale) / 2, height * (1 - scale) / 2, width * scale, height * scale);
        return Layers.placed(foreground, width, height, room, "");
    }
}
