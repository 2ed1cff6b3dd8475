package org.imxicons.compose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.SvgElement;
import org.imxicons.svg.Transform;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The side of the track, lettering that stays readable, and statuses. */
class PoseTest {
    private static IconLibrary icons;

    @BeforeAll
    static void load(@TempDir Path dir) {
        icons = new Overlay(dir)
                .with("t/snippets.yaml", """
                        snippets:
                          - {name: t-square, label: {x: 5, width: 3, height: 2}}
                          - {name: t-plate, label: {x: 5, width: 6, height: 1, lines: 2}}
                          - {name: t-box, side: right, svg: <rect y="1" width="2" height="2"/>, label: {x: 1, y: 2, width: 1, height: 1},
                             anchors: {lid: {y: 4}}}
                          - {name: t-dot, length: 2, svg: <circle r="0.5" stroke="none"/>}
                          - {name: t-tree, stays: upright, svg: <path d="M-1-1l3 1l-3 1z"/>}
                        """)
                .with("t/v124.yaml", """
                        path: T
                        icons:
                          - {name: Square, beyondSchema: true, parts: [{snippet: t-square, value: [n, m]}]}
                          - {name: Plate, beyondSchema: true, when: {k: plate}, parts: [{snippet: t-plate, value: n}]}
                          - {name: Tilted, beyondSchema: true, when: {k: tilted}, parts: [{snippet: t-square, text: "6", transform: rotate(180)}]}
                          - {name: Box, beyondSchema: true, when: {k: box}, parts: [{snippet: t-box, text: P}]}
                          - {name: Fir, beyondSchema: true, when: {k: tree}, parts: [t-tree]}
                          - {name: Maybe, beyondSchema: true, when: {k: maybe}, parts: [{snippet: t-dot, value: n, optional: true}, t-dot]}
                        stamps:
                          - {name: Lid, beyondSchema: true, when: {lid: True}, anchor: lid, parts: [t-dot]}
                        """)
                .load();
    }

    @ParameterizedTest
    @CsvSource({"Square.6, 45", "Tilted, 45", "Plate.6, 45", "Plate.STOP, 90", "Box.on-left, 45"})
    void letteringStandsUprightAtEveryRotation(String id, double within) {
        for (int rotation = -360; rotation <= 360; rotation += 5) {
            Icon icon = icons.byName("5.0.0", id).readableAt(rotation);
            Transform text = toLettering(SvgDocument.parse(icon.svg()).root())
                    .orElseThrow()
                    .then(Transform.rotate(rotation));

            double tilt = Math.toDegrees(Math.atan2(text.a(), -text.b()));
            assertTrue(Math.abs(tilt) <= within + 1e-6, icon + " at " + rotation + " tilts " + tilt);
            assertTrue(text.a() * text.d() - text.b() * text.c() > 0, icon + " is mirrored");
            assertEquals(icon.svg(), icons.byName("5.0.0", icon.id()).svg());
        }
    }

    @Test
    void aPoseChangesTheIdOnlyWhereItChangesThePicture() {
        Icon square = icons.byName("5.0.0", "Square.6");

        assertSame(square, square.readableAt(-90).onSide(Side.LEFT));
        assertEquals("Square.6.at-45", square.readableAt(100).id());
        assertEquals("Square", square.readableAt(100).name());
        assertEquals("Square", icons.byName("5.0.0", "Square").readableAt(100).id());
        assertEquals(square, square.readableAt(100).readableAt(-90));
        DrawOptions turned = DrawOptions.DEFAULT.withRotation(100);
        assertEquals(
                square.readableAt(100).draw(turned).svg(),
                square.draw(turned.readable()).svg());
        assertNotEquals(
                square.draw(turned).svg(), square.draw(turned.readable()).svg());
    }

    @Test
    void theOtherSideMirrorsShapesAndMovesWhatIsOnTheirAnchors() {
        Icon right = icons.byName("5.0.0", "BoxLid");
        Icon left = right.onSide(Side.LEFT);

        assertSame(right, right.onSide(Side.RIGHT));
        assertEquals("BoxLid.on-left", left.id());
        assertEquals(29.5, right.bounds().bottom(), 0.01);
        assertEquals(20.5, left.bounds().y(), 0.01);
        assertEquals(right.bounds().height(), left.bounds().height(), 0.01);
    }

    @Test
    void aPictogramHasNoDirectionAndIsTurnedBack() {
        Icon tree = icons.byName("5.0.0", "Fir");

        assertFalse(tree.hasDirection());
        assertTrue(icons.byName("5.0.0", "Box").hasDirection());
        assertEquals(50 - tree.bounds().right(), tree.readableAt(90).bounds().x(), 0.01);
    }

    @Test
    void aRemovedObjectIsFaintAndStruckThrough() {
        Icon tree = icons.byName("5.0.0", "Fir");
        Icon removed = tree.withStatusOf(Map.of("Metadata.@lifeCycleStatus", " removed"));

        assertEquals("Fir.is-removed", removed.id());
        assertTrue(
                removed.svg().contains("<g opacity=\"0.35\">") && removed.svg().contains("stroke=\"#e0262c\""));
        assertEquals(removed.svg(), icons.byName("5.0.0", "Fir.is-removed").svg());
        assertSame(tree, tree.withStatusOf(Map.of("Metadata.@lifeCycleStatus", "Existing")));
    }

    @Test
    void anIdWithAnUnknownPoseIsNoIcon() {
        for (String id : List.of("Fir.on-top", "Fir.is-lost", "Fir.at-x", "Fir.under-ground", "Fir.shade-")) {
            assertEquals(Optional.empty(), icons.findByName("5.0.0", id), id);
        }
    }

    @Test
    void aLongTextTakesTwoLines() {
        Icon one = icons.resolve("5.0.0", "T", Map.of("k", "plate", "n", "A B"));
        Icon two = icons.resolve("5.0.0", "T", Map.of("k", "plate", "n", "Vraag toestemming aan bediener"));

        assertEquals("Plate.VRAAG_20TOESTEMMING_20AAN_20BEDIENER", two.id());
        assertEquals(1, one.bounds().width(), 0.05);
        assertTrue(
                two.bounds().width() > 1.1 && two.bounds().height() < 6.05,
                two.bounds().toString());
    }

    @Test
    void theFirstPropertyWithSomethingToShowIsDrawn() {
        assertEquals(
                "Square.1", icons.resolve("5.0.0", "T", Map.of("n", 1, "m", 2)).id());
        assertEquals(
                "Square.2",
                icons.resolve("5.0.0", "T", Map.of("n", "☃", "m", 2)).id());
    }

    @Test
    void anOptionalPartTakesNoRoomWithoutItsValue() {
        Icon with = icons.resolve("5.0.0", "T", Map.of("k", "maybe", "n", "1"));

        assertEquals(3, with.bounds().width(), 0.01);
        assertEquals(1, icons.byName("5.0.0", "Maybe").bounds().width(), 0.01);
        assertNotEquals("Maybe", with.id());
        assertEquals(with, icons.byName("5.0.0", with.id()));
    }

    /** From the lettering's own coordinates, in which its top is +x, to the picture's. */
    private static Optional<Transform> toLettering(SvgElement element) {
        Transform own = element.attribute("transform").map(Transform::parse).orElse(Transform.IDENTITY);
        if (element.attribute("stroke-linecap").isPresent()) {
            return Optional.of(own);
        }
        return element.children().stream()
                .flatMap(child -> toLettering(child).stream())
                .findFirst()
                .map(inner -> inner.then(own));
    }
}
