package org.imxicons.cli;

import java.util.Locale;

/** What standard error shows while a design is read: warnings, and on a terminal a running count. */
final class ReadingLog implements AutoCloseable {
    private static final int COUNT_EVERY = 20_000;

    private final Streams io;
    private long objects;
    private int shownLength;

    ReadingLog(Streams io) {
        this.io = io;
    }

    void warn(String message) {
        erase();
        io.err().println("imx-icons: warning: " + message);
    }

    /** Counts one more point object. */
    void advance() {
        if (++objects % COUNT_EVERY == 0 && io.terminal()) {
            String count = String.format(Locale.ROOT, "%,d point objects so far", objects);
            io.err().print("\r" + count);
            io.err().flush();
            shownLength = count.length();
        }
    }

    @Override
    public void close() {
        erase();
    }

    private void erase() {
        if (shownLength > 0) {
            io.err().print("\r" + " ".repeat(shownLength) + "\r");
            shownLength = 0;
        }
    }
}
