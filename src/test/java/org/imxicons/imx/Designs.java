package org.imxicons.imx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small pieces of IMX for tests. */
public final class Designs {
    private Designs() {}

    /** A file whose content starts on line 2. */
    public static String document(String root, String version, String content) {
        return "<" + root + " xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml' imxVersion='"
                + version + "'>\n" + content + "\n</" + root + ">";
    }

    public static String situation(String content) {
        return document("ImSpoor", "5.0.0", "<Situation>" + content + "</Situation>");
    }

    public static String point(String coordinates) {
        return location("Point", coordinates);
    }

    public static String line(String coordinates) {
        return location("LineString", coordinates);
    }

    /** Writes a zip from names and contents in turn. */
    static Path zip(Path file, String... namesAndContents) throws IOException {
        return zip(file, UTF_8, namesAndContents);
    }

    static Path zip(Path file, Charset forNames, String... namesAndContents) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), forNames)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String location(String kind, String coordinates) {
        return "<Location><GeographicLocation><gml:" + kind + "><gml:coordinates>" + coordinates
                + "</gml:coordinates></gml:" + kind + "></GeographicLocation></Location>";
    }
}
