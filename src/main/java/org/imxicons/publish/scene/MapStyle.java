package org.imxicons.publish.scene;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.compose.Engine;
import org.imxicons.compose.Paint;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.settings.Settings;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.drawing.Item;
import org.imxicons.svg.Style;

/** One of a library's styles as a map uses it: how to draw an icon, and what each named colour is. */
public final class MapStyle {
    private static final String DARK = "_dark";

    private final Engine engine;
    private final BiFunction<Icon, String, Paint> paintOf;
    private final IconStyle style;
    private final Map<Icon, MapSymbol> symbols = new ConcurrentHashMap<>();
    private final Map<Icon, Paint> paints = new ConcurrentHashMap<>();
    private final Map<Icon, Item.Picture> pictures = new ConcurrentHashMap<>();

    /**
     * The style with a name; an unknown name is refused.
     *
     * @param paintOf gives the paint of a line's or an area's icon in a style
     */
    public MapStyle(Engine engine, BiFunction<Icon, String, Paint> paintOf, String name) {
        this.engine = engine;
        this.paintOf = paintOf;
        style = engine.style(name);
    }

    /** The settings of the library that this style belongs to. */
    public Settings settings() {
        return engine.settings();
    }

    /** Whether a line or an area is off until it is asked for. */
    boolean isHidden(Icon shape) {
        return paintOf.apply(shape, name()).hidden();
    }

    /** Without the insertion mark. */
    public DrawOptions drawOptions() {
        return DrawOptions.DEFAULT.withoutMark().withStyle(name());
    }

    /** An icon with its bounds, which are measured once. */
    public MapSymbol symbol(Icon icon) {
        return symbols.computeIfAbsent(icon, MapSymbol::measure);
    }

    /** An icon for a sheet. */
    public Item.Picture picture(Icon icon) {
        return pictures.computeIfAbsent(
                icon,
                absent -> new Item.Picture(
                        icon.id(), () -> icon.draw(drawOptions()).document(), icon.insertionPoint()));
    }

    public Style fill(String colorName) {
        return Style.filled(color(colorName));
    }

    public Style pen(String colorName, double width) {
        return Style.stroked(color(colorName), width);
    }

    /** How to draw the symbol of a line or an area. */
    public Paint paint(MapSymbol symbol) {
        return paints.computeIfAbsent(symbol.icon(), icon -> paintOf.apply(icon, name()));
    }

    /** The stage of life that an object's symbol shows, if that has a look of its own. */
    Optional<Status> status(DesignObject object) {
        return object.status().flatMap(engine.composer().statuses()::named).filter(Status::shows);
    }

    /** A colour from the definitions, as CSS. */
    public String color(String name) {
        return engine.definitions().color(name, style.withoutParameters());
    }

    /** Of the main lines of an icon, in units. */
    public double lineWidth() {
        return Double.parseDouble(style.withoutParameters().primary().width());
    }

    public boolean isDark() {
        return style.isForDarkGround();
    }

    /** Itself if it suits that ground; else its twin with or without {@code _dark}, or failing that the default's. */
    public MapStyle onGround(boolean dark) {
        if (dark == isDark()) {
            return this;
        }
        return named(dark ? name() + DARK : name().replaceFirst(DARK + "$", ""))
                .filter(twin -> twin.isDark() == dark)
                .or(() -> named(IconStyle.DEFAULT + (dark ? DARK : "")))
                .orElse(this);
    }

    /** Its twin that takes a layer's colour, which has {@code qgis} for {@code svg} in its name; else itself. */
    public MapStyle forQgis() {
        return named(name().replace(IconStyle.DEFAULT, "qgis")).orElse(this);
    }

    public String name() {
        return style.name().text();
    }

    private Optional<MapStyle> named(String name) {
        boolean exists =
                engine.styles().stream().anyMatch(each -> each.name().text().equals(name));
        return exists ? Optional.of(new MapStyle(engine, paintOf, name)) : Optional.empty();
    }
}
