package org.imxicons.server;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;

/** Collects a request's body as it arrives, so that a slow client holds no thread. */
final class Upload implements Runnable {
    static final int LARGEST_MB = 2;
    /** Any one object fits in this. */
    static final int LARGEST_SLIGHT = 16 << 10;

    private static final int LARGEST = LARGEST_MB << 20;
    /** Most clients read no answer until they have sent all, so this much is taken in and dropped before refusing. */
    private static final long LARGEST_DROPPED = 128L << 20;

    private final Request request;
    private final Consumer<byte[]> received;
    private final Consumer<Reply> refused;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private long size;

    private Upload(Request request, Consumer<byte[]> received, Consumer<Reply> refused) {
        this.request = request;
        this.received = received;
        this.refused = refused;
    }

    static boolean mayBeLarge(Request request) {
        return request.getLength() > LARGEST_SLIGHT || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
    }

    /** Calls one of the two, once. */
    static void read(Request request, Consumer<byte[]> received, Consumer<Reply> refused) {
        long declared = request.getLength();
        if (declared > LARGEST_DROPPED
                || (declared > LARGEST && request.getHeaders().contains(HttpHeader.EXPECT))) {
            refused.accept(tooLarge());
        } else {
            new Upload(request, received, refused).run();
        }
    }

    @Override
    public void run() {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            if (Content.Chunk.isFailure(chunk)) {
                refused.accept(Reply.error(HttpStatus.BAD_REQUEST_400, "the body did not arrive whole"));
                return;
            }
            size += chunk.remaining();
            if (size <= LARGEST) {
                body.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
            }
            boolean last = chunk.isLast();
            chunk.release();
            if (size > (last ? LARGEST : LARGEST_DROPPED)) {
                refused.accept(tooLarge());
                return;
            }
            if (last) {
                received.accept(body.toByteArray());
                return;
            }
        }
        request.demand(this);
    }

    private static Reply tooLarge() {
        return Reply.error(HttpStatus.PAYLOAD_TOO_LARGE_413, "the body is larger than " + LARGEST_MB + " MiB");
    }
}
