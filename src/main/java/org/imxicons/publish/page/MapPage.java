package org.imxicons.publish.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Resources;

/**
 * The page as one file that can be mailed: its styles, Leaflet, its scripts and its data are all inside.
 *
 * @param leadsWithAnnotations whether it opens on the list of annotations, and not on the layers
 */
public record MapPage(boolean leadsWithAnnotations) {
    private static final String STYLES = "frame.css panels.css annotations.css";

    /** The classic scripts, whose declarations are global. The modules use them, and they use no module. */
    private static final String SCRIPTS =
            "dom.js polyline.js placement.js sheet.js look.js frame.js shapes.js labels.js"
                    + " painter.js picker.js view.js background.js facts.js";

    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .* from \")\\./([\\w-]+\\.js)\"");

    /** What a data URL, the JSON string round it, or the script element round that would misread. */
    private static final String UNSAFE = "%#\"\\<\t\r\n";

    public void write(Scene scene, OutputFolder folder) throws IOException {
        String[] halves = Resources.text(MapPage.class, "index.html").split("\\{\\{data}}", 2);
        Map<String, String> modules = new TreeMap<>();
        addModule("main.js", modules);
        String head = new Template(halves[0])
                .text("title", scene.title())
                .markup("modules", String.join(",\n", modules.values()))
                .markup("styles", inline("style", Leaflet.file("leaflet.css")) + inlineFiles("style", STYLES))
                .filled();
        String leaflet = Leaflet.file("leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
        String tail = new Template(halves[1])
                .markup("scripts", inline("script", leaflet) + inlineFiles("script", SCRIPTS))
                .filled();
        try (OutputStream out = folder.open("index.html")) {
            out.write(head.getBytes(UTF_8));
            PageData.write(scene, leadsWithAnnotations, out);
            out.write(tail.getBytes(UTF_8));
        }
    }

    /**
     * Adds the entries of an import map for a module and all that it imports. A page on disk cannot load modules from
     * files, so each is a data URL. Those have no folder, so they import each other by name alone.
     */
    private static void addModule(String name, Map<String, String> entries) {
        if (entries.putIfAbsent(name, "") == null) {
            String source = source("modules/" + name);
            IMPORT.matcher(source).results().forEach(found -> addModule(found.group(2), entries));
            String url = IMPORT.matcher(source).replaceAll("$1$2\"") + "//# sourceURL=" + name;
            for (int i = 0; i < UNSAFE.length(); i++) {
                char unsafe = UNSAFE.charAt(i);
                url = url.replace(String.valueOf(unsafe), "%%%02x".formatted((int) unsafe));
            }
            entries.put(name, "\"" + name + "\": \"data:text/javascript;charset=utf-8," + url + "\"");
        }
    }

    private static String inlineFiles(String tag, String files) {
        return Stream.of(files.split(" "))
                .map(file -> inline(tag, source(file)))
                .collect(Collectors.joining());
    }

    /** One of our own files, without the comments and the indentation that only a maintainer needs. */
    private static String source(String file) {
        return Resources.text(MapPage.class, file).replaceAll("(?m)/\\*\\*(?s:.*?)\\*/\\s*|^ *//.*\n|^ +", "");
    }

    private static String inline(String tag, String content) {
        return "<" + tag + ">\n" + content + "</" + tag + ">\n";
    }
}
