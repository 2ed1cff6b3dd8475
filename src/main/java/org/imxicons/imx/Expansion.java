package org.imxicons.imx;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Holds all that one file unpacks to, through every layer of compression, to the limit for its size. */
final class Expansion {
    static final String TOO_LARGE = "unpacks to more than " + ReaderLimits.ZIP_EXPANSION
            + " times its size; if you trust it, unpack it and give the ";

    private final long most;
    private long counted;

    Expansion(long packedBytes) {
        most = Math.max(
                ReaderLimits.SMALL_ZIP_MEGABYTES * ReaderLimits.MEGABYTE, ReaderLimits.ZIP_EXPANSION * packedBytes);
    }

    /** Whether so many more bytes stay within the limit. */
    boolean allows(double bytes) {
        return counted + bytes <= most;
    }

    /** Counts a stream whose size is not known beforehand, and fails it at the limit. */
    InputStream counting(InputStream unpacked) {
        return new FilterInputStream(unpacked) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                counted += Math.max(0, count);
                if (counted > most) {
                    throw new IOException(TOO_LARGE + "file");
                }
                return count;
            }
        };
    }
}
