package org.imxicons.svg.internal.css;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.NumberScanner;
import org.imxicons.svg.internal.dom.References;

/** Checks colours, because a renderer takes a mistyped one for black without a word, and respells the newer ones. */
public final class ColorValues {
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^()]*+)\\)");

    private static final Pattern HEXADECIMAL = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    /** Valid where a colour goes, though no colour that the toolkit can work out by itself. */
    private static final Pattern LEFT_TO_VIEWERS = Pattern.compile(
            "(?is)|none|inherit|initial|unset|revert|context-(fill|stroke)|canvas(text)?|(link|gray|button|field|highlight)text|buttonface|field|highlight|accentcolor"
                    + "|(url|var|param|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\\(.*|.*(var|calc|icc-color)\\(.*|.*\\(from .*");

    private static final Set<String> PROPERTIES =
            Set.of("fill", "stroke", "color", "stop-color", "flood-color", "lighting-color");
    private static final Set<String> NAMES = Set.of("""
            aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
            burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
            darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid
            darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet
            deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
            ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
            lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
            lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
            lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue
            mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
            mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange
            orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum
            powderblue purple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver
            skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato turquoise violet
            wheat white whitesmoke yellow yellowgreen""".split("\\s+"));

    private ColorValues() {}

    public static boolean takesColor(String property) {
        return PROPERTIES.contains(property);
    }

    /** Whether the text is a colour by itself: a name, hexadecimal, {@code rgb()} or {@code hsl()}. */
    public static boolean isColor(String text) {
        String spelled = plain(text).strip().toLowerCase(Locale.ROOT);
        return NAMES.contains(spelled) || HEXADECIMAL.matcher(spelled).matches();
    }

    /** Refuses an attribute that gives an unknown colour, itself or within {@code style}. */
    public static void checkAttribute(String name, String value) {
        if (name.equals("style")) {
            Css.declarations(value).stream()
                    .filter(declaration -> takesColor(declaration.property()))
                    .forEach(declaration -> checkAttribute(declaration.property(), declaration.value()));
        } else if (takesColor(name)
                && !isColor(value)
                && !value.strip().equalsIgnoreCase("currentColor")
                && !LEFT_TO_VIEWERS.matcher(value.strip()).matches()) {
            checkedColor(value);
        }
    }

    /** The text, if it is a colour, {@code none}, {@code currentColor} or a reference to a gradient or pattern. */
    public static String checked(String paint) {
        if (!paint.equals("currentColor")
                && !paint.equals("none")
                && !References.URL.matcher(paint).lookingAt()) {
            checkedColor(paint);
        }
        return paint;
    }

    public static String checkedColor(String color) {
        if (!isColor(color)) {
            throw new BadInputException("'" + color + "' is not a colour; write it as white, #ffc917 or rgb(0,48,130)");
        }
        return color;
    }

    /** {@code #rrggbbaa} for the colours that JSVG misreads or lacks; any other text as it is. */
    public static String plain(String color) {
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

    public static double degrees(String angle) {
        NumberScanner numbers = new NumberScanner(angle);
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
        NumberScanner numbers = new NumberScanner(part);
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
