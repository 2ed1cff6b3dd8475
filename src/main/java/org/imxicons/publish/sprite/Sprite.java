package org.imxicons.publish.sprite;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.sprite.Packing.Spot;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Export;
import org.imxicons.svg.SvgElement;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Collects icons, and writes them under their ids as a MapLibre sprite at 1x and 2x and as SVG symbols. */
public final class Sprite {
    static final int MOST_ICONS = 20_000;
    /** Of the sheet at 1x, in pixels. At 2x that is the largest texture that common graphics hardware takes. */
    static final int LONGEST_SIDE = 4096;

    private static final Pattern BEFORE_ID = Pattern.compile(" id=\"|href=\"#|url\\(\\s*(?:&quot;|&#39;|&apos;|')?#");

    private final DrawOptions options;
    private final double pixelsPerUnit;
    private final Map<String, Tile> tiles = new HashMap<>();

    /** An empty sprite, with so many pixels to a canvas unit at 1x. */
    public Sprite(String style, double pixelsPerUnit) {
        options = DrawOptions.DEFAULT.withStyle(style).withoutMark();
        this.pixelsPerUnit = pixelsPerUnit;
    }

    /** Adds an icon, unless its id is there already. */
    public void add(Icon icon) {
        add(icon.id(), () -> Tile.of(icon.id(), icon.draw(options).document(), pixelsPerUnit));
    }

    /** Adds the icons that {@code resolve} gives and those that the map draws, of every situation. */
    public void addIconsOf(Scene scene) {
        scene.situations().stream()
                .flatMap(situation -> situation.objects().stream())
                .filter(object -> object.imx().isPoint())
                .flatMap(object -> Stream.of(object.icon(), object.combinedIcon(), object.symbol()))
                .flatMap(Optional::stream)
                .forEach(this::add);
    }

    double pixelsPerUnit() {
        return pixelsPerUnit;
    }

    void add(String id, Supplier<Tile> drawing) {
        if (tiles.containsKey(id)) {
            return;
        }
        if (tiles.size() == MOST_ICONS) {
            throw new BadInputException("a sprite holds at most " + MOST_ICONS + " different icons");
        }
        Tile tile = drawing.get();
        checkSize(id, tile.width(), tile.height());
        tiles.put(id, tile);
    }

    /** The number of different icons. */
    public int size() {
        return tiles.size();
    }

    /** Stages the five files. */
    public void writeTo(OutputFolder folder, ObjLongConsumer<String> progress) {
        Packing packing = Packing.of(List.copyOf(tiles.values()));
        checkSize("the sheet of " + size() + " icons", packing.width(), packing.height());
        for (int ratio = 1; ratio <= 2; ratio++) {
            String name = ratio == 1 ? "sprite" : "sprite@" + ratio + "x";
            byte[] png = Export.png(sheet(packing, ratio, progress));
            folder.write(name + ".png", out -> out.write(png));
            folder.write(name + ".json", index(packing, ratio));
        }
        folder.write("sprite.svg", symbols(packing));
    }

    private static void checkSize(String what, int width, int height) {
        if (Math.max(width, height) > LONGEST_SIDE) {
            throw new BadInputException(what + " would be " + width + " x " + height
                    + " pixels, and a sprite is at most " + LONGEST_SIDE + " a side; lower --scale");
        }
    }

    private static BufferedImage sheet(Packing packing, int ratio, ObjLongConsumer<String> progress) {
        BufferedImage sheet =
                new BufferedImage(packing.width() * ratio, packing.height() * ratio, BufferedImage.TYPE_INT_ARGB);
        long drawn = 0;
        for (Spot spot : packing.spots()) {
            Tile tile = spot.tile();
            BufferedImage image = Export.image(tile.document(), tile.width() * ratio, tile.height() * ratio);
            sheet.getRaster().setDataElements(spot.x() * ratio, spot.y() * ratio, image.getRaster());
            progress.accept("Drawing icons at " + ratio + "x", ++drawn);
        }
        return sheet;
    }

    private static String index(Packing packing, int ratio) {
        ObjectNode index = JsonMapper.shared().createObjectNode();
        for (Spot spot : packing.spots()) {
            index.putObject(spot.tile().id())
                    .put("x", spot.x() * ratio)
                    .put("y", spot.y() * ratio)
                    .put("width", spot.tile().width() * ratio)
                    .put("height", spot.tile().height() * ratio)
                    .put("pixelRatio", ratio);
        }
        return index + "\n";
    }

    private static String symbols(Packing packing) {
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\">\n");
        for (Spot spot : packing.spots()) {
            Tile tile = spot.tile();

            svg.append("<symbol id=\"").append(tile.id()).append("\" viewBox=\"");
            svg.append(tile.view());
            svg.append("\">");
            for (SvgElement shapes : tile.document().root().children()) {
                // The ids of gradients and clip paths must be unique in the file. No icon's id has two dots in a row.
                svg.append(BEFORE_ID.matcher(shapes.toString()).replaceAll("$0" + tile.id() + ".."));
            }
            svg.append("</symbol>\n");
        }
        return svg.append("</svg>\n").toString();
    }
}
