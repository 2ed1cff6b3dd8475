package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;

/** The centre line of a character, as path data on a grid that is 10 high and {@code width} wide. */
public record Glyph(Scalar character, double width, Scalar path) {
    private static final String COMMANDS = "MLQCZ";

    /** A path command and its coordinates, x and y in turn. */
    public record Step(String command, List<Double> numbers) {}

    public static Glyph of(Scalar character, YamlNode entry) {
        return new Glyph(
                character, entry.get("width").number(), entry.get("d").scalar(new Scalar("", character.place())));
    }

    /** Throws {@link NumberFormatException} where the path data is malformed. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(path.text().replace("-", " -"), COMMANDS + " ,", true);
        while (tokens.hasMoreTokens()) {
            String token = tokens.nextToken();
            if (COMMANDS.contains(token)) {
                steps.add(new Step(token, new ArrayList<>()));
            } else if (!" ,".contains(token)) {
                if (steps.isEmpty()) {
                    throw new NumberFormatException("a number before the first command");
                }
                steps.get(steps.size() - 1).numbers().add(Double.valueOf(token));
            }
        }
        return steps;
    }
}
