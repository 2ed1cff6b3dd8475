package org.imxicons.publish;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;

/** What a map holds. The counts are of all its situations together, except those of the plan. */
public final class MapReport {
    private final int pointObjects;
    private final int placeholders;
    private final int undirected;
    private final int lines;
    private final int areas;
    private final SortedMap<String, Integer> notPlaced = new TreeMap<>();
    private final int planScale;
    private final int planSymbols;
    private final int smallPlanSymbols;
    private final List<String> warnings;

    MapReport(List<PlacedSituation> situations, Plan plan, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        List<DesignObject> objects = situations.stream()
                .flatMap(situation -> situation.objects().stream())
                .toList();
        List<PlacedShape> shapes = situations.stream()
                .flatMap(situation -> situation.shapes().stream())
                .toList();
        lines = (int) shapes.stream().filter(shape -> !shape.isArea()).count();
        areas = (int) shapes.stream()
                .filter(PlacedShape::isArea)
                .map(shape -> shape.object().imx())
                .distinct()
                .count();
        for (DesignObject object : objects) {
            object.whyNotPlaced().ifPresent(reason -> notPlaced.merge(object.path() + ": " + reason, 1, Integer::sum));
        }
        List<DesignObject> points =
                objects.stream().filter(object -> object.imx().isPoint()).toList();
        pointObjects = points.size();
        placeholders = (int) points.stream()
                .flatMap(object -> object.icon().stream())
                .filter(Icon::isPlaceholder)
                .count();
        undirected = (int)
                points.stream().filter(object -> object.direction().isEmpty()).count();
        planScale = plan.scale();
        planSymbols = plan.objects();
        smallPlanSymbols = plan.small();
    }

    /**
     * Counts the point objects of the map.
     *
     * @return their number, with sub-objects
     */
    public int pointObjects() {
        return pointObjects;
    }

    /**
     * Counts the point objects whose kind the definitions do not know.
     *
     * @return the number that are drawn as a placeholder
     */
    public int placeholders() {
        return placeholders;
    }

    /**
     * Counts the point objects for which no direction was found.
     *
     * @return the number whose symbol stands upright for that reason
     */
    public int undirected() {
        return undirected;
    }

    /**
     * Counts the objects that the map has as a line.
     *
     * @return their number, with those that are off until they are asked for
     */
    public int lines() {
        return lines;
    }

    /**
     * Counts the objects that the map has as an area.
     *
     * @return their number, with a project's own areas
     */
    public int areas() {
        return areas;
    }

    /**
     * Counts the objects that should have a place on the map, and whose place could not be worked out.
     *
     * @return their number by path and reason, which a key has as {@code path: reason}
     */
    public SortedMap<String, Integer> notPlaced() {
        return Collections.unmodifiableSortedMap(notPlaced);
    }

    /**
     * Gives the scale at which the plan is drawn.
     *
     * @return 1000 for 1:1000
     */
    public int planScale() {
        return planScale;
    }

    /**
     * Counts the point symbols on the plan.
     *
     * @return the number within its area
     */
    public int planSymbols() {
        return planSymbols;
    }

    /**
     * Counts the point symbols that the plan draws small, because its scale has no room for them.
     *
     * @return their number, which a closer scale lowers
     */
    public int smallPlanSymbols() {
        return smallPlanSymbols;
    }

    /**
     * Says what the map had to do without, such as the schematic of a design that has no usable network.
     *
     * @return a line for each, with the reason
     */
    public List<String> warnings() {
        return warnings;
    }
}
