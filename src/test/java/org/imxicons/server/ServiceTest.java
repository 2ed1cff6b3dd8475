package org.imxicons.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.imxicons.IconLibrary;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Serves the bundled set with {@link Buoys}, a version and a style of its own, to all tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServiceTest {
    IconLibrary library;
    Client client;

    private final List<String> failures = new CopyOnWriteArrayList<>();
    private IconServer server;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        Buoys buoys = Buoys.in(folder);
        buoys.save("versions.yaml", "versions: [{version: 99.0.0, extends: 1.2.4}]");
        buoys.save("styles.yaml", """
                styles:
                  - name: print
                    suffix: -print
                    primary: {color: "#003082", width: 0.5}
                    secondary: {color: "#003082", width: 0.3}
                """);
        addTo(buoys);
        library = IconLibrary.load(folder);
        server = IconServer.start(library, Client.FREE_PORT, failures::add);
        client = new Client(server.url());
    }

    /** For a class that needs more definitions. */
    void addTo(Buoys folder) throws IOException {}

    @AfterAll
    void stop() {
        server.close();
        assertEquals(List.of(), failures);
    }
}
