package org.imxicons.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <foreignObject id='a'><p>Halt</p></foreignObject>  | <foreignObject id='a'> is not drawn: it holds HTML
            <switch><foreignObject>Halt</foreignObject><g/></switch> | <foreignObject> is not drawn: it holds HTML; its fallback stands in
            <image href='a.png'/><image href='a.png'/>         | <image> is not drawn: it links to 'a.png', which is not fetched (and 1 more)
            <image href='data:image/webp;base64,UklGRg=='/>    | <image> is not drawn: it holds no PNG, JPEG, GIF or SVG
            <use href='set.svg#a'/>                            | <use> is not drawn: 'set.svg#a' is not in this file
            <flowRoot><flowPara>Halt</flowPara></flowRoot>     | <flowRoot> is not drawn: it holds flowed text
            <filter><feMorphology/></filter>                   | <feMorphology> is not drawn: its filter goes without it
            <g><animate/></g>                                  | <animate> is not run: the picture is drawn as it stands in the file
            <g style='mix-blend-mode:multiply'/>               | <g> is drawn without 'mix-blend-mode: multiply'
            <g filter='sepia(1)'/>                             | <g> is drawn without 'filter: sepia(1)'
            <g fill='gren'/>                                   | <g> is drawn without 'fill: gren'
            <circle r='1' fill='url(#a)'/>                     | <circle> is drawn without its fill: 'url(#a)' is no gradient or pattern in this file
            <style>@import 'a.css';</style>                    | <style> imports a stylesheet, which is not fetched
            <text font-family='No Such Mono'>a</text>          | <text> is drawn in monospace: this machine lacks the font 'No Such Mono'
            """)
    void namesTheFileTheLineAndTheElement(String content, String warning) {
        SvgDocument document = read("yard.svg", content);
        List<String> warnings = new ArrayList<>();
        Export.png(document, warnings::add);
        Export.pdf(document, warnings::add);
        Export.gif(List.of(document), 9, 9, Duration.ofSeconds(1), warnings::add);
        assertEquals(Collections.nCopies(3, "yard.svg:2: " + warning), warnings);
    }

    @Test
    void whatABrowserWouldNotShowEitherGivesNone() {
        String content = "<title>a</title><metadata><x/></metadata><foreignObject><div> </div></foreignObject>"
                + "<g style='display:none'><image href='a.png'/><path id='p'/></g><use href='#p'/>"
                + "<switch><foreignObject requiredExtensions='x'>a</foreignObject><g/></switch>"
                + "<text x='1 2' style='writing-mode:lr-tb;mix-blend-mode:normal;line-height:1;marker:none'>ab</text>";
        List<String> warnings = new ArrayList<>();
        Export.png(read("a.svg", content), warnings::add);
        assertEquals(List.of(), warnings);
    }

    @Test
    void aFigureNamesEachPanelsOwnFile() {
        List<String> warnings = new ArrayList<>();
        Export.png(
                Figure.tile(List.of(read("a.svg", "<hatch/>"), read("b.svg", "<hatch/>")), 2, 0)
                        .document(),
                warnings::add);
        assertEquals(List.of("a.svg:2: <hatch> is not drawn", "b.svg:2: <hatch> is not drawn"), warnings);
    }

    @Test
    void aCallerWhoDoesNotAskFindsThemInTheLog() {
        List<String> logged = new ArrayList<>();
        Logger log = Logger.getLogger("org.imxicons.svg");
        log.setFilter(entry -> !logged.add(entry.getLevel() + " " + entry.getMessage()));
        try {
            Export.png(read("a.svg", "<hatch/>"));
        } finally {
            log.setFilter(null);
        }
        assertTrue(logged.contains("WARNING a.svg:2: <hatch> is not drawn"), logged.toString());
    }

    private static SvgDocument read(String name, String content) {
        byte[] file = ("<svg viewBox='0 0 9 9'>\n" + content + "</svg>").getBytes(StandardCharsets.UTF_8);
        return SvgDocument.read(new ByteArrayInputStream(file), name);
    }
}
