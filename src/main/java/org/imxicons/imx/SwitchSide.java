package org.imxicons.imx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.jspecify.annotations.Nullable;

/** Gives a single switch the side that IMX 1.2.4 states. Later versions only name the passages that diverge. */
record SwitchSide(NetworkSettings.Switches names, NetworkSettings.Derived derived) {
    /** @param onMissingPassage gets the key that names a passage which the switch does not have */
    void derive(ObjectDraft draft, Consumer<String> onMissingPassage) {
        Map<String, String> stated = draft.properties();
        String key = names.diverging().names().stream()
                .filter(stated::containsKey)
                .findFirst()
                .orElse(null);
        if (key == null || stated.containsKey(derived.side())) {
            return;
        }
        NameList puics = new NameList(NameList.words(names.diverging().text(stated)));
        List<ImxObject> diverging = new ArrayList<>();
        List<ImxObject> others = new ArrayList<>();
        for (ImxObject child : draft.children) {
            if (names.passages().hasTagOf(child.path())) {
                (puics.hasWord(child.puic()) ? diverging : others).add(child);
            }
        }
        if (!puics.names().stream()
                .allMatch(puic -> diverging.stream().anyMatch(p -> p.puic().equalsIgnoreCase(puic)))) {
            onMissingPassage.accept(key);
            return;
        }
        boolean symmetric = diverging.size() > 1;
        String side = symmetric ? derived.both() : side(draft.shape.point, diverging.get(0), others);
        if (side != null) {
            draft.put(draft.root.attribute(derived.side().replace("@", "")), side);
            if (!stated.containsKey(derived.symmetry())) {
                draft.put(
                        draft.root.attribute(derived.symmetry().replace("@", "")),
                        symmetric ? derived.symmetric() : derived.asymmetric());
            }
        }
    }

    /** On which side of the through leg the diverging one ends, seen from the toe; without geometry, which leg it is. */
    private @Nullable String side(@Nullable Point toe, ImxObject diverging, List<ImxObject> others) {
        Point branch = reach(toe, diverging);
        for (ImxObject other : others) {
            Point through = reach(toe, other);
            boolean alongside = through.x() * branch.x() + through.y() * branch.y() > 0;
            double turn = through.x() * branch.y() - through.y() * branch.x();
            if (alongside && turn != 0 && !names.stem().hasWord(names.leg().text(other.properties()))) {
                return turn > 0 ? derived.left() : derived.right();
            }
        }
        String leg = names.leg().text(diverging.properties());
        return names.leftLeg().hasWord(leg) ? derived.left() : names.rightLeg().hasWord(leg) ? derived.right() : null;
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
