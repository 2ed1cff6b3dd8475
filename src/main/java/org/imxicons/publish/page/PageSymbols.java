package org.imxicons.publish.page;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.compose.Paint;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.scene.LookPictures;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;

/** The symbols and the named colours that the page uses, each for a light and a dark ground. */
final class PageSymbols {
    private static final List<Icon.Prominence> RANKS = List.of(Icon.Prominence.values());

    final Numbering<Icon> icons = new Numbering<>("symbols");
    private final Numbering<String> colours = new Numbering<>("colours");
    private final Map<Icon, Set<Category>> tints = new HashMap<>();
    private final MapStyle mapStyle;
    private final PageJson json;
    private final MapStyle light;
    private final MapStyle dark;

    PageSymbols(PageJson json, MapStyle style) {
        this.json = json;
        light = style.onGround(false);
        dark = style.onGround(true);
        mapStyle = style;
        List.of("map-paper", "map-ink", "map-quiet", "page-selection").forEach(colours::of);
    }

    /** Sees to it that the page has a point's symbol in the colour of a category too, if that recolours. */
    void tint(Icon icon, Category category) {
        if (category.look().recolors()) {
            tints.computeIfAbsent(icon, none -> new LinkedHashSet<>()).add(category);
        }
    }

    /** Sees to it that the page has the values of a colour, and returns its name. */
    String colour(String name) {
        colours.of(name);
        return name;
    }

    void write() {
        json.table(icons, icon -> write(mapStyle.symbol(icon)));
        json.table(
                colours,
                name -> json.put("name", name).put("light", light.color(name)).put("dark", dark.color(name)));
    }

    private void write(MapSymbol symbol) {
        Icon icon = symbol.icon();
        boolean point = icon.geometry() == Icon.Geometry.POINT;
        String onLight = icon.draw(light.drawOptions()).svg();
        String onDark = icon.draw(dark.drawOptions()).svg();
        json.text("id", icon.id()).text("name", icon.name()).text("description", icon.description());
        json.text("family", symbol.layerTitle()).put("rank", RANKS.indexOf(icon.prominence()));
        json.put("placeholder", icon.isPlaceholder()).put("generic", icon.isGenericLikeness());
        json.put("upright", point && !icon.hasDirection()).put("bounds", symbol.bounds());
        json.texts("light", tags(onLight)).texts("dark", tags(onDark));
        json.table("tints", tints.getOrDefault(icon, Set.of()), category -> {
            json.text("category", category.key());
            json.texts("light", tags(new LookPictures(category.look(), light).tinted(onLight)));
            json.texts("dark", tags(new LookPictures(category.look(), dark).tinted(onDark)));
        });
        json.object("paint", point ? null : symbol, shape -> {
            json.object("light", light.paint(shape), this::write).object("dark", dark.paint(shape), this::write);
        });
    }

    private void write(Paint paint) {
        json.put("level", paint.level()).put("hidden", paint.hidden());
        json.table("strokes", paint.strokes(), stroke -> {
            ink(stroke.color(), stroke.opacity()).put("width", stroke.width()).put("offset", stroke.offset());
            json.put("dashes", stroke.dashes()).put("round", stroke.round()).put("casing", stroke.casing());
        });
        json.object("fill", paint.fill(), fill -> ink(fill.color(), fill.opacity()));
        json.object("hatch", paint.hatch(), hatch -> {
            ink(hatch.color(), hatch.opacity()).put("width", hatch.width());
            json.put("spacing", hatch.spacing()).put("angle", hatch.angle());
        });
        json.object("label", paint.label(), label -> ink(label.color(), 1).put("size", label.size()));
        json.table("ticks", paint.ticks(), ticks -> {
            ink(ticks.color(), 1).put("length", ticks.length()).put("every", ticks.every());
        });
        json.table("ornaments", paint.ornaments(), ornament -> {
            json.texts("tags", tags(ornament.svg())).put("bounds", ornament.bounds());
            json.put("every", ornament.every())
                    .put("atStart", ornament.atStart())
                    .put("atEnd", ornament.atEnd());
        });
    }

    private PageJson ink(String colour, double opacity) {
        return json.put("colour", colour).put("opacity", opacity);
    }

    /** A picture is written as its tags, which symbols have in common. */
    private static List<String> tags(String svg) {
        return List.of(svg.split("<", -1));
    }
}
