package org.imxicons.publish.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Copies a workbook, and gives each sheet its used range. Fastexcel says of every sheet that it has only the cell A1,
 * and streaming readers believe that. {@code ZipInputStream} cannot read the 64-bit sizes that fastexcel writes after
 * each entry, so this class steps through the entries itself.
 */
final class UsedRanges {
    private static final int BUFFER = 8192;
    private static final int HEADER_BYTES = 30;
    private static final int NAME_LENGTH_AT = 26;
    private static final int EXTRA_LENGTH_AT = 28;
    private static final int SIZES_BYTES = 24;
    private static final int ENTRY_SIGNATURE = 0x04034b50;
    /** The same input gives the same file. */
    private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private UsedRanges() {}

    /** Takes a range such as {@code A1:N3} for each sheet, in the order of writing. Leaves the stream open. */
    static void declare(List<String> ranges, InputStream workbook, OutputStream out) throws IOException {
        Iterator<String> next = ranges.iterator();
        PushbackInputStream in = new PushbackInputStream(workbook, BUFFER);
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
        for (ByteBuffer header = header(in); header.getInt(0) == ENTRY_SIGNATURE; header = header(in)) {
            String name = new String(in.readNBytes(header.getShort(NAME_LENGTH_AT)), UTF_8);
            in.readNBytes(header.getShort(EXTRA_LENGTH_AT));
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(NO_DATE);
            zip.putNextEntry(entry);
            try (Content content = new Content(in)) {
                if (name.startsWith("xl/worksheets/sheet")) {
                    zip.write(new String(content.readNBytes(BUFFER), ISO_8859_1)
                            .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + next.next() + "\"/>")
                            .getBytes(ISO_8859_1));
                }
                content.transferTo(zip);
            }
            in.readNBytes(SIZES_BYTES);
        }
        zip.finish();
        zip.flush();
    }

    private static ByteBuffer header(InputStream in) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The content of one entry. Closing it gives back what was read past its end. */
    private static final class Content extends InflaterInputStream {
        Content(PushbackInputStream in) {
            super(in, new Inflater(true), BUFFER);
        }

        @Override
        public void close() throws IOException {
            ((PushbackInputStream) in).unread(buf, len - inf.getRemaining(), inf.getRemaining());
            inf.end();
        }
    }
}
