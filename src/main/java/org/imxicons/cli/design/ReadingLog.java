package org.imxicons.cli.design;

import org.imxicons.cli.command.Streams;
import org.imxicons.support.Progress;

/** What standard error shows while a design is read: warnings, and on a terminal a running count. */
final class ReadingLog implements AutoCloseable {
    private final Streams io;
    private final Progress progress;
    private long objects;

    ReadingLog(Streams io) {
        this.io = io;
        this.progress = io.progress();
    }

    void warn(String message) {
        progress.close();
        io.err().println("imx-icons: warning: " + message);
    }

    /** Counts one more point object. */
    void advance() {
        progress.count("Point objects so far", ++objects);
    }

    @Override
    public void close() {
        progress.close();
    }
}
