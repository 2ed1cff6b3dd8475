package org.imxicons.cli.command;

import java.io.InputStream;
import java.io.PrintStream;
import org.imxicons.support.Progress;

/**
 * Where a command reads and writes. Results go to {@code out}, which is buffered, and all else to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
public record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
    public Progress progress() {
        return new Progress(terminal ? err : null);
    }
}
