package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.imx.Point;
import org.imxicons.imx.gml.Arcs;
import org.imxicons.support.DottedNames;
import org.locationtech.jts.geom.Coordinate;

/**
 * A geometry as one value, whichever GML elements hold it. The order of its parts and the corner at which a ring starts
 * mean nothing; the direction of a line does.
 */
final class GmlValue {
    private static final String STEP = "gml";
    private static final Pattern START =
            Pattern.compile("(?i)(?<=^|\\.)(gml3?:|(multi)?(point|linestring|polygon|curve|surface)\\.)");
    private static final Pattern NUMBERS = Pattern.compile("(?:coordinates|pos|posList)$");
    private static final Pattern RING = Pattern.compile("BoundaryIs|exterior|interior");

    /** The start of a key up to its ring or its curve. All segments below that make one outline. */
    private static final Pattern OUTLINE =
            Pattern.compile(".*(?:(?:BoundaryIs|exterior|interior)(?:\\.\\d+)?)|.*segments");

    private static final Pattern CURVED =
            Pattern.compile("[.:](Arc|ArcString|Circle|CircleByCenterPoint)(?:\\.\\d+)?$");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern COMMA = Pattern.compile(" ?, ?");
    private static final String RD_NEW = "28992";
    private static final Comparator<Coordinate> ORDER =
            Comparator.<Coordinate>naturalOrder().thenComparingDouble(Coordinate::getZ);

    private final Map<String, List<Coordinate>> parts = new LinkedHashMap<>();
    private final Map<String, String> radii = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final Set<String> remarks = new TreeSet<>();
    private String firstKey = "";
    private int dimension;

    /** Where the geometry starts in a key, or -1. */
    static int startIn(String key) {
        Matcher start = START.matcher(key);
        return start.find() ? start.start() : -1;
    }

    /** A folded key with one step for all of its geometry. */
    static String withOneStep(String key) {
        int start = startIn(key);
        return start < 0 ? key : key.substring(0, start) + STEP;
    }

    /** Takes the properties of the geometry in file order. */
    void add(String key, String value) {
        String bare = KeyPattern.withoutRepeats(key);
        if (NUMBERS.matcher(bare).find()) {
            firstKey = texts.isEmpty() ? key : firstKey;
            texts.add(value);
            String element = key.substring(
                    0, key.lastIndexOf('.', bare.endsWith("pos") ? key.lastIndexOf("pos") : key.length()));
            read(
                    value,
                    bare.endsWith("posList"),
                    bare.endsWith("pos"),
                    parts.computeIfAbsent(element, absent -> new ArrayList<>()));
        } else if (bare.endsWith("radius")
                && PlainValues.number(value) > 0
                && parts.containsKey(DottedNames.parent(key))) {
            texts.add("radius " + value);
            radii.put(DottedNames.parent(key), value);
        } else if (key.endsWith("@srsDimension")) {
            dimension = value.equals("3") ? 3 : 2;
        } else if (key.endsWith("@srsName") ? !value.endsWith(RD_NEW) : !key.contains("@")) {
            firstKey = firstKey.isEmpty() ? key : firstKey;
            remarks.add(value);
        }
    }

    /** The key of its first coordinates; empty if it states nothing. */
    String key() {
        return firstKey;
    }

    /** As the file has it, with a bar between the parts. */
    String text() {
        return Stream.concat(texts.stream(), remarks.stream().filter(remark -> !texts.contains(remark)))
                .collect(Collectors.joining(" | "));
    }

    String plain() {
        List<String> plain = new ArrayList<>(remarks);
        joined().forEach((element, points) -> plain.add(
                RING.matcher(element).find()
                        ? (element.matches(".*(inner|interior).*") ? "hole" : "ring") + plainRing(points)
                        : points.toString()));
        Collections.sort(plain);
        return plain.toString();
    }

    /** Whether no point is further than this from the other geometry, from above or in height. */
    boolean isWithin(double metres, GmlValue other) {
        List<Coordinate> own = points();
        List<Coordinate> others = other.points();
        if (!remarks.equals(other.remarks) || own.isEmpty() || others.isEmpty()) {
            return false;
        }
        double apart = Displacement.between(outlines(), other.outlines()).metres();
        return Displacement.isWithin(apart, metres) && heightsAreWithin(metres, own, others);
    }

    /** Point by point, in either direction, where both have as many; else the lowest and the highest. */
    private static boolean heightsAreWithin(double metres, List<Coordinate> own, List<Coordinate> others) {
        List<Double> some = heights(own);
        List<Double> more = heights(others);
        int count = some.size();
        if (some.isEmpty() || more.isEmpty()) {
            return true;
        }
        if (count != more.size()) {
            return Displacement.isWithin(Collections.min(some) - Collections.min(more), metres)
                    && Displacement.isWithin(Collections.max(some) - Collections.max(more), metres);
        }
        boolean reversed =
                own.get(0).distance(others.get(others.size() - 1)) < own.get(0).distance(others.get(0));
        return IntStream.range(0, count)
                .allMatch(i -> Displacement.isWithin(some.get(i) - more.get(reversed ? count - 1 - i : i), metres));
    }

    private static List<Double> heights(List<Coordinate> points) {
        return points.stream().map(Coordinate::getZ).filter(Double::isFinite).toList();
    }

    private List<Coordinate> points() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    private List<List<Point>> outlines() {
        return joined().values().stream()
                .filter(part -> !part.isEmpty())
                .map(part ->
                        part.stream().map(point -> new Point(point.x, point.y)).toList())
                .toList();
    }

    /** Each point, line and ring as it is drawn: with its segments joined, and with points along its arcs. */
    private Map<String, List<Coordinate>> joined() {
        Map<String, List<Coordinate>> joined = new LinkedHashMap<>();
        parts.forEach((element, stated) -> {
            Matcher outline = OUTLINE.matcher(element);
            List<Coordinate> line = joined.computeIfAbsent(
                    outline.lookingAt() ? outline.group() : element, absent -> new ArrayList<>());
            List<Coordinate> segment = along(element, stated);
            boolean meets = !line.isEmpty()
                    && !segment.isEmpty()
                    && line.get(line.size() - 1).equals3D(segment.get(0));
            line.addAll(segment.subList(meets ? 1 : 0, segment.size()));
        });
        return joined;
    }

    /** The points along an arc or a circle; for any other part, and for one that is no true curve, the stated points. */
    private List<Coordinate> along(String element, List<Coordinate> stated) {
        Matcher curved = CURVED.matcher(element);
        if (!curved.find()) {
            return stated;
        }
        double[] flat = stated.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
        double[] curve = switch (curved.group(1)) {
            case "Circle" -> Arcs.circle(flat);
            case "CircleByCenterPoint" -> Arcs.circle(flat, PlainValues.number(radii.getOrDefault(element, "")));
            default -> Arcs.arc(flat);
        };
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < curve.length / 2; i++) {
            // Each stated height serves a stretch of the curve, so that a change to any of them shows.
            double height = stated.get(i * stated.size() / (curve.length / 2)).getZ();
            points.add(new Coordinate(curve[2 * i], curve[2 * i + 1], height));
        }
        return points.isEmpty() ? stated : points;
    }

    private void read(String text, boolean isList, boolean isPosition, List<Coordinate> part) {
        String[] words =
                SPACE.split(COMMA.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll(","), -1);
        int size = isPosition ? words.length : isList ? dimensionOf(words) : 1;
        for (int i = 0; i < words.length; i += size) {
            String tuple = String.join(",", Arrays.copyOfRange(words, i, Math.min(words.length, i + size)));
            // Adding zero turns -0 into 0.
            double[] numbers = Arrays.stream(tuple.split(",", -1))
                    .mapToDouble(word -> PlainValues.number(word) + 0.0)
                    .toArray();
            if (numbers.length < 2
                    || numbers.length > 3
                    || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
                remarks.add(text);
                return;
            }
            part.add(new Coordinate(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : Double.NaN));
        }
    }

    /** Where a list does not say, a third number that is far smaller than the first is a height. */
    private int dimensionOf(String[] words) {
        if (dimension > 0) {
            return dimension;
        }
        boolean heights = words.length % 3 == 0
                && (words.length % 2 != 0
                        || Math.abs(PlainValues.number(words[2])) < Math.abs(PlainValues.number(words[0])) / 10);
        return heights ? 3 : 2;
    }

    /** From its least corner, towards the lesser of that corner's neighbours. */
    private static String plainRing(List<Coordinate> points) {
        List<Coordinate> ring = new ArrayList<>(points);
        if (ring.size() > 1 && ORDER.compare(ring.get(0), ring.get(ring.size() - 1)) == 0) {
            ring.remove(ring.size() - 1);
        }
        if (ring.size() > 2) {
            Collections.rotate(ring, -ring.indexOf(Collections.min(ring, ORDER)));
            if (ORDER.compare(ring.get(1), ring.get(ring.size() - 1)) > 0) {
                Collections.reverse(ring.subList(1, ring.size()));
            }
        }
        return ring.toString();
    }
}
