package org.imxicons.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.testing.Browser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LivePreviewTest {
    private static final String BUOY = "/IMX-v1.2.4/svg/Buoy.svg";
    private static final String BROKEN = Buoys.ICONS.replace("snippet: buoy", "snippet: bouy");

    private Buoys buoys;
    private IconServer server;
    private Client client;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        buoys = Buoys.in(folder.resolve("icons"));
        serve();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void servesEachGoodEditAndReportsABrokenOne() throws IOException {
        Client.Answer first = client.get(BUOY);
        assertEquals("no-cache", first.header("Cache-Control"));

        buoys.save("buoy/v124.yaml", BROKEN);
        Waiting.until("findings", () -> !findings().isEmpty());
        assertTrue(findings().matches(".*buoy/v124.yaml:4:23: error: .*'bouy'.*"), findings());
        assertEquals(first.text(), client.get(BUOY).text());

        buoys.save("buoy/v124.yaml", Buoys.ICONS);
        Files.writeString(buoys.folder().resolve("buoy/snippets.yaml"), Buoys.snippets(4));
        Waiting.until("the larger buoy", () -> client.get(BUOY).text().contains("r=\"4\""));
        assertEquals("", findings());
        assertNotEquals(first.header("ETag"), client.get(BUOY).header("ETag"));
    }

    @Test
    void seesFamiliesComeAndGo() throws IOException {
        buoys.save("quay/v124.yaml", "{path: Quay, icons: [{name: Quay, parts: [buoy]}]}");
        Waiting.until(
                "the new path", () -> client.get("/IMX-v1.2.4/paths").text().contains("\"Quay\""));
        Files.delete(buoys.folder().resolve("quay/v124.yaml"));
        Waiting.until(
                "its removal", () -> client.get("/IMX-v1.2.4/svg/Quay.svg").status() == 404);
    }

    @Test
    void outlastsTheFolder() throws IOException {
        Path away = Files.move(buoys.folder(), buoys.folder().resolveSibling("away"));
        Waiting.until("the complaint", () -> findings().endsWith("no such folder"));
        assertEquals(200, client.get(BUOY).status());
        Files.move(away, buoys.folder());
        Waiting.until("its return", () -> findings().isEmpty());
    }

    @Test
    void startsWithTheBundledSetWhileTheFolderIsBroken() throws IOException {
        server.close();
        buoys.save("buoy/v124.yaml", BROKEN);
        serve();
        assertTrue(findings().contains("'bouy'"), findings());
        assertEquals(200, client.get("/IMX-v1.2.4/svg/SignalHigh.svg").status());
        buoys.save("buoy/v124.yaml", Buoys.ICONS);
        Waiting.until("the buoy", () -> client.get(BUOY).status() == 200);
    }

    @Test
    void aRequestDuringAReloadSeesOneSet() throws IOException {
        String batch = Collections.nCopies(500, "{'imx_path': 'Buoy', 'properties': {}}")
                .toString();
        for (int radius = 4; radius <= 6; radius++) {
            String wanted = "r=\"" + radius + "\"";
            buoys.save("buoy/snippets.yaml", Buoys.snippets(radius));
            Waiting.until(wanted, () -> {
                List<String> answers =
                        client.post("/IMX-v1.2.4/svg/batch", batch).json().findValuesAsString("svg");
                assertEquals(500, answers.size());
                assertEquals(1, Set.copyOf(answers).size());
                return answers.get(0).contains(wanted);
            });
        }
    }

    @Test
    @Tag("system")
    void theOpenGalleryFollowsEdits() throws IOException {
        try (Browser browser = new Browser()) {
            browser.open(server.url() + "/IMX-v1.2.4/icons");
            browser.find("#search").sendKeys("BuoyWreck");
            browser.find("#results a[href*=BuoyWreck]").click();
            browser.find("#picture circle[r='3']");

            buoys.save("buoy/snippets.yaml", Buoys.snippets(4));
            browser.find("#picture circle[r='4']");
            assertEquals("BuoyWreck", browser.find("#icon-name").getText());

            buoys.save("buoy/v124.yaml", Buoys.ICONS + "<b>bold</b>: 1\n");
            browser.waitUntil(
                    "findings", () -> browser.find("#preview-findings").isDisplayed());
            String shown = browser.find("#preview-findings").getText();
            assertTrue(shown.contains("buoy/v124.yaml:14:1: error:") && shown.contains("<b>bold</b>"), shown);
            assertTrue(browser.find("#picture circle[r='4']").isDisplayed());

            buoys.save("buoy/v124.yaml", Buoys.ICONS);
            browser.waitUntil(
                    "no findings", () -> !browser.find("#preview-findings").isDisplayed());
            assertEquals(List.of(), browser.consoleErrors());
            assertTrue(browser.networkRequests().stream().allMatch(url -> url.startsWith(server.url())));
        }
    }

    @Test
    void reportsAFileThatIsNotReadUntilItIsRenamed() throws IOException {
        buoys.save("buoy/extra.yml", "icons: []");
        Waiting.until("the warning", () -> warnings().contains("extra.yml:1:1: warning:"));
        assertEquals("", findings());
        Files.move(buoys.folder().resolve("buoy/extra.yml"), buoys.folder().resolve("buoy/v500.yaml"));
        Waiting.until("no warning", () -> !warnings().contains("extra.yml"));
    }

    @Test
    @Tag("system")
    void theOpenGalleryShowsWarningsBesideThePreview() throws IOException {
        String clean = Buoys.ICONS
                .replace("    parts:", "    beyondSchema: true\n    parts:")
                .replace("anchor:", "beyondSchema: true, anchor:");
        String mine = "{path: Signal, icons: [{name: Mine, priority: 1, when: {KEY: '<b>x'}, parts: [buoy]}]}";
        buoys.save("buoy/v124.yaml", clean);
        buoys.save("mine/v124.yaml", mine.replace("KEY", "nmae"));
        Waiting.until("the warning", () -> warnings().contains("nmae"));
        try (Browser browser = new Browser()) {
            browser.open(server.url() + "/IMX-v1.2.4/icons#icon=Mine");
            browser.waitUntil(
                    "warnings",
                    () -> browser.find("#preview-warnings").getText().contains("nmae"));
            assertTrue(browser.find("#picture circle[r='3']").isDisplayed());

            buoys.save("mine/v124.yaml", mine.replace("KEY", "name"));
            browser.waitUntil(
                    "no warnings",
                    () -> warnings().equals("[]")
                            && !browser.find("#preview-warnings").isDisplayed());
            assertEquals(List.of(), browser.consoleErrors());
        }
    }

    private String warnings() {
        return client.get("/preview").json().get("warnings").toString();
    }

    private void serve() {
        server = IconServer.watch(buoys.folder(), Client.FREE_PORT, line -> {});
        client = new Client(server.url());
    }

    private String findings() {
        return client.get("/preview")
                .json()
                .get("findings")
                .valueStream()
                .map(finding -> finding.asString())
                .collect(Collectors.joining(" "));
    }
}
