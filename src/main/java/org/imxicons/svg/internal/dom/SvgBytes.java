package org.imxicons.svg.internal.dom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.imxicons.error.BadInputException;
import org.imxicons.support.TextEncoding;

/** From a file's bytes to its text: unpacks svgz and finds the encoding. */
public final class SvgBytes {
    private static final int MOST_BYTES = SvgLimits.MEGABYTES << 20;
    private static final int CHUNK = 1 << 16;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");
    private static final Pattern USUAL = Pattern.compile("(?i)utf.*|unicode|iso-8859-1|(windows-|cp)1252|(us-)?ascii");

    private SvgBytes() {}

    public static String text(InputStream in, String source) {
        try {
            return text(read(in, source), source);
        } catch (IOException e) {
            throw BadInputException.of(source, e);
        }
    }

    public static String text(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not an SVG file");
        }
        return text(read(file), file.toString());
    }

    public static String text(byte[] bytes, String source) {
        boolean packed = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
        return decode(packed ? unpack(bytes, source) : bytes, source);
    }

    /** All of a file that is within the limit. */
    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            checkSize(Files.size(file), file.toString());
            return read(in, file.toString());
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    public static void write(String text, boolean compressed, OutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (compressed) {
            GZIPOutputStream packed = new GZIPOutputStream(out);
            packed.write(bytes);
            packed.finish();
        } else {
            out.write(bytes);
        }
    }

    public static void checkSize(long size, String source) {
        if (size > MOST_BYTES) {
            throw new BadInputException(source + ": is larger than the limit of " + SvgLimits.MEGABYTES + " MB");
        }
    }

    private static byte[] read(InputStream in, String source) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int size = 0;
        for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
            size += chunk.length;
            checkSize(size, source);
            chunks.add(chunk);
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        chunks.forEach(whole::put);
        return whole.array();
    }

    /** Measures first, so that a file past the limit costs no memory. */
    private static byte[] unpack(byte[] packed, String source) {
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(packed));
                InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] chunk = new byte[CHUNK];
            int size = 0;
            for (int count = measured.read(chunk); count >= 0; count = measured.read(chunk)) {
                size += count;
                checkSize(size, source + ", unpacked");
            }
            return in.readNBytes(size);
        } catch (IOException e) {
            throw new BadInputException(source + ": the compressed data is damaged or cut off", e);
        }
    }

    /** Editors convert a file and leave its declaration, so that counts only where it names an unusual encoding. */
    private static String decode(byte[] bytes, String source) {
        Matcher declared = DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        if (!declared.lookingAt() || USUAL.matcher(declared.group(1)).matches()) {
            return TextEncoding.decode(bytes);
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw new BadInputException(source + ":1: unknown encoding '" + declared.group(1) + "'; save it as UTF-8");
        }
        return new String(bytes, Charset.forName(declared.group(1)));
    }
}
