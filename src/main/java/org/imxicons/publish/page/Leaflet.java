package org.imxicons.publish.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The files of the map library that the page embeds, from its WebJar. */
final class Leaflet {
    private Leaflet() {}

    /** A WebJar keeps its files under its version number, which only the build should name. */
    static String file(String name) throws IOException {
        Properties jar = new Properties();
        jar.load(new StringReader(read("META-INF/maven/org.webjars.npm/leaflet/pom.properties")));
        return read("META-INF/resources/webjars/leaflet/" + jar.getProperty("version") + "/dist/" + name);
    }

    /** Through the class loader, because a class in a named module finds only its own module's files. */
    private static String read(String path) throws IOException {
        try (InputStream in = Leaflet.class.getClassLoader().getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("A map needs the optional dependency org.webjars.npm:leaflet");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
