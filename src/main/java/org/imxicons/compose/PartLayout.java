package org.imxicons.compose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Snippet;
import org.imxicons.definition.Stamp;
import org.imxicons.svg.Svg;

/** Places a composition's parts one after the other along +x, and its stamps and sub-objects on their anchors. */
final class PartLayout {
    /** A snippet with its transform and lettering; both may be empty. */
    record Placed(Snippet snippet, String transform, String text) {}

    /** A position, within a transform that is written before it. */
    private record Frame(String within, double x, double y) {
        Frame moved(double dx, double dy) {
            return new Frame(within, x + dx, y + dy);
        }

        String transform() {
            String move = Svg.number(x) + ", " + Svg.number(y);
            return move.equals("0, 0") ? within : (within + " translate(" + move + ")").strip();
        }
    }

    /** Something that goes on an anchor. It is placed in a frame, and says how long it is. */
    private interface Addition {
        double place(Frame frame, List<Placed> into);
    }

    private final Map<String, Snippet> snippets;

    PartLayout(Map<String, Snippet> snippets) {
        this.snippets = snippets;
    }

    /** In drawing order: additions lie on top of the icon's own parts. */
    List<Placed> of(Composition composition) {
        List<Placed> placed = new ArrayList<>();
        place(composition, new Frame("", 0, 0), placed);
        return placed;
    }

    private double place(Composition composition, Frame frame, List<Placed> into) {
        Iterator<String> values = composition.texts().iterator();
        List<String> ownTexts = texts(composition.icon().parts(), values);
        Map<String, List<Addition>> additions = new HashMap<>();
        for (Stamp stamp : composition.match().stamps()) {
            List<String> texts = texts(stamp.parts(), values);
            additions
                    .computeIfAbsent(stamp.anchor().text(), first -> new ArrayList<>())
                    .add((at, list) -> place(stamp.parts(), texts, new HashMap<>(), at, list));
        }
        for (Composition child : composition.children()) {
            IconDefinition.Joint joint = Objects.requireNonNull(child.icon().joins());
            additions
                    .computeIfAbsent(joint.anchor().text(), first -> new ArrayList<>())
                    .add((at, list) -> place(child, at.moved(-joint.x(), -joint.y()), list));
        }
        return place(composition.icon().parts(), ownTexts, additions, frame, into);
    }

    private double place(
            List<Part> parts,
            List<String> texts,
            Map<String, List<Addition>> additions,
            Frame start,
            List<Placed> into) {
        List<Placed> onTop = new ArrayList<>();
        double length = 0;
        for (int i = 0; i < parts.size(); i++) {
            Snippet snippet =
                    Objects.requireNonNull(snippets.get(parts.get(i).snippet().text()));
            Frame frame = start.moved(length, 0);
            Scalar transform = parts.get(i).transform();
            if (transform != null) {
                frame = new Frame((frame.transform() + " " + transform).strip(), 0, 0);
            }
            into.add(new Placed(snippet, frame.transform(), texts.get(i)));
            double end = snippet.length();
            for (Snippet.Anchor anchor : snippet.anchors()) {
                double x = anchor.x();
                for (Addition addition : additions.getOrDefault(anchor.name(), List.of())) {
                    x += addition.place(frame.moved(x, anchor.y()), onTop);
                    end = anchor.grows() ? Math.max(end, x) : end;
                }
                additions.remove(anchor.name());
            }
            length += end;
        }
        into.addAll(onTop);
        return length;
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
