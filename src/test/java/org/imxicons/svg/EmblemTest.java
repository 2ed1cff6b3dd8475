package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmblemTest {
    private static final String PAINTED =
            "<defs><linearGradient id='shadow'><stop stop-color='%s'/></linearGradient></defs>"
                    + "<rect width='100' height='100' fill='url(#shadow)'/>";
    private static final Emblem ON_BLUE =
            Emblem.on(svg(PAINTED.formatted("blue"))).size(200, 100).scale(0.5);
    private static final SvgDocument RED = svg(PAINTED.formatted("red"));

    private static List<String> row(SvgDocument emblem, int... xs) {
        return Arrays.stream(xs).mapToObj(x -> colorAt(emblem, x, 50)).toList();
    }

    @Test
    void theBackgroundIsStretchedAndTheForegroundCentred() {
        assertEquals(
                List.of("#0000ff", "#0000ff", "#ff0000", "#ff0000", "#0000ff", "#0000ff"),
                row(ON_BLUE.basic(RED), 0, 74, 75, 124, 125, 199));
    }

    @Test
    void solidColoursTheForegroundAlone() {
        assertEquals(List.of("#0000ff", "#ffffff"), row(ON_BLUE.solid(RED, "white"), 10, 100));
    }

    @Test
    void aShadowIsOffsetInPixelsAndSparesTheForegroundsDefinitions() {
        SvgDocument emblem = ON_BLUE.shadow(RED, new Shadow(10, 0, 0, "lime", 1));
        assertEquals(List.of("#0000ff", "#ff0000", "#00ff00", "#0000ff"), row(emblem, 73, 100, 133, 136));
    }

    @Test
    void aShadowHasItsOpacity() {
        assertEquals("#000099", colorAt(ON_BLUE.shadow(RED, new Shadow(20, 0, 1, "black", 0.4)), 135, 50));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path id='fa-primary' d='M0 0h50v100H0'/><path id='fa-secondary' d='M50 0h50v100H50'/>",
                "<defs><style>.fa-secondary{opacity:.4}</style></defs><path class='fa-primary' d='M0 0h50v100H0'/><path class='fa-secondary' d='M50 0h50v100H50'/>",
                "<path d='M0 0h50v100H0'/><path opacity='0.2' d='M50 0h50v100H50'/>"
            })
    void duotoneGivesEachPartItsColour(String content) {
        assertEquals(List.of("#ffffff", "#ff0000"), row(ON_BLUE.duotone(svg(content), "white", "red"), 90, 110));
    }

    @Test
    void aBatchDoesAFolderAndNotesWhatFails(@TempDir Path place) throws IOException {
        Path icons = Files.createDirectories(place.resolve("icons/rail")).getParent();
        svg("<circle r='200'/>\n<hatch/>").write(icons.resolve("rail/disc.svg"));
        Files.writeString(icons.resolve("broken.svg"), "");
        EmblemBatch.Outcome outcome = EmblemBatch.of(icon -> Emblem.on(svg("")).solid(icon, "red"))
                .format(EmblemBatch.Format.BOTH)
                .write(List.of(icons), place.resolve("out"));
        assertEquals(List.of(Path.of("rail", "disc").toString()), outcome.made());
        assertEquals(List.of(icons.resolve("broken.svg") + ": is empty"), outcome.failures());
        assertEquals(List.of(icons.resolve("rail/disc.svg") + ":1: <hatch> is not drawn"), outcome.warnings());
        assertEquals(
                "#ff0000", colorAt(Pictures.decode(Files.readAllBytes(place.resolve("out/rail/disc.png"))), 50, 50));
        assertTrue(Files.exists(place.resolve("out/rail/disc.svg")));
    }
}
