package org.imxicons.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.testing.Browser;

/** Measures the time from saving a file to its drawing in the open gallery. docs/performance.md has the command. */
public final class PreviewDelay {
    private static final int SAVES = 9;

    private PreviewDelay() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("preview-delay");
        try (Browser browser = new Browser()) {
            try (Stream<Path> files = Files.walk(Path.of("definitions"))) {
                for (Path file : files.toList()) {
                    Files.copy(file, scratch.resolve(file));
                }
            }
            measure("your own folder", Buoys.in(scratch.resolve("own")), browser);
            measure("a copy of definitions/", Buoys.in(scratch.resolve("definitions")), browser);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void measure(String title, Buoys buoys, Browser browser) throws IOException, InterruptedException {
        try (IconServer server = IconServer.watch(buoys.folder(), Client.FREE_PORT, line -> {})) {
            browser.open(server.url() + "/IMX-v5.0.0/icons");
            browser.find("#search").sendKeys("BuoyWreck");
            browser.find("#results a[href*=BuoyWreck]").click();
            List<Long> millis = new ArrayList<>();
            for (int radius = 4; radius < 4 + SAVES; radius++) {
                Thread.sleep(1_500);
                long start = System.nanoTime();
                buoys.save("buoy/snippets.yaml", Buoys.snippets(radius));
                browser.find("#picture circle[r='" + radius + "']");
                millis.add((System.nanoTime() - start) / 1_000_000);
            }
            String each = millis.toString();
            Collections.sort(millis);
            System.out.println(title + ": median " + millis.get(SAVES / 2) + " ms of " + each);
        }
    }
}
