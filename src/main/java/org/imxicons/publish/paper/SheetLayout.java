package org.imxicons.publish.paper;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Item;
import org.imxicons.publish.drawing.Sheet;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.TextStyle;

/** Makes sheets with their margins, frame, title block and legend. All sizes are in millimetres. */
public record SheetLayout(String title, String subtitle, MapStyle style) {
    public static final double MARGIN = 10;

    /** The room under the frame for the title of a numbered sheet. */
    public static final double FOOT = 14;

    /** Wide enough for the title block and a few columns of legend. */
    private static final double NARROWEST_FRAME = 277;

    /** On a sheet of many metres, the title block and the legend still stay together. */
    private static final double WIDEST_BLOCK = 1200;

    private static final double FRAME_PEN = 0.35;
    private static final double TITLE_HEIGHT = 24;
    private static final double COLUMN = 92;
    private static final double ROW = 9;
    private static final double PICTURE = 18;
    private static final double PICTURE_HEIGHT = 7.5;

    /** Where a drawing of this size goes on a sheet that is made to fit it. */
    public static Box place(double width, double height) {
        return new Box(MARGIN + (Math.max(NARROWEST_FRAME, width) - width) / 2, MARGIN, width, height);
    }

    /** The part of such a sheet that lies above the title block. */
    public static Box frameAround(Box drawing) {
        return new Box(MARGIN, MARGIN, Math.max(NARROWEST_FRAME, drawing.width()), drawing.height());
    }

    public static double blockWidth(Box frame) {
        return Math.min(WIDEST_BLOCK, frame.width());
    }

    public void drawFrame(Group into, Box frame) {
        into.path(Outline.rectangle(frame), style.pen("map-ink", FRAME_PEN));
    }

    /** A sheet just large enough for a drawing, its title and its legend. It keeps so much room free beside the title. */
    public Sheet fitted(Group drawing, Box frame, List<LegendRow> legend, double free) {
        double bottom = frame.bottom() + TITLE_HEIGHT + rows(legend, frame) * ROW;
        Sheet sheet = sheet(new Box(0, 0, frame.right() + MARGIN, bottom + MARGIN), drawing);
        drawTitleAndLegend(sheet.content(), frame, legend, free);
        return sheet;
    }

    /** One sheet of a set, with a short title and its number, such as {@code Sheet 1 of 3}. */
    public Sheet numbered(Group drawing, Box frame, Box paper, String number) {
        TextStyle font = TextStyle.of(4.5).bold();
        double room = frame.width() - font.measure(number).width() - MARGIN;
        double baseline = frame.bottom() + 9;
        write(drawing, title, frame.x(), baseline, font, "map-ink", room);
        write(drawing, subtitle, frame.x(), baseline + 5, TextStyle.of(3), "map-quiet", room);
        drawing.text(number, frame.right(), baseline, font.anchored(TextStyle.Anchor.END), style.fill("map-ink"));
        return sheet(paper, drawing);
    }

    /** The legend of a set, on as many sheets of its own as it takes. */
    public List<Sheet> legendSheets(Box paper, List<LegendRow> legend) {
        SheetLayout layout = new SheetLayout(title, subtitle + " · Legend", style);
        Box top = new Box(MARGIN, MARGIN, paper.width() - 2 * MARGIN, 0);
        int rows = (int) ((paper.height() - 2 * MARGIN - TITLE_HEIGHT) / ROW);
        int columns = (int) (blockWidth(top) / COLUMN);
        int most = rows * columns;
        List<Sheet> sheets = new ArrayList<>();
        for (int first = 0; first == 0 || first < legend.size(); first += most) {
            Group part = new Group();
            layout.drawTitleAndLegend(part, top, legend.subList(first, Math.min(legend.size(), first + most)), 0);
            sheets.add(sheet(paper, part));
        }
        return sheets;
    }

    private Sheet sheet(Box size, Group drawing) {
        drawing.items().add(0, new Item.Path(Outline.rectangle(size), style.fill("map-paper")));
        return new Sheet(title, size, drawing);
    }

    private void drawTitleAndLegend(Group into, Box frame, List<LegendRow> legend, double free) {
        double top = frame.bottom();
        write(into, title, frame.x(), top + 10, TextStyle.of(6).bold(), "map-ink", blockWidth(frame) - free);
        write(into, subtitle, frame.x(), top + 16, TextStyle.of(3), "map-quiet", blockWidth(frame) - free);
        Group group = into.group("legend");
        int rows = rows(legend, frame);
        for (int i = 0; i < legend.size(); i++) {
            int column = i / rows;
            double left = frame.x() + column * COLUMN;
            double middle = top + TITLE_HEIGHT + (i % rows + 0.5) * ROW;
            double room = COLUMN - PICTURE - 5;
            LegendRow row = legend.get(i);
            row.picture().accept(group, new Box(left, middle - PICTURE_HEIGHT / 2, PICTURE, PICTURE_HEIGHT));
            write(
                    group,
                    row.title(),
                    left + PICTURE + 2,
                    middle - 0.4,
                    TextStyle.of(2.5).bold(),
                    "map-ink",
                    room);
            write(group, row.description(), left + PICTURE + 2, middle + 2.6, TextStyle.of(2.2), "map-quiet", room);
        }
    }

    /** Cuts a text short where it needs more room than there is. */
    private void write(Group into, String text, double x, double y, TextStyle font, String color, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && font.measure(shown).width() > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        into.text(shown, x, y, font, style.fill(color));
    }

    private static int rows(List<LegendRow> legend, Box frame) {
        return (int) Math.ceil(legend.size() / Math.floor(blockWidth(frame) / COLUMN));
    }
}
