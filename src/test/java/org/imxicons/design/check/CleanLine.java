package org.imxicons.design.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;

/**
 * A design without findings, which a test can edit: a line with a passing loop in each kilometre. Every element is
 * known by its name, which ends in the number of its kilometre.
 *
 * <pre>
 *               ______loop0______
 * --line0-- a0 /______main0______\ b0 --line1-- a1 ...
 * </pre>
 *
 * The connection main0 is 600 m long. It has the signals s0, t0 and u0 at 100, 250 and 450 m, and the joints i0, j0 and
 * k0 at 110, 260 and 460 m, between which lie the sections ij0 and jk0.
 */
final class CleanLine {
    private final Map<String, String> elements = new LinkedHashMap<>();

    CleanLine(int loops) {
        add("BufferStop", "west", "", point(0, 0));
        add("BufferStop", "east", "", point(1000 * loops + 170, 0));
        for (int n = 0; n < loops; n++) {
            int x = 1000 * n;
            addSwitch("a" + n, x + 200, 1);
            addSwitch("b" + n, x + 800, -1);
            String start = n == 0 ? "west" : "b" + (n - 1);
            addConnection("line" + n, start, 0, "a" + n, 0, line(n == 0 ? 0 : x - 170, 0, x + 170, 0));
            addConnection("main" + n, "a" + n, 1, "b" + n, 1, line(x + 230, 0, x + 770, 0));
            addConnection("loop" + n, "a" + n, 2, "b" + n, 2, line(x + 230, 10, x + 770, 10));
            int[] measures = {100, 250, 450};
            for (int i = 0; i < measures.length; i++) {
                int at = measures[i];
                String signal = point(x + 200 + at, -3) + on("main" + n, "Downstream", at);
                add("Signal", "stu".charAt(i) + "" + n, " signalType='Controlled' signalPosition='High'", signal);
                String joint = point(x + 210 + at, 0) + on("main" + n, "None", at + 10);
                add("InsulatedJoint", "ijk".charAt(i) + "" + n, "", joint);
            }
            add("TrackCircuit", "ij" + n, "", refs("InsulatedJointRefs", "i" + n, "j" + n));
            add("TrackCircuit", "jk" + n, "", refs("InsulatedJointRefs", "j" + n, "k" + n));
        }
        int end = 1000 * loops;
        addConnection("line" + loops, "b" + (loops - 1), 0, "east", 0, line(end - 170, 0, end + 170, 0));
    }

    static String puic(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }

    static String place(double x, double y) {
        return (150_000 + x) + "," + (450_000 + y);
    }

    /** A project area over the line between two values of x. */
    static String area(String tag, int from, int to) {
        String ring =
                String.join(" ", place(from, -90), place(to, -90), place(to, 90), place(from, 90), place(from, -90));
        return "<" + tag + "><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>" + ring
                + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></" + tag + ">";
    }

    /** Replaces a text in one element. The link of a connection is called {@code link-} and its name. */
    CleanLine edit(String name, String text, String replacement) {
        assertTrue(elements.get(name).contains(text), () -> name + " lacks " + text);
        elements.put(name, elements.get(name).replace(text, replacement));
        return this;
    }

    CleanLine remove(String... names) {
        Stream.of(names).forEach(name -> assertTrue(elements.remove(name) != null, name));
        return this;
    }

    CleanLine add(String tag, String name, String attributes, String content) {
        elements.put(name, object(tag, name, attributes, content));
        return this;
    }

    CleanLine link(String connection, String from, int fromPort, String to, int toPort) {
        elements.put(
                "link-" + connection,
                "<MicroLink implementationObjectRef='" + puic(connection) + "'><FromMicroNode nodeRef='" + puic(from)
                        + "' portIndex='" + fromPort + "'/><ToMicroNode nodeRef='" + puic(to) + "' portIndex='"
                        + toPort + "'/></MicroLink>");
        return this;
    }

    /** Swaps the ends of a main track's link, and changes nothing else. */
    CleanLine reverse(int n) {
        return link("main" + n, "b" + n, 1, "a" + n, 1);
    }

    Design open(Path folder) throws IOException {
        return openAs("5.0.0", folder);
    }

    /** Opens a project that changes another line into this one. */
    Design openProject(Path folder, CleanLine before, String areas, String... listed) throws IOException {
        return open(
                folder,
                "5.0.0",
                "<Project><ProjectMetadata>" + areas + "</ProjectMetadata>" + before.situation("InitialSituation")
                        + situation("NewSituation") + "<SituationChanges>" + refs("Updated", listed)
                        + "</SituationChanges></Project>");
    }

    /** Each finding as its check and the name of its object, sorted. */
    static List<String> found(Design design) {
        return design.findings().stream()
                .map(finding -> finding.check() + " " + finding.name())
                .sorted()
                .toList();
    }

    static List<String> relatedTo(DesignFinding finding) {
        return finding.related().stream().map(each -> each.name()).sorted().toList();
    }

    /** Opens it as another version, in the names that the version has for the network. */
    Design openAs(String version, Path folder) throws IOException {
        String content = situation("Situation");
        if (version.equals("1.3.0")) {
            content = content.replace("RailConnection", "TrackFunctionalView")
                    .replace("railConnectionRef", "trackFunctionalViewRef");
        }
        return open(folder, version, content);
    }

    private static Design open(Path folder, String version, String content) throws IOException {
        String root = "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml'"
                + " imxVersion='" + version + "'>";
        return Design.open(
                Files.writeString(folder.resolve("line.xml"), root + content + "</ImSpoor>"), IconLibrary.bundled());
    }

    private String situation(String tag) {
        return "<" + tag + ">\n" + String.join("\n", elements.values()) + "\n</" + tag + ">";
    }

    /** Its passages are named after the ports that they lead to: 0 is the stem, 1 straight on and 2 diverging. */
    private void addSwitch(String name, int x, int towards) {
        String passages = object("Passage", name + "-0", "", line(x - 30 * towards, 0, x, 0))
                + object("Passage", name + "-1", "", line(x, 0, x + 30 * towards, 0))
                + object("Passage", name + "-2", "", line(x, 0, x + 30 * towards, 10));
        add("SingleSwitch", name, "", point(x, 0) + passages + refs("DivergingPassageRefs", name + "-2"));
    }

    private void addConnection(String name, String from, int fromPort, String to, int toPort, String course) {
        String[] passages = Stream.of(from + "-" + fromPort, to + "-" + toPort)
                .filter(passage -> !passage.startsWith("west") && !passage.startsWith("east"))
                .toArray(String[]::new);
        add("Track", "track-" + name, "", course);
        add("RailConnection", name, " trackRef='" + puic("track-" + name) + "'", refs("PassageRefs", passages));
        link(name, from, fromPort, to, toPort);
    }

    private static String object(String tag, String name, String attributes, String content) {
        return "<" + tag + " puic='" + puic(name) + "' name='" + name + "'" + attributes + ">" + content + "</" + tag
                + ">";
    }

    static String refs(String tag, String... names) {
        return Stream.of(names)
                .map(CleanLine::puic)
                .collect(Collectors.joining(" ", "<" + tag + ">", "</" + tag + ">"));
    }

    private static String on(String connection, String direction, int measure) {
        return "<RailConnectionInfo railConnectionRef='" + puic(connection) + "' direction='" + direction
                + "' atMeasure='" + measure + "'/>";
    }

    private static String point(int x, int y) {
        return location("Point", place(x, y));
    }

    private static String line(int fromX, int fromY, int toX, int toY) {
        return location("LineString", place(fromX, fromY) + " " + place(toX, toY));
    }

    private static String location(String shape, String coordinates) {
        return "<Location><GeographicLocation><gml:" + shape + "><gml:coordinates>" + coordinates
                + "</gml:coordinates></gml:" + shape + "></GeographicLocation></Location>";
    }
}
