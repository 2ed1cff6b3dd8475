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

    /** {@return the number of point objects on the map, sub-objects included} */
    public int pointObjects() {
        return pointObjects;
    }

    /** {@return the number of point objects that are drawn as a placeholder, because their kind is not known} */
    public int placeholders() {
        return placeholders;
    }

    /** {@return the number of point objects that stand upright because no direction was found for them} */
    public int undirected() {
        return undirected;
    }

    /** {@return the number of objects that the map has as a line, including those that are off by default} */
    public int lines() {
        return lines;
    }

    /** {@return the number of objects that the map has as an area, including a project's own areas} */
    public int areas() {
        return areas;
    }

    /** {@return the number of objects whose place could not be worked out, by keys of the form {@code path: reason}} */
    public SortedMap<String, Integer> notPlaced() {
        return Collections.unmodifiableSortedMap(notPlaced);
    }

    /** {@return the scale at which the plan is drawn, such as 1000 for 1:1000} */
    public int planScale() {
        return planScale;
    }

    /** {@return the number of point symbols within the area of the plan} */
    public int planSymbols() {
        return planSymbols;
    }

    /** {@return the number of point symbols that the plan draws small, because its scale has no room for them} */
    public int smallPlanSymbols() {
        return smallPlanSymbols;
    }

    /**
     * {@return a line for each thing that the map lacks, such as the schematic of a design without tracks} A last
     * line names any files of an earlier run that are still in the folder, and do not belong to this map.
     */
    public List<String> warnings() {
        return warnings;
    }
}
