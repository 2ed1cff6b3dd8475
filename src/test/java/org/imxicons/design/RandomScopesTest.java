package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.IconLibrary;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.design.schematic.RandomNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.rule.Subject;
import org.imxicons.support.Face;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scopes on random yards with loops and barred jumpers, held against a walk along every way and a scan of all objects. */
class RandomScopesTest {
    private static final List<String> TAGS =
            List.of("Signal", "SpeedSign", "InsulatedJoint", "SingleSwitch", "BufferStop");
    private static final List<String> FACING = List.of("Signal", "SpeedSign");

    private record Standing(ImxObject object, double measure, boolean downstream) {}

    private final Map<Connection, List<Standing>> standing = new HashMap<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void scopesFindWhatBruteForceFinds(int seed, @TempDir Path folder) throws IOException {
        Path file = RandomNetwork.of(seed, 2 + seed % 3, 50).writeTo(folder);
        Files.writeString(file, withJumpers(Files.readString(file), new Random(seed)));
        Situation situation = Design.open(file, IconLibrary.bundled()).defaultSituation();
        TrackNetwork network = Face.Inner.of(situation);
        for (DesignObject object : situation.objects()) {
            Map<String, String> stated = object.imx().properties();
            network.connection(stated.getOrDefault("RailConnectionInfo.@railConnectionRef", ""))
                    .ifPresent(connection -> standing.computeIfAbsent(connection, none -> new ArrayList<>())
                            .add(new Standing(
                                    object.imx(),
                                    connection
                                            .line()
                                            .footOf(object.point().orElseThrow())
                                            .measure(),
                                    "Downstream".equals(stated.get("RailConnectionInfo.@direction")))));
        }
        int found = 0;
        for (Connection connection : network.connections()) {
            List<Standing> objects = standing.getOrDefault(connection, List.of());
            for (String tag : TAGS) {
                assertEquals(
                        objects.stream()
                                .map(Standing::object)
                                .filter(each -> each.path().equals(tag))
                                .map(ImxObject::puic)
                                .toList(),
                        subjectOf(connection.imx(), situation).referrers(tag).stream()
                                .map(each -> each.get("@puic"))
                                .toList());
                for (Standing from : objects) {
                    found += compare(new Walk(from, tag, true), connection, situation);
                    found += compare(new Walk(from, tag, false), connection, situation);
                }
            }
        }
        assertTrue(found > 200, found + " found");
    }

    private static Subject subjectOf(ImxObject object, Situation situation) {
        return Face.Inner.of(situation.of(object));
    }

    private static int compare(Walk walk, Connection connection, Situation situation) {
        walk.along(connection, walk.from.measure, walk.from.downstream == walk.ahead, 0);
        Subject found = subjectOf(walk.from.object, situation)
                .alongTrack(walk.tag, walk.ahead)
                .orElse(null);
        String question = walk.from.object + (walk.ahead ? " ahead " : " behind ") + walk.tag;
        assertEquals(walk.distances.isEmpty(), found == null, question);
        if (found == null) {
            return 0;
        }
        double least = walk.distances.values().stream().min(Double::compare).orElseThrow();
        assertEquals(least, Double.parseDouble(found.get(Subject.METRES)), 0.051, question);
        assertEquals(least, walk.distances.getOrDefault(found.get("@puic"), -1.0), 0.001, question);
        return 1;
    }

    /** Gives every end of a link a port, and every junction jumpers of which some are barred or one-way. */
    private static String withJumpers(String design, Random random) {
        Map<String, Integer> ports = new HashMap<>();
        Matcher ends = Pattern.compile("nodeRef='(\\d+)'").matcher(design);
        String linked =
                ends.replaceAll(end -> end.group() + " portIndex='" + ports.merge(end.group(1), 1, Integer::sum) + "'");
        StringBuilder nodes = new StringBuilder();
        ports.forEach((junction, count) -> {
            nodes.append("<MicroNode junctionRef='").append(junction).append("'><Jumpers>");
            for (int one = 1; one <= count; one++) {
                for (int other = one + 1; other <= count; other++) {
                    nodes.append("<Jumper fromIndex='%d' toIndex='%d' isTraversible='%s' isTwoWay='%s'/>"
                            .formatted(
                                    one,
                                    other,
                                    random.nextInt(8) > 0 ? "True" : "False",
                                    random.nextInt(5) > 0 ? "True" : "False"));
                }
            }
            nodes.append("</Jumpers></MicroNode>");
        });
        return linked.replace("</Situation>", nodes + "</Situation>");
    }

    /** Tries every way until it is 2 km long, round loops too, and notes the least distance to each object that counts. */
    private final class Walk {
        final Standing from;
        final String tag;
        final boolean ahead;
        final Map<String, Double> distances = new HashMap<>();

        Walk(Standing from, String tag, boolean ahead) {
            this.from = from;
            this.tag = tag;
            this.ahead = ahead;
        }

        void along(Connection connection, double start, boolean downstream, double travelled) {
            for (Standing each : standing.getOrDefault(connection, List.of())) {
                double further = downstream ? each.measure - start : start - each.measure;
                if (further >= 0 && (!FACING.contains(tag) || each.downstream == (downstream == ahead))) {
                    note(each.object, travelled + further);
                }
            }
            Leg end = downstream ? connection.end() : connection.start();
            double atEnd = travelled + (downstream ? connection.length() - start : start);
            end.junction().imx().ifPresent(junction -> note(junction, atEnd));
            for (Leg next : end.junction().legs()) {
                Leg in = ahead ? end : next;
                Leg out = ahead ? next : end;
                if (atEnd <= 2000
                        && in.onward().contains(out)
                        && in.whyBarredTo(out).isEmpty()) {
                    along(
                            next.connection(),
                            next.isStart() ? 0 : next.connection().length(),
                            next.isStart(),
                            atEnd);
                }
            }
        }

        private void note(ImxObject object, double metres) {
            if (metres <= 2000 && object.path().equals(tag) && !object.equals(from.object)) {
                distances.merge(object.puic(), metres, Math::min);
            }
        }
    }
}
