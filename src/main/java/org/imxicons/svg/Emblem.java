package org.imxicons.svg;

import java.util.List;
import org.imxicons.error.BadInputException;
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

    /** Emblems on this background, and of its size. */
    public static Emblem on(SvgDocument background) {
        return new Emblem(background, background, DEFAULT_SCALE);
    }

    /** The same at a size in pixels, to which the background is stretched. */
    public Emblem size(double width, double height) {
        return new Emblem(background, Layers.stretch(background, width, height), scale);
    }

    /** The same with a foreground that takes up to this share of the width and height: more than 0, and 1 at most. */
    public Emblem scale(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new BadInputException("the scale must be more than 0 and 1 at most, not " + Lengths.shown(share));
        }
        return new Emblem(background, stretched, share);
    }

    /** The emblem with the foreground in its own colours. */
    public SvgDocument basic(SvgDocument foreground) {
        return Layers.combine(stretched, centred(foreground));
    }

    /** The emblem with the foreground in one colour. */
    public SvgDocument solid(SvgDocument foreground, String color) {
        return basic(Layers.fillAll(foreground, color));
    }

    /** The emblem with the foreground, in its own colours, over a shadow. {@link Layers#fillAll} can colour it first. */
    public SvgDocument shadow(SvgDocument foreground, Shadow shadow) {
        return Layers.combine(stretched, Layers.dropShadow(centred(foreground), shadow));
    }

    /**
     * The emblem with the foreground in two colours. Parts with the id or class {@code fa-secondary} take the second, and
     * those marked {@code fa-primary}, like all others, the first. Where nothing is marked, the see-through parts are the
     * secondary ones, as in Phosphor's icons. Secondary parts become opaque, so that they have the colour that is asked.
     */
    public SvgDocument duotone(SvgDocument foreground, String primary, String secondary) {
        Recoloring recoloring = new Recoloring(foreground).paintAll(primary);
        List<Element> first = recoloring.parts(Recoloring.named("fa-primary"));
        List<Element> second = recoloring.parts(Recoloring.named("fa-secondary"));
        if (first.isEmpty() && second.isEmpty()) {
            second = recoloring.parts(Emblem::isSeeThrough);
        }
        second.forEach(part -> Dom.remove(part, "opacity", "fill-opacity"));
        return basic(recoloring.paint(second, secondary).paint(first, primary).document());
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
