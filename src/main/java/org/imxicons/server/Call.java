package org.imxicons.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.imxicons.DrawOptions;
import org.imxicons.IconLibrary;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.error.BadInputException;
import org.imxicons.json.IconRequest;
import org.imxicons.support.Lazy;
import org.imxicons.support.TextEncoding;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One request, and the one set of definitions that answers all of it. What it cannot read is bad input. */
final class Call {
    static final int LARGEST_PICTURE = 1024;
    static final String DEGREES = "a number of degrees";

    final Served served;

    private final Request request;
    private final Route.Target target;
    private final byte[] body;
    private final @Nullable String baseUrl;
    private final Lazy<Fields> query = new Lazy<>(this::parseQuery);

    Call(Request request, Route.Target target, byte[] body, Served served, @Nullable String baseUrl) {
        this.request = request;
        this.target = target;
        this.body = body;
        this.served = served;
        this.baseUrl = baseUrl;
    }

    Route route() {
        return target.route();
    }

    boolean isHeavy() {
        return route().cost == Route.Cost.HEAVY || body.length > Upload.LARGEST_SLIGHT;
    }

    LoadedCatalogue edition() {
        return served.edition();
    }

    IconLibrary library() {
        return edition().library;
    }

    /** The value of one of the route's parameters, counted from 1. */
    String parameter(int number) {
        return target.parameters().group(number);
    }

    String version() {
        return library().version(parameter(1));
    }

    boolean hasTrailingSlash() {
        return parameter(0).endsWith("/");
    }

    /** The style that {@code icon_type} names, as it is declared. */
    String style() {
        return edition().style(query("icon_type").orElse(IconStyle.DEFAULT));
    }

    /** Where clients reach the service, without a closing slash. Jetty has checked the Host header. */
    String baseUrl() {
        return baseUrl != null ? baseUrl : "http://" + request.getHttpURI().getAuthority();
    }

    JsonNode json() {
        return IconRequest.tree(TextEncoding.decode(body));
    }

    /** An empty parameter counts as absent. */
    Optional<String> query(String name) {
        return Optional.ofNullable(query.get().getValue(name)).filter(value -> !value.isBlank());
    }

    <T> Optional<T> query(String name, String expected, Function<String, T> parser) {
        return query(name).map(text -> parsed(name, text, expected, parser));
    }

    boolean flag(String name, boolean byDefault) {
        return query(name, "true or false", Call::truth).orElse(byDefault);
    }

    Optional<Double> rotation() {
        return query("rotation", DEGREES, Double::valueOf);
    }

    /** A parameter's value, from a parser that throws {@link IllegalArgumentException} at what is not as expected. */
    static <T> T parsed(String name, String text, String expected, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " must be " + expected + ", not '" + text + "'", e);
        }
    }

    /** How the query asks for the picture to be drawn; empty where it leaves all as it is. */
    Optional<DrawOptions> drawOptions() {
        Optional<Integer> size = query("size", "a whole number from 1 to " + LARGEST_PICTURE, Call::pixels);
        Optional<Double> rotation = rotation();
        boolean crop = flag("crop", false);
        boolean mark = flag("mark", true);
        if (size.isEmpty() && rotation.isEmpty() && !crop && mark) {
            return Optional.empty();
        }
        DrawOptions options = DrawOptions.DEFAULT.withRotation(rotation.orElse(0.0));
        options = crop ? options.cropped() : options;
        options = mark ? options : options.withoutMark();
        return Optional.of(size.isPresent() ? options.withSize(size.get()) : options);
    }

    @Override
    public String toString() {
        return request.getMethod() + " " + request.getHttpURI().getPathQuery();
    }

    private Fields parseQuery() {
        try {
            return Request.extractQueryParameters(request, UTF_8);
        } catch (RuntimeException e) {
            throw new BadInputException("the query is not percent-encoded UTF-8", e);
        }
    }

    private static int pixels(String text) {
        int pixels = Integer.parseInt(text);
        if (pixels < 1 || pixels > LARGEST_PICTURE) {
            throw new IllegalArgumentException(text);
        }
        return pixels;
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new IllegalArgumentException(text);
        };
    }
}
