package org.imxicons.publish.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.Comparison;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Metadata;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;

/** The title and the legend under the frame of a sheet. All in millimetres. */
public record TitleBlock(String title, String subtitle, MapStyle style, List<LegendRow> legend, Box frame) {
    private static final double TITLE_HEIGHT = 24;
    private static final double COLUMN = 92;
    private static final double ROW = 9;
    private static final double PICTURE = 18;
    private static final double PICTURE_HEIGHT = 7.5;
    /** On a sheet of many metres, the legend still stays together. */
    private static final double WIDEST = 1200;

    /** An empty sheet that prints at its size. */
    public static SvgDocument blankSheet(Box sheet, String title) {
        return SvgDocument.create(sheet, 1)
                .withSize(Svg.number(sheet.width()) + "mm", Svg.number(sheet.height()) + "mm")
                .withMetadata(Metadata.EMPTY.with(Metadata.Term.TITLE, title));
    }

    /** Which situation and version a scene's sheets show. */
    public static String subtitleOf(Scene scene) {
        return scene.comparison().map(placed -> sidesOf(placed.comparison())).orElseGet(() -> situationOf(scene));
    }

    private static String sidesOf(Comparison comparison) {
        List<String> omissions = comparison.omissions().phrases();
        return Stream.of(comparison.oldSide(), comparison.newSide())
                        .map(side -> side.title() + " (IMX " + side.design().version() + ")")
                        .collect(Collectors.joining(" to "))
                + (omissions.isEmpty() ? "" : " · Left out: " + String.join("; ", omissions));
    }

    private static String situationOf(Scene scene) {
        PlacedSituation situation = scene.first();
        return (situation.name().matches(".+Situation") ? situation.title() + " · " : "") + "IMX " + scene.version();
    }

    public double bottom() {
        return frame.bottom() + TITLE_HEIGHT + rows() * ROW;
    }

    /** The same in as many parts as it takes for each to end above a line. */
    public List<TitleBlock> splitAt(double bottom) {
        int rows = (int) ((bottom - frame.bottom() - TITLE_HEIGHT) / ROW);
        int most = rows * (int) (width() / COLUMN);
        List<TitleBlock> parts = new ArrayList<>();
        for (int first = 0; first == 0 || first < legend.size(); first += most) {
            parts.add(new TitleBlock(
                    title, subtitle, style, legend.subList(first, Math.min(legend.size(), first + most)), frame));
        }
        return parts;
    }

    /** Leaves so much room free to the right of the title. */
    public void draw(SvgCanvas canvas, PlanMarkers markers, double free) {
        double top = frame.bottom();
        write(canvas, title, frame.x(), top + 10, TextStyle.of(6).bold(), ink(), width() - free);
        write(canvas, subtitle, frame.x(), top + 16, TextStyle.of(3), quiet(), width() - free);
        legend.forEach(row -> row.picture().define(markers));
        canvas.beginGroup(Style.INHERITED.with("id", "legend"));
        for (int i = 0; i < legend.size(); i++) {
            int column = i / rows();
            drawEntry(
                    canvas,
                    legend.get(i),
                    markers,
                    frame.x() + column * COLUMN,
                    top + TITLE_HEIGHT + (i % rows() + 0.5) * ROW);
        }
        canvas.end();
    }

    private void drawEntry(SvgCanvas canvas, LegendRow row, PlanMarkers markers, double left, double middle) {
        row.picture().draw(canvas, markers, new Box(left, middle - PICTURE_HEIGHT / 2, PICTURE, PICTURE_HEIGHT));
        double x = left + PICTURE + 2;
        double room = COLUMN - PICTURE - 5;
        write(canvas, row.title(), x, middle - 0.4, TextStyle.of(2.5).bold(), ink(), room);
        write(canvas, row.description(), x, middle + 2.6, TextStyle.of(2.2), quiet(), room);
    }

    /** Cuts a text short where it needs more room than there is. */
    public static void write(
            SvgCanvas canvas, String text, double x, double y, TextStyle font, Style paint, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && font.measure(shown).width() > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        canvas.text(shown, x, y, font, paint);
    }

    Style ink() {
        return Style.filled(style.color("map-ink"));
    }

    private Style quiet() {
        return Style.filled(style.color("map-quiet"));
    }

    double width() {
        return Math.min(WIDEST, frame.width());
    }

    private int rows() {
        return (int) Math.ceil(legend.size() / Math.floor(width() / COLUMN));
    }
}
