package org.imxicons.server;

import static org.imxicons.server.Client.HIGH_SIGNAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.Collections;
import java.util.List;
import org.imxicons.server.Client.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest extends ServiceTest {
    private static final String SVG = "/IMX-v1.2.4/svg/str";

    @ParameterizedTest
    @ValueSource(strings = {"svg/str", "svg/file", "svg/url", "explain"})
    void refusesAnUnknownPathVersionOrStyle(String route) {
        Answer answer = client.post("/IMX-v1.2.4/" + route, "{'imx_path': 'Signl', 'properties': {}}");
        assertEquals(400, answer.status());
        assertEquals("{\"detail\":\"IMX PATH NOT FOUND\"}", answer.text());
        assertEquals("application/json", answer.header("Content-Type"));
        assertEquals("*", answer.header("Access-Control-Allow-Origin"));
        assertStarts(
                "422 unknown IMX version 'IMX-v9'",
                client.post("/IMX-v9/" + route, HIGH_SIGNAL).error());
        assertStarts(
                "422 unknown style 'qgs'; nearest: qgis",
                client.post("/IMX-v1.2.4/" + route + "?icon_type=qgs", HIGH_SIGNAL)
                        .error());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /IMX-v1.2.4/mapping?imx_path=Signl      | 400 IMX PATH NOT FOUND
            /IMX-v1.2.4/svg/Nothing.svg             | 404 File not found
            /IMX-v1.2.4/svg/Nothing.png             | 404 File not found
            /IMX-v1.2.4/svg/-dark.svg               | 404 File not found
            /IMX-v1.2.4/svg/Buoy-dark-qgis.svg      | 404 File not found
            /IMX-v1.2.4/svg/Buoy._FF_.with..svg     | 404 File not found
            /IMX-v1.2.4/svg/Sein%2F%C3%A9%25.svg    | 404 File not found
            /IMX-v1.2.4/svg/Buoy.gif                | 404 Not Found
            /IMX-v1.2.4/nothing.js                  | 404 Not Found
            /IMX-v9/gallery.css                     | 404 Not Found
            /nothing                                | 404 Not Found
            /IMX-v1.2.4/svg/str                     | 405 Method Not Allowed
            /IMX-v9/paths                           | 422 unknown IMX version 'IMX-v9'
            /IMX-v9/mapping                         | 422 unknown IMX version 'IMX-v9'
            /IMX-v9/icons                           | 422 unknown IMX version 'IMX-v9'
            /IMX-v9/svg/Buoy.svg                    | 422 unknown IMX version 'IMX-v9'
            /IMX-v1.2.4/svg/Buoy.png?size=1025      | 422 size must be a whole number from 1 to 1024, not '1025'
            /IMX-v1.2.4/svg/Buoy.png?size=0         | 422 size must be a whole number from 1 to 1024, not '0'
            /IMX-v1.2.4/svg/Buoy.png?size=big       | 422 size must be a whole number from 1 to 1024, not 'big'
            /IMX-v1.2.4/svg/Buoy.png?rotation=NaN   | 422 the rotation must be a number of degrees, not NaN
            /IMX-v1.2.4/svg/Buoy.svg?crop=maybe     | 422 crop must be true or false, not 'maybe'
            /IMX-v1.2.4/mapping?imx_path=%FF        | 422 the query is not percent-encoded UTF-8
            """)
    void refusesAGet(String path, String error) {
        assertStarts(error, client.get(path).error());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                              | a request is a JSON object with imx_path and properties
            []                                              | a request is a JSON object with imx_path and properties
            {'imx_path': 'Buoy'                             | not valid JSON at column 20
            {'imx_path': 'Buoy', 'properties': {}} more     | not valid JSON
            {'properties': {}}                              | imx_path is missing
            {'imx_path': 'Buoy'}                            | properties is missing
            {'imx_path': 3, 'properties': {}}               | imx_path must be text
            {'imx_path': 'Buoy', 'properties': []}          | properties must be a JSON object
            {'imx_path': 'Buoy', 'properties': {'a': [1]}}  | properties.a must be text, a number, true, false or null
            """)
    void refusesAMalformedBody(String body, String detail) {
        assertStarts("422 " + detail, client.post(SVG, body).error());
    }

    @Test
    void refusesDeepNesting() {
        assertStarts("422 not valid JSON", client.post(SVG, "[".repeat(100_000)).error());
    }

    @Test
    void drawsWhateverAValueIs() {
        for (String value : List.of(
                "1e999", "-0.0", "9".repeat(400), "'\\ud800'", "'\\u0000'", "'<b>&'", "'" + "x".repeat(99_999) + "'")) {
            Answer answer = client.post(SVG, "{'imx_path': 'Buoy', 'properties': {'number': " + value + "}}");
            assertStarts("<svg", answer.text());
        }
    }

    @Test
    void cutsALongDetailShort() {
        String body = "{'imx_path': 'Buoy', 'properties': {'x" + "😀".repeat(5_000) + "': []}}";
        assertTrue(client.post(SVG, body).error().matches("422 properties\\.x(😀){200,500}…"));
    }

    @Test
    void anExplanationCutsALongValueShort() {
        String body = "{'imx_path': 'Buoy', 'properties': {'side': '" + "x".repeat(1_000_000) + "'}}";
        assertEquals(
                "side=Port|Starboard (is " + "x".repeat(500) + "…)",
                client.post("/IMX-v1.2.4/explain", body)
                        .json()
                        .at("/runners_up/0/missed/0")
                        .asString());
    }

    @Test
    void takesABodyUpToTheLimit() {
        String largest = HIGH_SIGNAL + " ".repeat((2 << 20) - HIGH_SIGNAL.length());
        assertEquals(200, client.post(SVG, largest).status());
        assertEquals(
                "413 the body is larger than 2 MiB",
                client.post(SVG, largest + " ").error());
    }

    @Test
    void refusesALargeBodyOfUndeclaredLength() {
        HttpRequest.BodyPublisher chunks =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[10 << 20]));
        assertEquals(
                "413 the body is larger than 2 MiB",
                client.send(client.request(SVG).POST(chunks)).error());
    }

    @Test
    void limitsABatch() {
        String objects = String.join(",", Collections.nCopies(5_000, HIGH_SIGNAL));
        assertEquals(
                5_000,
                client.post("/IMX-v1.2.4/svg/batch", "[" + objects + "]").json().size());
        assertEquals(
                "413 a batch has at most 5000 objects",
                client.post("/IMX-v1.2.4/svg/batch", "[" + objects + ", {}]").error());
        assertStarts(
                "422 a batch is a JSON list",
                client.post("/IMX-v1.2.4/svg/batch", HIGH_SIGNAL).error());
    }

    @Test
    void namesTheMethodsThatARouteTakes() {
        assertEquals("POST, OPTIONS", client.send("PUT", SVG, new byte[3]).header("Allow"));
        assertEquals("GET, HEAD, OPTIONS", client.post("/health", "{}").header("Allow"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | hello~~
            400 | GET /%zz HTTP/1.1~Host: a~~
            400 | GET /health HTTP/1.1~~
            400 | DELETE /health HTTP/1.1~Host: a b/c~~
            400 | POST /IMX-v1.2.4/svg/str HTTP/1.1~Host: a~Content-Length: 50~~{
            400 | POST /IMX-v1.2.4/svg/str HTTP/1.1~Host: a~Transfer-Encoding: chunked~~zz~
            413 | POST /IMX-v1.2.4/svg/str HTTP/1.1~Host: a~Content-Length: 9000000000~~
            413 | POST /IMX-v1.2.4/svg/str HTTP/1.1~Host: a~Content-Length: 3000000~Expect: 100-continue~~
            414 | GET /LONG HTTP/1.1~Host: a~~
            431 | GET /health HTTP/1.1~Host: a~Cookie: LONG~~
            """)
    void answersBrokenHttpWithJsonToo(int status, String request) {
        String answer = client.raw(request.replace('~', '\n').replace("LONG", "x".repeat(33_000)));
        assertStarts("HTTP/1.1 " + status, answer);
        assertTrue(
                answer.contains("Content-Type: application/json\n") && answer.contains("\n\n{\"detail\":\""), answer);
    }

    private static void assertStarts(String start, String text) {
        assertEquals(start, text.substring(0, Math.min(text.length(), start.length())), text);
    }
}
