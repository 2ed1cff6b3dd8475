package org.imxicons.publish.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Resources;

/** The page as one file that can be mailed: its styles, Leaflet, its scripts and its data are all inside. */
public final class MapPage implements MapOutput {
    private static final String STYLES = "frame.css panels.css annotations.css";

    /** The classic scripts, whose declarations are global. The modules use them, and they use no module. */
    private static final String SCRIPTS =
            "dom.js polyline.js placement.js sheet.js look.js frame.js shapes.js labels.js"
                    + " painter.js picker.js view.js background.js facts.js";

    private static final Pattern IMPORT = Pattern.compile("(?m)^(import .* from \")\\./([\\w-]+\\.js)\"");

    /** What a data URL, the JSON string round it, or the script element round that would misread. */
    private static final Pattern UNSAFE = Pattern.compile("[%#\"\\\\<\\p{Cntrl}]");

    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        String[] halves = Resources.text(MapPage.class, "index.html").split("\\{\\{data}}", 2);
        String head = new Template(halves[0])
                .text("title", scene.title())
                .markup("styles", inline("style", Leaflet.file("leaflet.css")) + inlineFiles("style", STYLES))
                .filled();
        String leaflet = Leaflet.file("leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
        String tail = new Template(halves[1])
                .markup("scripts", inline("script", leaflet) + inlineFiles("script", SCRIPTS))
                .markup(
                        "modules",
                        String.join(",\n", addModule("main.js", new TreeMap<>()).values()))
                .filled();
        try (OutputStream out = folder.open("index.html")) {
            out.write(head.getBytes(UTF_8));
            PageData.write(scene, escaping(out));
            out.write(tail.getBytes(UTF_8));
        }
    }

    /** Takes JSON, and spells {@code <} as an escape, so that no name can end the script element. */
    private static OutputStream escaping(OutputStream page) {
        return new FilterOutputStream(page) {
            private final byte[] escape = "\\u003c".getBytes(UTF_8);

            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                int done = offset;
                for (int i = offset; i < offset + length; i++) {
                    if (bytes[i] == '<') {
                        out.write(bytes, done, i - done);
                        out.write(escape);
                        done = i + 1;
                    }
                }
                out.write(bytes, done, offset + length - done);
            }
        };
    }

    /**
     * Adds the entries of an import map for a module and all that it imports. A page on disk cannot load modules from
     * files, so each is a data URL. Those have no folder, so they import each other by name alone.
     */
    private static Map<String, String> addModule(String name, Map<String, String> entries) {
        if (entries.putIfAbsent(name, "") == null) {
            String source = Resources.text(MapPage.class, "modules/" + name);
            IMPORT.matcher(source).results().forEach(found -> addModule(found.group(2), entries));
            String code = IMPORT.matcher(source).replaceAll("$1$2\"").replaceAll("(?s)/\\*\\*.*?\\*/", "");
            String url = UNSAFE.matcher(code + "//# sourceURL=" + name)
                    .replaceAll(unsafe -> "%"
                            + HexFormat.of().toHexDigits((byte) unsafe.group().charAt(0)));
            entries.put(name, "\"" + name + "\": \"data:text/javascript;charset=utf-8," + url + "\"");
        }
        return entries;
    }

    private static String inlineFiles(String tag, String files) {
        return Stream.of(files.split(" "))
                .map(file -> inline(tag, Resources.text(MapPage.class, file)))
                .collect(Collectors.joining());
    }

    private static String inline(String tag, String content) {
        return "<" + tag + ">\n" + content + "</" + tag + ">\n";
    }
}
