package org.imxicons.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** A value that another thread works on until it is needed. */
public final class Background<T> {
    private final CompletableFuture<T> result;

    /** Starts at once. The thread does not keep a program from ending, should nobody ask. */
    public Background(String name, Supplier<T> work) {
        result = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "imx-icons " + name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits for the value, and throws what the work threw. */
    public T get() {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
