package org.imxicons.server;

import static org.imxicons.server.Client.HIGH_SIGNAL;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.imxicons.server.Client.Answer;
import org.imxicons.testing.Browser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorsTest extends ServiceTest {
    private static final String ORIGIN = "https://maps.example";

    @Test
    void letsAnyOriginPostWithCredentials() {
        Answer preflight = client.send(
                "OPTIONS",
                "/IMX-v1.2.4/svg/str",
                new byte[0],
                "Origin",
                ORIGIN,
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Headers",
                "content-type");
        assertEquals(200, preflight.status());
        assertShared(preflight);
        assertEquals("GET, HEAD, POST, OPTIONS", preflight.header("Access-Control-Allow-Methods"));
        assertEquals("content-type", preflight.header("Access-Control-Allow-Headers"));
        Answer file = client.post("/IMX-v1.2.4/svg/file", HIGH_SIGNAL, "Origin", ORIGIN);
        assertShared(file);
        assertEquals("Content-Disposition, ETag", file.header("Access-Control-Expose-Headers"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v124/svg/Buoy.png", "/v124/paths", "/v124/mapping?imx_path=Buoy", "/v9/paths", "/no"})
    void sharesIconsListsAndErrors(String path) {
        assertShared(client.get(path, "Origin", ORIGIN));
    }

    @Test
    void aCacheKeepsTheAnswerForNoOriginApart() {
        Answer answer = client.get("/v124/svg/Buoy.png");
        assertEquals("*", answer.header("Access-Control-Allow-Origin"));
        assertEquals("Origin", answer.header("Vary"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "OPTIONS"})
    void thePreviewsFindingsAreNotShared(String method) {
        Answer answer = client.send(method, "/preview/", new byte[0], "Origin", ORIGIN);
        assertEquals(200, answer.status());
        assertEquals("", answer.header("Access-Control-Allow-Origin"));
    }

    @Test
    @Tag("system")
    void aPageOfAnotherOriginFetchesWithCredentials() {
        try (IconServer other = IconServer.start(library, Client.FREE_PORT, System.err::println);
                Browser browser = new Browser()) {
            browser.open(other.url() + "/");
            Object answers = browser.driver().executeScript("""
                    const [service, body] = arguments;
                    document.cookie = "session=1";
                    const image = new Image();
                    image.src = service + "/v124/svg/Buoy.svg";
                    await image.decode();
                    const ask = (path, options) => fetch(service + path, {credentials: "include", ...options})
                      .then(answer => String(answer.status), () => "blocked");
                    return Promise.all([
                      ask("/v124/svg/str", {method: "POST", headers: {"Content-Type": "application/json"}, body}),
                      ask("/v124/svg/Buoy.svg"), ask("/v124/paths"), ask("/v124/svg/Boy.svg"),
                      ask("/preview"), ask("/preview", {credentials: "omit"})]);
                    """, client.url(), HIGH_SIGNAL.replace('\'', '"'));
            assertEquals(List.of("200", "200", "200", "404", "blocked", "blocked"), answers);
        }
    }

    private static void assertShared(Answer answer) {
        assertEquals(ORIGIN, answer.header("Access-Control-Allow-Origin"));
        assertEquals("true", answer.header("Access-Control-Allow-Credentials"));
    }
}
