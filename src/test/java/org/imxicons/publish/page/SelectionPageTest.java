package org.imxicons.publish.page;

import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.cli.Run;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The filters of a comparison, which narrow the list, the marks, the counts and stepping together. */
class SelectionPageTest extends OpenPage {
    private static final String MIDDLE = "#at=155100,463000,1000";
    private static final int CHANGED = 0x5b3fd6;
    private static final String ENDS =
            Maps.TRACK + point("BufferStop", "w", "155000,463000") + point("BufferStop", "e", "155200,463000");
    private static final String LINE = ENDS + Sketch.connection("c", "w", "e", "t", "");

    @Test
    void levelsAndMovesNarrowEverythingAndSurviveAReload() throws IOException {
        open(MIDDLE);
        assertEquals(List.of("Design 4", "Bookkeeping 1", "Format 0", "Moved 1", "Turned 1"), texts("#filters button"));
        assertEquals(List.of("ADDED", "CHANGED", "CHANGED · BOOKKEEPING"), texts("#annotation-list h2"));
        click("#motion-moved");
        reloadOnceTheAddressHas("facets=motion%3Amoved");
        assertEquals(List.of("Moves"), marked());
        assertEquals("Design 1", text("#level-design"));
        assertEquals(List.of("0", "0", "1"), texts("#categories label .count"));
        type("nn");
        assertEquals("Moves", text("#details h2"));
        assertEquals("1 of 1 change", text("#annotation-count"));
        click("#motion-turned");
        assertEquals(List.of("Moves", "Turns"), marked());
        click("#show-all");
        assertEquals(5, marked().size());
    }

    @Test
    void bookkeepingIsDrawnQuietlyUnlessItIsAllThatIsChosen() throws IOException {
        open(MIDDLE);
        assertEquals(0, picture().share(CHANGED, 55, -10, 80, 10));
        assertTrue(marked().contains("Sourced"));
        click("#level-bookkeeping");
        assertTrue(picture().share(CHANGED, 55, -10, 80, 10) > 0.005);
    }

    @Test
    void typesAndLayersNarrowTheListAsWellAsTheMarks() throws IOException {
        open(MIDDLE);
        click("#type option[value=InsulatedJoint]");
        assertEquals(List.of("Joint"), marked());
        click("#show-all");
        click("#show-layers");
        click("#points-none");
        click("#shapes-none");
        click("#families input[value=Signal]");
        click("#show-annotations");
        assertEquals("4 changes", text("#annotation-count"));
        assertEquals(List.of("Fresh", "Moves", "Sourced", "Turns"), marked());
        assertEquals("1 not shown, 1 by the layers alone. Show all", text("#unlisted"));
    }

    @Test
    void aSearchFindsAnOldNameOrAChangedKeyAndHeedsTheKinds() throws IOException {
        open(MIDDLE + "&search=stale");
        assertEquals(List.of("Fresh\nwas Stale, name"), texts("#annotation-list button"));
        assertEquals(List.of("Fresh"), marked());
        type("/", "metadata.source", Keys.ENTER);
        assertEquals("Sourced", text("#details h2"));
        click("#show-layers");
        assertEquals("1 object", text("#found-count"));
        click("#show-annotations");
        click("#categories input[value=changed]");
        assertEquals("0 changes", text("#annotation-count"));
        click("#show-layers");
        assertEquals(List.of(), texts("#results li"));
    }

    @Test
    void aSearchGoesOnPastItsFirstRows() throws IOException {
        String joints = IntStream.range(0, 250)
                .mapToObj(i -> point("InsulatedJoint name='J" + i + "'", "j" + i, 155000 + i + ",463000"))
                .collect(Collectors.joining());
        compare(joints, joints, "#search=joint");
        assertEquals("250 objects without a change", text("#found-count"));
        type("/", Keys.ARROW_UP, Keys.ENTER);
        assertEquals("J249", text("#details h2"));
    }

    @Test
    void longValuesShowThePartThatDiffers() throws IOException {
        String start =
                IntStream.range(0, 30).mapToObj(i -> 155000 + i + ",463000 ").collect(Collectors.joining());
        compare(
                Sketch.line("Track", "t", start + "155100,463000 155150,463000 155200,463000"),
                Sketch.line("Track", "t", start + "155100,463007 155150,463000 155200,463000"),
                "#puic=t");
        assertEquals(List.of("155100,463000", "155100,463007"), texts(".annotation mark"));
    }

    @Test
    void theSchematicTiesAMoveToItsOldPlaceAlsoOnAReversedConnection() throws IOException {
        String stays = signal("Stays", "155030,462997@90") + signal("Next", "155070,462997@90");
        compare(
                LINE + stays + signal("Moves", "155050,462997@90"),
                ENDS + Sketch.connection("back", "e", "w", "t", "") + stays + signal("Moves", "155150,462997@90"),
                "#view=schematic");
        String places = page("const [{ line, oldPlace }] = store.placement.ties.values();"
                + " const at = (puic) => store.placement.figures.get(store.state.situation.find(puic));"
                + " const near = (a, b) => Math.abs(a.x - b.x) < 0.1;"
                + " const between = (oldPlace.x - at('Stays').x) * (oldPlace.x - at('Next').x) < 0;"
                + " const side = ({ y }) => Math.sign(y - at('back').middle.y);"
                + " return [between, side(oldPlace) === side(at('Stays')), Math.abs(oldPlace.cos - at('Stays').cos) < 0.01,"
                + " near(line.lines[0][0], oldPlace), near(line.lines[0].at(-1), at('Moves'))].join()");
        assertEquals("true,true,true,true,true", places);
    }

    @Test
    void noMarkCoversANameOnTheSchematic() throws IOException {
        String crowd = IntStream.range(0, 12)
                .mapToObj(i -> point("InsulatedJoint name='Joint" + i + "'", "j" + i, 155040 + 9 * i + ",463000")
                        + signal("S" + i, 155044 + 9 * i + (i % 2 == 0 ? ",462997@90" : ",463003@270")))
                .collect(Collectors.joining());
        compare(LINE, LINE + crowd, "#view=schematic");
        // Marks keep their size, so from further away they reach the names.
        page("navigation.view.show(navigation.view.middle, 1500)");
        String covered = page(
                "const { annotationMarks, texts } = navigation.view.painting;"
                        + " const apart = (a, b) => ['x', 'y'].some((axis, i) =>"
                        + " a.spot[axis] + a.box[i] >= b.spot[axis] + b.box[i] + b.box[i + 2]"
                        + " || b.spot[axis] + b.box[i] >= a.spot[axis] + a.box[i] + a.box[i + 2]);"
                        + " return [texts.length > 5, annotationMarks.filter((mark) => !texts.every((text) => apart(mark, text))).length].join()");
        assertEquals("true,0", covered);
    }

    @Test
    void aRemovedSymbolMakesWayAndOneWhoseTrackIsGoneIsShownOnTheOldSide() throws IOException {
        String siding = Sketch.line("Track", "s", "155000,462900 155200,462900")
                + point("BufferStop", "sw", "155000,462900")
                + point("BufferStop", "se", "155200,462900")
                + Sketch.connection("sc", "sw", "se", "s", "")
                + signal("Far", "155050,462897@90");
        compare(
                LINE + siding + signal("Gone", "155050,462997@90"),
                LINE + signal("Come", "155050,462997@90"),
                "#view=schematic&type=Signal");
        String apart = page("const y = (puic) => store.placement.figures.get(store.state.situation.find(puic)).y;"
                + " return Math.abs(y('Gone') - y('Come')) >= 2");
        assertEquals("true", apart);
        for (String expected : List.of("Come Both", "Far Old", "Gone Both")) {
            type("n");
            assertEquals(expected, text("#details h2") + " " + text("#situations [aria-pressed=true]"));
        }
    }

    private void open(String fragment) throws IOException {
        compare(
                LINE
                        + point(Maps.SIGNAL + " name='Stale'", "Fresh", "155020,462997@90")
                        + signal("Moves", "155050,462997@90")
                        + signal("Turns", "155110,462997@90")
                        + sourced("survey"),
                LINE
                        + signal("Fresh", "155020,462997@90")
                        + signal("Moves", "155080,462997@90")
                        + signal("Turns", "155110,462997@270")
                        + sourced("drawing")
                        + point("InsulatedJoint name='Joint'", "joint", "155130,463000"),
                fragment);
    }

    private static String signal(String name, String place) {
        return point(Maps.SIGNAL + " name='" + name + "'", name, place);
    }

    private static String sourced(String source) {
        return signal("Sourced", "155165,462997@90")
                .replace("</Signal>", "<Metadata source='" + source + "'/></Signal>");
    }

    private void compare(String before, String after, String fragment) throws IOException {
        Path project = Sketch.project(folder.resolve("project.xml"), before, after);
        Run run = Run.of("compare", project, "--out", folder.resolve("out"));
        assertEquals(0, run.exit(), run.err());
        openFolder(folder.resolve("out"), fragment);
    }
}
