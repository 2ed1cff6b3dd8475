package org.imxicons.imx;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NetworkSettings.Bounds;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that lie wholly outside the bounds. Where most of a design lies inside, they are strays and each
 * gets a warning. Otherwise the design as a whole is in other coordinates, and gets one warning.
 */
final class StrayObjects {
    private static final int MOST_NAMED = 20;

    private record Outside(Mention object, Point place) {}

    private final Bounds bounds;
    private final boolean forDrawing;
    private final List<Outside> kept = new ArrayList<>();
    private final List<ImxObject> toDrop = new ArrayList<>();
    private long inside;
    private long outside;
    private long atOrigin;
    private @Nullable Point example;
    private boolean systemReported;

    /** @param forDrawing whether strays lose their geometry; if not, only the first few are held in memory */
    StrayObjects(Bounds bounds, boolean forDrawing) {
        this.bounds = bounds;
        this.forDrawing = forDrawing;
    }

    /** The coordinates of a point outside the bounds, with the likely cause if there is one. */
    static String describe(Point place, Bounds bounds) {
        String text = plain(place.x()) + "," + plain(place.y());
        if (isOrigin(place)) {
            return text + " (probably a stand-in for unknown coordinates)";
        } else if (looksLikeDegrees(place.x(), place.y()) || looksLikeDegrees(place.y(), place.x())) {
            return text + " (probably degrees instead of RD metres)";
        }
        return bounds.contain(place.y(), place.x()) ? text + " (x and y are probably swapped)" : text;
    }

    /** Hears the other warnings: a foreign {@code srsName} has already explained a design that lies outside. */
    void notice(Warning warning) {
        systemReported |= warning.kind() == WarningKind.NOT_RD_NEW;
    }

    /** Takes an object and its sub-objects. Stray corners are gone by now, so one corner tells where an object is. */
    void check(ImxObject object) {
        Point place = object.anyCorner();
        if (place != null && bounds.contain(place.x(), place.y())) {
            inside++;
        } else if (place != null) {
            outside++;
            atOrigin += isOrigin(place) ? 1 : 0;
            example = example == null || isOrigin(example) ? place : example;
            if (forDrawing || kept.size() < MOST_NAMED) {
                kept.add(new Outside(mention(object), place));
            }
            if (forDrawing) {
                toDrop.add(object);
            }
        }
        for (ImxObject child : object.children()) {
            check(child);
        }
    }

    void finish(Path design, Consumer<Warning> warnings) {
        // Objects at 0,0 say nothing about where the design is, however many there are.
        if (inside > 0 && inside >= outside - atOrigin) {
            reportStrays(design, warnings);
            toDrop.forEach(ImxObject::dropGeometry);
        } else if (example != null && !systemReported) {
            String subject = inside == 0 ? "the design lies" : "most of the design lies";
            warnings.accept(Warning.ofFile(
                    WarningKind.DESIGN_OUTSIDE_BOUNDS, design.toString(), 0, subject, describe(example, bounds)));
        }
    }

    private void reportStrays(Path design, Consumer<Warning> warnings) {
        String outcome = forDrawing ? "; it is left off the map" : "";
        for (Outside stray : kept.subList(0, Math.min(MOST_NAMED, kept.size()))) {
            warnings.accept(Warning.ofObjects(
                    WarningKind.OUTSIDE_BOUNDS, List.of(stray.object()), describe(stray.place(), bounds) + outcome));
        }
        long more = outside - MOST_NAMED;
        if (more > 0) {
            warnings.accept(new Warning(
                    WarningKind.MORE_OUTSIDE_BOUNDS,
                    design.toString(),
                    0,
                    false,
                    List.of(more == 1 ? "1 more object lies" : more + " more objects lie"),
                    kept.stream()
                            .skip(MOST_NAMED)
                            .map(stray -> stray.object()
                                    .because("it lies outside the Netherlands, at " + describe(stray.place(), bounds)))
                            .toList()));
        }
    }

    private static Mention mention(ImxObject object) {
        return Mention.of(object.file(), object.line(), object.situation(), object.path(), object.properties());
    }

    private static boolean isOrigin(Point place) {
        return place.x() == 0 && place.y() == 0;
    }

    /** Only degrees in or near the country count, because made-up coordinates are small numbers too. */
    private static boolean looksLikeDegrees(double longitude, double latitude) {
        return longitude > 2 && longitude < 9 && latitude > 49 && latitude < 55;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
