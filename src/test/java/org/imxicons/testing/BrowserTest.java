package org.imxicons.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tests assert that there are no errors and no requests, which means something only if these are noticed. */
@Tag("system")
class BrowserTest {
    @Test
    void noticesErrorsAndRequests(@TempDir Path dir) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/tile.png";
        Path page = Files.writeString(dir.resolve("page.html"), "<script>broken()</script><img src='" + url + "'>");
        try (Browser browser = new Browser()) {
            browser.open(page);

            assertTrue(browser.consoleErrors().get(0).contains("broken is not defined"));
            assertEquals(List.of(url), browser.networkRequests());
        } finally {
            server.stop(0);
        }
    }
}
