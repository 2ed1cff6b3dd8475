package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.Match;

/**
 * All that decides a picture, whatever its style.
 *
 * @param texts what each of {@link #valueParts} shows; empty where it shows no value
 * @param children the sub-objects that are drawn with it
 */
public record Composition(Match match, List<String> texts, List<Composition> children, Pose pose) {
    /** More would not stay on the canvas. */
    static final int MOST_CHILDREN = 3;

    Composition(Match match, List<String> texts) {
        this(match, texts, List.of(), Pose.PLAIN);
    }

    public IndexedIcon entry() {
        return match.entry();
    }

    public IconDefinition icon() {
        return match.entry().icon();
    }

    /** The parts of an icon and its stamps that draw a value, in order. */
    public static List<Part> valueParts(Match match) {
        List<Part> parts = new ArrayList<>(match.entry().icon().parts());
        for (Stamp stamp : match.stamps()) {
            parts.addAll(stamp.parts());
        }
        parts.removeIf(part -> part.value() == null);
        return parts;
    }

    /** Whether there is room for this sub-object, on an anchor that it names. */
    @SuppressWarnings("ReferenceEquality") // The same version of the same library, not one that looks like it.
    public boolean holds(Composition child) {
        IconDefinition.Joint joint = child.icon().joins();
        return joint != null
                && children.size() < MOST_CHILDREN
                && child.children.isEmpty()
                && child.entry().catalogue() == entry().catalogue()
                && entry().anchors().contains(joint.anchor().text());
    }

    /** With one more sub-object, which it {@link #holds}. */
    public Composition with(Composition child) {
        List<Composition> more = new ArrayList<>(children);
        more.add(child.in(Pose.PLAIN));
        return new Composition(match, texts, List.copyOf(more), pose);
    }

    Composition in(Pose other) {
        return new Composition(match, texts, children, other);
    }
}
