package org.imxicons.server;

import static org.imxicons.server.Client.HIGH_SIGNAL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.imxicons.server.Client.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest extends ServiceTest {
    private static final String ICON = "/IMX-v1.2.4/svg/SignalHigh.svg";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /IMX-v1.2.4/svg/Buoy.svg | public, max-age=3600
            /IMX-v1.2.4/svg/Buoy.png | public, max-age=3600
            /IMX-v1.2.4/paths        | no-cache
            /IMX-v1.2.4/icons        | no-cache
            """)
    void tellsAClientThatItsCopyIsStillGood(String path, String policy) {
        Answer first = client.get(path);
        assertEquals(policy, first.header("Cache-Control"));
        Answer again = client.get(path, "If-None-Match", "\"other\", " + first.header("ETag"));
        assertEquals(304, again.status());
        assertEquals(first.header("ETag"), again.header("ETag"));
        assertEquals(
                200,
                client.get(path, "If-None-Match", client.get(ICON).header("ETag"))
                        .status());
    }

    @ParameterizedTest
    @ValueSource(strings = {ICON, "/IMX-v1.2.4/mapping?imx_path=Signal", "/"})
    void compressesForWhoAsks(String path) throws IOException {
        Answer compressed = client.get(path, "Accept-Encoding", "br, gzip;q=0.8");
        assertEquals("gzip", compressed.header("Content-Encoding"));
        assertEquals("Origin, Accept-Encoding", compressed.header("Vary"));
        assertArrayEquals(
                client.get(path).bytes(),
                new GZIPInputStream(new ByteArrayInputStream(compressed.bytes())).readAllBytes());
        assertEquals("", client.get(path, "Accept-Encoding", "gzip;q=0").header("Content-Encoding"));
    }

    @Test
    void answersHeadWithTheHeadersAlone() {
        String answer = client.raw("HEAD " + ICON + " HTTP/1.1\nHost: a\nConnection: close\n\n");
        assertTrue(answer.startsWith("HTTP/1.1 200") && answer.endsWith("\n\n"), answer);
        assertTrue(answer.contains("Content-Length: " + client.get(ICON).bytes().length + "\n"), answer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"icons.example", "icons.example:8080", "[::1]:8000"})
    void aUrlHasTheHostThatTheClientAskedFor(String host) {
        String answer = client.raw("POST /IMX-v1.2.4/svg/url HTTP/1.1\nHost: " + host
                + "\nX-Forwarded-Host: other.example\nContent-Length: " + HIGH_SIGNAL.length() + "\n\n"
                + HIGH_SIGNAL.replace('\'', '"'));
        assertTrue(answer.endsWith("\n\nhttp://" + host + ICON), answer);
    }

    @Test
    void withoutAHostAUrlHasTheServersAddress() {
        String answer = client.raw("POST /IMX-v1.2.4/svg/url HTTP/1.0\nContent-Length: " + HIGH_SIGNAL.length() + "\n\n"
                + HIGH_SIGNAL.replace('\'', '"'));
        assertTrue(answer.endsWith("\n\n" + client.url() + ICON), answer);
    }
}
