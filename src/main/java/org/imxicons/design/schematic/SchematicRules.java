package org.imxicons.design.schematic;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Internals;
import org.imxicons.definition.FileKind;
import org.imxicons.definition.YamlNode;
import org.imxicons.design.schematic.layout.Grid;

/** What {@code schematic.yaml} says. */
final class SchematicRules {
    enum Seat {
        BESIDE,
        ON_TRACK,
        AS_IT_STANDS,
        ACROSS,
        FORK,
        BLOCK,
        NUMBER,
        NOWHERE
    }

    record Appearance(Seat seat, boolean named) {}

    final int mostConnections;
    final Grid grid;
    final double nameSize;
    final double kilometreStep;

    private final YamlNode settings;
    private final Map<String, YamlNode> tags = new HashMap<>();
    private final Map<List<String>, Appearance> known = new HashMap<>();

    SchematicRules(IconLibrary library) {
        settings = Internals.ENGINE.of(library).definitions().settings(FileKind.SCHEMATIC);
        mostConnections = (int) settings.get("mostConnections").number();
        grid = new Grid(
                settings.get("trackSpacing").number(),
                settings.get("diagonalRun").number());
        nameSize = settings.get("nameSize").number();
        kilometreStep = settings.get("kilometreStep").number();
        settings.get("tags")
                .entries()
                .forEach(entry -> tags.put(lower(entry.key().text()), entry.value()));
    }

    Appearance of(String path, Icon icon) {
        return known.computeIfAbsent(List.of(path, icon.name()), key -> {
            YamlNode byIcon = settings.get("icons").get(icon.name());
            List<YamlNode> rules = List.of(
                    byIcon,
                    tags.getOrDefault(lower(path.substring(path.lastIndexOf('.') + 1)), byIcon),
                    settings.get("families").get(icon.family()),
                    settings.get("prominences").get(lower(icon.prominence().name())));
            Seat seat = first(rules, "sits")
                    .map(word -> Seat.valueOf(word.text().replace('-', '_').toUpperCase(Locale.ROOT)))
                    .orElse(Seat.NOWHERE);
            return new Appearance(
                    seat, first(rules, "named").filter(YamlNode::isTrue).isPresent());
        });
    }

    private static Optional<YamlNode> first(List<YamlNode> rules, String key) {
        return rules.stream()
                .map(rule -> rule.get(key))
                .filter(YamlNode::isScalar)
                .findFirst();
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
