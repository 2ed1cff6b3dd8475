package org.imxicons.design.schematic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Writes a made-up network as IMX 5.0.0. Things are found again by their names, which are also their puics. */
public final class NetworkFile {
    /** A junction, in metres from the corner of the design. */
    record Node(String name, Coordinate place) {}

    /** A rail connection. */
    record Link(String name, LengthIndexedLine line) {
        double length() {
            return line.getEndIndex();
        }
    }

    final List<Link> links = new ArrayList<>();
    private final StringBuilder objects = new StringBuilder();
    private final StringBuilder topology = new StringBuilder();
    private final UnaryOperator<Coordinate> bend;
    private int count;

    NetworkFile() {
        this(UnaryOperator.identity());
    }

    /** For a network that is bent as a whole. */
    NetworkFile(UnaryOperator<Coordinate> bend) {
        this.bend = bend;
    }

    Node node(String tag, double x, double y) {
        Node node = new Node(nextName(), new Coordinate(x, y));
        xml("<%s puic='%s' name='%2$s'>%s</%1$s>".formatted(tag, node.name, location(node.place, "")));
        return node;
    }

    Link link(Node from, Node to, Coordinate... between) {
        List<Coordinate> corners = new ArrayList<>(List.of(between));
        corners.add(to.place);
        List<Coordinate> points = new ArrayList<>(List.of(from.place));
        for (Coordinate corner : corners) {
            Coordinate last = points.get(points.size() - 1);
            int steps = (int) Math.ceil(last.distance(corner) / 20);
            for (int i = 1; i <= steps; i++) {
                double part = (double) i / steps;
                points.add(new Coordinate(
                        last.x + part * (corner.x - last.x), last.y + part * (corner.y - last.y), corner.z));
            }
        }
        Coordinate[] course = points.toArray(Coordinate[]::new);
        Link link = new Link(nextName(), new LengthIndexedLine(new GeometryFactory().createLineString(course)));
        xml("<Track puic='t%s'>%s</Track>".formatted(link.name, line(points)));
        xml("<RailConnection puic='%s' name='%1$s' trackRef='t%1$s'/>".formatted(link.name));
        topology.append(
                "<MicroLink implementationObjectRef='%s'><FromMicroNode nodeRef='%s'/><ToMicroNode nodeRef='%s'/></MicroLink>\n"
                        .formatted(link.name, from.name, to.name));
        links.add(link);
        return link;
    }

    /** An object so far to the right of a connection; {@code element} is its tag with any attributes. */
    String object(String element, Link link, double measure, double right, String direction) {
        return object(element, link.line.extractPoint(measure, -right), "", position(link, measure, direction));
    }

    String object(String element, Coordinate place, String inLocation, String children) {
        String name = nextName();
        xml("<%s puic='%s' name='%2$s'>%s%s</%s>"
                .formatted(element, name, location(place, inLocation), children, element.split(" ", 2)[0]));
        return name;
    }

    NetworkFile xml(String element) {
        objects.append(element).append('\n');
        return this;
    }

    static String position(Link link, double measure, String direction) {
        return String.format(
                Locale.ROOT,
                "<RailConnectionInfo railConnectionRef='%s' direction='%s' atMeasure='%.3f'/>",
                link.name,
                direction,
                measure);
    }

    String line(List<Coordinate> points) {
        return "<Location><GeographicLocation><gml:LineString><gml:coordinates>"
                + points.stream().map(this::text).collect(Collectors.joining(" "))
                + "</gml:coordinates></gml:LineString></GeographicLocation></Location>";
    }

    /** Writes {@code network.xml} in a folder. */
    public Path writeTo(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("network.xml"),
                "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml' imxVersion='5.0.0'>"
                        + "<Situation>\n" + objects + topology + "</Situation></ImSpoor>\n");
    }

    private String location(Coordinate place, String more) {
        return "<Location><GeographicLocation><gml:Point><gml:coordinates>" + text(place)
                + "</gml:coordinates></gml:Point></GeographicLocation>" + more + "</Location>";
    }

    private String text(Coordinate place) {
        Coordinate bent = bend.apply(place);
        double height = Double.isNaN(place.z) ? 0 : place.z;
        return String.format(Locale.ROOT, "%.3f,%.3f,%.1f", 155_000 + bent.x, 463_000 + bent.y, height);
    }

    private String nextName() {
        return Integer.toString(++count);
    }
}
