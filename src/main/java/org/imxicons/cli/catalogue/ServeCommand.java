package org.imxicons.cli.catalogue;

import java.net.URI;
import java.net.URISyntaxException;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.server.IconServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Serve icons and the gallery over HTTP.",
        sortOptions = false,
        footer = {"%nExamples:", "  imx-icons serve --port 8000", "  imx-icons serve --definitions my-icons --watch"})
public final class ServeCommand extends Subcommand {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "The port; 8000 by default, and 0 for any free one.")
    int port = 8000;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on; 127.0.0.1 by default.")
    String host = "127.0.0.1";

    @Option(names = "--base-url", paramLabel = "URL", description = "Where clients reach the service through a proxy.")
    @Nullable
    String baseUrl;

    @Option(names = "--watch", description = "Load --definitions again on each save, and update open pages.")
    boolean watch;

    @Override
    protected int run(Streams io) {
        IconServer server = start(io);
        Thread onSignal = new Thread(server::close, "stop-serving");
        Runtime.getRuntime().addShutdownHook(onSignal);
        io.err().println("Serving icons at " + server.url() + "/ (Ctrl+C stops)");
        try {
            server.join();
        } catch (InterruptedException stop) {
            Runtime.getRuntime().removeShutdownHook(onSignal);
            server.close();
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private IconServer start(Streams io) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port);
        }
        if (host.isBlank()) {
            throw new UsageException("--host is empty; 0.0.0.0 listens on every address");
        }
        IconServer.Address address = new IconServer.Address(host, port, baseUrl == null ? null : checked(baseUrl));
        if (!watch) {
            return IconServer.start(library(), address, io.err()::println);
        }
        if (definitions == null) {
            throw new UsageException("--watch needs --definitions DIR");
        }
        return IconServer.watch(definitions, address, io.err()::println);
    }

    private static String checked(String url) {
        try {
            if (url.matches("(?i)https?://[^/?#][^?#]*")) {
                return new URI(url).toASCIIString().replaceFirst("/+$", "");
            }
        } catch (URISyntaxException e) {
            throw new UsageException("--base-url: " + e.getMessage());
        }
        throw new UsageException("--base-url must be like https://example.org/icons, not '" + url + "'");
    }
}
