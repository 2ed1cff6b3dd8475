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
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.design.DesignObject;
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

    private static final int LONGEST_NAME = 24;

    final int mostConnections;
    final Grid grid;
    final double nameSize;
    final double kilometreStep;

    private final YamlNode settings;
    private final List<String> noNames;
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
        noNames = settings.get("noNames").scalars().stream()
                .map(word -> lower(word.text()))
                .toList();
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

    /** An object's name as it is written: on one line, and cut short if it is a sentence. */
    String nameOf(DesignObject object) {
        String name = object.name().replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (noNames.contains(lower(name))) {
            return "";
        }
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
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
