package org.imxicons.cli.design;

import org.imxicons.cli.command.Streams;
import org.imxicons.support.Progress;

/** What standard error shows while a design is read and written: warnings, and on a terminal a running count. */
record ReadingLog(Streams io, Progress progress) implements AutoCloseable {
    ReadingLog(Streams io) {
        this(io, io.progress());
    }

    void warn(String message) {
        progress.close();
        io.err().println("imx-icons: warning: " + message);
    }

    void count(String work, long done) {
        progress.count(work, done);
    }

    @Override
    public void close() {
        progress.close();
    }
}
