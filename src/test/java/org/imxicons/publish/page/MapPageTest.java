package org.imxicons.publish.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class MapPageTest extends OpenPage {
    /** Signal s of {@link Maps#project} in the middle, at 1:1000 or near it. */
    private static final String ON_THE_SIGNAL = "#at=155100,463010,1000";
    /** Its head is 11 units north of its foot. */
    private static final int HEAD = -44;

    private static final String YELLOW = "255,210,31,255";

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
        clickMap(0, HEAD);
        assertEquals("=1+1", text("#details h2"));
    }

    @Test
    void enterOnTheMapSelectsAndTheSelectionFollowsTheSituation() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        browser.find("#map").sendKeys(Keys.ENTER);
        assertEquals(List.of("Initial situation", "New situation"), texts("#situations button"));
        browser.find("#situations button").click();
        assertEquals("before", text("#details h2"));
        assertEquals("IMX 5.0.0 · 2 objects", text("#summary"));

        browser.waitUntil("the address", () -> script("return location.hash").endsWith("&puic=s&situation=0"));
        browser.driver().navigate().refresh();
        browser.find("body[data-ready]");
        assertEquals("before", text("#details h2"));
    }

    @Test
    void thePanelSaysWhereAnObjectIsOnTheNetwork() throws IOException {
        String kilometre = "<KmRibbonLocation value='12345'/></Location>";
        String signal = Sketch.point(Maps.SIGNAL, "s", "155050,462997@92", Sketch.on("c", "Downstream"));
        open(
                Sketch.design(
                        folder.resolve("a.xml"),
                        Maps.TRACK,
                        Sketch.point("BufferStop", "w", "155000,463000"),
                        Sketch.point("BufferStop", "e", "155200,463000"),
                        Sketch.connection("c", "w", "e", "t", ""),
                        signal.replace("</Location>", kilometre)),
                "#puic=s");
        assertEquals(
                List.of(
                        "s",
                        "155050, 462997",
                        "12.345",
                        "RailConnection",
                        "50 m",
                        "On the right of its track",
                        "92°, given in the file",
                        "92°"),
                texts("#facts dd"));
    }

    @Test
    void anExtensionIsFoundByItsTagKeysAndValuesAndShowsInThePanel() throws IOException {
        open(
                Sketch.design(
                        folder.resolve("a.xml"),
                        Sketch.point("Signal name='A'", "s", "155050,462997"),
                        Sketch.point("BaliseGroup name='4711'", "b", "155020,463000"),
                        "<ErtmsSignal signalRef='s'><DangerPoint distance='4711'/>"
                                + "<BaliseGroupRefs>b</BaliseGroupRefs></ErtmsSignal>"),
                "");
        type("/", "4711");
        assertEquals(List.of("4711\nBaliseGroup", "A\nSignal"), texts("#results li"));
        type(Keys.ESCAPE, "ertms dangerpoint", Keys.ENTER);
        assertEquals(List.of("A\nSignal"), texts("#results li"));
        assertEquals("ErtmsSignal", text("#details .extension h3"));
        assertEquals(List.of("A Signal", "4711 BaliseGroup", "4711"), texts("#details .extension dd"));
    }

    @Test
    void aStatusCanBeHiddenOrPickedOut() throws IOException {
        String status = "<Metadata lifeCycleStatus='%s'/>";
        open(
                Sketch.design(
                        folder.resolve("a.xml"),
                        Sketch.point(Maps.SIGNAL, "a", "155100,463010@0", status.formatted("Existing")),
                        Sketch.point(Maps.SIGNAL, "b", "155125.4,463010@0", status.formatted("FinalDesign"))),
                ON_THE_SIGNAL);
        click("#statuses input[value=Existing]");
        assertEquals(List.of(NOTHING, YELLOW), List.of(pixel(0, HEAD), pixel(96, HEAD)));
        click("#statuses input[value=Existing] ~ .pick");
        assertEquals(YELLOW, pixel(0, HEAD));
        assertTrue(pixel(96, HEAD).endsWith(",51"), pixel(96, HEAD));
    }

    @Test
    void aStyleThatIsAskedForIsSeenFirst() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL, "--style", "svg_dark");
        assertEquals(0x14181e, picture().colourAt(50, 50));
    }

    @Test
    void thePictureFollowsADragBeyondItsMargin() throws IOException {
        open(Maps.project(folder), "#at=155211.125,463010,1000");
        Actions drag = new Actions(browser.driver())
                .moveToElement(browser.find("#map"), -300, 200)
                .clickAndHold();
        // The pause keeps the map from gliding on.
        drag.moveByOffset(10, 0).moveByOffset(410, 0).pause(200).release().perform();
        browser.waitUntil("the signal in the middle", () -> pixel(0, HEAD).equals(YELLOW));
        assertEquals(0xffd21f, picture().colourAt(0, 11.3));
    }

    @Test
    void aLayerCanBeHidden() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        browser.find("#families input[value=Signal]").click();
        assertEquals(NOTHING, pixel(0, HEAD));
        browser.find("#points-all").click();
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
        assertEquals(List.of("SignalHigh", "TrackLine"), texts("#legend .text span"));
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
        assertEquals("This design has nothing to draw.", text("#families"));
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
        assertEquals("91,102,117,255", pixel(0, 0));
    }

    @Test
    void theBackgroundAsksForTilesOfTheNationalGrid() throws IOException {
        open(Maps.project(folder), ON_THE_SIGNAL);
        // Tiles become plain elements that hold their address, so nothing is requested.
        browser.driver()
                .executeScript("L.TileLayer.prototype.createTile = function (tile) {"
                        + " return element('div', {'data-url': this.getTileUrl(tile)}); }");
        browser.find("#background option[value=map]").click();
        browser.find("[data-url$='.nl/kadaster/brt-achtergrondkaart/wmts/v2_0/grijs/EPSG:28992/14/8192/8191.png']");
        assertTrue(text(".leaflet-control-attribution").contains("Kadaster, CC BY 4.0"));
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

    private void open(Path design, String fragment, Object... options) {
        openFolder(Maps.of(design, folder.resolve("out"), options), fragment);
    }
}
