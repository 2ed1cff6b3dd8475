package org.imxicons.publish.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.imxicons.support.Resources;

/** The page as one file that can be mailed: its styles, Leaflet, its scripts and its data are all inside. */
final class MapPage {
    private static final List<String> STYLES = List.of("frame.css", "panels.css");
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "design.js",
            "symbols.js",
            "labels.js",
            "painter.js",
            "view.js",
            "search.js",
            "sidebar.js",
            "details.js",
            "main.js");

    private final OutputStream out;
    private final String tail;

    /** Writes the page up to where its data goes. */
    MapPage(OutputStream out, String title) throws IOException {
        this.out = out;
        String[] halves = Resources.text(MapPage.class, "page/index.html").split("\\{\\{data}}", 2);
        String leaflet = leafletFolder();
        String head = new Template(halves[0])
                .text("title", title)
                .markup(
                        "styles",
                        inline("style", Resources.text(MapPage.class, leaflet + "leaflet.css"))
                                + inline("style", STYLES))
                .filled();
        String library =
                Resources.text(MapPage.class, leaflet + "leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
        tail = new Template(halves[1])
                .markup("scripts", inline("script", library) + inline("script", SCRIPTS))
                .filled();
        out.write(head.getBytes(UTF_8));
    }

    /** Takes JSON, and spells {@code <} as an escape, so that no name can end the script element. */
    OutputStream data() {
        return new FilterOutputStream(out) {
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

    void finish() throws IOException {
        out.write(tail.getBytes(UTF_8));
    }

    /** A WebJar keeps its files under its version number, which only the build should name. */
    private static String leafletFolder() throws IOException {
        Properties jar = new Properties();
        jar.load(new StringReader(
                Resources.text(MapPage.class, "/META-INF/maven/org.webjars.npm/leaflet/pom.properties")));
        return "/META-INF/resources/webjars/leaflet/" + jar.getProperty("version") + "/dist/";
    }

    private static String inline(String tag, List<String> files) {
        return files.stream()
                .map(file -> inline(tag, Resources.text(MapPage.class, "page/" + file)))
                .collect(Collectors.joining());
    }

    private static String inline(String tag, String content) {
        return "<" + tag + ">\n" + content + "</" + tag + ">\n";
    }
}
