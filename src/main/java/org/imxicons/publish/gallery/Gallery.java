package org.imxicons.publish.gallery;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.compose.Engine;
import org.imxicons.support.Resources;

/** The files of the gallery. Only {@code catalogue.js} and {@code checks.html} depend on the library. */
public final class Gallery {
    private static final List<String> FIXED_FILES = List.of(
            "index.html",
            "gallery.css",
            "overview.css",
            "icon-page.css",
            "unpack.js",
            "java-regex.js",
            "lettering.js",
            "compose.js",
            "recipe.js",
            "search.js",
            "state.js",
            "pictures.js",
            "dom.js",
            "overview.js",
            "icon-page.js",
            "gallery.js");

    private Gallery() {}

    /** Each file's content by its name: {@code index.html}, and the files beside it that it links to relatively. */
    public static Map<String, byte[]> files(Engine engine) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : FIXED_FILES) {
            files.put(name, Resources.bytes(Gallery.class, name));
        }
        // A script, because a page that is opened from disk may not fetch JSON.
        String script = "const catalogue = " + CatalogueData.json(engine) + ";\n";
        files.put("catalogue.js", script.getBytes(StandardCharsets.UTF_8));
        files.put("checks.html", ChecksPage.html(engine.definitions()).getBytes(StandardCharsets.UTF_8));
        return Collections.unmodifiableMap(files);
    }
}
