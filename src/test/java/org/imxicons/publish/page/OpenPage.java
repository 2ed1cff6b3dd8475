package org.imxicons.publish.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.imxicons.publish.MapPicture;
import org.imxicons.testing.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** A browser for a class of tests, and what a reader does with the page in it. */
@Tag("system")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OpenPage {
    static final String NOTHING = "0,0,0,0";
    static final int SELECTION = 0xc4189c;

    final Browser browser = new Browser();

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

    void openFolder(Path out, String fragment) {
        browser.open(out.resolve("index.html").toUri() + fragment);
        painted();
    }

    void reloadOnceTheAddressHas(String part) {
        browser.waitUntil(
                part + " in the address", () -> script("return location.hash").contains(part));
        browser.driver().navigate().refresh();
        painted();
    }

    void type(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    void click(String selector) {
        browser.find(selector).click();
    }

    void clickLink(String start) {
        browser.find("#details").findElement(By.partialLinkText(start)).click();
    }

    /** So many pixels from the middle of the map. */
    void clickMap(int right, int down) {
        painted();
        new Actions(browser.driver())
                .moveToElement(browser.find("#map"), right, down)
                .click()
                .perform();
    }

    String text(String selector) {
        return browser.find(selector).getText();
    }

    List<String> texts(String selector) {
        return browser.findAll(selector).stream().map(WebElement::getText).toList();
    }

    /** Red, green, blue and alpha, so many pixels from the middle of the map. */
    String pixel(int right, int down) {
        painted();
        return script("const canvas = document.querySelector('#map canvas');"
                + " return canvas.getContext('2d').getImageData(canvas.width / 2 + " + right + ", canvas.height / 2 + "
                + down + ", 1, 1).data.join()");
    }

    /** The map as the reader sees it, without what lies over it. */
    MapPicture picture() throws IOException {
        painted();
        String covers = "document.querySelectorAll('#details, #tip').forEach((each) => (each.style.opacity = '%s'))";
        script(covers.formatted("0"));
        byte[] png = browser.find("#map").getScreenshotAs(OutputType.BYTES);
        script(covers.formatted(""));
        return new MapPicture(ImageIO.read(new ByteArrayInputStream(png)));
    }

    String script(String script) {
        return Objects.toString(browser.driver().executeScript(script));
    }

    /** Runs a script that has the page's {@code store} and {@code navigation}. */
    String page(String script) {
        painted();
        return script("return import('main.js').then(({ store, navigation }) => {" + script + "})");
    }

    /** The names of the objects that have an annotation's mark on the canvas, sorted. */
    List<String> marked() {
        return page("const { annotationMarks } = navigation.view.painting;"
                        + " return [...new Set(annotationMarks.map(({ object }) => object.name))].sort().join('\\n')")
                .lines()
                .toList();
    }

    void painted() {
        browser.find("body[data-ready] #map[aria-busy=false]");
    }
}
