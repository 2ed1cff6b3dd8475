package org.imxicons.publish.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** Output that is held back until it is known to be whole: in memory while it is small, else in a temporary file. */
final class HeldOutput extends ByteArrayOutputStream {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private @Nullable FileChannel overflow;

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (size() + length > MOST_IN_MEMORY) {
            spill();
        }
        super.write(bytes, offset, length);
    }

    /** Passes on all that was written. */
    void releaseTo(OutputStream out) throws IOException {
        read().transferTo(out);
    }

    /** All that was written, for as long as this is open. */
    InputStream read() throws IOException {
        InputStream rest = new ByteArrayInputStream(buf, 0, count);
        return overflow == null ? rest : new SequenceInputStream(Channels.newInputStream(overflow.position(0)), rest);
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }

    private void spill() {
        try {
            if (overflow == null) {
                overflow = FileChannel.open(Files.createTempFile("imx-icons-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
            }
            writeTo(Channels.newOutputStream(overflow));
            reset();
        } catch (IOException e) {
            throw BadInputException.of("the temporary folder " + System.getProperty("java.io.tmpdir"), e);
        }
    }
}
