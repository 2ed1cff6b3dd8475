package org.imxicons.design.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.ValueKind;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.support.Decimals;
import org.imxicons.support.Plural;

/** Warns of the measures, kilometres, ports and directions of a situation that are empty or cannot be read as written. */
final class ValueCheck {
    private final NetworkSettings names;
    private final Consumer<Warning> warnings;
    private final List<Mention> withComma = new ArrayList<>();
    /** A design has few different keys, and each of them occurs very often. */
    private final Map<String, Optional<ValueKind>> kindsByKey = new HashMap<>();

    private ValueCheck(NetworkSettings names, Consumer<Warning> warnings) {
        this.names = names;
        this.warnings = warnings;
    }

    /** Gives a warning for each value that cannot be read, and one for all numbers with a decimal comma. */
    static void run(Stream<ImxObject> elements, NetworkSettings names, Consumer<Warning> warnings) {
        ValueCheck check = new ValueCheck(names, warnings);
        elements.forEachOrdered(check::checkElement);
        if (!check.withComma.isEmpty()) {
            warnings.accept(Warning.ofObjects(WarningKind.DECIMAL_COMMA, check.withComma));
        }
    }

    private void checkElement(ImxObject element) {
        Map<String, String> properties = element.propertiesWithEmpty();
        properties.forEach((key, text) -> {
            ValueKind kind = kindsByKey.computeIfAbsent(key, this::kindOf).orElse(null);
            if (kind != null && (kind.canRead(text, names.words()) || isRead(kind, key, properties))) {
                checkValue(element, kind, key, text);
            }
        });
        if (names.kilometres().tags().hasTagOf(element.path())) {
            NameList value = names.kilometres().value();
            value.keyIn(properties)
                    .ifPresent(key -> checkValue(element, ValueKind.NUMBER, key, value.text(properties)));
        }
        names.kilometres().ribbon().keyIn(properties).ifPresent(key -> checkRibbon(element, key));
    }

    private void checkValue(ImxObject element, ValueKind kind, String key, String text) {
        if (!kind.canRead(text, names.words())) {
            warn(element, kind.complaint(key, text));
        } else if (Decimals.hasDecimalComma(text)) {
            withComma.add(ObjectNames.mention(element)
                    .because(key.replace("@", "") + " '" + Quoting.excerpt(text)
                            + "' has a decimal comma, and is read as " + Quoting.excerpt(Decimals.withPoint(text))));
        }
    }

    /** A list can hold thousands of numbers, so only the first with each flaw is named. */
    private void checkRibbon(ImxObject ribbon, String key) {
        List<String> numbers = NameList.words(names.kilometres().ribbon().text(ribbon.properties()));
        Stream.concat(
                        numbers.stream()
                                .filter(text -> Double.isNaN(Decimals.read(text)))
                                .limit(1),
                        numbers.stream().filter(Decimals::hasDecimalComma).limit(1))
                .forEach(text -> checkValue(ribbon, ValueKind.NUMBER, key, text));
        int points = ribbon.lines().stream().mapToInt(List::size).sum();
        if (points > 0 && points != numbers.size()) {
            warn(
                    ribbon,
                    key + " has " + Plural.of(numbers.size(), "number") + " for " + points
                            + " points, so no kilometres are marked");
        }
    }

    private void warn(ImxObject element, String cause) {
        warnings.accept(Warning.ofObjects(WarningKind.UNREADABLE_VALUE, List.of(ObjectNames.mention(element)), cause));
    }

    private Optional<ValueKind> kindOf(String key) {
        NetworkSettings.Positions positions = names.positions();
        NetworkSettings.Nodes nodes = names.nodes();
        if (endsIn(key, positions.at(), positions.from(), positions.to(), positions.kilometre())
                || endsIn(key, names.links().fromPort(), names.links().toPort(), nodes.fromPort(), nodes.toPort())) {
            return Optional.of(ValueKind.NUMBER);
        } else if (endsIn(key, positions.direction())) {
            return Optional.of(ValueKind.DIRECTION);
        } else if (endsIn(key, names.routes().position())) {
            return Optional.of(ValueKind.SIDE);
        }
        return endsIn(key, nodes.passable(), nodes.twoWay()) ? Optional.of(ValueKind.YES_OR_NO) : Optional.empty();
    }

    /** Other elements have a direction or a position too, such as {@code North}, which the network does not read. */
    private boolean isRead(ValueKind kind, String key, Map<String, String> properties) {
        String element = key.substring(0, key.lastIndexOf('.') + 1);
        Stream<NameList> beside = kind == ValueKind.SIDE
                ? Stream.of(names.routes().mechanism())
                : Stream.of(names.positions().connection(), names.sections().limitObject());
        return (kind != ValueKind.SIDE && kind != ValueKind.DIRECTION)
                || beside.flatMap(keys -> keys.names().stream())
                        .anyMatch(other -> properties.containsKey(element + other));
    }

    private static boolean endsIn(String key, NameList... endings) {
        return Stream.of(endings).anyMatch(list -> list.hasEndingOf(key));
    }
}
