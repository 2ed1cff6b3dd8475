package org.imxicons.publish.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Where the map and the schematic draw objects, for {@code placement.js} and {@code sheet.js}. On both, y is up. */
record PlacementRows(PageJson json, PageSymbols symbols, Numbering<DesignObject> objects) {
    /** Little more than a pixel at the closest zoom. */
    private static final double TOLERANCE_METRES = 0.02;

    private static final int FEW_CORNERS = 8;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** A mark has no place of its own, because it stands on its object's. */
    void writeMap(PlacedSituation situation) {
        json.put("area", sidesOf(situation.view())).table("marks", situation.points(), point -> {
            figure(point.object(), point.symbol().icon()).put("rotation", point.rotation());
            json.put("furthestScale", point.furthestScale()).text("label", point.label());
            json.put("onTrack", point.onTrack()).put("remote", point.remote());
        });
        json.table("shapes", situation.shapes(), shape -> {
            figure(shape.object(), shape.symbol().icon()).put("furthestScale", shape.furthestScale());
            json.put(
                    "lines",
                    shape.outlines().stream()
                            .map(line -> steps(simplified(line)))
                            .toList());
            json.text("label", shape.label()).put("labelScale", shape.labelScale());
            json.put("isArea", shape.isArea()).put("isTrack", shape.object().isTrack());
            json.put("shown", shape.shown()).table("ticks", shape.ticks(), tick -> {
                json.put("x", tick.place().x()).put("y", tick.place().y()).put("rotation", tick.rotation());
                json.text("figure", tick.figure()).put("kind", tick.kind()).put("furthestScale", tick.furthestScale());
            });
        });
    }

    void writeSchematic(Schematic schematic) {
        Box area = schematic.bounds();
        json.put("area", List.of(area.x(), -area.bottom(), area.right(), -area.y()));
        json.table("marks", schematic.objects(), mark -> {
            Box box = mark.box();
            figure(mark.object(), mark.symbol()).put("x", mark.x()).put("y", -mark.y());
            Box fork = new Box(box.x() - mark.x(), box.y() - mark.y(), box.width(), box.height());
            json.put("rotation", mark.rotation()).put("fork", mark.isFork() ? fork : null);
        });
        json.table("shapes", schematic.connections(), track -> {
            figure(track.object(), track.object().symbol().orElse(null)).put("lines", onSheet(track.lines()));
        });
        json.table("patches", schematic.shapes(), patch -> {
            coloured(patch.object(), patch.kind().colorName()).put("lines", onSheet(List.of(patch.points())));
            json.put("underTracks", patch.kind().isUnderTracks());
        });
        json.table("texts", schematic.labels(), label -> {
            coloured(label.object(), label.kind().colorName()).text("text", label.text());
            json.put("x", label.x()).put("y", -label.baseline());
            json.put("width", label.box().width()).put("size", label.font().size());
            json.put("bold", label.font().isBold()).put("italic", label.font().isItalic());
        });
        // With the stretch that it covers or the place that it is abreast of, to light up when it is selected.
        json.table("leftOut", schematic.leftOut(), leftOut -> {
            DesignObject object = leftOut.object();
            boolean isPoint = object.imx().isPoint();
            Optional<Icon.Point> point = isPoint ? schematic.pointOf(object) : Optional.empty();
            json.link("object", objects, object).text("reason", leftOut.reason());
            json.put("lines", isPoint ? List.of() : onSheet(schematic.linesOf(object)));
            json.put("x", point.map(Icon.Point::x)).put("y", point.map(at -> -at.y()));
        });
    }

    /** West, south, east and north. */
    static List<Double> sidesOf(Envelope area) {
        return List.of(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
    }

    /** A line in hundredths, with each point as the step from the one before. */
    static long[] steps(List<Point> line) {
        long[] steps = new long[2 * line.size()];
        Arrays.setAll(
                steps,
                i -> Math.round(100
                        * (i % 2 == 0 ? line.get(i / 2).x() : line.get(i / 2).y())));
        for (int i = steps.length - 1; i >= 2; i--) {
            steps[i] -= steps[i - 2];
        }
        return steps;
    }

    private PageJson figure(DesignObject object, @Nullable Icon symbol) {
        return json.link("object", objects, object).link("symbol", symbols.icons, symbol);
    }

    private PageJson coloured(Optional<DesignObject> object, String colour) {
        return json.link("object", objects, object.orElse(null)).text("colour", symbols.colour(colour));
    }

    private static List<long[]> onSheet(List<List<Icon.Point>> lines) {
        return lines.stream()
                .map(line -> steps(
                        line.stream().map(at -> new Point(at.x(), -at.y())).toList()))
                .toList();
    }

    /** Surveyed tracks have a corner every metre or so, and each section and route repeats them. */
    private static List<Point> simplified(List<Point> line) {
        if (line.size() <= FEW_CORNERS) {
            return line;
        }
        Coordinate[] corners = new Coordinate[line.size()];
        Arrays.setAll(corners, i -> new Coordinate(line.get(i).x(), line.get(i).y()));
        return Arrays.stream(DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(corners), TOLERANCE_METRES)
                        .getCoordinates())
                .map(corner -> new Point(corner.x, corner.y))
                .toList();
    }
}
