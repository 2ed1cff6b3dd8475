package org.imxicons.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.imxicons.cli.command.Streams;

/** One run of the command line, in this process. */
public record Run(int exit, byte[] bytes, String err) {
    /** Runs with empty standard input. Arguments may be paths or numbers. */
    public static Run of(Object... args) {
        return withInput(new byte[0], args);
    }

    public static Run withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams io = new Streams(
                new ByteArrayInputStream(input),
                new PrintStream(out, false, UTF_8),
                new PrintStream(err, true, UTF_8),
                false);
        int exit = Main.run(io, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toByteArray(), err.toString(UTF_8));
    }

    /** Runs on streams that the test watches, and gives the exit code. */
    public static int on(Streams io, String... args) {
        return Main.run(io, args);
    }

    public String out() {
        return new String(bytes, UTF_8);
    }
}
