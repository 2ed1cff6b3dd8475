package org.imxicons.design.network;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.Side;
import org.imxicons.compose.Internals;
import org.imxicons.definition.FileKind;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.imx.ImxObject;

/** What {@code network.yaml} says; its schema explains each list. It needs no JTS. */
public final class NetworkNames {
    private static final int LONGEST_SHOWN = 60;
    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}]");

    public final NameList tracks;
    public final NameList connections;
    final NameList connectionTrack;
    final NameList connectionPassages;
    final NameList links;
    final NameList linkConnection;
    final NameList linkFrom;
    final NameList linkTo;
    final NameList linkFromPort;
    final NameList linkToPort;
    final NameList nodes;
    final NameList nodeJunction;
    final NameList jumpers;
    final NameList jumperFromPort;
    final NameList jumperToPort;
    final NameList straightOnly;
    final NameList divergingSide;
    final NameList positions;
    public final NameList positionConnection;
    final NameList atMeasure;
    final NameList fromMeasure;
    final NameList toMeasure;
    final NameList direction;
    final NameList rail;
    final NameList kilometre;
    final NameList kilometres;
    final NameList kilometreObject;
    final NameList kilometreValue;
    final NameList downstream;
    final NameList upstream;
    final NameList left;
    final NameList right;
    public final NameList facing;
    final NameList fragments;
    final NameList limits;
    final NameList limitElements;
    final NameList limitObject;
    final NameList unbranched;
    final NameList members;
    final NameList offTrack;
    final NameList routeStart;
    final NameList routeEnd;
    final NameList routeSwitches;
    final NameList switchMechanism;
    final NameList switchPosition;
    public final NameList projectAreas;
    public final NameList references;

    public NetworkNames(IconLibrary library) {
        YamlNode yaml = Internals.ENGINE.of(library).definitions().settings(FileKind.NETWORK);
        tracks = list(yaml, "tracks", "tags");
        connections = list(yaml, "connections", "tags");
        connectionTrack = list(yaml, "connections", "track");
        connectionPassages = list(yaml, "connections", "passages");
        links = list(yaml, "links", "tags");
        linkConnection = list(yaml, "links", "connection");
        linkFrom = list(yaml, "links", "from");
        linkTo = list(yaml, "links", "to");
        linkFromPort = list(yaml, "links", "fromPort");
        linkToPort = list(yaml, "links", "toPort");
        nodes = list(yaml, "nodes", "tags");
        nodeJunction = list(yaml, "nodes", "junction");
        jumpers = list(yaml, "nodes", "jumpers");
        jumperFromPort = list(yaml, "nodes", "fromPort");
        jumperToPort = list(yaml, "nodes", "toPort");
        straightOnly = list(yaml, "junctions", "straightOnly");
        divergingSide = list(yaml, "junctions", "divergingSide");
        positions = list(yaml, "positions", "elements");
        positionConnection = list(yaml, "positions", "connection");
        atMeasure = list(yaml, "positions", "at");
        fromMeasure = list(yaml, "positions", "from");
        toMeasure = list(yaml, "positions", "to");
        direction = list(yaml, "positions", "direction");
        rail = list(yaml, "positions", "rail");
        kilometre = list(yaml, "positions", "kilometre");
        kilometres = list(yaml, "kilometres", "tags");
        kilometreObject = list(yaml, "kilometres", "object");
        kilometreValue = list(yaml, "kilometres", "value");
        downstream = list(yaml, "words", "downstream");
        upstream = list(yaml, "words", "upstream");
        left = list(yaml, "words", "left");
        right = list(yaml, "words", "right");
        facing = list(yaml, "facing", "tags");
        fragments = list(yaml, "fragments", "elements");
        limits = list(yaml, "sections", "limits");
        limitElements = list(yaml, "sections", "limitElements");
        limitObject = list(yaml, "sections", "limitObject");
        unbranched = list(yaml, "sections", "unbranched");
        members = list(yaml, "sections", "members");
        offTrack = list(yaml, "sections", "offTrack");
        routeStart = list(yaml, "routes", "start");
        routeEnd = list(yaml, "routes", "end");
        routeSwitches = list(yaml, "routes", "switches");
        switchMechanism = list(yaml, "routes", "mechanism");
        switchPosition = list(yaml, "routes", "position");
        projectAreas = list(yaml, "projectAreas", "tags");
        references = list(yaml, "references", "endings");
    }

    /** The elements without a puic that a design is read with. */
    public Set<String> otherTags() {
        return Stream.of(links, nodes, kilometres, projectAreas)
                .flatMap(list -> list.names().stream())
                .collect(Collectors.toSet());
    }

    /** The form in which puics are compared: producers differ in letter case. */
    public static String key(String puic) {
        return puic.toLowerCase(Locale.ROOT);
    }

    /** A puic or name from a file, short and on one line, for use in a message. */
    public static String shown(String value) {
        return BREAKS.matcher(value.substring(0, Math.min(LONGEST_SHOWN, value.length())))
                .replaceAll(" ");
    }

    /** An object's tag and its name, or else its puic, for use in a message. */
    public static String shown(ImxObject object) {
        String tag = object.path().substring(object.path().lastIndexOf('.') + 1);
        return tag + " " + shown(object.name().isEmpty() ? object.puic() : object.name());
    }

    /** The rail to which an object says that it is fixed, seen downstream. */
    public Optional<Side> railOf(ImxObject object) {
        return side(rail.text(object.properties()));
    }

    Heading heading(Map<String, String> position) {
        String stated = direction.text(position);
        if (downstream.hasWord(stated)) {
            return Heading.DOWNSTREAM;
        }
        return upstream.hasWord(stated) ? Heading.UPSTREAM : Heading.UNSTATED;
    }

    Optional<Side> side(String word) {
        if (left.hasWord(word)) {
            return Optional.of(Side.LEFT);
        }
        return right.hasWord(word) ? Optional.of(Side.RIGHT) : Optional.empty();
    }

    private static NameList list(YamlNode yaml, String group, String key) {
        return new NameList(
                yaml.get(group).get(key).scalars().stream().map(Scalar::text).toList());
    }
}
