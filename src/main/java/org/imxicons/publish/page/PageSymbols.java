package org.imxicons.publish.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.compose.Paint;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.SymbolTable;

/** The symbols and the named colours that the page uses, each for a light and a dark ground. */
final class PageSymbols {
    private final PageJson json;
    private final Map<String, MapStyle> themes = new LinkedHashMap<>();
    private final Map<Icon, MapSymbol> measured = new LinkedHashMap<>();
    /** For those that only the page needs, which the other outputs must not get. */
    private final SymbolTable own = new SymbolTable();

    private final Numbering<Icon> icons = new Numbering<>();
    private final Map<Icon, Set<ChangeLook>> tints = new HashMap<>();
    private final Numbering<String> colours = new Numbering<>();

    PageSymbols(PageJson json, MapStyle style, SymbolTable shared) {
        this.json = json;
        themes.put("light", style.onGround(false));
        themes.put("dark", style.onGround(true));
        shared.all().forEach(symbol -> measured.put(symbol.icon(), symbol));
        List.of("map-paper", "map-ink", "map-quiet", "page-selection").forEach(colours::of);
    }

    int numberOf(Icon icon) {
        return icons.of(icon);
    }

    /** Sees to it that the page has a point's symbol in the colour of a change too. */
    void tint(Icon icon, ChangeLook look) {
        tints.computeIfAbsent(icon, none -> new LinkedHashSet<>()).add(look);
    }

    /** Writes the name of a colour, and sees to it that the page has its values. */
    PageJson colour(String name) {
        colours.of(name);
        return json.text(name);
    }

    void write() {
        json.name("symbols").list(icons.rows(), icon -> write(measured.computeIfAbsent(icon, own::of)));
        json.out.writeObjectPropertyStart("colours");
        themes.forEach((theme, style) -> {
            json.out.writeObjectPropertyStart(theme);
            colours.rows().forEach(name -> json.out.writeStringProperty(name, style.color(name)));
            json.out.writeEndObject();
        });
        json.out.writeEndObject();
    }

    private void write(MapSymbol symbol) {
        Icon icon = symbol.icon();
        boolean point = icon.geometry() == Icon.Geometry.POINT;
        json.begin().text(icon.id()).text(icon.name()).text(icon.description()).text(symbol.layerTitle());
        json.whole(rank(icon.prominence())).flag(icon.isPlaceholder()).flag(icon.isGenericLikeness());
        json.flag(point && !icon.hasDirection()).box(symbol.bounds());
        writePictures(icon);
        if (!point) {
            json.list(themes.values(), style -> write(style.paint(symbol)));
        }
        json.end();
    }

    private void writePictures(Icon icon) {
        Map<MapStyle, String> pictures = new LinkedHashMap<>();
        themes.values()
                .forEach(style ->
                        pictures.put(style, icon.draw(style.drawOptions()).svg()));
        json.list(pictures.values(), this::svg).list(tints.getOrDefault(icon, Set.of()), look -> {
            json.begin().text(look.kind().key());
            pictures.forEach((style, picture) -> svg(look.tinted(picture, style)));
            json.end();
        });
    }

    /** As its tags, which symbols have in common. */
    private void svg(String svg) {
        json.list(List.of(svg.split("<", -1)), json::text);
    }

    private void write(Paint paint) {
        json.out.writeStartObject().writeNumberProperty("level", paint.level());
        json.out.writeBooleanProperty("hidden", paint.hidden());
        json.name("strokes").list(paint.strokes(), stroke -> {
            begin(stroke.color(), stroke.opacity());
            json.name("width").numbers(stroke.width()).name("offset").numbers(stroke.offset());
            json.name("dashes").list(stroke.dashes(), json::numbers);
            json.name("round").flag(stroke.round()).name("casing").flag(stroke.casing());
            json.out.writeEndObject();
        });
        Paint.Fill fill = paint.fill();
        if (fill != null) {
            json.name("fill");
            begin(fill.color(), fill.opacity());
            json.out.writeEndObject();
        }
        Paint.Hatch hatch = paint.hatch();
        if (hatch != null) {
            json.name("hatch");
            begin(hatch.color(), hatch.opacity());
            json.name("width").numbers(hatch.width()).name("spacing").numbers(hatch.spacing());
            json.name("angle").numbers(hatch.angle()).out.writeEndObject();
        }
        Paint.Inscription label = paint.label();
        if (label != null) {
            json.name("label");
            begin(label.color(), 1);
            json.name("size").numbers(label.size()).out.writeEndObject();
        }
        json.name("ticks").list(paint.ticks(), ticks -> {
            begin(ticks.color(), 1);
            json.name("length")
                    .numbers(ticks.length())
                    .name("every")
                    .numbers(ticks.every())
                    .out
                    .writeEndObject();
        });
        json.name("ornaments").list(paint.ornaments(), this::write).out.writeEndObject();
    }

    private void write(Paint.Ornament ornament) {
        json.out.writeStartObject().writeName("svg");
        svg(ornament.svg());
        json.name("bounds").box(ornament.bounds()).name("every").numbers(ornament.every());
        json.name("atStart").flag(ornament.atStart()).name("atEnd").flag(ornament.atEnd());
        json.out.writeEndObject();
    }

    private void begin(String colour, double opacity) {
        json.out.writeStartObject().writeStringProperty("colour", colour);
        json.name("opacity").numbers(opacity);
    }

    private static int rank(Icon.Prominence prominence) {
        return switch (prominence) {
            case MAIN -> 0;
            case NORMAL -> 1;
            case DETAIL -> 2;
        };
    }
}
