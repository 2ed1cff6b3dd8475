package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.compose.Paint.Ornament;
import org.imxicons.compose.Paint.Stroke;
import org.imxicons.support.Face;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each key of a line's or an area's rule hands to the outputs. */
class PaintTest {
    private static IconLibrary icons;

    @BeforeAll
    static void load(@TempDir Path dir) {
        icons = new Overlay(dir)
                .with("t/styles.yaml", """
                        colors:
                          t-one: {light: "#110000", dark: "#ee0000"}
                          t-two: "#002200"
                          t-three: navy
                        """)
                .with("t/snippets.yaml", """
                        snippets:
                          - {name: t-flag, svg: <rect x="0" y="1" width="2" height="1" stroke="none"/>}
                        """)
                .with("t/v124.yaml", """
                        lines:
                          - {name: Bare, path: Bare, beyondSchema: true, strokes: [{}]}
                          - name: Cased
                            path: Cased
                            beyondSchema: true
                            hidden: true
                            level: -3
                            strokes:
                              - {color: t-one, width: 2, opacity: 0.5, dashes: [3, 1, 2], cap: round}
                              - {color: t-two, width: 1, offset: 2, dashes: [1, 2], casing: {color: t-three, width: 0.5}}
                          - name: Sided
                            path: Sided
                            beyondSchema: true
                            side: right
                            strokes: [{offset: 1.5, casing: {color: t-two}}, {}]
                            marks: [{snippet: t-flag}]
                          - name: Shaded
                            path: Shaded
                            beyondSchema: true
                            strokes: [{color: [t-one, t-two, t-three]}, {color: [t-one, t-two]}]
                            label: {value: [number, name], color: [t-one, t-two, t-three], size: 4, prominence: main}
                          - name: Marked
                            path: Marked
                            beyondSchema: true
                            strokes: [{color: t-two}]
                            marks:
                              - {snippet: t-flag, every: 5}
                              - {snippet: t-flag, at: start}
                              - {snippet: t-flag, at: end}
                              - {snippet: t-flag, at: ends}
                            ticks: [{measures: Measures, every: 0.1, length: 3, prominence: detail}]
                        areas:
                          - name: Field
                            path: Field
                            beyondSchema: true
                            strokes: [{color: t-one}, {color: t-one, dashes: [4, 2]}]
                            fill: {color: t-two, opacity: 0.4}
                            hatch: {color: t-three, opacity: 0.8, width: 0.3, spacing: 4, angle: 90}
                        """)
                .load();
    }

    @Test
    void aBareStrokeIsThinSolidAndInTheStylesPrimaryColour() {
        Stroke stroke = new Stroke("#000000", 0.25, 1, List.of(), 0, false, false);

        assertEquals(new Paint(List.of(stroke), null, null, List.of(), null, List.of(), false, 0), paint(icon("Bare")));
        assertEquals("#e6e9ed", paint(icon("Bare"), "svg_dark").strokes().get(0).color());
    }

    @Test
    void coloursArePlainInEveryStyle() {
        assertEquals("#000000", paint(icon("Bare"), "qgis").strokes().get(0).color());
        assertEquals(
                "#ee0000", paint(icon("Field"), "qgis_dark").strokes().get(0).color());
    }

    @Test
    void aCasingIsASolidWiderStrokeUnderAllOthers() {
        Paint paint = paint(icon("Cased"));

        assertEquals(
                List.of(
                        new Stroke("#000080", 2, 1, List.of(), 2, false, true),
                        new Stroke("#110000", 2, 0.5, List.of(3.0, 1.0, 2.0, 3.0, 1.0, 2.0), 0, true, false),
                        new Stroke("#002200", 1, 1, List.of(1.0, 2.0), 2, false, false)),
                paint.strokes());
        assertTrue(paint.hidden());
        assertEquals(-3, paint.level());
    }

    @Test
    void theOtherSideMirrorsOffsetsAndMarks() {
        Paint right = paint(icon("Sided").onSide(Side.RIGHT));
        Paint left = paint(icon("Sided").onSide(Side.LEFT));

        assertEquals(
                List.of(1.5, 1.5, 0.0),
                right.strokes().stream().map(Stroke::offset).toList());
        assertEquals(
                List.of(-1.5, -1.5, 0.0),
                left.strokes().stream().map(Stroke::offset).toList());
        assertEquals(1, right.ornaments().get(0).bounds().y(), 0.01);
        assertEquals(-2, left.ornaments().get(0).bounds().y(), 0.01);
        assertNotEquals(right.ornaments().get(0).name(), left.ornaments().get(0).name());
    }

    @Test
    void aRuleWithoutASideIsTheSameOnBoth() {
        Icon cased = icon("Cased");

        assertSame(cased, cased.onSide(Side.LEFT));
    }

    @Test
    void eachListOfColoursGoesRoundByShade() {
        Icon shaded = icon("Shaded");
        Paint third = paint(shaded.inShade(2));

        assertEquals(3, shaded.shades());
        assertEquals(
                List.of("#000080", "#110000"),
                third.strokes().stream().map(Stroke::color).toList());
        assertEquals("#000080", third.label().color());
        assertEquals(shaded.id(), shaded.inShade(3).id());
        assertEquals(third.strokes(), paint(icon(shaded.inShade(2).id())).strokes());
    }

    @Test
    void aLabelIsTheFirstPropertyThatHasText() {
        Paint.Inscription label = paint(icon("Shaded")).label();

        assertEquals("7", label.text().in(Map.of("@name", "3a", "@Number", " 7 ")));
        assertEquals("3a", label.text().in(Map.of("@name", "3a", "number", " ")));
        assertEquals("", label.text().in(Map.of("other", "x")));
        assertEquals("7", label.text().in(Map.of("number.1", "8", "number.0", "7")));
        assertEquals(4, label.size());
        assertEquals("main", label.prominence());
    }

    @Test
    void aMarkRepeatsOrStandsAtTheEnds() {
        List<Ornament> marks = paint(icon("Marked")).ornaments();

        assertEquals(
                List.of(5.0, 0.0, 0.0, 0.0), marks.stream().map(Ornament::every).toList());
        assertEquals(
                List.of(false, true, false, true),
                marks.stream().map(Ornament::atStart).toList());
        assertEquals(
                List.of(false, false, true, true),
                marks.stream().map(Ornament::atEnd).toList());
        assertEquals(8, paint(icon("Sided")).ornaments().get(0).every());
    }

    @Test
    void aMarkHasNoParametersForQgis() {
        String svg = paint(icon("Marked"), "qgis_dark").ornaments().get(0).svg();

        assertTrue(svg.contains("#e6e9ed"), svg);
        assertFalse(svg.contains("param("), svg);
    }

    @Test
    void ticksTakeTheFirstStrokesColour() {
        Paint.Ticks ticks = paint(icon("Marked")).ticks().get(0);

        assertEquals(new Paint.Ticks(ticks.measures(), 0.1, 3, "#002200", "detail"), ticks);
        assertEquals("0.4 0.5", ticks.measures().in(Map.of("Measures", "0.4 0.5")));
    }

    @Test
    void anAreaHasItsFillAndHatch() {
        Paint field = paint(icon("Field"));

        assertEquals(new Paint.Fill("#002200", 0.4), field.fill());
        assertEquals(new Paint.Hatch("#000080", 0.8, 0.3, 4, 90), field.hatch());
        assertNull(field.label());
    }

    @Test
    void theLegendSampleCutsAHatchToItsRectangle() {
        String sample = icon("Field").svg();

        assertTrue(sample.contains("d=\"M-6 4L-6 -4M-2 4L-2 -4M2 4L2 -4M6 4L6 -4\""), sample);
    }

    @Test
    void whatIsRemovedFadesAndOnlyItsSolidStrokesGetDashes() {
        Paint removed = paint(icon("Field").withStatusOf(Map.of("Metadata.@lifeCycleStatus", "Removed")));

        assertEquals(
                List.of(
                        new Stroke("#110000", 0.25, 0.35, List.of(1.0, 1.0), 0, false, false),
                        new Stroke("#110000", 0.25, 0.35, List.of(4.0, 2.0), 0, false, false)),
                removed.strokes());
        assertEquals(0.4 * 0.35, removed.fill().opacity(), 1e-9);
        assertEquals(0.8 * 0.35, removed.hatch().opacity(), 1e-9);
    }

    @Test
    void aStatusColoursTheLinesAndLeavesTheFill() {
        Paint planned = paint(icon("Field").withStatusOf(Map.of("lifeCycleStatus", "PreliminaryDesign")));

        assertEquals("#3d4f9e", planned.strokes().get(0).color());
        assertEquals("#3d4f9e", planned.hatch().color());
        assertEquals("#002200", planned.fill().color());
    }

    @Test
    void neighboursStillDifferUnderAStatus() {
        Icon planned = icon("Shaded").withStatusOf(Map.of("lifeCycleStatus", "PreliminaryDesign"));

        assertEquals("#110000", paint(planned).strokes().get(0).color());
        assertEquals("#002200", paint(planned.inShade(1)).strokes().get(0).color());
    }

    private static Icon icon(String id) {
        return icons.byName("5.0.0", id);
    }

    private static Paint paint(Icon icon) {
        return paint(icon, "svg");
    }

    private static Paint paint(Icon icon, String style) {
        return Face.Inner.of(icon).apply(style);
    }
}
