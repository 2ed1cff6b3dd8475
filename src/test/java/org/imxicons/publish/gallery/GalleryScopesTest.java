package org.imxicons.publish.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.cli.Run;
import org.imxicons.testing.Browser;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("system")
class GalleryScopesTest {
    @Test
    void scopedKeysHaveConditionsFieldsAndCallsThatGiveThePicture(@TempDir Path temp) {
        Overlay overlay = new Overlay(temp.resolve("icons"))
                .with("mine/snippets.yaml", """
                snippets:
                  - {name: tag, length: 3, svg: '<rect y="-4" width="3" height="8" fill="$white"/>', label: {x: 1.5, width: 7, height: 2}}
                """)
                .with("mine/v500.yaml", """
                path: Signal
                icons:
                  - name: OnGantry
                    priority: 1
                    when: {gantryRef.gantryType: Bridge, network.side: left}
                    parts: [foot, signal-post, {snippet: tag, value: gantryRef.name}]
                stamps:
                  - name: NearJoint
                    when: {ahead.InsulatedJoint.metres: {from: 9, to: 15}}
                    anchor: above
                    parts: [{snippet: tag, value: ahead.InsulatedJoint.metres}]
                """);
        Run.of("gallery", "--definitions", overlay.folder(), "--out", temp.resolve("site"));
        try (Browser browser = new Browser()) {
            browser.open(temp.resolve("site/index.html").toUri()
                    + "#version=5.0.0&style=svg&icon=OnGantry&stamps=NearJoint");
            browser.find("input[data-key='gantryref.name']").sendKeys("P4");
            browser.find("input[data-key='ahead.insulatedjoint.metres']").sendKeys("12");

            String conditions = browser.find("#conditions").getText();
            assertTrue(conditions.contains("gantryRef.gantryType is Bridge"), conditions);
            assertTrue(conditions.contains("ahead.InsulatedJoint.metres is a number from 9 to 15"), conditions);
            Map<String, String> properties = Map.of(
                    "gantryRef.gantryType", "Bridge",
                    "network.side", "left",
                    "gantryRef.name", "P4",
                    "ahead.InsulatedJoint.metres", "12");
            Icon icon = overlay.load().resolve("5.0.0", "Signal", properties);
            assertEquals("OnGantryNearJoint.P4.12", icon.id());
            assertEquals(icon.id(), browser.find("#icon-id").getText());
            String java = browser.find("#java").getText();
            properties.forEach((key, value) -> assertTrue(java.contains('"' + key + "\", \"" + value + '"'), java));
            assertEquals(icon.svg(), runCommand(browser, overlay));

            // No object with this value gets the stamp, so the command must take the picture by its id.
            browser.find("input[data-key='ahead.insulatedjoint.metres']").sendKeys("0");
            assertEquals(
                    overlay.load().byName("5.0.0", "OnGantryNearJoint.P4.120").svg(), runCommand(browser, overlay));
            assertEquals(List.of(), browser.consoleErrors());
        }
    }

    private static String runCommand(Browser browser, Overlay overlay) {
        Object[] arguments = List.of(browser.find("#command").getText().split(" ")).stream()
                .skip(1)
                .map(word -> word.equals("DIR") ? overlay.folder() : word)
                .toArray();
        return Run.of(arguments).out().strip();
    }
}
