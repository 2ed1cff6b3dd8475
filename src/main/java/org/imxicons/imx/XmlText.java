package org.imxicons.imx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.imx.warning.Quoting;

/**
 * The characters of an XML file. The parser's own decoding trusts a declaration that an editor has made untrue, prints
 * its failures, and holds a tag or comment of any size in memory.
 */
final class XmlText extends Reader {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"'>]+)[\"']");
    private static final int HEAD = 256;

    /** The JDK decodes with vector instructions only once it has been called often, so small portions are quicker. */
    private static final int PORTION = 1024;

    private final InputStream in;
    private final Runnable onWindows1252;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).limit(0);
    private final CharsetDecoder decoder;
    private boolean drained;
    private boolean ended;
    private boolean metWindows1252;
    private int sinceProgress;

    /** {@code onWindows1252} runs once, at the first byte that is not the UTF-8 that it should be. */
    XmlText(InputStream in, Runnable onWindows1252) throws IOException {
        this.in = in;
        this.onWindows1252 = onWindows1252;
        fill();
        decoder = detect().newDecoder();
        Prolog.prepare(bytes, decoder.charset());
    }

    /** Notes that the parser has let go of what it read so far. */
    void progress() {
        sinceProgress = 0;
    }

    /** Whether the parser has asked for more than there is. */
    boolean ended() {
        return ended;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceProgress > ReaderLimits.TEXT) {
            throw new IOException(tooLong());
        }
        CharBuffer out = CharBuffer.wrap(buffer, offset, Math.min(length, PORTION));
        while (true) {
            CoderResult result = decoder.decode(bytes, out, false);
            // What precedes a bad byte goes first, so that the parser stands on the right line when that is reported.
            if (out.position() > offset || result.isOverflow()) {
                sinceProgress += out.position() - offset;
                return out.position() - offset;
            } else if (result.isError()) {
                out.put(strayByte());
            } else if (drained) {
                ended = true;
                return -1;
            } else {
                fill();
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Whether a file holds nothing but white space and a byte-order mark, in UTF-8 or UTF-16. */
    static boolean isBlank(InputStream in) throws IOException {
        byte[] start = in.readNBytes(PORTION);
        return start.length < PORTION
                && new String(start, ISO_8859_1).matches("(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)?[\\s\\x00]*");
    }

    static String tooLong() {
        return String.format(Locale.ROOT, "a text, tag or comment is longer than %,d characters", ReaderLimits.TEXT);
    }

    private char strayByte() throws IOException {
        if (!decoder.charset().equals(UTF_8)) {
            throw new IOException("has bytes that are not " + decoder.charset() + "; save it as UTF-8");
        }
        if (!metWindows1252) {
            metWindows1252 = true;
            onWindows1252.run();
        }
        return new String(new byte[] {bytes.get()}, WINDOWS_1252).charAt(0);
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        drained = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
    }

    /** The bytes themselves outrank the declaration, which "Save as" leaves as it was. */
    private Charset detect() throws IOException {
        String head = new String(bytes.array(), 0, Math.min(HEAD, bytes.limit()), ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return afterMark(3, UTF_8);
        } else if (head.startsWith("\u00ff\u00fe")) {
            return afterMark(2, UTF_16LE);
        } else if (head.startsWith("\u00fe\u00ff")) {
            return afterMark(2, UTF_16BE);
        } else if (head.startsWith("<\0")) {
            return UTF_16LE;
        } else if (head.startsWith("\0<")) {
            return UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        if (!declared.lookingAt()) {
            return UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1));
            // The declaration was legible as ASCII, so an encoding in which it is not is a false claim.
            if (!new String(bytes.array(), 0, declared.end(), charset).equals(declared.group())) {
                return UTF_8;
            }
            return charset.equals(ISO_8859_1) ? WINDOWS_1252 : charset;
        } catch (IllegalArgumentException e) {
            throw new IOException("unknown encoding '" + Quoting.excerpt(declared.group(1)) + "'", e);
        }
    }

    private Charset afterMark(int length, Charset charset) {
        bytes.position(length);
        return charset;
    }
}
