package org.imxicons.imx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a single switch the {@code divergingDirection} and {@code isSymmetric} that IMX 1.2.4 states. Later versions
 * only name the passages that diverge.
 */
final class SwitchSide {
    private static final String UNKNOWN = "Unknown";
    private static final String SYMMETRIC = "Symmetric";

    private SwitchSide() {}

    static boolean appliesTo(String path) {
        return path.equals("SingleSwitch");
    }

    static void derive(ObjectDraft draft, Consumer<String> problems) {
        Map<String, String> stated = draft.properties();
        String references = stated.get("DivergingPassageRefs");
        if (references == null || stated.containsKey("@divergingDirection")) {
            return;
        }
        List<ImxObject> diverging = new ArrayList<>();
        List<ImxObject> others = new ArrayList<>();
        List<String> puics = List.of(references.toLowerCase(Locale.ROOT).split("\\s+", -1));
        for (ImxObject child : draft.children) {
            if (child.path().endsWith(".Passage")) {
                (puics.contains(child.puic().toLowerCase(Locale.ROOT)) ? diverging : others).add(child);
            }
        }
        if (!puics.stream()
                .allMatch(puic -> diverging.stream().anyMatch(p -> p.puic().equalsIgnoreCase(puic)))) {
            problems.accept("DivergingPassageRefs names a passage that it does not have, so its side is not known");
            return;
        }
        String side = diverging.size() > 1 ? SYMMETRIC : side(draft.shape.point, diverging.get(0), others);
        if (!side.equals(UNKNOWN)) {
            draft.put(draft.root.attribute("divergingDirection"), side);
            if (!stated.containsKey("@isSymmetric")) {
                draft.put(draft.root.attribute("isSymmetric"), side.equals(SYMMETRIC) ? "True" : "False");
            }
        }
    }

    /** Seen from the toe, on which side of the through leg the diverging one ends; without geometry, its side tag. */
    private static String side(@Nullable Point toe, ImxObject diverging, List<ImxObject> others) {
        Point branch = reach(toe, diverging);
        for (ImxObject other : others) {
            Point through = reach(toe, other);
            boolean alongside = through.x() * branch.x() + through.y() * branch.y() > 0;
            double turn = through.x() * branch.y() - through.y() * branch.x();
            if (alongside && turn != 0 && !sideTag(other).equals("V")) {
                return turn > 0 ? "Left" : "Right";
            }
        }
        return switch (sideTag(diverging)) {
            case "L" -> "Left";
            case "R" -> "Right";
            default -> UNKNOWN;
        };
    }

    private static String sideTag(ImxObject passage) {
        return passage.properties().getOrDefault("@sideTag", "").toUpperCase(Locale.ROOT);
    }

    /** From the toe to the far end of a passage, which may be drawn in either direction; zero if either is unknown. */
    private static Point reach(@Nullable Point toe, ImxObject passage) {
        if (toe == null || passage.lines().isEmpty()) {
            return new Point(0, 0);
        }
        List<Point> line = passage.lines().get(0);
        Point first = minus(line.get(0), toe);
        Point last = minus(line.get(line.size() - 1), toe);
        return Math.hypot(first.x(), first.y()) > Math.hypot(last.x(), last.y()) ? first : last;
    }

    private static Point minus(Point point, Point origin) {
        return new Point(point.x() - origin.x(), point.y() - origin.y());
    }
}
