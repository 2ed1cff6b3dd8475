package org.imxicons.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.imxicons.support.Lazy;
import tools.jackson.databind.json.JsonMapper;

/** The bytes of an answer. Their tag and their compressed form are made once, so a kept body is cheap to send again. */
final class Body {
    private static final int SMALLEST_COMPRESSED = 512;
    private static final int TAG_BYTES = 12;

    private final byte[] bytes;
    private final Lazy<String> tag = new Lazy<>(this::digest);
    private final Lazy<byte[]> gzipped = new Lazy<>(this::compress);

    Body(byte[] bytes) {
        this.bytes = bytes;
    }

    static Body text(String text) {
        return new Body(text.getBytes(UTF_8));
    }

    static Body json(Object value) {
        return new Body(JsonMapper.shared().writeValueAsBytes(value));
    }

    byte[] bytes() {
        return bytes;
    }

    /** In quotes, as in a header. It depends on the bytes alone, so it outlasts a restart. */
    String tag() {
        return tag.get();
    }

    boolean isWorthCompressing() {
        return bytes.length >= SMALLEST_COMPRESSED;
    }

    byte[] gzipped() {
        return gzipped.get();
    }

    private String digest() {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(bytes);
            return '"' + HexFormat.of().formatHex(hash, 0, TAG_BYTES) + '"';
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private byte[] compress() {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(compressed)) {
            gzip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return compressed.toByteArray();
    }
}
