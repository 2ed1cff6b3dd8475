package org.imxicons.server;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.imxicons.error.BadInputException;

/** Takes a request to its route, on the right thread, and turns whatever goes wrong into a JSON error. */
final class Dispatcher extends Handler.Abstract.NonBlocking {
    private final Supplier<Served> served;
    private final IconServer.Address address;
    private final Executor workers;
    private final Consumer<String> log;

    Dispatcher(Supplier<Served> served, IconServer.Address address, Executor workers, Consumer<String> log) {
        this.served = served;
        this.address = address;
        this.workers = workers;
        this.log = log;
    }

    @Override
    public boolean handle(Request request, Response response, Callback done) {
        Consumer<Reply> client = reply -> reply.send(request, response, done);
        Upload.read(request, body -> dispatch(request, body, client), client);
        return true;
    }

    /** Answers what Jetty refuses before any route sees it, such as a malformed request line. */
    static boolean handleError(Request request, Response response, Callback done) {
        int status = response.getStatus();
        Object detail = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        Reply.error(status, Objects.toString(detail, HttpStatus.getMessage(status)))
                .send(request, response, done);
        return true;
    }

    private void dispatch(Request request, byte[] body, Consumer<Reply> client) {
        Route.Target target = Route.find(Objects.toString(request.getHttpURI().getCanonicalPath(), ""))
                .orElse(null);
        if (request.getMethod().equals("OPTIONS")) {
            Reply reply = Cors.preflight(
                    request, target == null ? "OPTIONS" : target.route().allowed());
            client.accept(target != null && target.route() == Route.PREVIEW ? reply.sameOrigin() : reply);
        } else if (target == null) {
            client.accept(Reply.error(HttpStatus.NOT_FOUND_404, Refusal.NO_SUCH_ROUTE));
        } else if (!target.route().takes(request.getMethod())) {
            client.accept(Reply.error(HttpStatus.METHOD_NOT_ALLOWED_405, "Method Not Allowed")
                    .with(HttpHeader.ALLOW, target.route().allowed()));
        } else {
            Call call = new Call(request, target, body, served.get(), address.baseUrl());
            if (call.isHeavy()) {
                workers.execute(() -> client.accept(answer(call)));
            } else {
                client.accept(answer(call));
            }
        }
    }

    private Reply answer(Call call) {
        try {
            return Answers.to(call);
        } catch (Refusal refusal) {
            return Reply.error(refusal.status, String.valueOf(refusal.getMessage()));
        } catch (BadInputException e) {
            return Reply.error(HttpStatus.UNPROCESSABLE_ENTITY_422, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            // Nothing else would answer a request that failed on a worker.
            log.accept(call + " failed: " + e);
            return Reply.error(HttpStatus.INTERNAL_SERVER_ERROR_500, "Internal Server Error");
        }
    }
}
