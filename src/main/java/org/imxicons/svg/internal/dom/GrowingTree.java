package org.imxicons.svg.internal.dom;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A tree and the children that were added to it since. Adding copies nothing, so many single additions stay cheap. */
public record GrowingTree(Element base, @Nullable GrowingTree before, List<Element> added) {
    public GrowingTree(Element base) {
        this(base, null, List.of());
    }

    public GrowingTree add(List<Element> children) {
        return new GrowingTree(base, this, children);
    }

    /**
     * The tree as it was given, or else a new one with all that was added.
     *
     * @param copy makes the new one's start from the given tree
     * @param finish completes the new one
     */
    public Element build(UnaryOperator<Element> copy, UnaryOperator<Element> finish) {
        if (before == null) {
            return base;
        }
        Deque<List<Element>> steps = new ArrayDeque<>();
        for (GrowingTree step = this; step != null; step = step.before) {
            steps.push(step.added);
        }
        Element tree = copy.apply(base);
        steps.forEach(children -> children.forEach(child -> tree.appendChild(SvgNode.movedCopy(child))));
        return finish.apply(tree);
    }
}
