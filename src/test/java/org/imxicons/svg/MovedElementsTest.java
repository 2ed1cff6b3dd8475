package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovedElementsTest {
    private static final SvgDocument DONOR = svg("""
            <style>.st0{fill:url(#paint)} .lit circle{fill:red} stop{stop-color:red}</style>
            <linearGradient id='stops'><stop/></linearGradient><linearGradient id='paint' href='#stops'/>
            <circle id='graded' class='st0' r='99'/>
            <g class='lit'><circle id='classed' r='99'/></g>
            <g fill='red' xmlns:rail='urn:rail'><circle id='heir' r='99' rail:kind='lamp'/></g>
            <use id='user' href='#graded'/>""");
    /** Has the same class and id, for another look. */
    private static final SvgDocument HOST = svg("""
            <style>.st0{fill:blue;opacity:.5}</style>
            <linearGradient id='paint'><stop stop-color='blue'/></linearGradient><g id='slot'/>""");

    @ParameterizedTest
    @ValueSource(strings = {"graded", "classed", "heir", "user"})
    void anElementKeepsItsLookWhereverItGoes(String id) {
        SvgElement element = DONOR.find(id).orElseThrow().move(1, 1);
        ByteArrayOutputStream drawn = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(drawn, HOST)) {
            canvas.place(canvas.marker(element), 0, 0).element(element);
        }
        for (SvgDocument result : List.of(
                HOST.add(element),
                HOST.add(SvgElement.group(element)),
                HOST.update("slot", slot -> slot.add(element)),
                Figure.of(100, 100).add(element).document(),
                SvgDocument.parse(drawn.toString(StandardCharsets.UTF_8)))) {
            assertEquals("#ff0000", colorAt(SvgDocument.parse(result.markup()), 50, 50), result.markup());
        }
    }

    @Test
    void aDefinitionComesAlongOnce() {
        SvgDocument twice = svg("").add(DONOR.findAll("graded")).padded(0).add(DONOR.findAll("graded"));
        assertEquals(2, twice.markup().split("<linearGradient").length - 1);
    }

    @Test
    void whatTheCallerSetsWins() {
        SvgElement classed = DONOR.find("classed").orElseThrow();
        assertEquals("#00ff00", colorAt(HOST.add(classed.with("fill", "lime")), 50, 50));
        SvgElement heir = DONOR.find("heir").orElseThrow();
        assertEquals("#00ff00", colorAt(HOST.add(SvgElement.group(heir).with("fill", "lime")), 50, 50));
    }

    @Test
    void withinItsOwnDocumentAnElementStaysAsItIs() {
        SvgElement graded = DONOR.find("graded").orElseThrow();
        assertTrue(DONOR.padded(1).add(graded).markup().endsWith(graded + "</svg>"));
    }
}
