package org.imxicons.svg;

import java.util.Arrays;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.render.Bitmaps;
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
    private final int parts;
    /** Kept, because asking the page would build it. */
    private final Box sheet;

    private Figure(SvgDocument page, Box sheet, int parts) {
        this.page = page;
        this.sheet = sheet;
        this.parts = parts;
    }

    /**
     * Makes an empty figure of a size in pixels.
     *
     * @param width the width
     * @param height the height
     * @return the figure
     * @throws BadInputException if a side is not more than 0
     */
    public static Figure of(double width, double height) {
        return new Figure(SvgDocument.create(0, 0, width, height), new Box(0, 0, width, height), 0);
    }

    /**
     * Makes an empty figure of a size in px, pt, pc, mm, cm or in: {@code Figure.of("16cm", "9cm")}.
     *
     * @param width the width
     * @param height the height
     * @return the figure
     * @throws BadInputException if a side is no length of more than 0
     */
    public static Figure of(String width, String height) {
        Figure inPixels = of(Svg.pixels(width), Svg.pixels(height));
        return new Figure(inPixels.page.withSize(width, height), inPixels.sheet, 0);
    }

    /**
     * Makes a figure of panels at their true sizes, row by row.
     *
     * @param panels the documents
     * @param columns how many stand in a row
     * @param gap the space between them, in pixels
     * @return the figure, just large enough
     * @throws BadInputException if there is no panel or no column, or the gap is negative
     */
    public static Figure tile(List<SvgDocument> panels, int columns, double gap) {
        return tile(panels, columns, gap, List.of(), GRID_FONT);
    }

    /**
     * Makes a figure of panels at their true sizes, row by row, each under its label. A column is as wide as its widest
     * panel or label, and a row as high as its highest panel.
     *
     * @param panels the documents
     * @param columns how many stand in a row
     * @param gap the space between them, in pixels
     * @param labels one for each panel, or none at all
     * @param font how the text is set
     * @return the figure, just large enough
     * @throws BadInputException if there is no panel or no column, the gap is negative, or the labels do not match
     */
    public static Figure tile(List<SvgDocument> panels, int columns, double gap, List<String> labels, TextStyle font) {
        return tile(panels, columns, gap, labels, font, Align.START);
    }

    /**
     * Makes a figure of panels at their true sizes, row by row, each under its label and aligned in its cell. A column
     * is as wide as its widest panel or label, and a row as high as its highest panel.
     *
     * @param panels the documents
     * @param columns how many stand in a row
     * @param gap the space between them, in pixels
     * @param labels one for each panel, or none at all
     * @param font how the text is set
     * @param align where a panel sits in a cell that is larger than it
     * @return the figure, just large enough
     * @throws BadInputException if there is no panel or no column, the gap is negative, or the labels do not match
     */
    public static Figure tile(
            List<SvgDocument> panels, int columns, double gap, List<String> labels, TextStyle font, Align align) {
        checkTiling(panels, columns, gap, labels);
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

    /**
     * Adds panels row by row in equal cells that fill this figure's page. Each is as large as fits its cell.
     *
     * @param panels the documents
     * @param columns how many stand in a row
     * @param gap the space between them, in pixels
     * @return a copy of this figure
     * @throws BadInputException if there is no panel or no column, or the gaps leave no room
     */
    public Figure tiled(List<SvgDocument> panels, int columns, double gap) {
        return tiled(panels, columns, gap, List.of(), GRID_FONT);
    }

    /**
     * Adds panels row by row in equal cells that fill this figure's page. Each stands under its label, as large as fits
     * its cell.
     *
     * @param panels the documents
     * @param columns how many stand in a row
     * @param gap the space between them, in pixels
     * @param labels one for each panel, or none at all
     * @param font how the text is set
     * @return a copy of this figure
     * @throws BadInputException if there is no panel or no column, or the gaps leave no room
     */
    public Figure tiled(List<SvgDocument> panels, int columns, double gap, List<String> labels, TextStyle font) {
        checkTiling(panels, columns, gap, labels);
        int rows = (panels.size() - 1) / columns + 1;
        double strip = labels.isEmpty() ? 0 : LABEL_STRIP * font.size();
        double width = (sheet.width() + gap) / columns - gap;
        double height = (sheet.height() + gap) / rows - gap;
        if (width <= 0 || height <= strip) {
            throw new BadInputException("the page is too small for " + columns + " by " + rows + " panels");
        }
        Figure figure = this;
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            double x = i % columns * (width + gap);
            double y = row * (height + gap);
            figure = figure.panel(panels.get(i), new Box(x, y + strip, width, height - strip));
            if (!labels.isEmpty()) {
                figure = figure.label(labels.get(i), x + width * font.anchor().share(), y + font.size(), font);
            }
        }
        return figure;
    }

    /**
     * Adds a panel at its true size, with its top left corner at a point.
     *
     * @param panel the document
     * @param x the x, in pixels
     * @param y the y, in pixels
     * @return a copy of this figure
     */
    public Figure panel(SvgDocument panel, double x, double y) {
        return panel(panel, Transform.translate(x, y));
    }

    /**
     * Adds a panel as large as fits a box, centred in it.
     *
     * @param panel the document
     * @param box the room for it
     * @return a copy of this figure
     */
    public Figure panel(SvgDocument panel, Box box) {
        return panel(panel, Layers.fit(panel, box, ""));
    }

    /**
     * Adds a panel that starts at its true size at 0, 0 and is then transformed.
     *
     * @param panel the document
     * @param transform the transform
     * @return a copy of this figure
     */
    public Figure panel(SvgDocument panel, Transform transform) {
        return add(Layers.picture(panel, "p" + (parts + 1), transform));
    }

    /**
     * Adds a line of black text, with its baseline at y.
     *
     * @param text the text, which needs no escaping
     * @param x the x, in pixels
     * @param y the y, in pixels
     * @param font how the text is set
     * @return a copy of this figure
     */
    public Figure label(String text, double x, double y, TextStyle font) {
        return label(text, x, y, font, Style.INHERITED);
    }

    /**
     * Adds a line of text, with its baseline at y.
     *
     * @param text the text, which needs no escaping
     * @param x the x, in pixels
     * @param y the y, in pixels
     * @param font how the text is set
     * @param style how it is painted
     * @return a copy of this figure
     */
    public Figure label(String text, double x, double y, TextStyle font, Style style) {
        return add(style.applyTo(font.element(text, x, y)));
    }

    /**
     * Adds a line or any other path.
     *
     * @param outline the course of the path
     * @param style how it is painted
     * @return a copy of this figure
     */
    public Figure path(Outline outline, Style style) {
        return add(style.applyTo(Dom.element("path", "d", outline.toString())));
    }

    /**
     * Embeds a bitmap, as large as fits a box.
     *
     * @param bitmap the content of a PNG, JPEG or GIF file
     * @param box the room for it
     * @return a copy of this figure
     * @throws BadInputException if the bitmap is of another kind
     */
    public Figure image(byte[] bitmap, Box box) {
        return add(Bitmaps.element(bitmap, box.rectangle()));
    }

    /**
     * Adds numbered lines, to read positions from while laying out.
     *
     * @param stepX the pixels between upright lines
     * @param stepY the pixels between level lines
     * @return a copy of this figure
     * @throws BadInputException if a step is not more than 0, or there would be more than 10,000 lines
     */
    public Figure grid(double stepX, double stepY) {
        double width = sheet.width();
        double height = sheet.height();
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

    /**
     * Adds any element. One that was found in a document keeps its look.
     *
     * @param element the element
     * @return a copy of this figure
     */
    public Figure add(SvgElement element) {
        return new Figure(page.add(element), sheet, parts + 1);
    }

    /** {@return the figure as a document, to write or export} */
    public SvgDocument document() {
        return page;
    }

    private Figure add(Element element) {
        return add(new SvgElement(element));
    }

    private static void checkTiling(List<SvgDocument> panels, int columns, double gap, List<String> labels) {
        if (panels.isEmpty() || columns < 1 || !(gap >= 0)) {
            throw new BadInputException("tiling needs a panel, a column, and a gap of 0 or more");
        }
        if (!labels.isEmpty() && labels.size() != panels.size()) {
            throw new BadInputException("there are " + labels.size() + " labels for " + panels.size() + " panels");
        }
    }

    private static double start(double[] sizes, int index, double gap) {
        return Arrays.stream(sizes, 0, index).sum() + index * gap;
    }
}
