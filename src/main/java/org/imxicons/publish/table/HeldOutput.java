package org.imxicons.publish.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** Output that is held back until it is known to be whole: in memory while it is small, else in a temporary file. */
final class HeldOutput extends OutputStream {
    private final ByteBuffer memory = ByteBuffer.allocate(1 << 20);
    private @Nullable FileChannel overflow;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (!memory.hasRemaining()) {
                spill();
            }
            int count = Math.min(length - done, memory.remaining());
            memory.put(bytes, offset + done, count);
            done += count;
        }
    }

    /** Passes on all that was written. */
    void releaseTo(OutputStream out) throws IOException {
        FileChannel file = overflow;
        if (file == null) {
            out.write(memory.array(), 0, memory.position());
            return;
        }
        spill();
        for (file.position(0); file.read(memory) >= 0; memory.clear()) {
            out.write(memory.array(), 0, memory.position());
        }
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
            for (memory.flip(); memory.hasRemaining(); ) {
                overflow.write(memory);
            }
            memory.clear();
        } catch (IOException e) {
            throw BadInputException.of("the temporary folder " + System.getProperty("java.io.tmpdir"), e);
        }
    }
}
