package org.imxicons.imx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Knows a compressed file by its first bytes. It unpacks gzip, and names the formats that cannot be read. */
final class Compression {
    private static final String GZIP = "\u001f\u008b";
    private static final String DAMAGED = "the gzip file is damaged or cut off";
    private static final String TAR = "ustar";
    private static final int TAR_OFFSET = 257;
    private static final int HEAD = TAR_OFFSET + TAR.length();

    private static final Map<String, String> FORMATS = Map.of(
            "BZh", "bzip2",
            "\u00fd7zXZ", "xz",
            "(\u00b5/\u00fd", "Zstandard",
            "7z\u00bc\u00af", "7-Zip",
            "Rar!", "RAR");

    /** How the JDK reports a zip entry that is neither stored nor deflated. */
    private static final Pattern ZIP_METHOD = Pattern.compile("compression method: (\\d+)");

    private static final Map<String, String> ZIP_METHODS =
            Map.of("9", "Deflate64", "12", "bzip2", "14", "LZMA", "93", "Zstandard", "95", "xz", "98", "PPMd");

    /** A file is packed in a format that cannot be read. */
    static final class UnsupportedException extends IOException {
        private static final long serialVersionUID = 1L;

        UnsupportedException(String format) {
            super("is packed with " + format + ", which is not supported; unpack it first");
        }
    }

    private Compression() {}

    /** The content of a file, whether it is gzipped or not. */
    static InputStream unpack(InputStream file, Expansion expansion) throws IOException {
        PushbackInputStream in = new PushbackInputStream(file, HEAD);
        if (peek(in).startsWith(GZIP)) {
            in = new PushbackInputStream(expansion.counting(gunzip(in)), HEAD);
            String head = peek(in);
            if (head.startsWith(GZIP) || head.startsWith("PK")) {
                throw new UnsupportedException("gzip round another archive");
            }
        }
        return in;
    }

    /** Why a zip could not be opened. */
    static String zipFailure(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher method = ZIP_METHOD.matcher(message);
        if (message.contains("encrypted")) {
            return "the zip has a password; unpack it first";
        } else if (method.find()) {
            return "the zip is compressed with "
                    + ZIP_METHODS.getOrDefault(method.group(1), "method " + method.group(1))
                    + ", which is not supported; unpack it first";
        }
        return "the zip is damaged or cut off";
    }

    /** The first bytes, which stay in the stream. It fails if they are those of a format that cannot be read. */
    private static String peek(PushbackInputStream in) throws IOException {
        byte[] bytes = in.readNBytes(HEAD);
        in.unread(bytes);
        String head = new String(bytes, ISO_8859_1);
        for (Map.Entry<String, String> format : FORMATS.entrySet()) {
            if (head.startsWith(format.getKey())) {
                throw new UnsupportedException(format.getValue());
            }
        }
        if (head.startsWith(TAR, TAR_OFFSET) && head.charAt(TAR_OFFSET - 1) == 0) {
            throw new UnsupportedException("tar");
        }
        return head;
    }

    private static InputStream gunzip(InputStream packed) throws IOException {
        try {
            return new FilterInputStream(new GZIPInputStream(packed, 1 << 16)) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    try {
                        return in.read(buffer, offset, length);
                    } catch (ZipException | EOFException e) {
                        throw new IOException(DAMAGED, e);
                    }
                }
            };
        } catch (ZipException | EOFException e) {
            throw new IOException(DAMAGED, e);
        }
    }
}
