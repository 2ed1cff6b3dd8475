package org.imxicons.publish.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.geometry.Direction;
import org.imxicons.geometry.DirectionFinder;
import org.imxicons.geometry.Polyline;
import org.imxicons.geometry.RailNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.MicroLink;
import org.imxicons.imx.Point;
import org.imxicons.publish.ResolvedObject;

/** One situation of a design: first it learns the tracks, and then it can put objects on the map. */
final class Situation {
    /** A piece of track, or a line that gives context, such as a platform's edge. */
    record Line(String puic, String path, String name, Polyline course) {}

    final String name;
    final int number;
    final List<Line> tracks = new ArrayList<>();
    final List<Line> otherLines = new ArrayList<>();
    final Extent extent = new Extent();

    private final RailNetwork network = new RailNetwork();
    private final DirectionFinder directions = new DirectionFinder(network);
    private final Visibility visibility = new Visibility();

    Situation(String name, int number) {
        this.name = name;
        this.number = number;
    }

    /** Its name in words: {@code New situation}. */
    String title() {
        return name.isEmpty() ? "Design" : name.replaceFirst("(?<=.)Situation$", " situation");
    }

    void learn(ImxObject top, List<ResolvedObject> points) {
        network.add(top);
        top.tree().forEach(object -> {
            for (Polyline course : RailNetwork.linesOf(object)) {
                Line line = new Line(object.puic(), object.path(), object.name(), course);
                (RailNetwork.isTrack(object) ? tracks : otherLines).add(line);
                course.points().forEach(extent::include);
            }
        });
        for (ResolvedObject resolved : points) {
            Point place = resolved.object().point().orElse(null);
            if (place != null && !resolved.drawnByParent()) {
                extent.include(place);
                visibility.learn(resolved.symbol(), place);
            }
        }
    }

    void learn(MicroLink link) {
        network.add(link);
    }

    boolean isRemote(Point point) {
        return network.isRemote(point);
    }

    MapObject place(ResolvedObject resolved, Symbols symbols) {
        ImxObject object = resolved.object();
        Optional<Direction> direction = directions.of(object);
        Point point = object.point().orElse(null);
        Mark mark = null;
        if (point != null && !resolved.drawnByParent()) {
            Icon icon = resolved.symbol();
            String label = visibility.isMain(icon) && object.parent().isEmpty() ? Mark.shortened(object.name()) : "";
            mark = new Mark(
                    point,
                    direction.map(Direction::heading).orElse(0.0) - 90,
                    symbols.of(icon),
                    visibility.furthestScale(icon, point),
                    label,
                    !label.isEmpty() && network.isOnTrack(point));
        }
        return new MapObject(resolved, this, direction.orElse(null), mark);
    }
}
