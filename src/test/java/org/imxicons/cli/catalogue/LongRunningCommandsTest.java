package org.imxicons.cli.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.imxicons.cli.Main;
import org.imxicons.cli.Run;
import org.imxicons.cli.command.Streams;
import org.imxicons.server.Buoys;
import org.imxicons.server.Client;
import org.imxicons.server.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code serve} and {@code validate-definitions --watch}. */
@Timeout(120)
class LongRunningCommandsTest {
    private static final String SERVING = "(?s).*Serving icons at (http://127\\.0\\.0\\.1:\\d+)/.*";

    @Test
    void servesAFolderBehindAProxy(@TempDir Path folder) throws Exception {
        Buoys.in(folder);
        try (Running serve = new Running(
                "serve", "--port=0", "--base-url=https://example.org/icons/", "--watch", "--definitions=" + folder)) {
            serve.await("Ctrl+C");
            Client client = new Client(serve.output().replaceFirst(SERVING, "$1"));
            assertEquals(
                    "https://example.org/icons/IMX-v5.0.0/svg/Buoy.svg",
                    client.post("/IMX-v5.0.0/svg/url", "{'imx_path': 'Buoy', 'properties': {}}")
                            .text());
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM")
    void finishesTheRequestUnderWayOnSigterm() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "serve", "--port=0")
                .start();
        try (BufferedReader err = process.errorReader(UTF_8)) {
            String serving = err.lines()
                    .filter(line -> line.matches(SERVING))
                    .findFirst()
                    .orElseThrow();
            Client client = new Client(serving.replaceFirst(SERVING, "$1"));
            String body = "{\"imx_path\": \"Signal\", \"properties\": {}}";
            try (Socket socket = client.connect()) {
                String head =
                        "POST /IMX-v5.0.0/svg/str HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: ";
                socket.getOutputStream().write((head + body.length() + "\r\n\r\n").getBytes(UTF_8));
                assertEquals("HTTP/1.1 100", new String(socket.getInputStream().readNBytes(12), UTF_8));
                process.toHandle().destroy();
                Waiting.until("the port to close", () -> !listens(client));
                socket.getOutputStream().write(body.getBytes(UTF_8));
                String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
                assertTrue(answer.contains("200 OK") && answer.endsWith("</svg>"), answer);
            }
            assertTrue(process.waitFor(60, TimeUnit.SECONDS));
            assertEquals(-1, err.read());
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void saysThatThePortIsTaken() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Run run = Run.of("serve", "--port", taken.getLocalPort());
            assertEquals(1, run.exit());
            assertTrue(run.err().startsWith("imx-icons: cannot listen on 127.0.0.1, port " + taken.getLocalPort()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serve --port=70000                          | 2 | --port must be from 0 to 65535, not 70000
            serve --port=0 --watch                      | 2 | --watch needs --definitions DIR
            serve --port=0 --base-url=example.org       | 2 | --base-url must be like https://example.org/icons
            serve --port=0 --watch --definitions=absent | 1 | absent: no such folder
            validate-definitions --watch                | 2 | --watch needs a folder
            validate-definitions absent --watch         | 1 | absent: no such folder
            """)
    void refusesToStart(String arguments, int exit, String message) {
        Run run = Run.of((Object[]) arguments.split(" "));
        assertEquals(exit, run.exit());
        assertTrue(run.err().startsWith("imx-icons: " + message), run.err());
    }

    @Test
    void validatesEachSave(@TempDir Path folder) throws Exception {
        Buoys buoys = Buoys.in(folder);
        try (Running validate = new Running("validate-definitions", folder.toString(), "--watch")) {
            validate.await("0 errors");
            buoys.save("buoy/v124.yaml", Buoys.ICONS.replace("snippet: buoy", "snippet: bouy"));
            validate.await("1 error");
            assertTrue(validate.output().contains("buoy/v124.yaml:4:23: error:"), validate.output());
            validate.printed.reset();
            buoys.save("buoy/v124.yaml", Buoys.ICONS);
            validate.await("0 errors");
        }
    }

    private static boolean listens(Client client) {
        try (Socket socket = client.connect()) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    /** A command on a thread of its own, which an interrupt must end. */
    private static final class Running implements AutoCloseable {
        private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
        private final Thread thread;

        Running(String... args) {
            PrintStream both = new PrintStream(printed, true, UTF_8);
            thread = new Thread(() -> Run.on(new Streams(InputStream.nullInputStream(), both, both, false), args));
            thread.start();
        }

        String output() {
            return printed.toString(UTF_8);
        }

        void await(String text) {
            Waiting.until(text, () -> output().contains(text));
        }

        @Override
        public void close() throws InterruptedException {
            thread.interrupt();
            thread.join(TimeUnit.SECONDS.toMillis(60));
            assertFalse(thread.isAlive());
        }
    }
}
