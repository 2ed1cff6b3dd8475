package org.imxicons.publish.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Resources;

/** The page as one file that can be mailed: its styles, Leaflet, its scripts and its data are all inside. */
public final class MapPage implements MapOutput {
    private static final List<String> STYLES = List.of("frame.css", "panels.css", "changes.css");
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "polyline.js",
            "placement.js",
            "sheet.js",
            "design.js",
            "changes.js",
            "look.js",
            "frame.js",
            "filter.js",
            "shapes.js",
            "labels.js",
            "change-painter.js",
            "painter.js",
            "picker.js",
            "view.js",
            "background.js",
            "search.js",
            "layers.js",
            "legend.js",
            "facts.js",
            "change-list.js",
            "change-facts.js",
            "details.js",
            "address.js",
            "main.js");

    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        String[] halves = Resources.text(MapPage.class, "index.html").split("\\{\\{data}}", 2);
        String head = new Template(halves[0])
                .text("title", scene.title())
                .markup("styles", inline("style", Leaflet.file("leaflet.css")) + inline("style", STYLES))
                .filled();
        String leaflet = Leaflet.file("leaflet.js").replaceFirst("//# sourceMappingURL=.*", "");
        String tail = new Template(halves[1])
                .markup("scripts", inline("script", leaflet) + inline("script", SCRIPTS))
                .filled();
        try (OutputStream out = folder.open("index.html")) {
            out.write(head.getBytes(UTF_8));
            new PageData(escaping(out), scene).write();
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

    private static String inline(String tag, List<String> files) {
        return files.stream()
                .map(file -> inline(tag, Resources.text(MapPage.class, file)))
                .collect(Collectors.joining());
    }

    private static String inline(String tag, String content) {
        return "<" + tag + ">\n" + content + "</" + tag + ">\n";
    }
}
