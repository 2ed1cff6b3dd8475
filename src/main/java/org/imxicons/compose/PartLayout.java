package org.imxicons.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;

/** Places a composition's parts one after the other along +x, and its stamps and sub-objects on their anchors. */
record PartLayout(Definitions definitions, SnippetBounds bounds, AnchorFitting fitting, Pose pose) {
    /** Between a drawing and what goes on one of its outer anchors. */
    private static final double GAP = 0.3;

    private static final String MIRROR = "scale(1, -1)";

    /**
     * A position, within a transform that is written before it.
     *
     * @param across whether it has been taken to the other side of the icon's axis already
     */
    private record Frame(String within, double x, double y, boolean across) {
        static final Frame ORIGIN = new Frame("", 0, 0, false);

        Frame moved(double dx, double dy) {
            return new Frame(within, x + dx, y + dy, across);
        }

        /** The same place on the other side of the axis, and the right way round. */
        Frame otherSide() {
            return across ? this : new Frame(within.isEmpty() ? "" : MIRROR + " " + within + " " + MIRROR, x, -y, true);
        }

        String transform() {
            if (x == 0 && y == 0) {
                return within;
            }
            String move = Svg.number(x) + ", " + Svg.number(y);
            return move.equals("0, 0") ? within : (within + " translate(" + move + ")").strip();
        }
    }

    /** Something that goes on an anchor. It is placed in a frame, and says how long it is. */
    private interface Addition {
        double place(Frame frame, List<PlacedPart> into);
    }

    /** In drawing order: additions lie on top of the icon's own parts. */
    List<PlacedPart> of(Composition composition) {
        List<PlacedPart> placed = new ArrayList<>();
        place(composition, Frame.ORIGIN, placed);
        return placed;
    }

    /** Parts by themselves, without lettering. */
    List<PlacedPart> of(List<Part> parts) {
        List<PlacedPart> placed = new ArrayList<>();
        place(parts, Collections.nCopies(parts.size(), ""), Map.of(), new HashMap<>(), Frame.ORIGIN, placed);
        return placed;
    }

    private double place(Composition composition, Frame frame, List<PlacedPart> into) {
        Iterator<String> values = composition.texts().iterator();
        List<String> ownTexts = texts(composition.icon().parts(), values);
        Map<String, List<Addition>> additions = new HashMap<>();
        for (Stamp stamp : composition.match().stamps()) {
            List<String> texts = texts(stamp.parts(), values);
            additions
                    .computeIfAbsent(stamp.anchor().text(), first -> new ArrayList<>())
                    .add((at, list) -> place(stamp.parts(), texts, Map.of(), new HashMap<>(), at, list));
        }
        for (Composition child : composition.children()) {
            IconDefinition.Joint joint = Objects.requireNonNull(child.icon().joins());
            additions
                    .computeIfAbsent(joint.anchor().text(), first -> new ArrayList<>())
                    .add((at, list) -> place(child, at.moved(-joint.x(), -joint.y()), list));
        }
        int first = into.size();
        double length =
                place(composition.icon().parts(), ownTexts, fitting.of(composition.entry()), additions, frame, into);
        for (String anchor : Snippet.OUTER_ANCHORS) {
            for (Addition addition : additions.getOrDefault(anchor, List.of())) {
                addition.place(outside(bounds.of(into.subList(first, into.size())), anchor, addition), into);
            }
        }
        return length;
    }

    /** Where an addition clears all that is drawn so far. */
    private Frame outside(Box drawn, String anchor, Addition addition) {
        List<PlacedPart> alone = new ArrayList<>();
        addition.place(Frame.ORIGIN, alone);
        Box own = bounds.of(alone);
        double x = switch (anchor) {
            case "above" -> drawn.right() + GAP - own.x();
            case "below" -> drawn.x() - GAP - own.right();
            default -> drawn.right() - own.right();
        };
        double y = switch (anchor) {
            case "beside" -> drawn.bottom() + GAP - own.y();
            case "beside-left" -> drawn.y() - GAP - own.bottom();
            default -> 0;
        };
        return new Frame("", hundredths(x), hundredths(y), true);
    }

    /** A browser measures with less precision, and must get the same. */
    static double hundredths(double units) {
        return Math.round(units * 100 + 0.01) / 100.0;
    }

    private double place(
            List<Part> parts,
            List<String> texts,
            Map<Integer, List<Snippet.Anchor>> fitted,
            Map<String, List<Addition>> additions,
            Frame start,
            List<PlacedPart> into) {
        List<PlacedPart> onTop = new ArrayList<>();
        double length = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).optional() && texts.get(i).isEmpty()) {
                continue;
            }
            Snippet snippet = definitions.snippet(parts.get(i).snippet());
            Frame frame = start.moved(length, 0);
            Scalar transform = parts.get(i).transform();
            if (transform != null) {
                frame = new Frame((frame.transform() + " " + transform).strip(), 0, 0, frame.across);
            }
            boolean mirrored = pose.mirrors(snippet.side());
            frame = mirrored ? frame.otherSide() : frame;
            into.add(new PlacedPart(
                    snippet,
                    frame.transform(),
                    texts.get(i),
                    mirrored,
                    parts.get(i).color()));
            double end = snippet.length();
            for (Snippet.Anchor anchor : snippet.anchors()) {
                end = Math.max(end, attach(anchor, additions, frame, mirrored, onTop));
            }
            for (Snippet.Anchor anchor : fitted.getOrDefault(i, List.of())) {
                Frame plain = start.moved(length, 0);
                end = Math.max(end, attach(anchor, additions, mirrored ? plain.otherSide() : plain, mirrored, onTop));
            }
            length += end;
        }
        into.addAll(onTop);
        return length;
    }

    /** Places an anchor's additions, and takes them from the map. Gives the least length that they need of its part. */
    private static double attach(
            Snippet.Anchor anchor,
            Map<String, List<Addition>> additions,
            Frame frame,
            boolean mirrored,
            List<PlacedPart> into) {
        double x = anchor.x();
        double needed = Double.NEGATIVE_INFINITY;
        for (Addition addition : additions.getOrDefault(anchor.name(), List.of())) {
            x += addition.place(frame.moved(x, mirrored ? -anchor.y() : anchor.y()), into);
            needed = anchor.grows() ? Math.max(needed, x) : needed;
        }
        additions.remove(anchor.name());
        return needed;
    }

    private static List<String> texts(List<Part> parts, Iterator<String> values) {
        List<String> texts = new ArrayList<>();
        for (Part part : parts) {
            String value = part.value() == null ? "" : values.next();
            texts.add(value.isEmpty() ? Objects.toString(part.text(), "") : value);
        }
        return texts;
    }
}
