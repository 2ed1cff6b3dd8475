package org.imxicons.publish.page;

import static org.imxicons.publish.page.ShapesPageTest.LINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The address holds the whole state of the page. */
class AddressPageTest extends OpenPage {
    private static final String MIDDLE = "#at=155100,463000,1000";

    @Test
    void eachControlChangesThePictureAndAReloadKeepsIt() throws IOException {
        String status = "<Metadata lifeCycleStatus='%s'/>";
        Path design = Sketch.design(
                folder.resolve("a.xml"),
                Maps.TRACK,
                Sketch.point(Maps.SIGNAL + " name='A'", "a", "155100,463010@0", status.formatted("Existing")),
                Sketch.point(Maps.SIGNAL + " name='B'", "b", "155130,463010@0", status.formatted("FinalDesign")),
                Sketch.point("InsulatedJoint", "j", "155050,463000"));
        openFolder(Maps.of(design, folder.resolve("out")), "#at=155100,463000,1800");
        assertSurvivesReload("#names", "names=false");
        assertSurvivesReload("#statuses input[value=Existing]", "hiddenStatuses=Existing");
        assertSurvivesReload("#statuses input[value=''] ~ .pick", "pickedStatuses=");
        assertSurvivesReload("#families input[value=Signal]", "hiddenLayers=points+Signal");
        assertSurvivesReload("#theme", "theme=dark");
    }

    @Test
    void whatIsHiddenAtFirstStaysOn() {
        openFolder(Maps.of(LINE, folder), "#at=155100,463000,5000");
        assertSurvivesReload("#everything", "everything=true");
        assertSurvivesReload("#overlays-all", "shownLayers=");
    }

    @Test
    void theTabAndTheSearchSurviveAReload() {
        openFolder(Maps.of(LINE, folder), MIDDLE);
        click("#show-legend");
        type("/", "j1 joint");
        reloadOnceTheAddressHas("search=j1+joint");
        assertEquals(List.of("J1\nInsulatedJoint"), texts("#results li"));
        type(Keys.ESCAPE);
        assertTrue(browser.find("#legend").isDisplayed());
    }

    @Test
    void theSecondObjectWithAPuicStaysSelected() throws IOException {
        String twins = Sketch.point(Maps.SIGNAL + " name='first'", "s", "155000,463000")
                + Sketch.point(Maps.SIGNAL + " name='second'", "s", "155100,463000");
        openFolder(Maps.of(Sketch.design(folder.resolve("a.xml"), twins), folder.resolve("out")), "");
        type("/", "second", Keys.ENTER);
        reloadOnceTheAddressHas("puic=s");
        assertEquals("second", text("#details h2"));
    }

    @Test
    void anAddressOfAnEarlierReleaseReplacesTheWholeStateAndIsKeptAsItIs() throws IOException {
        openFolder(Maps.of(Maps.project(folder), folder.resolve("out")), "#names=false&theme=dark");
        String released = "#at=155100.0,463010.0,500&puic=s&situation=0";
        script("location.hash = '" + released + "'");
        browser.waitUntil("the old signal", () -> text("#details h2").equals("before"));
        assertEquals("1:500", text("#scale"));
        assertTrue(browser.find("#names").isSelected());
        reloadOnceTheAddressHas(released);
        assertEquals(released, script("return location.hash"));
    }

    @Test
    void valuesThatThePageDoesNotKnowArePassedOver() {
        openFolder(Maps.of(LINE, folder), "#tab=map&theme=pink&object=99&annotation=3&hiddenLayers=none&property=x");
        assertEquals("Layers", text("#tabs [aria-pressed=true]"));
        assertEquals("6 objects", text("#shown"));
        assertFalse(browser.find("#details").isDisplayed());
    }

    @Test
    void aBoxKeepsTheFocusWhenItsListFollowsTheState() {
        openFolder(Maps.of(LINE, folder), MIDDLE);
        String before = canvas();
        click("#families input[value=Signal]");
        type(Keys.SPACE);
        assertTrue(before.equals(canvas()), "the space turns the layer on again");
    }

    private void assertSurvivesReload(String control, String inAddress) {
        String before = canvas();
        click(control);
        List<String> after = List.of(canvas(), controls());
        assertFalse(before.equals(after.get(0)), "the picture stays the same: " + control);
        reloadOnceTheAddressHas(inAddress);
        assertTrue(after.equals(List.of(canvas(), controls())), "the page differs after a reload: " + control);
    }

    private String canvas() {
        painted();
        return script("return document.querySelector('#map canvas').toDataURL()");
    }

    private String controls() {
        return script("return [...document.querySelectorAll('input, button')]"
                + ".map((each) => each.checked ?? each.ariaPressed).join()");
    }
}
