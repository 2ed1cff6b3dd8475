package org.imxicons.svg;

import java.awt.Color;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;

/** Checks colours, because a renderer takes a mistyped one for black without a word, and respells the newer ones. */
final class Colors {
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^()]*+)\\)");

    private Colors() {}

    /** The text, if it is a colour, {@code currentColor} or a reference to a gradient or pattern. */
    static String checked(String paint) {
        if (!paint.equals("currentColor") && !References.URL.matcher(paint).lookingAt()) {
            argb(paint);
        }
        return paint;
    }

    static int argb(String color) {
        String spelled = plain(color).strip().toLowerCase(Locale.ROOT);
        boolean wellFormed = spelled.matches("[a-z]+|#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
        Color parsed = wellFormed ? Renderer.color(spelled) : null;
        if (parsed == null) {
            throw new BadInputException("'" + color + "' is not a colour; write it as white, #ffc917 or rgb(0,48,130)");
        }
        return parsed.getRGB();
    }

    /** {@code #rrggbbaa} for the colours that JSVG misreads or lacks; any other text as it is. */
    static String plain(String color) {
        String spelled = color.strip().toLowerCase(Locale.ROOT);
        Matcher function = FUNCTION.matcher(spelled);
        if (!function.matches()) {
            return switch (spelled) {
                case "rebeccapurple" -> "#663399ff";
                case "transparent" -> "#00000000";
                default -> color;
            };
        }
        List<String> parts = Css.split(function.group(2), ",/ \t\r\n");
        if (parts.size() != 3 && parts.size() != 4) {
            return color;
        }
        double[] channels = function.group(1).equals("hsl")
                ? fromHsl(degrees(parts.get(0)), share(parts.get(1), 100), share(parts.get(2), 100))
                : new double[] {share(parts.get(0), 255), share(parts.get(1), 255), share(parts.get(2), 255)};
        double alpha = parts.size() == 4 ? share(parts.get(3), 1) : 1;
        return Double.isNaN(channels[0] + channels[1] + channels[2] + alpha)
                ? color
                : "#" + hex(channels[0]) + hex(channels[1]) + hex(channels[2]) + hex(alpha);
    }

    private static double[] fromHsl(double hue, double saturation, double lightness) {
        double reach = saturation * Math.min(lightness, 1 - lightness);
        double[] channels = new double[3];
        for (int i = 0; i < channels.length; i++) {
            // Red, green and blue peak 120 degrees apart: full within 60 degrees of that, and gone beyond 120.
            double away = Math.abs(Math.IEEEremainder(hue - 120 * i, 360));
            channels[i] = lightness + reach * Math.max(-1, Math.min(1, (90 - away) / 30));
        }
        return channels;
    }

    private static double degrees(String angle) {
        Numbers numbers = new Numbers(angle);
        double value = numbers.next();
        return switch (numbers.rest()) {
            case "", "deg" -> value;
            case "grad" -> value * 0.9;
            case "rad" -> Math.toDegrees(value);
            case "turn" -> value * 360;
            case "none" -> 0;
            default -> Double.NaN;
        };
    }

    /** From 0 to 1, for a percentage or a number out of the whole; NaN for anything else. */
    private static double share(String part, double whole) {
        Numbers numbers = new Numbers(part);
        double value = numbers.next();
        double share = switch (numbers.rest()) {
            case "" -> value / whole;
            case "%" -> value / 100;
            case "none" -> 0;
            default -> Double.NaN;
        };
        return Math.max(0, Math.min(1, share));
    }

    private static String hex(double share) {
        return HexFormat.of().toHexDigits((byte) Math.round(share * 255));
    }
}
