package org.imxicons.design.check;

import static org.imxicons.design.check.CleanLine.place;
import static org.imxicons.design.check.CleanLine.puic;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** Makes one slip in one kilometre of a {@link CleanLine}. */
final class Slip {
    /** The checks that a slip can be made for in any design. */
    static final List<String> KINDS = List.of(
            "WrongMeasure",
            "InexactMeasure",
            "MeasureOutsideConnection",
            "FarFromConnection",
            "ReversedConnection",
            "ShiftedMeasures",
            "AzimuthAgainstDirection",
            "OutsideTheNetherlands",
            "ConnectionWithoutLink",
            "ConnectionWithoutPassage",
            "ConnectionInPieces",
            "BrokenConnection",
            "PortUsedTwice",
            "OverlappingSections",
            "NotPlaced",
            "MissingConnection",
            "DecimalComma",
            "UnreadableValue",
            "MissingPuic",
            "RepeatedPuic",
            "RepeatedSignalName",
            "RepeatedSwitchName",
            "SignalWithoutName",
            "DanglingReference",
            "StandInReference",
            "WrongKindOfReference",
            "UnknownAttribute",
            "UnknownValue",
            "UnknownKind");

    /** Those that take a project. */
    static final List<String> PROJECT_KINDS = List.of("TurnedRound", "TurnedByConnection", "RemovedButNamed");

    private static final int[] MEASURES = {100, 250, 450};

    private final CleanLine line;
    private final int n;
    private final Random random;
    private final String signal;
    private final int measure;

    Slip(CleanLine line, int kilometre, Random random) {
        this.line = line;
        this.random = random;
        n = kilometre;
        int which = random.nextInt(MEASURES.length);
        signal = "stu".charAt(which) + "" + n;
        measure = MEASURES[which];
    }

    /** Changes every measure on the main track of a kilometre. */
    static void remeasure(CleanLine line, int n, IntUnaryOperator change) {
        for (int i = 0; i < MEASURES.length; i++) {
            int at = MEASURES[i];
            line.edit("stu".charAt(i) + "" + n, "'" + at + "'", "'" + change.applyAsInt(at) + "'");
            line.edit("ijk".charAt(i) + "" + n, "'" + (at + 10) + "'", "'" + change.applyAsInt(at + 10) + "'");
        }
    }

    /** Makes the slip that a check is for, and gives the name of the object that must get the finding. */
    String make(String check) {
        int x = 1000 * n + 200 + measure;
        int sign = random.nextBoolean() ? 1 : -1;
        String main = "main" + n;
        return switch (check) {
            case "WrongMeasure" -> measure(measure + sign * between(2, 99));
            case "InexactMeasure" -> measure(measure + sign * between(11, 199) / 100.0);
            case "MeasureOutsideConnection" -> measure(300 + sign * between(301, 9000));
            case "DecimalComma" -> measure(measure + ",0");
            case "UnreadableValue" -> measure(measure + "m");
            case "FarFromConnection" -> edit(signal, place(x, -3), place(x + between(0, 40), -between(21, 300)));
            case "OutsideTheNetherlands" -> edit(signal, place(x, -3), "449997," + (150_000 + x));
            case "AzimuthAgainstDirection" -> edit(signal, "<GeographicLocation", "<GeographicLocation azimuth='270'");
            case "TurnedRound" -> edit(signal, "Downstream", "Upstream");
            case "MissingConnection" -> edit(signal, puic(main), puic("gone" + n));
            case "NotPlaced" -> edit("ij" + n, " " + puic("j" + n), "");
            case "OverlappingSections" -> edit("ij" + n, puic("j" + n), puic("k" + n));
            case "ConnectionWithoutPassage" ->
                edit(main, puic("a" + n + "-1") + " ", sign > 0 ? "" : puic("gone" + n) + " ");
            case "BrokenConnection" -> edit("loop" + n, puic("track-loop" + n), puic("gone" + n));
            case "MissingPuic" -> edit(signal, "puic='" + puic(signal) + "'", "");
            case "RepeatedPuic" -> edit("u" + n, puic("u" + n), puic("s" + n));
            case "RepeatedSignalName" -> rename("u" + n, "s" + n);
            case "RepeatedSwitchName" -> rename("b" + n, "a" + n);
            case "SignalWithoutName" -> rename(signal, "Unknown");
            case "DanglingReference" ->
                sign > 0 ? add("gantryRef", puic("gone" + n)) : edit("jk" + n, puic("k" + n), puic("gone" + n));
            case "StandInReference" -> add("gantryRef", "00000000-0000-4000-aaaa-000000000000");
            case "WrongKindOfReference" -> add("gantryRef", puic("i" + n));
            case "UnknownAttribute" -> add("hasLamp" + n, "True");
            case "UnknownValue" -> edit(signal, "High", "Hig" + n);
            case "UnknownKind" -> edit(signal, "Controlled", "Unknown");
            case "RemovedButNamed" -> {
                line.remove("k" + n);
                yield "jk" + n;
            }
            case "PortUsedTwice" -> {
                line.link("loop" + n, "a" + n, random.nextInt(2), "b" + n, 2);
                yield "a" + n;
            }
            default -> {
                makeOnConnection(check, sign);
                yield main;
            }
        };
    }

    private void makeOnConnection(String check, int sign) {
        int shift = sign * between(2, 40);
        int end = 1000 * n + 770;
        switch (check) {
            case "ReversedConnection" -> line.reverse(n);
            case "TurnedByConnection" -> remeasure(line.reverse(n), n, at -> 600 - at);
            case "ShiftedMeasures" -> remeasure(line, n, at -> at + shift);
            case "ConnectionWithoutLink" -> line.remove("link-main" + n);
            case "ConnectionInPieces" -> line.edit("track-main" + n, place(end, 0), place(end - between(1, 40), 0));
            default -> throw new IllegalArgumentException(check);
        }
    }

    private String measure(Object stated) {
        return edit(signal, "atMeasure='" + measure + "'", "atMeasure='" + stated + "'");
    }

    private String rename(String name, String other) {
        line.edit(name, "name='" + name + "'", "name='" + other + "'");
        return other;
    }

    private String add(String attribute, String value) {
        return edit(signal, "<Signal ", "<Signal " + attribute + "='" + value + "' ");
    }

    private String edit(String name, String text, String replacement) {
        line.edit(name, text, replacement);
        return name;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
