package org.imxicons.publish.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.imxicons.imx.Point;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Wgs84Test {
    private static final double METRES_PER_DEGREE = 111_300;

    private final Wgs84 projection = new Wgs84();

    @Test
    void theOriginOfTheGridIsTheTowerInAmersfoort() {
        assertEquals(0, metresOff(new Point(155_000, 463_000), 52.15517440, 5.38720621), 0.5);
    }

    @Test
    void numbersThatCannotBeRdNewHaveNoPlace() {
        assertEquals(Optional.empty(), projection.of(new Point(155_000_000, 463_000)));
    }

    @Test
    @Tag("system")
    void agreesWithProjAllOverTheCountry(@TempDir Path folder) throws IOException, InterruptedException {
        List<Point> grid = new ArrayList<>();
        for (int x = 10_000; x <= 280_000; x += 10_000) {
            for (int y = 310_000; y <= 620_000; y += 10_000) {
                grid.add(new Point(x, y));
            }
        }
        Path input = Files.write(
                folder.resolve("rd.txt"),
                grid.stream().map(p -> p.x() + " " + p.y()).toList());
        ProcessBuilder command =
                new ProcessBuilder("cs2cs", "-f", "%.10f", "EPSG:28992", "EPSG:4326", input.toString());
        command.environment().put("PROJ_NETWORK", "OFF");
        Process proj = command.start();
        List<String> answers =
                new String(proj.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertEquals(0, proj.waitFor());

        double worst = 0;
        for (int i = 0; i < grid.size(); i++) {
            String[] place = answers.get(i).split("\\s+", -1);
            worst = Math.max(worst, metresOff(grid.get(i), Double.parseDouble(place[0]), Double.parseDouble(place[1])));
        }
        System.out.printf(Locale.ROOT, "worst of %d points against PROJ: %.4f m%n", grid.size(), worst);
        assertTrue(worst < 1, worst + " m");
    }

    private double metresOff(Point point, double latitude, double longitude) {
        Wgs84.Position place = projection.of(point).orElseThrow();
        double east = (place.longitude() - longitude) * Math.cos(Math.toRadians(latitude));
        return METRES_PER_DEGREE * Math.hypot(east, place.latitude() - latitude);
    }
}
