package org.imxicons.design;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.Icon;

/** Gives the objects of a situation their icons and symbols, once their places and sides are known. */
final class SymbolChooser {
    private SymbolChooser() {}

    static void choose(Situation situation, List<PointObject> points) {
        for (PointObject point : points) {
            DesignObject object = situation.of(point.imx());
            object.icon = point.icon();
            object.combined = point.combinedIcon().orElse(null);
            object.drawnByParent = point.drawnByParent();
            if (object.point().isPresent() && !point.drawnByParent()) {
                finish(object, point.symbol());
            }
        }
        Set<String> placeablePaths = situation.objects().stream()
                .filter(object -> object.geometrySource().isPresent()
                        || object.whyNotPlaced().isPresent())
                .map(DesignObject::path)
                .collect(Collectors.toSet());
        List<DesignObject> others = situation.otherThanPoints();
        for (DesignObject object : others) {
            choose(object, situation.icons.iconOf(object.imx(), object.kindOfPlace()), placeablePaths);
        }
        NeighbourShades.assign(others);
    }

    /** An object should have a place if others of its path do, or if the catalogue has a line for it. */
    private static void choose(DesignObject object, Icon icon, Set<String> placeablePaths) {
        if (object.geometrySource().isPresent()) {
            object.icon = icon;
            finish(object, icon);
        } else if (placeablePaths.contains(object.path()) || !icon.isPlaceholder()) {
            object.icon = icon.isPlaceholder() && object.whyNotPlaced.isEmpty() ? null : icon;
            if (object.whyNotPlaced.isEmpty() && object.position == null) {
                object.whyNotPlaced = "the file gives it no coordinates, fragments or limits";
            }
        }
    }

    private static void finish(DesignObject object, Icon symbol) {
        Icon sided = object.side == null ? symbol : symbol.onSide(object.side);
        object.unturned = sided.withStatusOf(object.statusHolder().properties());
    }
}
