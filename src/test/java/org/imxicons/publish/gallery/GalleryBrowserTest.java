package org.imxicons.publish.gallery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@Tag("system")
class GalleryBrowserTest {
    private static final IconLibrary LIBRARY = IconLibrary.bundled();

    private static Browser browser;
    private static String bundled;
    private static String overlaid;

    @BeforeAll
    static void start(@TempDir Path dir) {
        bundled = Sites.bundled(dir.resolve("bundled"));
        overlaid = Sites.overlaid(dir.resolve("overlaid"));
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @AfterEach
    void nothingWentWrongOrOut() {
        browser.resize(1280, 800);
        assertEquals(List.of(), browser.consoleErrors());
        assertEquals(List.of(), browser.networkRequests());
    }

    @Test
    void opensOnTheBaseIconsOfTheNewestVersion() {
        String newest = LIBRARY.versions().get(LIBRARY.versions().size() - 1);

        browser.open(bundled);

        assertEquals(newest, browser.find("#version").getDomProperty("value"));
        assertEquals(LIBRARY.icons(newest).size(), cards().size());
    }

    @Test
    void theBodyNamesTheVersionWhereTheFragmentDoesNot(@TempDir Path dir) throws IOException {
        String url = Sites.bundled(dir);
        Path page = dir.resolve("index.html");
        Files.writeString(page, Files.readString(page).replace("<body>", "<body data-version=\"5.0.0\">"));

        browser.open(url);
        assertEquals("5.0.0", browser.find("#version").getDomProperty("value"));
        browser.open(url + "#version=IMX-v1.2.4");
        assertEquals("1.2.4", browser.find("#version").getDomProperty("value"));
    }

    @Test
    void searchesByNameRsNumberPathAndDescription() {
        browser.open(overlaid + "#version=5.0.0");

        assertEquals("SignalHigh", search("signalhigh").get(0));
        assertEquals(List.of("SignalHigh"), search("SignalHighDangerArrow"));
        assertEquals(
                "272",
                LIBRARY.byName("5.0.0", search("RS 272").get(0)).rsNumber().orElseThrow());
        assertTrue(search("rs 253b").get(0).startsWith("RS253"));
        assertTrue(search("Signal.IlluminatedSign").contains("IlluminatedSignIntegrated"));
        assertEquals(List.of("DepotBoardOwned"), search("depot private"));
        assertEquals(List.of("DepotBoard"), search("zoe"));
        assertEquals(List.of(), search("(["));
        assertEquals("No icon in IMX 5.0.0 matches.", text("#summary"));
    }

    @Test
    void aFamilyShowsOnlyItsOwnIcons() {
        browser.open(overlaid);

        browser.find("[data-family=depot]").click();

        browser.waitUntil(
                "the family", () -> cards().equals(List.of("DepotBoard", "DepotBoardOwned", "DepotBoardJoined")));
    }

    @Test
    void stampsAndStyleChangeThePictureAndTheCodeAndOutlastAReload() {
        browser.open(bundled + "#version=5.0.0");
        browser.find("[data-icon=SignalHigh]").click();
        browser.find("#stamps [value=Arrow]").click();
        browser.find("#stamps [value=Danger]").click();
        browser.find("#styles [value=qgis_dark]").click();

        browser.driver().navigate().refresh();

        assertEquals("SignalHighDangerArrow", text("#icon-name"));
        assertEquals("#e6e9ed", browser.find("#picture [name=plate-danger]").getDomAttribute("stroke"));
        assertEquals("dark", browser.find("html").getDomAttribute("data-theme"));
        assertEquals(LIBRARY.byName("5.0.0", "SignalHigh").source(), text("#source"));
        assertTrue(text("#conditions").contains("hasDangerSign is True"));
        assertTrue(text("#yaml-icon").contains("parts: [foot, "), text("#yaml-icon"));
        assertTrue(text("#yaml-snippets").contains("- name: foot"), text("#yaml-snippets"));
        assertEquals("""
                IconLibrary icons = IconLibrary.bundled();
                Icon icon = icons.resolve("5.0.0", "Signal", Map.of(
                    "signalType", "Controlled",
                    "signalPosition", "High",
                    "hasDangerSign", "True",
                    "hasArrowMarker", "True"));
                String svg = icon.svg("qgis_dark");""", text("#java"));
        Run run = Run.of(
                (Object[]) text("#command").replaceFirst("^imx-icons ", "").split(" "));
        assertEquals(LIBRARY.byName("5.0.0", "SignalHighDangerArrow").svg("qgis_dark") + "\n", run.out());
    }

    @Test
    void aStampReplacesItsAlternative() {
        browser.open(overlaid + "#icon=DepotBoard&stamps=Left");

        browser.find("#stamps [value=Numbered]").click();

        assertEquals("DepotBoardNumbered", text("#icon-name"));
        assertFalse(browser.find("#stamps [value=Left]").isSelected());
    }

    @Test
    void aTypedValueIsDrawnAndDownloaded(@TempDir Path dir) throws IOException {
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", dir.toString()));
        browser.open(bundled + "#version=5.0.0&style=qgis&icon=IlluminatedSignIntegrated");
        Path svg = dir.resolve("IlluminatedSignIntegrated.13-qgis.svg");
        Path png = dir.resolve("IlluminatedSignIntegrated.13-qgis.png");

        browser.find("#values input").sendKeys("13");
        browser.find("#save-svg").click();
        browser.find("#save-png").click();

        browser.waitUntil(
                "the downloads", () -> svg.toFile().length() > 0 && png.toFile().length() > 0);
        assertEquals(LIBRARY.byName("5.0.0", "IlluminatedSignIntegrated.13").svg("qgis"), Files.readString(svg));
        BufferedImage image = ImageIO.read(png.toFile());
        assertEquals(1000, image.getWidth());
        assertEquals(0xff, image.getRGB(660, 500) >>> 24, "the box lies to the right of the centre");
        assertEquals(0, image.getRGB(500, 340) >>> 24);
    }

    @Test
    void aValueThatCannotBeDrawnIsSaidToBeLeftOff() {
        browser.open(overlaid + "#icon=DepotBoard&value.track=%E6%97%A5");

        assertEquals("DepotBoard", text("#icon-id"));
        assertEquals("This value is not drawn.", text("#values [data-key=track] + output"));
    }

    @Test
    void aFormatThatOnlyJavaCanApplyIsSaidToBeSo(@TempDir Path dir) throws IOException {
        Files.writeString(dir.resolve("lettering.yaml"), "formats: {text: [{match: '\\Q8\\E', show: X}]}");
        Run.of("gallery", "--definitions", dir, "--out", dir);

        browser.open(dir.resolve("index.html").toUri() + "#icon=IlluminatedSign&value.text=8");

        assertEquals("A browser cannot apply this value's format; the command can.", text("#values output"));
    }

    @Test
    void worksByKeyboardAlone() {
        browser.open(overlaid);

        press("/", "depot", Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ENTER);
        browser.waitUntil("the icon's page", () -> text("#icon-name").equals("DepotBoardOwned"));
        assertEquals("icon-name", focused().getDomAttribute("id"));

        press(Keys.ESCAPE);
        assertEquals("DepotBoardOwned", focused().getDomAttribute("data-icon"));
    }

    @Test
    void textFromAnOverlayStaysText() {
        browser.open(overlaid + "#icon=DepotBoard");

        assertEquals("</script><img id=\"injected\" src=\"missing.png\"> & \"Zoë\"", text("#description"));
        assertEquals("RS <b>999</b>\nGeneric likeness: not the real face", text("#badges"));
        assertEquals(List.of(), browser.findAll("#injected"));
    }

    @Test
    void theCommandQuotesValuesAndNamesAdditionalProperties() {
        browser.open(overlaid + "#version=5.0.0&style=svg&icon=DepotBoardOwned&value.owner=O'Neill <i>");

        assertEquals(
                "imx-icons icon DepotBoard 'owner=O'\\''Neill <i>' --additional isPrivate=True --imx-version 5.0.0"
                        + " --definitions DIR",
                text("#command"));
    }

    @Test
    void anUnknownIconIsSaidToBeMissing() {
        browser.open(bundled + "#version=5.0.0&style=nonsense&icon=<b>Nothing%");

        assertEquals("IMX 5.0.0 has no icon named <b>Nothing%.", text("#missing"));
    }

    @Test
    void fitsAPhone() {
        browser.resize(360, 740);
        for (String fragment : List.of("", "#icon=SignalHigh&stamps=Shunting,Danger,Lens,CowHeadThreeWay,Whitebar")) {
            browser.open(bundled + fragment);

            WebElement root = browser.find("html");
            assertTrue(Integer.parseInt(root.getDomProperty("scrollWidth")) <= 360, fragment);
        }
    }

    private static List<String> search(String query) {
        browser.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), query);
        return cards();
    }

    private static List<String> cards() {
        Object names = browser.driver()
                .executeScript("return [...document.querySelectorAll('.card')].map(card => card.dataset.icon)");
        return ((List<?>) names).stream().map(String::valueOf).toList();
    }

    private static String text(String selector) {
        return browser.find(selector).getText();
    }

    private static WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }
}
