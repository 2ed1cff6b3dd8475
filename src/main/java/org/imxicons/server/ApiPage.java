package org.imxicons.server;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import org.imxicons.support.Lazy;
import org.imxicons.support.Resources;

/** The interactive page for the OpenAPI document: Swagger UI, from its WebJar. */
final class ApiPage {
    private static final Body PAGE = new Body(Resources.bytes(ApiPage.class, "docs.html"));
    /** The build keeps only these in the command line jar. */
    private static final Map<String, Lazy<Body>> FILES =
            Map.ofEntries(fromWebJar("swagger-ui.css"), fromWebJar("swagger-ui-bundle.js"));

    private ApiPage() {}

    static Reply page(Call call) {
        return call.hasTrailingSlash()
                ? redirect(call)
                : Reply.of(Reply.HTML, PAGE).cached(Reply.REVALIDATE);
    }

    static Reply redirect(Call call) {
        return Reply.redirect(call.hasTrailingSlash() ? "../docs" : "docs");
    }

    static Reply file(Call call) {
        Lazy<Body> file = FILES.get(call.parameter(1));
        if (file == null) {
            throw Refusal.noSuchRoute();
        }
        return Pages.file(call.parameter(1), file.get());
    }

    private static Map.Entry<String, Lazy<Body>> fromWebJar(String name) {
        return Map.entry(name, new Lazy<>(() -> new Body(Resources.bytes(ApiPage.class, webJarFolder() + name))));
    }

    private static String webJarFolder() {
        Properties jar = new Properties();
        try {
            jar.load(new StringReader(
                    Resources.text(ApiPage.class, "/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "/META-INF/resources/webjars/swagger-ui/" + jar.getProperty("version") + "/";
    }
}
