package org.imxicons.publish;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * The choices in making a map. Start from {@link #DEFAULT}; each method gives a changed copy.
 *
 * <pre>{@code
 * Publish.map(design, Path.of("out"), MapOptions.DEFAULT.withScale(1000).withPdf());
 * }</pre>
 */
public final class MapOptions {
    /** The design's last situation in the style {@code svg}, a plan that fits an A0 sheet, and GeoJSON in WGS 84. */
    public static final MapOptions DEFAULT = new MapOptions(new Choices());

    private static final int CLOSEST_SCALE = 50;
    private static final int FURTHEST_SCALE = 5_000_000;

    /** Changed only before the options that hold them are made. What is null is taken from the design. */
    static final class Choices implements Cloneable {
        @Nullable
        String title;

        @Nullable
        String situation;

        /** In RD New, so its y is the southern edge. */
        @Nullable
        Box area;

        @Nullable
        Integer scale;

        String style = IconStyle.DEFAULT;
        List<String> shown = List.of();
        boolean pdf;
        boolean schematic = true;
        PaperSize paper = PaperSize.A3;
        boolean rdNew;
        ObjLongConsumer<String> progress = (work, done) -> {};

        Choices copy() {
            try {
                return (Choices) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    final Choices choices;

    private MapOptions(Choices choices) {
        this.choices = choices;
    }

    /**
     * Sets the title of the page, the QGIS project and the plan. It is the name of the design's file by default.
     *
     * @param title any text
     * @return a copy with that title
     */
    public MapOptions withTitle(String title) {
        return with(copy -> copy.title = title);
    }

    /**
     * Chooses the situation that the plan shows, and that the page and the QGIS project open with.
     *
     * @param name {@code initial} or {@code new}, or a situation's whole name
     * @return a copy for that situation
     */
    public MapOptions withSituation(String name) {
        return with(copy -> copy.situation = name);
    }

    /**
     * Limits the plan and the drawn schematic to a part of the design.
     *
     * @param west the least x, in RD New metres
     * @param south the least y
     * @param east the greatest x
     * @param north the greatest y
     * @return a copy whose plan shows that part
     * @throws BadInputException if the part has no width or no height
     */
    public MapOptions withArea(double west, double south, double east, double north) {
        if (!(west < east && south < north && Double.isFinite(east - west + north - south))) {
            throw new BadInputException("an area needs west before east and south before north, not " + west + ", "
                    + south + ", " + east + ", " + north);
        }
        return with(copy -> copy.area = new Box(west, south, east - west, north - south));
    }

    /**
     * Sets the scale of the plan.
     *
     * @param denominator 1000 for 1:1000; from 50 to 5,000,000
     * @return a copy whose plan has that scale
     * @throws BadInputException if the scale is out of that range
     */
    public MapOptions withScale(int denominator) {
        if (denominator < CLOSEST_SCALE || denominator > FURTHEST_SCALE) {
            throw new BadInputException(
                    "the scale must be from 1:" + CLOSEST_SCALE + " to 1:" + FURTHEST_SCALE + ", not 1:" + denominator);
        }
        return with(copy -> copy.scale = denominator);
    }

    /**
     * Draws the page, the plan and the QGIS project in a style, such as a company's own.
     *
     * @param name one of {@link org.imxicons.IconLibrary#styles()}
     * @return a copy in that style
     */
    public MapOptions withStyle(String name) {
        return with(copy -> copy.style = name);
    }

    /**
     * Switches on lines and areas that are off by default, such as sections and routes. The plan then draws them, and
     * the page and the QGIS project open with them.
     *
     * @param names of families, such as {@code section}, or of symbols, such as {@code TrackCircuit}
     * @return a copy that shows these as well as what is on by default
     */
    public MapOptions withShown(String... names) {
        return with(copy -> copy.shown = List.of(names));
    }

    /**
     * Writes {@code plan.pdf} and {@code schematic.pdf} too, which needs the optional dependency
     * {@code org.apache.pdfbox:pdfbox}.
     *
     * @return a copy that writes the PDF
     */
    public MapOptions withPdf() {
        return with(copy -> copy.pdf = true);
    }

    /**
     * Chooses the sheets that {@code schematic.pdf} is split over. They are A3 by default.
     *
     * @param paper the size of a sheet
     * @return a copy with that paper, for use with {@link #withPdf()}
     */
    public MapOptions withPaper(PaperSize paper) {
        return with(copy -> copy.paper = paper);
    }

    /**
     * Leaves out the schematic, from the page and as files.
     *
     * @return a copy that lays out no schematic
     */
    public MapOptions withoutSchematic() {
        return with(copy -> copy.schematic = false);
    }

    /**
     * Writes the GeoJSON files in RD New (EPSG:28992) instead of WGS 84.
     *
     * @return a copy that keeps the design's own coordinates
     */
    public MapOptions inRdNew() {
        return with(copy -> copy.rdNew = true);
    }

    /**
     * Reports how far the writing of a map is.
     *
     * @param listener called very often, with what is being done and the number of objects so far
     * @return a copy that reports to the listener
     */
    public MapOptions withProgress(ObjLongConsumer<String> listener) {
        return with(copy -> copy.progress = listener);
    }

    private MapOptions with(Consumer<Choices> change) {
        Choices copy = choices.copy();
        change.accept(copy);
        return new MapOptions(copy);
    }
}
