package org.imxicons.imx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** A zip entry that is held to the size and checksum that it declares, which {@code ZipFile} does not do. */
final class VerifiedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private long size;

    VerifiedEntry(InputStream in, ZipEntry entry) {
        super(in, new CRC32());
        this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(buffer, offset, length);
        } catch (ZipException | EOFException e) {
            throw new IOException("the zip is damaged", e);
        }
        size += Math.max(0, count);
        if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
            throw new IOException("the zip is damaged");
        }
        return count;
    }
}
