package org.imxicons.server;

import static org.imxicons.server.Client.HIGH_SIGNAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.imxicons.Icon;
import org.imxicons.server.Client.Answer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RoutesTest extends ServiceTest {
    @ParameterizedTest
    @ValueSource(strings = {"/IMX-v1.2.4/svg/str", "/IMX-v5.0.0/svg/str/", "/IMX-v99.0.0/svg/str", "/v500/svg/str"})
    void givesTheSvg(String path) {
        Answer answer = client.post(path, HIGH_SIGNAL);
        assertEquals(200, answer.status());
        assertEquals("image/svg+xml", answer.header("Content-Type"));
        assertTrue(answer.text().startsWith("<svg xmlns=\"http://www.w3.org/2000/svg\" name=\"SignalHigh\""));
    }

    @Test
    void givesTheSvgAsAFile() {
        Answer answer = client.post("/IMX-v1.2.4/svg/file/?icon_type=qgis", HIGH_SIGNAL);
        assertEquals("attachment; filename=SignalHigh.svg", answer.header("Content-Disposition"));
        assertEquals("image/svg+xml", answer.header("Content-Type"));
        assertEquals(library.byName("1.2.4", "SignalHigh").svg("qgis"), answer.text());
    }

    @ParameterizedTest
    @CsvSource({"svg,''", "svg_dark,-dark", "qgis,-qgis", "qgis_dark,-qgis-dark", "print,-print"})
    void aUrlLeadsToThePictureInItsStyle(String style, String suffix) {
        String path = "/IMX-v1.2.4/svg/SignalHigh" + suffix + ".svg";
        Answer url = client.post("/IMX-v1.2.4/svg/url?icon_type=" + style, HIGH_SIGNAL);
        assertEquals(client.url() + path, url.text());
        assertEquals("text/plain;charset=utf-8", url.header("Content-Type"));
        Answer picture = client.get(path);
        assertEquals("image/svg+xml;charset=utf-8", picture.header("Content-Type"));
        assertEquals(library.byName("1.2.4", "SignalHigh").svg(style), picture.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "1/2", "a-dark", "1.5", "é 3"})
    void aUrlCarriesDrawnValuesToAnotherServer(String value) {
        String buoy = "{'imx_path': 'Buoy', 'properties': {'number': '" + value + "'}}";
        String picture =
                client.post("/IMX-v5.0.0/svg/str?icon_type=svg_dark", buoy).text();
        String url = client.post("/IMX-v5.0.0/svg/url?icon_type=svg_dark", buoy).text();
        assertNotEquals(client.get("/IMX-v5.0.0/svg/Buoy-dark.svg").text(), picture);
        try (IconServer restarted = IconServer.start(library, Client.FREE_PORT, System.err::println)) {
            String answer = new Client(restarted.url()).raw("GET " + url.replace(client.url(), "") + " HTTP/1.0\n\n");
            assertTrue(answer.endsWith("\n\n" + picture), answer);
        }
    }

    @Test
    void takesNullsBooleansAndAdditionalProperties() {
        String wreck = "{'imx_path': 'Buoy', 'properties': {'@side': 'port', 'light': 2, 'number': null},"
                + " 'additional_properties': ";
        assertEquals(
                client.url() + "/IMX-v1.2.4/svg/BuoyWreckLit.svg",
                client.post("/IMX-v1.2.4/svg/url", wreck + "{'wreck': true}}").text());
        assertEquals(
                client.url() + "/IMX-v1.2.4/svg/BuoyLateralLit.svg",
                client.post("/IMX-v1.2.4/svg/url", wreck + "null}").text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsBodiesAsScriptsOnWindowsSendThem(String encoding) {
        byte[] body =
                "{\"imx_path\": \"Buoy\", \"properties\": {\"number\": \"é\"}}".getBytes(Charset.forName(encoding));
        assertEquals(
                client.url() + "/IMX-v1.2.4/svg/Buoy.E.svg",
                client.send("POST", "/IMX-v1.2.4/svg/url", body).text());
    }

    @Test
    void listsPaths() {
        List<String> paths = texts(client.get("/IMX-v1.2.4/paths").json());
        assertTrue(paths.containsAll(List.of("Buoy", "Signal", "Signal.IlluminatedSign")), paths.toString());
    }

    @Test
    void mapsEachRuleStampAndValueToARow() {
        String rows = """
                Buoy {} {}
                BuoyLit {"light":"*"} {}
                BuoyLateral {"side":"Port"} {}
                BuoyLateral {"side":"Starboard"} {}
                BuoyLateralLit {"side":"Port","light":"*"} {}
                BuoyLateralLit {"side":"Starboard","light":"*"} {}
                BuoyWreckLit {"side":"Port","light":"*"} {"wreck":"True"}
                """;
        assertEquals(
                rows.lines().toList(),
                client.get("/IMX-v1.2.4/mapping?imx_path=buoy")
                        .json()
                        .valueStream()
                        .map(row -> row.get("icon_name").asString() + " " + row.get("properties") + " "
                                + row.get("additional_properties"))
                        .toList());
    }

    @Test
    void mapsThePathOfAnotherVersionToNoRows() {
        assertEquals(
                "[]", client.get("/IMX-v1.2.4/mapping?imx_path=DepartureSignal").text());
        assertFalse(client.get("/IMX-v5.0.0/mapping?imx_path=DepartureSignal")
                .json()
                .isEmpty());
    }

    @Test
    void aLineIsServedAsItsLegendSample() {
        Icon line = library.resolve("5.0.0", "Track", Map.of());
        assertEquals(Icon.Geometry.LINE, line.geometry());
        assertEquals(
                line.svg(),
                client.post("/v500/svg/str", "{'imx_path': 'Track', 'properties': {}}")
                        .text());
        assertEquals(
                200,
                client.get("/v500/svg/" + line.id() + ".png?crop=true&rotation=30&readable=1&side=left")
                        .status());
        JsonNode rows = client.get("/v500/mapping?imx_path=Track").json();
        assertTrue(rows.findValuesAsString("icon_name").contains(line.name()));
        assertEquals(
                List.of("imx_path", "icon_name", "properties", "additional_properties"),
                List.copyOf(rows.get(0).propertyNames()));
    }

    @Test
    void mapsEveryPath() {
        JsonNode rows = client.get("/IMX-v5.0.0/mapping").json();
        assertEquals(
                texts(client.get("/IMX-v5.0.0/paths").json()),
                rows.findValuesAsString("imx_path").stream().distinct().toList());
        assertTrue(rows.findValuesAsString("icon_name").contains("SignalHighDangerArrow"));
    }

    @ParameterizedTest
    @CsvSource({"'',250", "?size=64,64", "?size=1024,1024"})
    void drawsAPng(String query, int size) throws IOException {
        Answer answer = client.get("/IMX-v1.2.4/svg/Buoy-qgis.png" + query);
        assertEquals("image/png", answer.header("Content-Type"));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(answer.bytes()));
        assertEquals(List.of(size, size), List.of(image.getWidth(), image.getHeight()));
        assertEquals(0xffffd21f, image.getRGB(size * 52 / 100, size * 52 / 100));
    }

    @Test
    void cropsTurnsAndSizesAnSvg() {
        String svg = client.get("/IMX-v1.2.4/svg/Buoy-dark.svg?crop=true&rotation=-90&size=40&mark=false")
                .text();
        assertTrue(svg.contains("width=\"40\"") && svg.contains("rotate(-90)") && svg.contains("#e6e9ed"), svg);
        assertFalse(svg.contains("0 0 50 50") || svg.contains("insertion-point"), svg);
    }

    @Test
    void answersABatchInOrderAndPastItsErrors() {
        JsonNode answers =
                client.post("/IMX-v1.2.4/svg/batch?icon_type=qgis", """
                        [{'imx_path': 'Buoy', 'properties': {'number': 7}}, {'imx_path': 'Boy', 'properties': {}}, 3,
                         {'imx_version': '5.0.0', 'imx_path': 'Buoy', 'properties': {}}]""").json();
        assertEquals(4, answers.size());
        assertEquals("Buoy.7", answers.at("/0/icon_id").asString());
        assertEquals(
                library.byName("1.2.4", "Buoy.7").svg("qgis"),
                answers.at("/0/svg").asString());
        assertEquals("IMX PATH NOT FOUND", answers.at("/1/error").asString());
        assertEquals(
                "a request is a JSON object with imx_path and properties",
                answers.at("/2/error").asString());
        assertEquals(
                client.url() + "/IMX-v5.0.0/svg/Buoy-qgis.svg",
                answers.at("/3/url").asString());
    }

    @Test
    void explains() {
        JsonNode why = client.post(
                        "/IMX-v1.2.4/explain",
                        "{'imx_path': 'Quay.Buoy', 'properties': {'side': 'Port', 'light': 'red'}}")
                .json();
        assertEquals("BuoyLateralLit", why.get("icon_name").asString());
        assertEquals("Buoy", why.get("rules_of").asString());
        assertEquals(List.of("side=Port|Starboard"), texts(why.at("/winner/met")));
        assertEquals("Lit", why.at("/stamps/0/name").asString());
        assertEquals(List.of("wreck=True (absent)"), texts(why.at("/runners_up/0/missed")));
    }

    @Test
    void isHealthy() {
        assertEquals("{\"status\":\"ok\"}", client.get("/health").text());
    }

    @Test
    void everyLinkOfTheLandingPageLeadsSomewhereOnThisServer() {
        Answer answer = client.get("/");
        assertEquals("text/html;charset=utf-8", answer.header("Content-Type"));
        Document page = Jsoup.parse(answer.text());
        assertEquals("IMX-v99.0.0/icons", page.expectFirst("#gallery").attr("href"));
        assertFalse(page.select("img").isEmpty());
        assertTrue(page.select("script").isEmpty());
        page.select("a")
                .eachAttr("href")
                .forEach(link -> assertEquals(200, client.get("/" + link).status(), link));
        page.select("img")
                .eachAttr("src")
                .forEach(link -> assertEquals(200, client.get("/" + link).status(), link));
    }

    @Test
    void theLandingPagesExampleWorks() {
        String[] curl = Jsoup.parse(client.get("/").text())
                .expectFirst("#example")
                .wholeText()
                .split("'", -1);
        String path = curl[0].split(" ", -1)[1].replace(client.url(), "");
        assertTrue(client.post(path, curl[3]).text().startsWith("<svg"));
    }

    @Test
    void servesTheGalleryOfAVersionWithItsFiles() {
        Document page = Jsoup.parse(client.get("/IMX-v5.0.0/icons").text());
        assertEquals("5.0.0", page.body().attr("data-version"));
        assertEquals(
                "text/css;charset=utf-8",
                client.get("/IMX-v5.0.0/"
                                + page.expectFirst("link[rel=stylesheet]").attr("href"))
                        .header("Content-Type"));
        assertEquals(
                "text/javascript;charset=utf-8",
                client.get("/IMX-v5.0.0/" + page.expectFirst("script").attr("src"))
                        .header("Content-Type"));
        assertEquals("../icons", client.get("/IMX-v5.0.0/icons/").header("Location"));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }
}
