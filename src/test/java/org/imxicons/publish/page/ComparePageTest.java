package org.imxicons.publish.page;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.svg.Svg;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;

class ComparePageTest extends OpenPage {
    private static final String MIDDLE = "#at=155100,463000,1000";
    private static final int ADDED = 0x00875f;
    private static final int REMOVED = 0xd43d00;
    private static final int CHANGED = 0x5b3fd6;
    private static final String SPEED = "SpeedSign speedSignType='MaximumSpeed' speed='%d'";

    @Test
    void changesHaveTheirColoursAndTheRestIsFaint() throws IOException {
        open(MIDDLE);
        MapPicture picture = picture();
        assertTrue(picture.share(REMOVED, -85, -8, -65, 3) > 0.005);
        assertTrue(picture.share(ADDED, 55, -8, 75, 3) > 0.005);
        assertTrue(picture.share(CHANGED, -45, -8, -25, 3) > 0.005);
        assertTrue(pixel(42, 11).endsWith(",71"), "the head of the signal that stays: " + pixel(42, 11));
        assertNotEquals(MapPicture.WHITE, picture.colourAt(0, 30), "the tie of the joint");
        assertEquals(ADDED, picture.colourAt(20, -40), "the new siding");

        click("#situations button");
        assertEquals(0, picture().count(ADDED));
        click("#situations button:last-child");
        assertEquals(0, picture().count(REMOVED));
    }

    @Test
    void marksShowFromAnyDistanceInTheColoursOfTheDefinitions() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("styles.yaml"), "replaces: [change-added]\ncolors: {change-added: '#0000ff'}");
        open("#at=155100,463000,2000000", "--definitions", own);
        MapPicture picture = picture();
        Stream.of(0x0000ff, REMOVED, CHANGED).forEach(colour -> assertTrue(picture.count(colour) > 5));
    }

    @Test
    void theListHasThemByKindAndFiltersThem() throws IOException {
        open(MIDDLE);
        assertEquals(List.of("ADDED", "REMOVED", "CHANGED"), texts("#annotation-list h2"));
        assertEquals(
                List.of("Signal", "Track", "Signal", "InsulatedJoint", "SpeedSign"),
                texts("#annotation-list summary .text"));
        click("#categories input[value=removed]");
        assertEquals("4 changes", text("#annotation-count"));
        assertEquals(0, picture().count(REMOVED));
        click("#property option[value='@speed']");
        assertEquals(List.of("SpeedSign\nspeed"), texts("#annotation-list button"));
        assertEquals(0, picture().count(ADDED));
    }

    @Test
    void theKeyboardStepsThroughThemWithOldAndNewSideBySide() throws IOException {
        open(MIDDLE);
        type("p");
        assertEquals("5 of 5 changes", text("#annotation-count"));
        assertEquals(List.of("60", "80"), texts(".annotation .values td"));
        assertEquals(
                2,
                browser.findAll(".annotation img").stream()
                        .map(image -> image.getDomAttribute("src"))
                        .distinct()
                        .count());
        type("p");
        assertEquals("Changed\nand moved 40 m", text(".annotation .verdict"));
        type("nn");
        assertEquals(Maps.HOSTILE, text("#details h2"));
        assertEquals("Not there", text(".annotation .symbols td"));
    }

    @Test
    void theSchematicOfBothSidesHasWhatWasRemovedAndEachSideHasItsOwnChanges() throws IOException {
        open("#view=schematic");
        assertEquals("Both", text("#situations [aria-pressed=true]"));
        assertTrue(picture().count(ADDED) > 5 && picture().count(REMOVED) > 5);
        click("#situations button:last-child");
        assertTrue(picture().count(ADDED) > 5);
        assertEquals(0, picture().count(REMOVED));
        click("#situations button");
        assertTrue(picture().count(REMOVED) > 5);
        assertEquals(0, picture().count(ADDED));
        type("s");
        assertEquals("Both", text("#situations [aria-pressed=true]"));
    }

    @Test
    void aReplacedObjectLinksToItsSuccessor() throws IOException {
        String signal = Maps.SIGNAL + " name='12'";
        compare(point(signal, "old", "155000,463000"), point(signal, "new", "155003,463000"), "#puic=old");
        click(".annotation .note a");
        assertEquals("Added", text(".annotation .verdict"));
    }

    @Test
    void withoutChangesThereIsNothingToStepTo() throws IOException {
        compare(Maps.TRACK, Maps.TRACK, "");
        type("n");
        assertEquals("0 changes", text("#annotation-count"));
    }

    private void open(String fragment, Object... options) throws IOException {
        String stays = Maps.TRACK
                + point("BufferStop", "w", "155000,463000")
                + point("BufferStop", "e", "155200,463000")
                + Sketch.connection("c", "w", "e", "t", "")
                + point(Maps.SIGNAL, "same", "155100,462997@90");
        compare(
                stays
                        + point(Maps.SIGNAL + " name='gone'", "gone", "155020,462997@90")
                        + point(SPEED.formatted(60), "speed", "155060,462997@90")
                        + point("InsulatedJoint", "joint", "155080,463030"),
                stays
                        + point(Maps.SIGNAL + " name=\"" + Svg.escape(Maps.HOSTILE) + "\"", "new", "155160,462997@90")
                        + point(SPEED.formatted(80), "speed", "155060,462997@90")
                        + point("InsulatedJoint", "joint", "155120,463030")
                        + line("Track", "siding", "155050,462960 155150,462960"),
                fragment,
                options);
    }

    private void compare(String before, String after, String fragment, Object... options) throws IOException {
        Path project = Sketch.project(folder.resolve("project.xml"), before, after);
        Run run =
                Run.of(Stream.concat(Stream.of("compare", project, "--out", folder.resolve("out")), Stream.of(options))
                        .toArray());
        assertEquals(0, run.exit(), run.err());
        openFolder(folder.resolve("out"), fragment);
    }
}
