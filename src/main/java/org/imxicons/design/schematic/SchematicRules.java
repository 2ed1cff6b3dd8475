package org.imxicons.design.schematic;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.definition.settings.SchematicSettings;
import org.imxicons.definition.settings.SchematicSettings.Entry;
import org.imxicons.definition.settings.SchematicSettings.Seat;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.layout.Grid;
import org.imxicons.support.DottedNames;

/** Applies {@code schematic.yaml} to objects: whether and how each appears, and under what name. */
final class SchematicRules {
    record Appearance(Seat seat, boolean named) {}

    private static final int LONGEST_NAME = 24;

    final SchematicSettings settings;
    final Grid grid;

    private final Map<String, Entry> tags = new HashMap<>();
    private final Map<List<String>, Appearance> known = new HashMap<>();

    SchematicRules(SchematicSettings settings) {
        this.settings = settings;
        grid = new Grid(settings.trackSpacing(), settings.diagonalRun());
        settings.tags().forEach((tag, entry) -> tags.put(lower(tag), entry));
    }

    Appearance of(String path, Icon icon) {
        return known.computeIfAbsent(List.of(path, icon.name()), key -> {
            List<Entry> entries = Stream.of(
                            settings.icons().get(icon.name()),
                            tags.get(lower(DottedNames.last(path))),
                            settings.families().get(icon.family()),
                            settings.prominences().get(lower(icon.prominence().name())))
                    .filter(Objects::nonNull)
                    .toList();
            return new Appearance(
                    entries.stream()
                            .flatMap(entry -> Stream.ofNullable(entry.sits()))
                            .findFirst()
                            .orElse(Seat.NOWHERE),
                    entries.stream()
                            .flatMap(entry -> Stream.ofNullable(entry.named()))
                            .findFirst()
                            .orElse(false));
        });
    }

    /** An object's name as it is written: on one line, and cut short if it is a sentence. */
    String nameOf(DesignObject object) {
        String name = object.name().replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (settings.noNames().stream().anyMatch(name::equalsIgnoreCase)) {
            return "";
        }
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
