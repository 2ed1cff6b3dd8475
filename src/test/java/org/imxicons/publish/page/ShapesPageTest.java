package org.imxicons.publish.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.publish.Garden;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Lines, areas, sections, and objects without a place. */
class ShapesPageTest extends OpenPage {
    static final Path LINE = Path.of("src/test/resources/org/imxicons/publish/page/line.xml");
    private static final String MIDDLE = "#at=155100,463000,1000";

    @Test
    void theyAreDrawnAsTheirRulesSayAndHiddenOnesWhenAskedFor() throws IOException {
        openFolder(Garden.map(folder), MIDDLE);
        Garden.assertDrawn(picture(), false);
        click("#overlays-all");
        Garden.assertDrawn(picture(), true);
        openFolder(Garden.map(folder, "--show", "TrailLine"), MIDDLE);
        Garden.assertDrawn(picture(), true);
        click("#shapes-none");
        assertEquals(0, picture().count(0x00ff00));
    }

    @Test
    void theyHaveALegendAndAClickExplainsThem() {
        openFolder(Garden.map(folder), MIDDLE);
        click("#show-legend");
        assertEquals(List.of("BoxHedgeLine", "PondArea", "TapeLine", "TrailLine"), texts("#legend .text span"));
        clickMap(-100, 0);
        assertTrue(text("#details").contains("PondArea because"), text("#details"));
        clickMap(0, 0);
        assertEquals("", text("#details"), "the island is no part of the pond");
        clickMap(-100, -189);
        assertEquals("Beech", text("#details h2"));
        assertEquals(List.of("hedge", "100 m"), texts("#facts dd"));
    }

    @Test
    void aSelectedSectionLightsUpItsStretchAndItsLimits() throws IOException {
        Path out = Maps.of(LINE, folder);
        openFolder(out, MIDDLE);
        assertEquals(0, picture().share(SELECTION, -60, -20, 60, 20));
        openFolder(out, MIDDLE + "&puic=section");
        MapPicture picture = picture();
        assertEquals(SELECTION, picture.colourAt(-30, 0));
        assertEquals(SELECTION, picture.colourAt(30, 0));
        assertNotEquals(SELECTION, picture.colourAt(-50, 0));
        assertTrue(picture.share(MapPicture.WHITE, 40.9, 0.6, 41.5, 1.9) < 0.7, "a ring round the joint");
        assertEquals(List.of("J1", "J2"), texts("[aria-label=Limits] .text span"));
    }

    @Test
    void anotherClickGoesToWhatLiesUnderneath() {
        openFolder(Maps.of(LINE, folder, "--show", "section"), MIDDLE);
        clickMap(-100, 0);
        assertEquals("1T", text("#details h2"));
        clickMap(-80, 0);
        assertEquals("Main", text("#details h2"));
    }

    @Test
    void referencesAreLinksAndBackReturns() {
        openFolder(Maps.of(LINE, folder), "#puic=section");
        assertEquals(List.of("J1 InsulatedJoint", "J2 InsulatedJoint"), texts("#details dd a"));
        click("#details dd a");
        assertEquals("J1", text("#details h2"));
        assertEquals(List.of("1T"), texts("[aria-label='Referred to by'] .text span"));
        browser.driver().navigate().back();
        browser.waitUntil("the section", () -> text("#details h2").equals("1T"));
    }

    @Test
    void aTelegramShowsInThePanelOfItsBalise() {
        openFolder(Maps.of(LINE, folder), "#puic=b");
        browser.find("#placeless summary").sendKeys(Keys.ENTER);
        browser.waitUntil("its properties", () -> text("#placeless").contains("FF00"));
        clickLink("Stop");
        assertEquals("Stop", text("#details h2"));
    }

    @Test
    void aStretchThatMayBeWrongSaysSo() throws IOException {
        Path design = Files.writeString(
                folder.resolve("a.xml"), Files.readString(LINE).replace("j1 J2", "j1 j2 gone"));
        openFolder(Maps.of(design, folder.resolve("out")), "");
        type("/", "doubtful", Keys.ENTER);
        assertEquals("1T", text("#details h2"));
        assertTrue(text("#details .warning").contains("gone"), text("#details"));
    }

    @Test
    void searchFindsWhatCannotBePlacedWithTheReason() {
        openFolder(Maps.of(LINE, folder), "");
        click("#not-placed");
        assertEquals(List.of("2T\nTrackCircuit\nNot placed: it names only one limit"), texts("#results li"));
        type(Keys.ENTER);
        assertEquals("Not placed: it names only one limit.", text("#details .warning"));
    }
}
