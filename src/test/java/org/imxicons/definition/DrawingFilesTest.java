package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.imxicons.DrawOptions;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.imxicons.support.Resources;
import org.imxicons.svg.Box;
import org.imxicons.svg.Export;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingFilesTest {
    private static final int PIXELS = 200;

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"inkscape", "illustrator", "figma", "parts"})
    void aSnippetLooksLikeItsFile(String program) {
        Overlay overlay = board(saved(program), "upright: true", "[board]");
        SvgDocument file = SvgDocument.parse(saved(program));
        SvgDocument snippet = icon(overlay)
                .draw(DrawOptions.DEFAULT.withoutMark().withRotation(-90))
                .document();

        assertEquals(List.of(), overlay.findings());
        assertTrue(difference(cropped(file), cropped(snippet)) < 0.01);
        assertFalse(icon(overlay).svg().matches(".*(style=|inkscape|clip-path|<use|href|px|mm|rgb).*"));
    }

    @Test
    void aSpacedTransformIsKeptAndAnUnreadableStyleIsReported() {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><rect y='-3' width='8' height='2' %s/></svg>";
        Icon spaced = icon(board(svg.formatted("transform='rotate (90)'"), "upright: true", "[board]"));
        Icon plain = icon(board(svg.formatted("transform='rotate(90)'"), "upright: true", "[board]"));
        assertEquals(
                0,
                difference(
                        cropped(plain.draw(DrawOptions.DEFAULT).document()),
                        cropped(spaced.draw(DrawOptions.DEFAULT).document())));

        String findings = board(svg.formatted("style='transform:turn(1)'"), "upright: true", "[board]")
                .findings()
                .toString();
        assertTrue(findings.contains("the transform in the style of <rect> cannot be read"), findings);
    }

    @Tag("system")
    @ParameterizedTest
    @ValueSource(strings = {"inkscape", "illustrator", "figma", "parts"})
    void qgisDrawsItAlike(String program) throws IOException, InterruptedException {
        Icon icon = icon(board(saved(program), "width: 30, black: primary", "[board]"));
        Drawing drawing = icon.draw(DrawOptions.DEFAULT.withoutMark().withStyle("qgis"));
        Path svg = Files.writeString(dir.resolve("icon.svg"), drawing.svg());
        Path script = Files.writeString(dir.resolve("render.py"), Resources.text(getClass(), "drawings/render.py"));
        Path png = dir.resolve("icon.png");
        ProcessBuilder qgis =
                new ProcessBuilder("/usr/bin/python3", script.toString(), svg.toString(), png.toString(), "" + PIXELS);
        qgis.environment().put("QT_QPA_PLATFORM", "offscreen");

        assertEquals(
                0,
                qgis.redirectErrorStream(true)
                        .redirectOutput(dir.resolve("log").toFile())
                        .start()
                        .waitFor());
        assertTrue(difference(Export.image(drawing.document(), PIXELS, PIXELS), ImageIO.read(png.toFile())) < 0.005);
    }

    @Test
    void anUprightDrawingStandsOnItsPostAndCarriesTheNextPart() {
        String tall = "<svg xmlns='http://www.w3.org/2000/svg'><rect x='70' y='30' width='20' height='30'/></svg>";

        assertEquals(
                new Box(25, 23, 6, 4),
                icon(board(tall, "upright: true", "[board]")).bounds());
        assertEquals(
                new Box(25, 24, 6, 2),
                icon(board(tall, "upright: true, width: 2", "[board, board]")).bounds());
        assertEquals(
                new Box(23, 22, 4, 6), icon(board(tall, "width: 4", "[board]")).bounds());
    }

    @Test
    void blackCanFollowTheStyle() {
        String fixed = icon(board(saved("illustrator"), "width: 4", "[board]")).svg("svg_dark");
        String following =
                icon(board(saved("illustrator"), "black: primary", "[board]")).svg("svg_dark");

        assertTrue(fixed.contains("#231f20") && fixed.contains("#000000"));
        assertFalse(following.contains("#231f20") || following.contains("#000000"));
        assertTrue(following.contains("#ffffff"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <image id='i1' width='1' height='1'/>           | error: b.svg: <image> (id i1) is not allowed in a snippet
            <circle r='1'/><script>go()</script>            | error: b.svg: <script> is not allowed
            <circle r='1' onclick='go()'/>                  | error: a snippet may not hold an event handler: onclick
            <circle r='1' filter='url(#f)'/><filter id='f'/>| error: b.svg: the filter on <circle> is not allowed
            <circle r='1' fill='url(other.svg#g)'/>         | error: a snippet may not hold an external reference
            <g id='a'><circle r='1'/><use href='#a'/></g>   | error: b.svg:
            <g/>                                            | error: b.svg: it draws nothing
            <circle r='1' fill='url(#gone)'/>               | warning: url(#gone) refers to nothing
            <text>A <tspan>B</tspan></text> | warning: b.svg: its text needs the font
            <text><textPath>A</textPath></text> | error: b.svg: <textPath> is not allowed
            <circle r='1' fill='url(#p)'/><pattern id='p'/> | error: b.svg: <pattern> (id p) is not allowed
            <use href='other.svg#a'/> | error: b.svg: the link to another file on <use>
            <use href='#gone'/> | error: b.svg: <use> refers to #gone
            <text>A</text>                                  | warning: b.svg: its text needs the font
            <circle r='9' clip-path='url(#c)'/><clipPath id='c'><rect width='1' height='1'/></clipPath> | warning: b.svg: QGIS does not clip
            """)
    void whatASnippetCannotHoldIsReportedAtItsFile(String content, String finding) {
        List<String> findings = board(
                        "<svg xmlns='http://www.w3.org/2000/svg'>" + content + "</svg>", "width: 4", "[board]")
                .findings();

        assertEquals(1, findings.size(), findings::toString);
        assertTrue(findings.get(0).startsWith("own/snippets.yaml:1:32: " + finding), findings::toString);
    }

    @Test
    void theFileMustLieWithinTheFolder() throws IOException {
        Path outside = Files.writeString(dir.resolve("outside.svg"), saved("figma"));
        Overlay overlay = board("", "width: 4", "[board]");
        Files.createSymbolicLink(overlay.folder().resolve("own/link.svg"), outside);

        for (String file : List.of("../../outside.svg", "link.svg", outside.toString())) {
            overlay.with("own/snippets.yaml", "snippets: [{name: board, file: '" + file + "'}]");
            assertEquals(
                    List.of("own/snippets.yaml:1:32: error: " + file
                            + ": lies outside the folder of definitions; copy it in"),
                    overlay.findings());
        }
        overlay.with("own/snippets.yaml", "snippets: [{name: board, file: gone.svg}]");
        assertEquals(List.of("own/snippets.yaml:1:32: error: gone.svg: no such file or folder"), overlay.findings());
    }

    @Test
    void theKeysOfAFileAndOfInlineShapesDoNotMix() {
        Overlay overlay = board(saved("figma"), "svg: <g/>", "[board]");
        assertEquals(List.of("own/snippets.yaml:1:32: error: give 'svg' or 'file', not both"), overlay.findings());

        overlay.with("own/snippets.yaml", "snippets: [{name: board, width: 4, svg: <g/>}]");
        assertEquals(
                List.of("own/snippets.yaml:1:33: error: 'width' is for a drawing from a 'file'"), overlay.findings());
    }

    @Test
    void aPastedDrawingLosesItsEditorsAttributesAndIsHeldToTheCanvas() {
        Overlay overlay = board("", "width: 4", "[board]").with("own/snippets.yaml", """
                snippets:
                  - name: board
                    upright: true
                    svg: |
                      <g inkscape:label="Layer 1"><rect sodipodi:type='rect' x="60" y="100" width="8" height="4" stroke="none"/></g>
                """);

        assertEquals(
                List.of(
                        "own/snippets.yaml:4:10: warning: snippet 'board' runs off the canvas, which reaches 25 each way: it"
                                + " covers x 60 to 68, y 100 to 104; draw it round the origin, or let 'file' fit it"),
                overlay.findings());
        assertFalse(icon(overlay).svg().matches(".*(inkscape|sodipodi).*"));
    }

    @Test
    void theWatcherSeesTheDrawingChange() throws InterruptedException {
        Overlay overlay = board(saved("figma"), "width: 4", "[board]");
        FolderWatcher watcher = new FolderWatcher(overlay.folder());
        CountDownLatch changed = new CountDownLatch(1);
        Thread watching = new Thread(() -> watcher.onEachChange(changed::countDown));
        watching.start();
        overlay.with("own/b.svg", saved("inkscape"));

        assertTrue(changed.await(1, TimeUnit.MINUTES));
        watching.interrupt();
    }

    private Overlay board(String svg, String keys, String parts) {
        return new Overlay(dir.resolve("icons"))
                .with("own/b.svg", svg)
                .with("own/snippets.yaml", "snippets: [{name: board, file: b.svg, " + keys + "}]")
                .with("own/v124.yaml", "icons: [{name: Ours, path: Ours, beyondSchema: true, parts: " + parts + "}]");
    }

    private static Icon icon(Overlay overlay) {
        return overlay.load().byName("5.0.0", "Ours");
    }

    private String saved(String program) {
        return Resources.text(getClass(), "drawings/" + program + ".svg");
    }

    private static BufferedImage cropped(SvgDocument document) {
        Box drawn = document.bounds(Strokes.INCLUDED);
        return Export.image(document.withViewBox(drawn).withSize(PIXELS + "px", PIXELS + "px"), PIXELS, PIXELS);
    }

    /** The share of pixels that differ clearly, on white. */
    private static double difference(BufferedImage first, BufferedImage second) {
        BufferedImage a = onWhite(first);
        BufferedImage b = onWhite(second);
        int off = 0;
        for (int at = 0; at < PIXELS * PIXELS; at++) {
            Color one = new Color(a.getRGB(at % PIXELS, at / PIXELS));
            Color other = new Color(b.getRGB(at % PIXELS, at / PIXELS));
            int apart = Math.abs(one.getRed() - other.getRed())
                    + Math.abs(one.getGreen() - other.getGreen())
                    + Math.abs(one.getBlue() - other.getBlue());
            off += apart > 150 ? 1 : 0;
        }
        return (double) off / (PIXELS * PIXELS);
    }

    private static BufferedImage onWhite(BufferedImage picture) {
        BufferedImage white = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = white.createGraphics();
        graphics.drawImage(picture, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return white;
    }
}
