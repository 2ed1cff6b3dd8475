package org.imxicons.server;

import org.eclipse.jetty.http.HttpStatus;

/** A request that gets an error status. The message is the answer's {@code detail}; clients compare the fixed ones. */
final class Refusal extends RuntimeException {
    static final String NO_SUCH_ROUTE = "Not Found";

    private static final long serialVersionUID = 1L;

    final int status;

    Refusal(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    static Refusal unknownPath() {
        return new Refusal(HttpStatus.BAD_REQUEST_400, "IMX PATH NOT FOUND");
    }

    static Refusal unknownIcon() {
        return new Refusal(HttpStatus.NOT_FOUND_404, "File not found");
    }

    static Refusal noSuchRoute() {
        return new Refusal(HttpStatus.NOT_FOUND_404, NO_SUCH_ROUTE);
    }
}
