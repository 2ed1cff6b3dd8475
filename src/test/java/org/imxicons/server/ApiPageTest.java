package org.imxicons.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.server.Client.Answer;
import org.imxicons.testing.Browser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiPageTest extends ServiceTest {
    @Test
    void servesItsOwnFilesAndNoOtherOfTheWebJar() {
        Document page = Jsoup.parse(client.get("/docs").text());
        Answer script = client.get("/" + page.expectFirst("script[src]").attr("src"));
        assertEquals("text/javascript;charset=utf-8", script.header("Content-Type"));
        assertTrue(script.text().contains("SwaggerUIBundle"));
        Answer style = client.get("/" + page.expectFirst("link[rel=stylesheet]").attr("href"));
        assertEquals("text/css;charset=utf-8", style.header("Content-Type"));
        assertEquals("404 Not Found", client.get("/docs/index.html").error());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/redoc", "/redoc/", "/docs/"})
    void otherAddressesLeadThereAlsoBelowAProxysPath(String path) {
        Answer answer = client.get(path);
        assertEquals(307, answer.status());
        assertEquals(URI.create("/icons/docs"), URI.create("/icons" + path).resolve(answer.header("Location")));
    }

    @Test
    @Tag("system")
    void triesARouteWithItsExampleAndAsksNoOtherHost() {
        try (Browser browser = new Browser()) {
            browser.open(client.url() + "/redoc");
            browser.find("[id$=resolveUrl] .opblock-summary-control").click();
            browser.screenshot(Path.of("target/screenshots/docs.png"));
            browser.find("button.execute").click();
            String answer = browser.find(".live-responses-table .microlight").getDomProperty("textContent");
            assertTrue(answer.startsWith(client.url() + "/IMX-v99.0.0/svg/"), answer);
            browser.screenshot(Path.of("target/screenshots/docs-tried.png"));
            assertEquals(List.of(), browser.consoleErrors());
            browser.networkRequests().forEach(url -> assertTrue(url.startsWith(client.url() + "/"), url));
        }
    }
}
