package org.imxicons.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code icons}, {@code lines} or {@code areas}.
 *
 * @param rules its own rule, then those under {@code also}
 * @param paint how a line or an area is drawn; it has no parts
 */
public record IconDefinition(
        Scalar name,
        List<Rule> rules,
        List<Part> parts,
        @Nullable Joint joins,
        About about,
        @Nullable PaintRule paint) {
    /** As the schema has it. */
    public static final int LONGEST_NAME = 80;

    /** The point of a sub-object's icon that lands on an anchor of its parent. */
    public record Joint(Scalar anchor, double x, double y) {}

    /** What is said of an icon, which has no effect on matching or drawing. */
    public record About(
            String family, String description, String rs, String prominence, boolean placeholder, boolean generic) {}

    public GeometryKind geometry() {
        return paint == null ? GeometryKind.POINT : paint.area() ? GeometryKind.AREA : GeometryKind.LINE;
    }

    /** The path whose stamps it takes. */
    public Scalar path() {
        return rules.get(0).path();
    }

    IconDefinition with(Scalar otherName, List<Rule> otherRules) {
        return new IconDefinition(otherName, otherRules, parts, joins, about, paint);
    }
}
