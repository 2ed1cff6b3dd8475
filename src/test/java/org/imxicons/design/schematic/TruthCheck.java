package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.svg.Box;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Holds a schematic against the ground. It uses only what is published, and knows nothing of the layout or the track
 * graph: connections meet where their lines end in one place. The sheet is turned y up, like the ground.
 */
final class TruthCheck {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final Set<String> ALWAYS_SHOWN = Set.of(
            "Signal",
            "DepartureSignal",
            "StopMarkerBoard",
            "Sign",
            "SpeedSign",
            "SingleSwitch",
            "SingleDiamondCrossing",
            "DoubleDiamondCrossing",
            "InsulatedJoint",
            "AxleCounterDetectionPoint");

    private record Drawn(DesignObject object, LineString ground, Geometry sheet) {}

    /** An end of a connection: the lines lead away from it. */
    private record End(Drawn track, LineString ground, LineString sheet) {}

    /** What a schematic says, in a form that a test can falsify. */
    record Claims(
            Situation situation,
            List<SchematicConnection> connections,
            List<SchematicObject> objects,
            List<SchematicLabel> labels,
            List<LeftOutObject> leftOut) {}

    private final Claims schematic;
    private final Map<DesignObject, Drawn> tracks = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    private TruthCheck(Claims schematic) {
        this.schematic = schematic;
    }

    /** Empty if the schematic is true. */
    static List<String> faultsOf(Schematic of) {
        return faultsOf(new Claims(of.situation(), of.connections(), of.objects(), of.labels(), of.leftOut()));
    }

    static List<String> faultsOf(Claims schematic) {
        TruthCheck check = new TruthCheck(schematic);
        List<Drawn> drawn =
                schematic.connections().stream().map(TruthCheck::drawn).toList();
        drawn.forEach(track -> check.tracks.put(track.object, track));
        check.checkAllIsShown();
        check.checkJunctions(drawn);
        check.checkCrossings(drawn);
        check.checkObjects();
        check.checkOverlaps();
        return check.faults;
    }

    private static Drawn drawn(SchematicConnection connection) {
        Coordinate[] ground = connection.object().lines().get(0).stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        LineString[] lines = connection.lines().stream()
                .map(line -> GEOMETRY.createLineString(
                        line.stream().map(TruthCheck::upright).toArray(Coordinate[]::new)))
                .toArray(LineString[]::new);
        return new Drawn(connection.object(), GEOMETRY.createLineString(ground), GEOMETRY.createMultiLineString(lines));
    }

    private static Coordinate upright(Icon.Point point) {
        return new Coordinate(point.x(), -point.y());
    }

    private void checkAllIsShown() {
        Set<DesignObject> shown =
                schematic.objects().stream().map(SchematicObject::object).collect(Collectors.toSet());
        Set<DesignObject> listed =
                schematic.leftOut().stream().map(LeftOutObject::object).collect(Collectors.toSet());
        expect(shown.size() == schematic.objects().size(), "an object is shown twice");
        for (DesignObject object : schematic.situation().objects()) {
            expect(!object.path().equals("RailConnection") || tracks.containsKey(object), "not drawn", object);
            expect(!ALWAYS_SHOWN.contains(object.path()) || shown.contains(object), "not shown", object);
            expect(
                    !object.imx().isPoint() || shown.contains(object) != listed.contains(object),
                    "not accounted for",
                    object);
        }
    }

    private void checkJunctions(List<Drawn> drawn) {
        List<End> ends = new ArrayList<>();
        STRtree index = new STRtree();
        for (Drawn track : drawn) {
            int parts = track.sheet.getNumGeometries();
            expect(parts <= 2, "cut twice", track.object);
            ends.add(new End(track, track.ground, (LineString) track.sheet.getGeometryN(0)));
            ends.add(new End(track, track.ground.reverse(), (LineString)
                    track.sheet.getGeometryN(parts - 1).reverse()));
        }
        ends.forEach(end -> index.insert(new Envelope(end.ground.getCoordinateN(0)), end));
        for (End end : ends) {
            Envelope near = new Envelope(end.ground.getCoordinateN(0));
            near.expandBy(0.3);
            List<End> legs = found(index, near, End.class);
            for (End other : legs) {
                expect(
                        end.sheet.getCoordinateN(0).equals(other.sheet.getCoordinateN(0)),
                        "do not meet",
                        end.track.object,
                        other.track.object);
                boolean sameWayOnGround = Angle.diff(groundAngle(end, 5), groundAngle(other, 5)) < Math.PI / 2;
                boolean sameWayOnSheet = Angle.diff(sheetAngle(end), sheetAngle(other)) < Math.PI / 2;
                expect(sameWayOnGround == sameWayOnSheet, "leave the wrong way", end.track.object, other.track.object);
            }
            double sight =
                    legs.stream().mapToDouble(leg -> leg.ground.getLength() / 2).reduce(15, Math::min);
            expect(
                    around(legs, end, leg -> groundAngle(leg, sight)).equals(around(legs, end, TruthCheck::sheetAngle)),
                    "left and right are swapped at",
                    end.track.object);
        }
    }

    /** Anticlockwise, from one of them. */
    private static List<End> around(List<End> legs, End first, ToDoubleFunction<End> angle) {
        List<End> sorted = new ArrayList<>(legs);
        sorted.sort(Comparator.comparingDouble(angle));
        Collections.rotate(sorted, -sorted.indexOf(first));
        return sorted;
    }

    private static double groundAngle(End end, double metres) {
        return Angle.angle(end.ground.getCoordinateN(0), new LengthIndexedLine(end.ground).extractPoint(metres));
    }

    private static double sheetAngle(End end) {
        return Angle.angle(end.sheet.getCoordinateN(0), end.sheet.getCoordinateN(1));
    }

    private void checkCrossings(List<Drawn> drawn) {
        STRtree index = new STRtree();
        drawn.forEach(track -> index.insert(track.sheet.getEnvelopeInternal(), track));
        for (Drawn one : drawn) {
            expect(one.sheet.isSimple() || !one.ground.isSimple(), "crosses itself", one.object);
            for (Drawn other : found(index, one.sheet.getEnvelopeInternal(), Drawn.class)) {
                if (one.object.puic().compareTo(other.object.puic()) < 0 && one.sheet.intersects(other.sheet)) {
                    Geometry shared = one.sheet.intersection(other.sheet);
                    expect(shared.getLength() == 0, "share a line", one.object, other.object);
                    int meetings =
                            one.ground.intersection(other.ground.buffer(0.3)).getNumGeometries();
                    boolean touch = one.ground.isWithinDistance(other.ground, 0.3);
                    expect(
                            touch && shared.getNumPoints() <= meetings,
                            "cross only on the sheet",
                            one.object,
                            other.object);
                }
            }
        }
    }

    private void checkObjects() {
        record Place(DesignObject object, double ground, double sheet) {}
        Map<Drawn, List<Place>> places = new HashMap<>();
        for (SchematicObject shown : schematic.objects()) {
            DesignObject object = shown.object();
            if (shown.isFork()
                    || !ALWAYS_SHOWN.contains(object.path())
                    || object.path().endsWith("Switch")
                    || object.position().isEmpty()) {
                continue;
            }
            Drawn track = tracks.get(object.position().get().connection());
            Coordinate stands = new Coordinate(
                    object.point().orElseThrow().x(),
                    object.point().orElseThrow().y());
            Coordinate sits = new Coordinate(shown.x(), -shown.y());
            Beside ground = Beside.of(track.ground, stands);
            Beside sheet = Beside.of(track.sheet, sits);
            expect(Math.abs(sheet.offset) < 8, "is not by its track", object);
            boolean standsBeside =
                    object.path().contains("Sign") || object.path().equals("StopMarkerBoard");
            expect(
                    !standsBeside || Math.abs(ground.offset) < 0.1 || ground.offset * sheet.offset > 0,
                    "is on the wrong side",
                    object);
            if (shown.symbol().hasDirection() && object.direction().isPresent()) {
                double facing = Math.toRadians(90 - object.direction().get().azimuth());
                double turn = Angle.diff(Angle.normalize(facing), ground.angle) < Math.PI / 2 ? 0 : Math.PI;
                double drawn = Angle.normalize(turn - Math.toRadians(shown.rotation()));
                expect(Angle.diff(drawn, sheet.angle) < 0.6, "faces the wrong way", object);
            }
            places.computeIfAbsent(track, key -> new ArrayList<>()).add(new Place(object, ground.along, sheet.along));
        }
        for (List<Place> along : places.values()) {
            along.sort(Comparator.comparingDouble(Place::ground).thenComparingDouble(Place::sheet));
            for (int i = 1; i < along.size(); i++) {
                Place before = along.get(i - 1);
                Place after = along.get(i);
                expect(
                        after.ground - before.ground < 0.01 || before.sheet < after.sheet,
                        "are out of order",
                        before,
                        after);
            }
        }
    }

    private record Beside(double along, double offset, double angle) {
        static Beside of(Geometry line, Coordinate point) {
            LengthIndexedLine indexed = new LengthIndexedLine(line);
            double along = indexed.project(point);
            Coordinate before = indexed.extractPoint(Math.max(0, along - 0.01));
            Coordinate after = indexed.extractPoint(along + 0.01);
            double offset = indexed.extractPoint(along).distance(point) * Orientation.index(before, after, point);
            return new Beside(along, offset, Angle.angle(before, after));
        }
    }

    private void checkOverlaps() {
        record Covered(Object what, Envelope box) {}
        List<Covered> all = Stream.concat(
                        schematic.objects().stream().map(each -> new Covered(each.object(), envelope(each.box()))),
                        schematic.labels().stream()
                                .map(each -> new Covered("label " + each.text(), envelope(each.box()))))
                .toList();
        STRtree index = new STRtree();
        all.forEach(each -> index.insert(each.box, each));
        for (Covered one : all) {
            for (Covered other : found(index, one.box, Covered.class)) {
                expect(
                        one.equals(other) || one.box.intersection(other.box).getArea() == 0,
                        "overlap",
                        one.what,
                        other.what);
            }
        }
    }

    private static Envelope envelope(Box box) {
        return new Envelope(box.x(), box.right(), box.y(), box.bottom());
    }

    private static <T> List<T> found(STRtree index, Envelope area, Class<T> type) {
        List<?> found = index.query(area);
        return found.stream().map(type::cast).toList();
    }

    private void expect(boolean holds, String fault, Object... things) {
        if (!holds) {
            faults.add(fault + ": " + List.of(things));
        }
    }
}
