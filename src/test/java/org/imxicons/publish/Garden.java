package org.imxicons.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;

/** A design of lines and areas that no Java knows of, and what every output must make of it. */
public final class Garden {
    public static final Path DESIGN = Path.of("src/test/resources/org/imxicons/publish/garden/design.xml");
    public static final Path DEFINITIONS = DESIGN.resolveSibling("definitions");

    private Garden() {}

    public static Path map(Path out, Object... options) {
        return Maps.of(
                DESIGN,
                out,
                Stream.concat(Stream.of("--definitions", DEFINITIONS), Stream.of(options))
                        .toArray());
    }

    /** For a picture whose middle is 155100,463000. */
    public static void assertDrawn(MapPicture picture, boolean withTrail) {
        assertEquals(0x00ff00, picture.colourAt(-35, 46), "the hedge, to the right of its line");
        assertEquals(0, picture.share(0x00ff00, -40, 49, 40, 60));
        assertTrue(picture.share(0xff00ff, -50, 52, 50, 56) > 0.03, "its berries, to the left");
        assertEquals(0x00ffff, picture.colourAt(54, 50), "the mark beyond its end");
        assertEquals(0x00ffff, picture.colourAt(-54, 50), "the mark before its start");
        assertTrue(picture.share(MapPicture.WHITE, -50, 49, 50, 51) < 0.99, "its name");
        assertEquals(withTrail ? 0.5 : 0, picture.share(0xff8000, -40, 29.6, 40, 30.4), 0.1, "the trail's dashes");
        assertEquals(0.7, picture.share(0x0000ff, -38, -18, -12, 18), 0.15, "the pond");
        assertTrue(picture.share(0xff0000, -38, -18, -12, 18) > 0.05, "its hatch");
        assertTrue(picture.share(0xff00ff, -40, 22, 40, 26) > 0.03, "its berries, outside it");
        assertEquals(1, picture.share(MapPicture.WHITE, -4, -4, 4, 4), "its island");
        assertEquals(0x800080, picture.colourAt(-30, -55), "the long tick at 1");
        assertEquals(0x800080, picture.colourAt(70, -52), "the short tick at 1.1");
        assertEquals(MapPicture.WHITE, picture.colourAt(70, -55));
        assertTrue(picture.share(MapPicture.WHITE, -32, -43.5, -28, -40) < 1, "the figure over the tick");
    }
}
