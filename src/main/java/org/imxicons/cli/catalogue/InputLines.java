package org.imxicons.cli.catalogue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.imxicons.error.BadInputException;
import org.imxicons.support.TextEncoding;

/** The lines of a stream in bounded memory, in whichever encoding a shell or an editor wrote them. */
final class InputLines {
    private static final int LONGEST = 1 << 20;

    private final BufferedReader reader;
    /** Where it is not UTF-16 the reader passes bytes through, so that each line can be decoded by itself. */
    private final boolean bytes;

    InputLines(InputStream in) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(in, 2);
        byte[] start = stream.readNBytes(2);
        stream.unread(start);
        Charset charset = TextEncoding.utf16(start).orElse(StandardCharsets.ISO_8859_1);
        bytes = charset.equals(StandardCharsets.ISO_8859_1);
        reader = new BufferedReader(new InputStreamReader(stream, charset));
    }

    boolean hasNext() throws IOException {
        reader.mark(1);
        boolean more = reader.read() >= 0;
        reader.reset();
        return more;
    }

    /** Whether reading on would wait for the writer. */
    boolean mustWait() throws IOException {
        return !reader.ready();
    }

    /** The next line. One that is too long is skipped, and refused. */
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = reader.read(); c >= 0 && c != '\n'; c = reader.read()) {
            if (line.length() <= LONGEST && c != '\uFEFF') {
                line.append((char) c);
            }
        }
        if (line.length() > LONGEST) {
            throw new BadInputException("longer than " + LONGEST + " characters");
        }
        return bytes ? TextEncoding.decode(line.toString().getBytes(StandardCharsets.ISO_8859_1)) : line.toString();
    }
}
