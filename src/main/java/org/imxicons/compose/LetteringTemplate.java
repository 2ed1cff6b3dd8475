package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;

/** The SVG of an unposed icon with gaps for its values, so that a new value costs only its lettering. */
final class LetteringTemplate {
    /** No text has this, so with a value's number it can stand in for that value during layout. */
    private static final char STAND_IN = 0;

    private record Gap(String before, int value, Snippet.Label label, IconStyle style) {}

    private final PartWriter writer;
    private final List<Gap> gaps = new ArrayList<>();
    private final String end;

    /** Takes the parts of a {@link #blank}, and the SVG that comes before them. */
    LetteringTemplate(StringBuilder svg, List<PlacedPart> parts, PartWriter writer, IconStyle style) {
        this.writer = writer;
        for (PlacedPart part : parts) {
            if (part.snippet().label() != null && part.text().indexOf(STAND_IN) == 0) {
                writer.write(
                        new PlacedPart(part.snippet(), part.transform(), "", false, part.color()),
                        Pose.PLAIN,
                        style,
                        svg);
                String open = svg.substring(0, svg.length() - "</g>".length());
                gaps.add(new Gap(
                        open,
                        part.text().charAt(1),
                        Objects.requireNonNull(part.snippet().label()),
                        writer.styleOf(part, style)));
                svg.replace(0, svg.length(), "</g>");
            } else {
                writer.write(part, Pose.PLAIN, style, svg);
            }
        }
        end = svg.append("</g></svg>").toString();
    }

    /** The composition with a stand-in for each value. All that have the same blank share a template. */
    static Composition blank(Composition composition) {
        List<String> texts = new ArrayList<>();
        for (String text : composition.texts()) {
            texts.add(text.isBlank() ? text : String.valueOf(new char[] {STAND_IN, (char) texts.size()}));
        }
        return new Composition(composition.match().withoutValues(), texts);
    }

    String fill(List<String> texts) {
        StringBuilder svg = new StringBuilder(2560);
        for (Gap gap : gaps) {
            writer.writeText(texts.get(gap.value()), gap.label(), "", gap.style(), svg.append(gap.before()));
        }
        return svg.append(end).toString();
    }
}
