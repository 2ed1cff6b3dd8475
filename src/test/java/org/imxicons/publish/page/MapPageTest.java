package org.imxicons.publish.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Browser;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@Tag("system")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MapPageTest {
    /** Signal s of {@link Maps#project} in the middle, at 1:1000 or near it. */
    private static final String ON_THE_SIGNAL = "#at=155100,463010,1000";
    /** Its head is 11 units north of its foot. */
    private static final int HEAD = -44;

    private static final String YELLOW = "255,210,31,255";
    private static final String NOTHING = "0,0,0,0";

    private final Browser browser = new Browser();

    @TempDir
    Path folder;

    @AfterEach
    void noErrorAndNoRequest() {
        assertEquals(List.of(), browser.consoleErrors());
        assertEquals(List.of(), browser.networkRequests());
    }

    @AfterAll
    void closeBrowser() {
        browser.close();
    }

    @Test
    void theKeyboardFindsAnObjectAndThePanelSaysWhy() {
        open(Maps.EXAMPLE, "");
        type("/", "102", Keys.ENTER);
        assertEquals("102", text("#details h2"));
        assertTrue(text("#details").contains("SignalHigh because"), text("#details"));
        assertTrue(text("#details").contains("hasDangerSign=True"), text("#details"));
        type(Keys.ESCAPE);
        assertFalse(browser.find("#details").isDisplayed());
        type(Keys.ESCAPE, "05BA54B3-c377");
        assertEquals(List.of("1\nSingleSwitch"), texts("#results li"));
    }

    @Test
    void aSymbolPointsAlongItsAzimuthAndAClickSelectsIt() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        assertEquals(YELLOW, pixel(0, HEAD));
        assertEquals(NOTHING, pixel(-HEAD, 0));
        new Actions(browser.driver())
                .moveToElement(browser.find("#map"), 0, HEAD)
                .click()
                .perform();
        assertEquals("=1+1", text("#details h2"));
    }

    @Test
    void enterOnTheMapSelectsAndTheSelectionFollowsTheSituation() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        browser.find("#map").sendKeys(Keys.ENTER);
        assertEquals(List.of("Initial situation", "New situation"), texts("#situations button"));
        browser.find("#situations button").click();
        assertEquals("before", text("#details h2"));
        assertEquals("IMX 5.0.0 · 1 object", text("#summary"));

        browser.driver().navigate().refresh();
        browser.find("body[data-ready]");
        assertEquals("before", text("#details h2"));
    }

    @Test
    void aLayerCanBeHidden() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        browser.find("#families input[value=Signal]").click();
        assertEquals(NOTHING, pixel(0, HEAD));
        browser.find("#all-on").click();
        assertEquals(YELLOW, pixel(0, HEAD));
    }

    @Test
    void darkDrawsTheSymbolsLight() throws IOException {
        open(Maps.project(folder), "#at=155100,463010,100");
        assertTrue(pixel(0, -30).matches("(\\d\\d?,){3}255"), pixel(0, -30));
        browser.find("#theme").click();
        browser.find("html[data-theme=dark]");
        assertTrue(pixel(0, -30).matches("([12]\\d\\d,){3}255"), pixel(0, -30));
    }

    @Test
    void theLegendListsTheSymbolsInUseAndFindsThem() throws IOException {
        open(Maps.project(folder), "");
        browser.find("#show-legend").click();
        assertEquals(List.of("SignalHigh"), texts("#legend .text span"));
        browser.find("#legend button").click();
        assertEquals("2 objects", text("#found-count"));
    }

    @Test
    void namesStayText() throws IOException {
        open(Maps.project(folder), "#puic=h");
        assertEquals(Maps.HOSTILE, text("#details h2"));
        assertEquals("a & b's {{tree}}.xml", text("h1"));
    }

    @Test
    void designsWithoutTracksObjectsOrPlacesOpen() throws IOException {
        open(Sketch.design(folder.resolve("a.xml")), "");
        assertEquals("This design has no point objects.", text("#families"));
        open(Sketch.design(folder.resolve("a.xml"), Maps.TRACK), "#at=a,b&situation=9&puic=gone");
        assertEquals("0 objects", text("#shown"));
        open(Sketch.design(folder.resolve("a.xml"), Sketch.point("Sign", "s", "155000,463000")), "");
        assertEquals("1 object", text("#shown"));
        open(Sketch.design(folder.resolve("a.xml"), Sketch.point("Sign", "s", "oops")), "#puic=s");
        assertTrue(text("#details").contains("coordinates cannot be read"), text("#details"));
    }

    @Test
    void aHiddenObjectFarFromTheTracksLeavesADot() throws IOException {
        String objects =
                Sketch.point(Maps.SIGNAL, "s", "155000,463003") + Sketch.point("InsulatedJoint", "j", "155000,464000");
        open(Sketch.design(folder.resolve("a.xml"), Maps.TRACK, objects), "#at=155000,464000,20000");
        assertEquals("124,135,150,255", pixel(0, 0));
    }

    @Test
    void theBackgroundAsksForTilesOfTheNationalGrid() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        // Tiles become plain elements that hold their address, so nothing is requested.
        browser.driver()
                .executeScript("L.TileLayer.prototype.createTile = function (tile) {"
                        + " return element('div', {'data-url': this.getTileUrl(tile)}); }");
        browser.find("#background option[value=map]").click();
        browser.find("[data-url$='/grijs/EPSG:28992/14/8192/8191.png']");
        browser.find("#background option").click();
        assertEquals(List.of(), browser.findAll("[data-url]"));
    }

    @Test
    @Tag("shared")
    void zoomingInOnLeeuwardenStationAddsObjects() {
        open(Shared.sample("leeuwarden-1.2.4.xml"), "#at=181750,578850,5000");
        assertTrue(text("#shown").matches("1?\\d\\d of [6-9]\\d\\d objects · zoom in for more"), text("#shown"));
        browser.find("#map").sendKeys("+");
        browser.waitUntil("a closer scale", () -> text("#scale").startsWith("1:2,"));
        type("/", "signal 118", Keys.ENTER);
        assertTrue(text("#shown").matches("\\d+ objects"), text("#shown"));
    }

    private void open(Path design, String fragment) {
        browser.open(
                Maps.of(design, folder.resolve("out")).resolve("index.html").toUri() + fragment);
        browser.find("body[data-ready]");
    }

    private void type(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private String text(String selector) {
        return browser.find(selector).getText();
    }

    private List<String> texts(String selector) {
        return browser.findAll(selector).stream().map(WebElement::getText).toList();
    }

    /** Red, green, blue and alpha, so many pixels from the middle of the map. */
    private String pixel(int right, int down) {
        String script = "const canvas = document.querySelector('#map canvas');"
                + " return canvas.getContext('2d').getImageData("
                + "canvas.width / 2 + arguments[0], canvas.height / 2 + arguments[1], 1, 1).data.join()";
        return Objects.toString(browser.driver().executeScript(script, right, down));
    }
}
