package org.imxicons.publish.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.imxicons.cli.Run;
import org.imxicons.imx.Point;
import org.imxicons.publish.Garden;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.publish.geojson.Wgs84;
import org.imxicons.testing.Browser;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs Chromium, and npm to fetch MapLibre GL JS into {@code target/} once. */
@Tag("system")
class MapLibreStyleTest {
    private static final String PACKAGE = "maplibre-gl@6.22.0";
    private static final Path INSTALLED = Path.of("target", PACKAGE);
    private static final Path PAGE = Path.of("src/test/resources/org/imxicons/publish/sprite/maplibre.html");
    private static final int YELLOW = 0xffd21f;

    private final Browser browser = new Browser();
    private HttpServer server;
    private String url;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        if (!Files.exists(INSTALLED.resolve("node_modules/maplibre-gl/dist"))) {
            String prefix = Files.createDirectories(INSTALLED).toString();
            Process npm = new ProcessBuilder(
                            "npm",
                            "install",
                            "--ignore-scripts",
                            "--no-audit",
                            "--no-fund",
                            "--prefix",
                            prefix,
                            PACKAGE)
                    .redirectErrorStream(true)
                    .start();
            String said = new String(npm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, npm.waitFor(), said);
        }
    }

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String name = exchange.getRequestURI().getPath().substring(1);
            Path file = name.isEmpty()
                    ? PAGE
                    : (name.startsWith("dist/") ? INSTALLED.resolve("node_modules/maplibre-gl") : folder).resolve(name);
            String type = name.endsWith(".mjs") ? "text/javascript" : Files.probeContentType(file);
            exchange.getResponseHeaders().add("Content-Type", type);
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @AfterEach
    void stop() {
        try (browser) {
            assertEquals(
                    List.of(),
                    browser.networkRequests().stream()
                            .filter(request -> !request.startsWith(url))
                            .toList());
        } finally {
            server.stop(0);
        }
    }

    @Test
    void itDrawsOneSituationWithItsSymbolsTurnedAndToScale() throws IOException {
        write(Maps.project(folder));
        assertEquals(YELLOW, show(155100, 463010, 1000).colourAt(0, 11), "the head, 11 m north of the foot");
        assertEquals(List.of(Maps.HOSTILE, "=1+1"), drawn("name"));
        write(Maps.project(folder), "--situation", "initial");
        show(155100, 463010, 1000);
        assertEquals(List.of("before"), drawn("name"));
    }

    @Test
    void aSymbolShowsUpToItsMaxScale() throws IOException {
        write(Sketch.design(
                folder.resolve("a.xml"),
                Sketch.point(Maps.SIGNAL, "signal", "155000,463000"),
                Sketch.point("InsulatedJoint", "joint", "155001,463000")));
        show(155000, 463000, 1950);
        assertEquals(List.of("joint", "signal"), drawn("puic"));
        show(155000, 463000, 2050);
        assertEquals(List.of("signal"), drawn("puic"));
    }

    @Test
    void linesAndAreasAreDrawnByTheirRules() throws IOException {
        write(Garden.DESIGN, "--definitions", Garden.DEFINITIONS);
        Garden.assertDrawn(show(155100, 463000, 1000), false);
        write(Garden.DESIGN, "--definitions", Garden.DEFINITIONS, "--show", "TrailLine");
        Garden.assertDrawn(show(155100, 463000, 1000), true);
    }

    @Test
    @Tag("shared")
    void aRealDesignLacksNoImage() throws IOException {
        write(Shared.sample("harlingen-ertms-12.0.0.zip"), "--show", "section");
        show(157600, 575960, 2000);
        assertTrue(drawn("puic").size() > 10);
    }

    private void write(Path design, Object... options) {
        Run run = Run.of(Stream.concat(Stream.of("sprite", design, "--out", folder, "--url", url), Stream.of(options))
                .toArray());
        assertEquals(0, run.exit(), run.err());
    }

    private MapPicture show(double x, double y, int scale) throws IOException {
        Wgs84.Position middle = new Wgs84().of(new Point(x, y)).orElseThrow();
        browser.open(url + "#" + middle.longitude() + "," + middle.latitude() + ","
                + new MapLibreZoom(middle.latitude()).of(scale));
        browser.waitUntil("the map", () ->
                (Boolean) browser.driver().executeScript("return window.done || window.problems?.length > 0"));
        assertEquals(List.of(), browser.driver().executeScript("return problems"));
        Path png = folder.resolve("picture.png");
        browser.screenshot(png);
        return new MapPicture(ImageIO.read(png.toFile()));
    }

    /** A field of the icons on the screen. */
    private List<?> drawn(String field) {
        return (List<?>) browser.driver()
                .executeScript(
                        "return map.queryRenderedFeatures().filter((each) => each.layer.id.startsWith('objects/'))"
                                + ".map((each) => each.properties[arguments[0]]).sort()",
                        field);
    }
}
