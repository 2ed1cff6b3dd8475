package org.imxicons.publish.page;

import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The Findings tab of a project's map, with three checks of the test's own. */
class FindingsPageTest extends OpenPage {
    private static final String MIDDLE = "#at=155100,463000,1000";
    private static final String OWN = "&tab=annotations&search=house";
    private static final int ERROR = 0xc4001d;
    private static final String CHECKS = """
            checks:
              - {name: HouseHeight, description: Signals are low., path: Signal, severity: error,
                 expect: {signalPosition: Low}, message: "{name} is too high"}
              - {name: HouseName, description: Signals are called Z., path: Signal, severity: warning,
                 when: {name: New}, expect: {name: Z}, message: it has another name}
              - {name: HouseJoint, description: Joints are called Z., path: InsulatedJoint, severity: note,
                 expect: {name: Z}, message: it has another name}
            """;

    @Test
    void aMapOpensOnItsLayersAndMarksNotesOnlyOnceTheTabIsOpen() throws IOException {
        open(MIDDLE + "&search=house");
        assertEquals("Layers", text("#tabs [aria-pressed=true]"));
        assertEquals(List.of("Kept", "New"), marked());
        click("#show-annotations");
        assertEquals(List.of("Joint", "Kept", "New"), marked());
        assertTrue(picture().count(ERROR) > 5);
        type("s");
        assertEquals(List.of("Joint", "Kept", "New"), marked());
        assertTrue(picture().count(ERROR) > 5);
    }

    @Test
    void severityCheckTypeOriginAndTextNarrowTheListAndTheMarks() throws IOException {
        open(MIDDLE + OWN);
        assertEquals("5 findings", text("#annotation-count"));
        assertEquals(
                List.of("HouseHeight", "HouseName", "HouseJoint", "HouseHeight"),
                texts("#annotation-list summary .text"));
        click("#origin-existing");
        assertEquals(List.of("Kept\nKept is too high"), texts("#annotation-list button"));
        assertEquals(List.of("Kept"), marked());
        click("#origin-existing");
        click("#categories input[value=error]");
        assertEquals(List.of("Joint", "New"), marked());
        click("#type option[value=Signal]");
        assertEquals(List.of("New"), marked());
        click("#type option[value='']");
        click("#check option[value='check:HouseJoint']");
        reloadOnceTheAddressHas("HouseJoint");
        assertEquals("1 finding", text("#annotation-count"));
        assertEquals(List.of("Joint"), marked());
        type("/", "too high");
        assertEquals("0 findings", text("#annotation-count"));
    }

    @Test
    void steppingShowsEachInThePanelAndTurnsToTheSituationThatHasIt() throws IOException {
        open(MIDDLE + OWN + "&facets=check:HouseHeight");
        type("p");
        assertEquals("Initial situation", text("#situations [aria-pressed=true]"));
        assertTrue(
                text("#details")
                        .contains(
                                "Lowered is too high\nMended by the project\nHouseHeight\nSignals are low.\nproject.xml, line "),
                text("#details"));
        type("p");
        assertEquals("New situation", text("#situations [aria-pressed=true]"));
        assertEquals("2 of 3 findings", text("#annotation-count"));
        assertEquals("New", text("#details h2"));
    }

    @Test
    void aMapWithoutFindingsHasNoTab() {
        openFolder(Maps.of(Path.of("examples/station.xml"), folder), "#tab=annotations");
        assertFalse(browser.find("#show-annotations").isDisplayed());
        assertEquals("Layers", text("#tabs [aria-pressed=true]"));
    }

    private void open(String fragment) throws IOException {
        Path own = Files.createDirectories(folder.resolve("own/house"));
        Files.writeString(own.resolve("v124.yaml"), CHECKS);
        String stays = Maps.TRACK
                + point("BufferStop", "w", "155000,463000")
                + point("BufferStop", "e", "155200,463000")
                + Sketch.connection("c", "w", "e", "t", "")
                + signal("Kept", "High", 155040);
        Path project = Sketch.project(
                folder.resolve("project.xml"),
                stays + signal("Lowered", "High", 155080),
                stays
                        + signal("Lowered", "Low", 155080)
                        + signal("New", "High", 155120)
                        + point("InsulatedJoint name='Joint'", "joint", "155160,463000"));
        Run run = Run.of("map", project, "--out", folder.resolve("out"), "--definitions", own.getParent());
        assertEquals(0, run.exit(), run.err());
        openFolder(folder.resolve("out"), fragment);
    }

    private static String signal(String name, String position, int x) {
        return point(
                "Signal signalType='Controlled' signalPosition='" + position + "' name='" + name + "'",
                name,
                x + ",462997@90");
    }
}
