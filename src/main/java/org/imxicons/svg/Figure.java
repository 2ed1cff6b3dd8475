package org.imxicons.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/**
 * A figure for a report: panels, labels, lines and bitmaps on one page, the later on top. It is immutable, and each call
 * gives a copy. Positions are in pixels, at 96 to the inch, so every panel keeps its true size.
 */
public final class Figure {
    /** Where a tiled panel sits in a cell that is larger than it. */
    public enum Align {
        /** In the top left corner. */
        START,
        /** In the middle. */
        CENTER,
        /** Centred on the bottom edge, so that the panels of a row stand on one line. */
        BOTTOM
    }

    private static final TextStyle GRID_FONT = TextStyle.of(8);
    private static final String GRID_COLOR = "#3a86c8";
    private static final int MOST_GRID_LINES = 10_000;
    /** The height of the strip above a labelled panel, in ems. */
    private static final double LABEL_STRIP = 1.5;

    private final SvgDocument page;
    private final List<SvgElement> parts;

    private Figure(SvgDocument page, List<SvgElement> parts) {
        this.page = page;
        this.parts = parts;
    }

    /** An empty figure of a size in pixels. */
    public static Figure of(double width, double height) {
        return new Figure(SvgDocument.create(0, 0, width, height), List.of());
    }

    /** An empty figure of a size in any unit: {@code Figure.of("16cm", "9cm")}. */
    public static Figure of(String width, String height) {
        return new Figure(of(Svg.pixels(width), Svg.pixels(height)).page.withSize(width, height), List.of());
    }

    /** The panels at their true sizes, row by row, with a gap in pixels between them. */
    public static Figure tile(List<SvgDocument> panels, int columns, double gap) {
        return tile(panels, columns, gap, List.of(), GRID_FONT);
    }

    /**
     * The panels at their true sizes, row by row, each under its label. A column is as wide as its widest panel or label,
     * and a row as high as its highest panel.
     *
     * @param labels one for each panel, or none at all
     */
    public static Figure tile(List<SvgDocument> panels, int columns, double gap, List<String> labels, TextStyle font) {
        return tile(panels, columns, gap, labels, font, Align.START);
    }

    /** The same, with each panel aligned in its cell. */
    public static Figure tile(
            List<SvgDocument> panels, int columns, double gap, List<String> labels, TextStyle font, Align align) {
        if (panels.isEmpty() || columns < 1 || !(gap >= 0)) {
            throw new BadInputException("tiling needs a panel, a column, and a gap of 0 or more");
        }
        if (!labels.isEmpty() && labels.size() != panels.size()) {
            throw new BadInputException("there are " + labels.size() + " labels for " + panels.size() + " panels");
        }
        double strip = labels.isEmpty() ? 0 : LABEL_STRIP * font.size();
        double[] widths = new double[Math.min(columns, panels.size())];
        double[] heights = new double[(panels.size() - 1) / columns + 1];
        for (int i = 0; i < panels.size(); i++) {
            double label = labels.isEmpty() ? 0 : font.measure(labels.get(i)).width();
            widths[i % columns] =
                    Math.max(widths[i % columns], Math.max(label, panels.get(i).width()));
            heights[i / columns] =
                    Math.max(heights[i / columns], strip + panels.get(i).height());
        }
        Figure figure = of(start(widths, widths.length, gap) - gap, start(heights, heights.length, gap) - gap);
        for (int i = 0; i < panels.size(); i++) {
            double x = start(widths, i % columns, gap);
            double y = start(heights, i / columns, gap);
            double spareX = widths[i % columns] - panels.get(i).width();
            double spareY = heights[i / columns] - strip - panels.get(i).height();
            figure = switch (align) {
                case START -> figure.panel(panels.get(i), x, y + strip);
                case CENTER -> figure.panel(panels.get(i), x + spareX / 2, y + strip + spareY / 2);
                case BOTTOM -> figure.panel(panels.get(i), x + spareX / 2, y + strip + spareY);
            };
            if (!labels.isEmpty()) {
                double labelX = x + widths[i % columns] * font.anchor().share();
                figure = figure.label(labels.get(i), labelX, y + font.size(), font);
            }
        }
        return figure;
    }

    /** With a panel at its true size, its top left corner here. */
    public Figure panel(SvgDocument panel, double x, double y) {
        return panel(panel, Transform.translate(x, y));
    }

    /** With a panel as large as fits the box, centred in it. */
    public Figure panel(SvgDocument panel, Box box) {
        return panel(panel, Layers.fit(panel, box, ""));
    }

    /** With a panel that starts at its true size at 0, 0 and is then transformed. */
    public Figure panel(SvgDocument panel, Transform transform) {
        return add(Embedding.picture(panel, "p" + (parts.size() + 1), transform));
    }

    /** With a line of black text, its baseline at y. */
    public Figure label(String text, double x, double y, TextStyle font) {
        return label(text, x, y, font, Style.INHERITED);
    }

    /** With a line of text, its baseline at y. */
    public Figure label(String text, double x, double y, TextStyle font, Style style) {
        return add(style.applyTo(font.element(text, x, y)));
    }

    /** With a line or any other path. */
    public Figure path(Outline outline, Style style) {
        return add(style.applyTo(Dom.element("path", "d", outline.toString())));
    }

    /** With a PNG, JPEG or GIF file embedded, as large as fits the box. */
    public Figure image(byte[] bitmap, Box box) {
        return add(Bitmaps.element(bitmap, box));
    }

    /** With numbered lines at these distances, to read positions from while laying out. */
    public Figure grid(double stepX, double stepY) {
        double width = page.width();
        double height = page.height();
        if (width / Lengths.positive(stepX, "a grid's step") + height / Lengths.positive(stepY, "a grid's step")
                > MOST_GRID_LINES) {
            throw new BadInputException("the grid would have more than " + MOST_GRID_LINES + " lines");
        }
        Element grid = Dom.element("g", "fill", GRID_COLOR);
        Outline.Builder lines = Outline.from(0, 0);
        for (int i = 0; i * stepX <= width; i++) {
            lines.moveTo(i * stepX, 0).lineTo(i * stepX, height);
            grid.appendChild(GRID_FONT.element(Svg.number(i * stepX), i * stepX + 2, GRID_FONT.size()));
        }
        for (int i = 0; i * stepY <= height; i++) {
            lines.moveTo(0, i * stepY).lineTo(width, i * stepY);
            if (i > 0) {
                grid.appendChild(GRID_FONT.element(Svg.number(i * stepY), 2, i * stepY + GRID_FONT.size()));
            }
        }
        return path(lines.build(), Style.stroked(GRID_COLOR, 0.5)).add(grid);
    }

    /** With any element, as it is. */
    public Figure add(SvgElement element) {
        List<SvgElement> more = new ArrayList<>(parts);
        more.add(element);
        return new Figure(page, more);
    }

    /** The figure as a document. */
    public SvgDocument document() {
        return page.add(parts);
    }

    private Figure add(Element element) {
        return add(new SvgElement(element));
    }

    private static double start(double[] sizes, int index, double gap) {
        return Arrays.stream(sizes, 0, index).sum() + index * gap;
    }
}
