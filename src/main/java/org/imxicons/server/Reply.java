package org.imxicons.server;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer, and what HTTP adds to every one: CORS, validation by tag, and compression. */
final class Reply {
    static final String JSON = "application/json";
    static final String HTML = "text/html;charset=utf-8";
    static final String TEXT = "text/plain;charset=utf-8";
    static final String PNG = "image/png";
    static final String REVALIDATE = "no-cache";

    private static final int LONGEST_QUOTED = 500;
    private static final Body NOTHING = new Body(new byte[0]);
    private static final HttpField VARY = new PreEncodedHttpField(HttpHeader.VARY, "Accept-Encoding");
    private static final HttpField NO_SNIFFING = new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

    private final int status;
    private final Body body;
    private final List<HttpField> headers = new ArrayList<>();
    private final boolean compressible;
    private boolean tagged;
    private boolean shared = true;

    private Reply(int status, String type, Body body) {
        this.status = status;
        this.body = body;
        this.compressible = body.isWorthCompressing() && !type.equals(PNG);
        with(HttpHeader.CONTENT_TYPE, type);
    }

    static Reply of(String type, Body body) {
        return new Reply(HttpStatus.OK_200, type, body);
    }

    static Reply empty(int status) {
        return new Reply(status, TEXT, NOTHING);
    }

    /** To a relative address, which also holds below a proxy's path. */
    static Reply redirect(String location) {
        return empty(HttpStatus.TEMPORARY_REDIRECT_307).with(HttpHeader.LOCATION, location);
    }

    static Reply error(int status, String detail) {
        return new Reply(status, JSON, Body.json(Map.of("detail", shortened(detail))));
    }

    /** Text that may quote the request, at a length that a person would read. */
    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_QUOTED
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "…"
                : text;
    }

    Reply with(HttpHeader header, String value) {
        headers.add(new HttpField(header, value));
        return this;
    }

    /** With this Cache-Control, and with a tag by which a client can ask whether its copy is still good. */
    Reply cached(String policy) {
        tagged = true;
        // A weak tag, because it stands for the compressed and the plain form alike.
        return with(HttpHeader.CACHE_CONTROL, policy).with(HttpHeader.ETAG, "W/" + body.tag());
    }

    /** Kept from the pages of other origins. */
    Reply sameOrigin() {
        shared = false;
        return this;
    }

    void send(Request request, Response response, Callback done) {
        HttpFields.Mutable out = response.getHeaders();
        headers.forEach(out::put);
        out.add(NO_SNIFFING);
        if (shared) {
            Cors.allow(request, out);
        }
        byte[] bytes = body.bytes();
        if (compressible) {
            out.add(VARY);
            if (request.getHeaders().getQualityCSV(HttpHeader.ACCEPT_ENCODING).contains("gzip")) {
                out.put(HttpHeader.CONTENT_ENCODING, "gzip");
                bytes = body.gzipped();
            }
        }
        out.put(HttpHeader.CONTENT_LENGTH, bytes.length);
        boolean unchanged = tagged && isHeldBy(request);
        response.setStatus(unchanged ? HttpStatus.NOT_MODIFIED_304 : status);
        response.write(true, ByteBuffer.wrap(unchanged ? NOTHING.bytes() : bytes), done);
    }

    private boolean isHeldBy(Request request) {
        return request.getHeaders().getValuesList(HttpHeader.IF_NONE_MATCH).stream()
                .anyMatch(tags -> tags.equals("*") || tags.contains(body.tag()));
    }
}
