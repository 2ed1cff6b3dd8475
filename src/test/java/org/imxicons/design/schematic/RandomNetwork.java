package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.imxicons.design.schematic.NetworkFile.Link;
import org.imxicons.design.schematic.NetworkFile.Node;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A seeded yard on a curve, in any direction. Its lanes begin, end and are joined by crossovers, scissors, slips,
 * flyovers and ladders; triangles, balloon loops and rings hang on its outer lanes.
 */
public final class RandomNetwork {
    private static final double APART = 4.5;
    /** Along the yard for each lane that a diagonal crosses. */
    private static final double RUN = 45;

    private static final String SWITCH = "SingleSwitch";
    private static final List<String> CROSSINGS = List.of("Crossing", "SingleDiamondCrossing", "DoubleDiamondCrossing");
    private static final List<String> BESIDE = List.of(
            "Signal signalType='Controlled' signalPosition='High'",
            "Signal signalType='Controlled' signalPosition='Low'",
            "SpeedSign speedSignType='MaximumSpeed' speed='60'",
            "Sign signType='RS304a'");

    private final Random random;
    private final NetworkFile file;
    /** The last junction of each lane that is open. */
    private final @Nullable Node[] lanes;

    private RandomNetwork(long seed, int abreast, double leastRadius) {
        random = new Random(seed);
        random.nextLong();
        double radius = leastRadius * (1 + 3 * random.nextDouble());
        double start = 2 * Math.PI * random.nextDouble();
        int mirror = random.nextBoolean() ? 1 : -1;
        file = new NetworkFile(point -> {
            double angle = start + point.x / radius;
            return new Coordinate(
                    mirror * ((radius + point.y) * Math.sin(angle) - radius * Math.sin(start)),
                    (radius + point.y) * Math.cos(angle) - radius * Math.cos(start));
        });
        lanes = new Node[abreast];
    }

    /** A yard of so many lanes and about so many connections, each with a few signals, signs and joints. */
    public static NetworkFile of(long seed, int abreast, int connections) {
        RandomNetwork yard = new RandomNetwork(seed, abreast, 2000 + 100.0 * connections / abreast);
        double x = 0;
        for (int lane = 0; lane < abreast; lane++) {
            if (lane == 0 || yard.random.nextInt(5) > 0) {
                yard.begin(lane, -yard.random.nextInt(200));
            }
        }
        for (; yard.file.links.size() + abreast < connections; x += 400) {
            for (int lane = 0; lane < abreast; ) {
                lane += yard.addFeature(lane, x + 20 + yard.random.nextInt(60));
            }
        }
        for (int lane = 0; lane < abreast; lane++) {
            if (yard.isOpen(lane, 1)) {
                yard.reach(lane, "TrackEnd", x + 20 + yard.random.nextInt(200));
            }
        }
        yard.file.links.forEach(yard::furnish);
        return yard.file;
    }

    /** Junctions strewn over a field and joined at random: legs at any angle, any number of them, and many crossings. */
    static NetworkFile tangle(long seed, int junctions) {
        RandomNetwork tangle = new RandomNetwork(seed, 0, 1e6);
        Random random = tangle.random;
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < junctions; i++) {
            nodes.add(tangle.file.node("Crossing", 3000 * random.nextDouble(), 1000 * random.nextDouble()));
        }
        for (int i = 0; i < junctions; i++) {
            for (int other = i + 1; other < junctions; other++) {
                if (random.nextInt(junctions) < 3) {
                    tangle.join(nodes.get(i), nodes.get(other), List.of());
                }
            }
        }
        tangle.join(nodes.get(0), tangle.file.node("BufferStop", -100, 0), List.of());
        tangle.file.links.forEach(tangle::furnish);
        return tangle.file;
    }

    /** Gives the number of lanes that it takes. */
    private int addFeature(int lane, double x) {
        boolean up = random.nextBoolean();
        int rungs = 2 + random.nextInt(3);
        boolean outer = lane == 0 || lane == lanes.length - 1;
        int choice = random.nextInt(12);
        if (!isOpen(lane, 1)) {
            if (choice < 6) {
                begin(lane, x);
            }
        } else if (outer && choice < 3) {
            addLoop(lane, x, choice);
        } else if (choice < 5 && isOpen(lane, 2)) {
            diagonal(lane, 1, x, up, false);
            if (choice == 4) {
                diagonal(lane, 1, x + (random.nextBoolean() ? 25 : 100), up, false);
            }
            return 2;
        } else if (choice == 5 && isOpen(lane, 2)) {
            addScissors(lane, x);
            return 2;
        } else if (choice < 8 && isOpen(lane, rungs + 1)) {
            diagonal(lane, rungs, x, up, choice == 7);
            return rungs + 1;
        } else if (choice < 10 && isOpen(lane, rungs + 1)) {
            closeLadder(up ? lane : lane + rungs, up ? 1 : -1, rungs, x);
            if (random.nextInt(4) > 0) {
                openLadder(up ? lane + rungs : lane, up ? -1 : 1, rungs, x + RUN * rungs + 30);
            }
            return rungs + 1;
        } else if (choice == 10) {
            reach(lane, "BufferStop", x + random.nextInt(250));
            lanes[lane] = null;
        }
        return 1;
    }

    /** Across so many lanes, over those between or through them. */
    private void diagonal(int lane, int across, double x, boolean up, boolean flying) {
        Node last = reach(up ? lane : lane + across, SWITCH, x);
        for (int step = flying ? across : 1; step <= across; step++) {
            String tag = step == across ? SWITCH : CROSSINGS.get(random.nextInt(CROSSINGS.size()));
            Node next = reach(up ? lane + step : lane + across - step, tag, x + step * RUN);
            join(
                    last,
                    next,
                    flying
                            ? List.of(new Coordinate(next.place().x - 1, next.place().y - (up ? 0.1 : -0.1), 7))
                            : List.of());
            last = next;
        }
    }

    private void addScissors(int lane, double x) {
        Node middle = file.node("Crossing", x + RUN / 2, APART * (lane + 0.5));
        for (double at : new double[] {x, x + RUN}) {
            join(reach(lane, SWITCH, at), middle, List.of());
            join(reach(lane + 1, SWITCH, at), middle, List.of());
        }
    }

    private void closeLadder(int outer, int way, int rungs, double x) {
        Node last = lanes[outer];
        List<Coordinate> corner = List.of(new Coordinate(x, APART * outer));
        for (int step = 1; step <= rungs; step++) {
            lanes[outer + way * (step - 1)] = null;
            Node next = reach(outer + way * step, SWITCH, x + step * RUN);
            join(last, next, step == 1 ? corner : List.of());
            last = next;
        }
    }

    private void openLadder(int stem, int way, int rungs, double x) {
        Node last = reach(stem, SWITCH, x);
        for (int step = 1; step <= rungs; step++) {
            // The last lane begins at a bend, which a junction with two legs stands in for.
            Node next = file.node(
                    step == rungs ? "TerraIncognita" : SWITCH, x + step * RUN / 2, APART * (stem + way * step));
            join(last, next, List.of());
            lanes[stem + way * step] = next;
            last = next;
        }
    }

    /** A triangle, a balloon loop or a ring, on the outside of the yard. */
    private void addLoop(int lane, double x, int kind) {
        int out = lane == 0 ? -1 : 1;
        double y = APART * lane;
        Node first = reach(lane, SWITCH, x + (kind == 2 ? 60 : 0));
        if (kind == 0) {
            Node apex = file.node(SWITCH, x + 100, y + out * 150);
            join(first, apex, corners(x, y, out, 40, 6, 80, 40, 96, 110));
            join(reach(lane, SWITCH, x + 200), apex, corners(x, y, out, 160, 6, 120, 40, 104, 110));
            join(apex, file.node("BufferStop", x + 100, y + out * 300), List.of());
        } else if (kind == 1) {
            Node neck = file.node(SWITCH, x + 90, y + out * 60);
            join(first, neck, corners(x, y, out, 40, 6, 60, 60));
            join(neck, neck, corners(x, y, out, 130, 55, 220, 30, 260, 60, 220, 90, 130, 65));
        } else {
            join(first, reach(lane, SWITCH, x + 180), corners(x, y, out, 20, 6, 0, 50, 120, 90, 240, 50, 220, 6));
        }
    }

    private static List<Coordinate> corners(double x, double y, int out, double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Coordinate(x + pairs[2 * i], y + out * pairs[2 * i + 1]))
                .toList();
    }

    private boolean isOpen(int lane, int count) {
        return lane + count <= lanes.length
                && IntStream.range(lane, lane + count).allMatch(each -> lanes[each] != null);
    }

    private void begin(int lane, double x) {
        lanes[lane] = file.node(random.nextBoolean() ? "BufferStop" : "TrackEnd", x, APART * lane);
    }

    /** Carries a lane on to a new junction. */
    private Node reach(int lane, String tag, double x) {
        Node node = file.node(tag, x, APART * lane);
        join(lanes[lane], node, List.of());
        lanes[lane] = node;
        return node;
    }

    /** Connections run either way. */
    private void join(Node one, Node other, List<Coordinate> corners) {
        List<Coordinate> between = new ArrayList<>(corners);
        boolean reversed = random.nextBoolean();
        if (reversed) {
            Collections.reverse(between);
        }
        file.link(reversed ? other : one, reversed ? one : other, between.toArray(Coordinate[]::new));
    }

    private void furnish(Link link) {
        boolean isLong = link.length() > 100;
        for (int left = random.nextInt(isLong ? 7 : 3); left > 0; left--) {
            double measure = link.length() * (0.1 + 0.8 * random.nextDouble());
            String direction = random.nextBoolean() ? "Downstream" : "Upstream";
            if (random.nextInt(isLong ? 2 : 12) == 0) {
                file.object(
                        BESIDE.get(random.nextInt(BESIDE.size())),
                        link,
                        measure,
                        random.nextBoolean() ? 2 : -2,
                        direction);
            } else {
                file.object(
                        random.nextBoolean() ? "InsulatedJoint" : "AxleCounterDetectionPoint",
                        link,
                        measure,
                        0,
                        direction);
            }
        }
    }
}
