package org.imxicons.server;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every route of the service. The first that fits a path gets it. */
enum Route {
    HEALTH("GET", "/health", Cost.SLIGHT),
    SVG_TEXT("POST", "/{imx_version}/svg/str", Cost.SLIGHT),
    SVG_FILE("POST", "/{imx_version}/svg/file", Cost.SLIGHT),
    SVG_URL("POST", "/{imx_version}/svg/url", Cost.SLIGHT),
    NAMED_SVG("GET", "/{imx_version}/svg/{icon_name}.svg", Cost.SLIGHT),
    NAMED_PNG("GET", "/{imx_version}/svg/{icon_name}.png", Cost.HEAVY),
    BATCH("POST", "/{imx_version}/svg/batch", Cost.HEAVY),
    EXPLAIN("POST", "/{imx_version}/explain", Cost.SLIGHT),
    DOCS("GET", "/docs", Cost.HEAVY),
    DOCS_FILE("GET", "/docs/{asset}", Cost.HEAVY),
    REDOC("GET", "/redoc", Cost.HEAVY),
    PATHS("GET", "/{imx_version}/paths", Cost.HEAVY),
    MAPPING("GET", "/{imx_version}/mapping", Cost.HEAVY),
    GALLERY("GET", "/{imx_version}/icons", Cost.HEAVY),
    GALLERY_FILE("GET", "/{imx_version}/{file}.{extension}", Cost.HEAVY),
    LANDING("GET", "/", Cost.HEAVY),
    OPENAPI("GET", "/openapi.json", Cost.HEAVY),
    PREVIEW("GET", "/preview", Cost.SLIGHT);

    enum Cost {
        /** Takes less than handing it to another thread would, so the thread that read the request answers it. */
        SLIGHT,
        /** Waits for a worker, so that it holds up no other connection and only a few take memory at once. */
        HEAVY
    }

    final String method;
    final String template;
    final Cost cost;
    private final Pattern pattern;

    Route(String method, String template, Cost cost) {
        this.method = method;
        this.template = template;
        this.cost = cost;
        this.pattern = Pattern.compile(
                template.replace(".", "\\.").replace("{extension}", "(\\w++)").replaceAll("\\{\\w+}", "([^/]+)")
                        + "/?");
    }

    /** A route with the values that a request's path gives its parameters. */
    record Target(Route route, MatchResult parameters) {}

    static Optional<Target> find(String path) {
        for (Route route : values()) {
            Matcher matcher = route.pattern.matcher(path);
            if (matcher.matches()) {
                return Optional.of(new Target(route, matcher));
            }
        }
        return Optional.empty();
    }

    boolean takes(String requestMethod) {
        return method.equals(requestMethod) || (method.equals("GET") && requestMethod.equals("HEAD"));
    }

    /** The value of the Allow header. */
    String allowed() {
        return method.equals("GET") ? "GET, HEAD, OPTIONS" : "POST, OPTIONS";
    }
}
