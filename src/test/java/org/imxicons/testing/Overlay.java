package org.imxicons.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;

/** A user's folder of definitions, written file by file. */
public record Overlay(Path folder) {
    /** A small whole set: version 1.0.0, the style svg, and the snippets dot, post (with anchor top) and board. */
    public Overlay standingAlone() {
        return with("versions.yaml", "versions: [{version: 1.0.0}]")
                .with("styles.yaml", """
                        styles:
                          - {name: svg, suffix: "", primary: {color: black, width: 1}, secondary: {color: gray, width: 0.5}}
                        """)
                .with("base/snippets.yaml", """
                        snippets:
                          - {name: dot, svg: <circle r="1"/>}
                          - {name: post, length: 4, anchors: {top: {x: 3, grows: true}}, svg: <path d="M0 0h4"/>}
                          - {name: board, length: 2, label: {width: 4, height: 2}}
                        """)
                .with("base/v100.yaml", "icons: [{path: Base, name: Base, parts: [dot, post, board]}]");
    }

    public Overlay with(String file, String text) {
        return with(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public Overlay with(String file, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.write(folder.resolve(file), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public IconLibrary load() {
        return IconLibrary.load(folder);
    }

    /** Each finding as it is printed, without the folder's own name. */
    public List<String> findings() {
        String prefix = folder.toString().replace('\\', '/') + "/";
        return IconLibrary.validate(folder).stream()
                .map(finding -> finding.toString().replace(prefix, ""))
                .toList();
    }
}
