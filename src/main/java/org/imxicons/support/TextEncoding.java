package org.imxicons.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads text that declares no encoding, as editors save it: UTF-8, UTF-16 or Windows-1252. */
public final class TextEncoding {
    private TextEncoding() {}

    /** The text, without its byte-order mark. A byte that is no part of valid UTF-8 is taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = utf16(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> lenientUtf8(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The kind of UTF-16 that the first two bytes show, by a byte-order mark or by an ASCII character. */
    public static Optional<Charset> utf16(byte[] start) {
        if (start.length < 2) {
            return Optional.empty();
        }
        if (start[0] == 0 || (start[0] == (byte) 0xFE && start[1] == (byte) 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        boolean little = start[1] == 0 || (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE);
        return little ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    private static String lenientUtf8(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }
}
