package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.imx.warning.Warning;

/** Names the parts of a design that the reader passed over, which a comparison therefore cannot have seen. */
public final class UnreadParts {
    private UnreadParts() {}

    public static List<String> phrases(String design, String situation, List<Warning> warnings) {
        List<String> phrases = new ArrayList<>();
        Map<String, Integer> withoutPuic = new TreeMap<>();
        for (Warning warning : warnings) {
            switch (warning.kind()) {
                case UNREAD_ELEMENTS ->
                    phrases.add("elements of " + design + " that are not read ("
                            + warning.values().get(0) + ")");
                case FILE_NOT_LISTED, FILE_NOT_CORE, FILE_PASSED_OVER ->
                    phrases.add("the file " + warning.file() + ", which is not read");
                case FILE_MISSING ->
                    phrases.add("the file " + warning.values().get(0) + ", which " + design + " lacks");
                case NO_PUIC -> {
                    if (warning.situation().equals(situation)) {
                        withoutPuic.merge(warning.objects().get(0).path(), 1, Integer::sum);
                    }
                }
                default -> {}
            }
        }
        if (!withoutPuic.isEmpty()) {
            phrases.add(withoutPuic.entrySet().stream()
                    .map(kind -> kind.getValue() + " " + kind.getKey())
                    .collect(Collectors.joining(", ", "objects of " + design + " that have no puic (", ")")));
        }
        return phrases;
    }
}
