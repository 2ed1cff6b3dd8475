package org.imxicons.publish.page;

import static org.imxicons.publish.page.ShapesPageTest.LINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SchematicPageTest extends OpenPage {
    private static final int YELLOW = 0xffd21f;

    @Test
    void theSwitchKeepsTheSelectionAndTheAddressKeepsTheSwitch() throws IOException {
        openFolder(Maps.of(LINE, folder), "#puic=s");
        click("#show-schematic");
        assertEquals("12", text("#details h2"));
        assertEquals("100%", text("#scale"));
        assertFalse(browser.find("#background").isDisplayed());
        assertTrue(picture().count(YELLOW) > 30, "the signal is in view");
        browser.waitUntil("the address", () -> script("return location.hash").endsWith("&puic=s&view=schematic"));
        browser.driver().navigate().refresh();
        browser.find("body[data-view=schematic]");
        type("s");
        assertEquals("1:1,000", text("#scale"));
        assertEquals("12", text("#details h2"));
    }

    @Test
    void objectsAreWhereTheLayoutPutsThemWithTheSameLayersAndClicks() throws IOException {
        Path out = Maps.of(LINE, folder);
        openFolder(out, on(out, "s"));
        assertEquals(YELLOW, picture().colourAt(11, 0));
        click("#families input[value=Signal]");
        assertEquals(0, picture().count(YELLOW));
        click("#families input[value=Signal]");
        clickMap(40, 0);
        assertEquals("12", text("#details h2"));
    }

    @Test
    void aSectionLightsUpFromItsFirstJoint() throws IOException {
        Path out = Maps.of(LINE, folder);
        openFolder(out, on(out, "j1") + "&puic=section");
        click("#names");
        MapPicture picture = picture();
        assertTrue(picture.share(SELECTION, 2, -0.3, 4, 0.3) > 0.3);
        assertEquals(0, picture.share(SELECTION, -20, -1, -3, 1));
    }

    @Test
    void thePanelSaysWhyAnObjectIsLeftOut() {
        openFolder(Maps.of(LINE, folder), "#puic=t&view=schematic");
        assertTrue(text("#details .note").startsWith("Not drawn on the schematic: "), text("#details"));
    }

    @Test
    void withoutASchematicThereIsNoSwitch() {
        openFolder(Maps.of(LINE, folder, "--no-schematic"), "#at=10,10,1000&view=schematic");
        assertFalse(browser.find("#views").isDisplayed());
        assertEquals("6 objects", text("#shown"));
    }

    /** The address of the schematic with an object in the middle. */
    private static String on(Path out, String puic) {
        JsonNode object = JsonMapper.shared()
                .readTree(out.resolve("schematic.json"))
                .at("/situations/0/objects")
                .valueStream()
                .filter(each -> each.get("puic").asString().equals(puic))
                .findFirst()
                .orElseThrow();
        return "#view=schematic&at=" + object.get("x").asDouble() + ","
                + -object.get("y").asDouble() + ",1000";
    }
}
