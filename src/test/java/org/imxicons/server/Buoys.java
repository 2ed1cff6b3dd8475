package org.imxicons.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A folder of definitions for a family that the bundled set does not have. */
public record Buoys(Path folder) {
    public static final String ICONS = """
            path: Buoy
            icons:
              - name: Buoy
                parts: [{snippet: buoy, value: number}]
              - name: BuoyLateral
                when: {side: [Port, Starboard]}
                parts: [buoy]
              - name: BuoyWreck
                when: {side: Port, light: "*"}
                additional: {wreck: True}
                parts: [buoy]
            stamps:
              - {name: Lit, when: {light: "*"}, anchor: top, parts: [buoy]}
            """;

    public static Buoys in(Path folder) throws IOException {
        Buoys buoys = new Buoys(folder);
        buoys.save("buoy/snippets.yaml", snippets(3));
        buoys.save("buoy/v124.yaml", ICONS);
        return buoys;
    }

    static String snippets(int radius) {
        return """
                snippets:
                  - name: buoy
                    anchors: {top: {x: 3}}
                    svg: <circle r="RADIUS" fill="$yellow"/>
                    label: {width: 5, height: 2, color: black}
                """.replace("RADIUS", Integer.toString(radius));
    }

    /** Saves as many editors do: a hidden file first, which then takes the name. */
    public void save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Path draft = Files.writeString(file.resolveSibling(".draft"), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
