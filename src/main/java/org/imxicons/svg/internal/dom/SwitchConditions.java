package org.imxicons.svg.internal.dom;

import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Conditional content, as a reader of English with no extensions sees it. */
public final class SwitchConditions {
    private static final Set<String> NO_CHOICE = Set.of(
            "metadata",
            "title",
            "desc",
            "script",
            "style",
            "foreignObject",
            "animate",
            "animateTransform",
            "set",
            "flowRoot");

    private SwitchConditions() {}

    /** The child of a {@code <switch>} that is drawn. */
    public static Optional<Element> chosen(Element choice) {
        return Dom.children(choice).stream()
                .filter(child -> !NO_CHOICE.contains(child.tagName()) && hold(child))
                .findFirst();
    }

    public static boolean hold(Element element) {
        return !Dom.has(element, "requiredExtensions")
                && (!Dom.has(element, "systemLanguage")
                        || Dom.get(element, "systemLanguage").matches("(?s)(.*,)?\\s*en\\b.*"));
    }
}
