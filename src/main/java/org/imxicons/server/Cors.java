package org.imxicons.server;

import java.util.Objects;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;

/** Lets a page of any origin read an answer, also where its request has credentials. The service itself uses none. */
final class Cors {
    private static final String PREFLIGHT_SECONDS = "86400";
    private static final HttpField ANY_ORIGIN = new PreEncodedHttpField(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
    private static final HttpField CREDENTIALS =
            new PreEncodedHttpField(HttpHeader.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
    private static final HttpField EXPOSED =
            new PreEncodedHttpField(HttpHeader.ACCESS_CONTROL_EXPOSE_HEADERS, "Content-Disposition, ETag");
    private static final HttpField VARY = new PreEncodedHttpField(HttpHeader.VARY, "Origin");

    private Cors() {}

    static void allow(Request request, HttpFields.Mutable answer) {
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (origin == null) {
            answer.add(ANY_ORIGIN);
        } else {
            // With credentials, a browser takes no wildcard.
            answer.add(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin).add(CREDENTIALS);
        }
        // Also without an origin: a fetch must not be given the copy that an <img> left in the cache.
        answer.add(VARY).add(EXPOSED);
    }

    /** A page may try any route, so that it gets to read the error for a wrong one. */
    static Reply preflight(Request request, String allowed) {
        String headers = request.getHeaders().get(HttpHeader.ACCESS_CONTROL_REQUEST_HEADERS);
        return Reply.empty(HttpStatus.OK_200)
                .with(HttpHeader.ALLOW, allowed)
                .with(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST, OPTIONS")
                .with(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, Objects.requireNonNullElse(headers, "*"))
                .with(HttpHeader.ACCESS_CONTROL_MAX_AGE, PREFLIGHT_SECONDS);
    }
}
