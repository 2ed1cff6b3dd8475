package org.imxicons.publish;

import java.util.function.ObjLongConsumer;
import org.imxicons.compose.IconFrame;
import org.imxicons.error.BadInputException;

/** The choices in making a sprite. Start from {@link #DEFAULT}; each method gives a changed copy. */
public final class SpriteOptions {
    /** The style {@code svg}, with 5 pixels to a unit of an icon's canvas, for {@code http://localhost:8000/}. */
    public static final SpriteOptions DEFAULT =
            new SpriteOptions(MapOptions.DEFAULT, IconFrame.PIXELS_PER_UNIT, "http://localhost:8000/");

    private static final int SMALLEST_SCALE = 1;
    private static final int LARGEST_SCALE = 50;

    /** The choices that a sprite and its style share with a map. */
    final MapOptions map;

    final double scale;
    final String url;

    private SpriteOptions(MapOptions map, double scale, String url) {
        this.map = map;
        this.scale = scale;
        this.url = url;
    }

    /**
     * Draws the sprite's icons in a style.
     *
     * @param name one of {@link org.imxicons.IconLibrary#styles()}
     * @return a copy in that style
     */
    public SpriteOptions withStyle(String name) {
        return new SpriteOptions(map.withStyle(name), scale, url);
    }

    /**
     * Sets the resolution of the sprite.
     *
     * @param pixelsPerUnit the pixels to a unit of an icon's canvas in the sheet at 1x, from 1 to 50
     * @return a copy with that resolution
     * @throws BadInputException if the number is out of that range
     */
    public SpriteOptions withScale(double pixelsPerUnit) {
        if (!(pixelsPerUnit >= SMALLEST_SCALE && pixelsPerUnit <= LARGEST_SCALE)) {
            throw new BadInputException("the scale must be from " + SMALLEST_SCALE + " to " + LARGEST_SCALE);
        }
        return new SpriteOptions(map, pixelsPerUnit, url);
    }

    /**
     * Chooses the situation that the MapLibre style of a design shows. It is the last by default.
     *
     * @param name {@code initial} or {@code new}, or a situation's whole name
     * @return a copy for that situation
     */
    public SpriteOptions withSituation(String name) {
        return new SpriteOptions(map.withSituation(name), scale, url);
    }

    /**
     * Makes lines and areas that are off by default, such as sections, visible in the MapLibre style of a design.
     *
     * @param names of families, such as {@code section}, or of symbols, such as {@code TrackCircuit}
     * @return a copy that shows these as well as what is on by default
     */
    public SpriteOptions withShown(String... names) {
        return new SpriteOptions(map.withShown(names), scale, url);
    }

    /**
     * Says where the sprite's folder will be served. A MapLibre style must give the whole address of its sprite.
     *
     * @param folderUrl such as {@code https://example.org/sprites/}
     * @return a copy whose style refers to that address
     * @throws BadInputException if the address does not start with a scheme, or has a query or a fragment
     */
    public SpriteOptions withUrl(String folderUrl) {
        if (!folderUrl.matches("[a-zA-Z][a-zA-Z0-9+.-]*://[^\\s?#]+")) {
            throw new BadInputException(
                    "'" + folderUrl + "' is not the whole address of a folder, such as https://example.org/sprites/");
        }
        return new SpriteOptions(map, scale, folderUrl);
    }

    /**
     * Reports how far the drawing of a sprite is.
     *
     * @param listener called for each icon, with what is being done and the number of icons so far
     * @return a copy that reports to the listener
     */
    public SpriteOptions withProgress(ObjLongConsumer<String> listener) {
        return new SpriteOptions(map.withProgress(listener), scale, url);
    }
}
