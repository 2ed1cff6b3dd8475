package org.imxicons.support;

import java.io.PrintStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says how far long work is. Short work shows nothing, and closing wipes the line. */
public final class Progress implements AutoCloseable {
    private static final long INTERVAL_NANOS = 200_000_000;

    private final @Nullable PrintStream terminal;
    private long shownAt = System.nanoTime();
    private int shownLength;

    /** Without a terminal nothing is shown. */
    public Progress(@Nullable PrintStream terminal) {
        this.terminal = terminal;
    }

    /** Cheap enough to call for every item. */
    public void count(String work, long done) {
        if (terminal != null && System.nanoTime() - shownAt > INTERVAL_NANOS) {
            shownAt = System.nanoTime();
            show(terminal, String.format(Locale.ROOT, "%s: %,d", work, done));
        }
    }

    @Override
    public void close() {
        if (terminal != null && shownLength > 0) {
            show(terminal, "");
            terminal.print('\r');
        }
    }

    private void show(PrintStream on, String line) {
        on.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
        shownLength = line.length();
    }
}
