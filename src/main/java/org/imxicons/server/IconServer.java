package org.imxicons.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.component.LifeCycle;
import org.imxicons.IconLibrary;
import org.imxicons.definition.FolderWatcher;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The running service. Closing it lets the requests under way finish. */
public final class IconServer implements AutoCloseable {
    /**
     * Where the service is.
     *
     * @param port 0 for any free one
     * @param baseUrl where clients reach it through a proxy, without a closing slash; else each request's Host counts
     */
    public record Address(String host, int port, @Nullable String baseUrl) {}

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int WORKERS = Math.max(2, Math.min(CORES, 8));
    private static final int MOST_SELECTORS = 16;
    private static final int WAITING_CONNECTIONS = 1024;
    private static final int LARGEST_HEADERS = 32 << 10;
    /** For the body, its JSON tree and the answer to a full batch. */
    private static final long HEAP_PER_LARGE_BODY = 96 << 20;

    private static final long IDLE_MILLIS = 30_000;
    private static final long STOP_MILLIS = 5_000;
    private static final long IDLE_MILLIS_WHEN_STOPPING = 500;

    private final Server jetty = new Server();
    private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
    private final Consumer<String> log;
    private final String url;
    private @Nullable Thread watching;

    private IconServer(Supplier<Served> served, Address address, Consumer<String> log) {
        this.log = log;
        ServerConnector connector = listen(jetty, address);
        url = "http://" + HostPort.normalizeHost(address.host()) + ":" + connector.getLocalPort();
        jetty.addConnector(connector);
        jetty.setHandler(new GracefulHandler(largeBodiesInTurn(new Dispatcher(served, address, workers, log))));
        jetty.setErrorHandler(Dispatcher::handleError);
        jetty.setStopTimeout(STOP_MILLIS);
        LifeCycle.start(jetty);
    }

    /** Serves one library. The log gets a line for each thing that the operator should know. */
    public static IconServer start(IconLibrary library, Address address, Consumer<String> log) {
        Served served = new Served(new LoadedCatalogue(library), false, List.of());
        return new IconServer(() -> served, address, log);
    }

    /** Serves a folder of definitions, and loads it again whenever it changes. */
    public static IconServer watch(Path folder, Address address, Consumer<String> log) {
        FolderWatcher watcher = new FolderWatcher(folder);
        LivePreview preview = new LivePreview(folder, log);
        preview.start();
        IconServer server = new IconServer(preview, address, log);
        Thread watching = new Thread(() -> watcher.onEachChange(preview::reload), "definitions-watcher");
        server.watching = watching;
        watching.start();
        return server;
    }

    /** Where it listens, without a closing slash. */
    public String url() {
        return url;
    }

    /** Waits until it has been closed. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        if (watching != null) {
            watching.interrupt();
        }
        try {
            LifeCycle.stop(jetty);
        } catch (RuntimeException e) {
            log.accept("Stopped before every request was answered");
        } finally {
            workers.shutdownNow();
        }
    }

    /** Requests with large bodies wait unread where the heap has no room for more of them. */
    private static Handler largeBodiesInTurn(Handler routes) {
        QoSHandler turns = new QoSHandler(routes);
        turns.include(Upload::mayBeLarge);
        long room = Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_BODY;
        turns.setMaxRequestCount((int) Math.max(1, Math.min(room, WAITING_CONNECTIONS)));
        return turns;
    }

    private static ServerConnector listen(Server jetty, Address address) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(LARGEST_HEADERS);
        // A preflight's answer repeats a header of the request.
        http.setMaxResponseHeaderSize(2 * LARGEST_HEADERS);
        // No path leads to a file, so a name with an encoded slash or percent sign is just an unknown name.
        http.setUriCompliance(UriCompliance.LEGACY);
        // Selectors answer most requests themselves, so there is one for each core.
        ServerConnector connector =
                new ServerConnector(jetty, 1, Math.min(CORES, MOST_SELECTORS), new HttpConnectionFactory(http));
        connector.setPort(address.port());
        connector.setAcceptQueueSize(WAITING_CONNECTIONS);
        connector.setIdleTimeout(IDLE_MILLIS);
        connector.setShutdownIdleTimeout(IDLE_MILLIS_WHEN_STOPPING);
        connector.setHost(address.host());
        try {
            connector.open();
        } catch (IOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String reason = Objects.requireNonNullElse(cause.getMessage(), "no such host");
            throw new BadInputException(
                    "cannot listen on " + address.host() + ", port " + address.port() + ": " + reason, e);
        }
        return connector;
    }
}
