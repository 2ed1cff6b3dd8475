package org.imxicons.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** IMX for small layouts. A place is {@code x,y}, and a course is places with spaces between them. */
public final class Sketch {
    private Sketch() {}

    /** Writes a design of version 5.0.0 with one situation. */
    public static Path design(Path file, String... objects) throws IOException {
        return write(file, "<Situation>" + String.join("\n", objects) + "</Situation>");
    }

    /** The warnings without the one that every sketch gets, because its coordinates are made up. */
    public static List<String> flaws(List<String> warnings) {
        return warnings.stream()
                .filter(warning -> !warning.contains(": the design lies outside the Netherlands"))
                .toList();
    }

    /** Writes a project of version 5.0.0 with two situations. */
    public static Path project(Path file, String before, String after) throws IOException {
        return write(
                file,
                "<Project><InitialSituation>" + before + "</InitialSituation><NewSituation>" + after
                        + "</NewSituation></Project>");
    }

    /** A point object; {@code start} is its tag with any attributes, and an azimuth may follow the place after {@code @}. */
    public static String point(String start, String puic, String place, String... content) {
        String[] placeAndAzimuth = place.split("@", -1);
        String azimuth = placeAndAzimuth.length > 1 ? " azimuth='" + placeAndAzimuth[1] + "'" : "";
        return object(start, puic, location(azimuth, "Point", placeAndAzimuth[0]) + String.join("", content));
    }

    public static String line(String tag, String puic, String course) {
        return object(tag, puic, location("", "LineString", course));
    }

    /** A rail connection with its link. */
    public static String connection(String puic, String from, String to, String track, String passages) {
        return object("RailConnection trackRef='" + track + "'", puic, "<PassageRefs>" + passages + "</PassageRefs>")
                + "<MicroLink implementationObjectRef='" + puic + "'><FromMicroNode nodeRef='" + from
                + "'/><ToMicroNode nodeRef='" + to + "'/></MicroLink>";
    }

    public static String on(String connection, String direction) {
        return "<RailConnectionInfo railConnectionRef='" + connection + "' direction='" + direction + "'/>";
    }

    private static String object(String start, String puic, String content) {
        return "<" + start + " puic='" + puic + "'>" + content + "</" + start.split(" ", -1)[0] + ">";
    }

    private static String location(String attributes, String shape, String coordinates) {
        return "<Location><GeographicLocation%s><gml:%s><gml:coordinates>%s</gml:coordinates></gml:%2$s>"
                        .formatted(attributes, shape, coordinates)
                + "</GeographicLocation></Location>";
    }

    private static Path write(Path file, String content) throws IOException {
        return Files.writeString(
                file,
                "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml' imxVersion='5.0.0'>"
                        + content + "</ImSpoor>");
    }
}
