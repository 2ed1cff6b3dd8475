package org.imxicons.publish.qgis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/** The SVG files that point layers draw, each written once into one folder under {@code qgis/}. */
final class PictureFiles {
    private static final int EIGHTHS = 8;

    private final OutputFolder folder;
    private final String subfolder;
    private final MapStyle style;
    private final UnaryOperator<String> recolor;
    private final Set<String> written = new HashSet<>();

    PictureFiles(OutputFolder folder, String subfolder, MapStyle style, UnaryOperator<String> recolor) {
        this.folder = folder;
        this.subfolder = subfolder;
        this.style = style;
        this.recolor = recolor;
    }

    /** Writes a layer's picture for the legend, and returns the renderer that draws the layer with these files. */
    String renderer(String layerId, PlacedPoint first, ViewExpressions view) {
        String legend = "qgis/legend/" + layerId + ".svg";
        Drawing cropped =
                first.symbol().icon().readableAt(0).draw(style.drawOptions().cropped());
        folder.write(legend, recolor.apply(cropped.svg()));
        return new PointRenderer(style, view).ofIcons(subfolder, legend, cropped);
    }

    /** Writes a point's pictures, and the fields by which its layer chooses one and places the label. */
    void writeFor(PlacedPoint point, JsonGenerator json) {
        writePicture(point.symbol().icon());
        json.writeStringProperty("turned", writeTurned(point.symbol().icon()));
        json.writeName("label_rotation").writeNumber(Svg.number(point.labelRotation(), 1));
        json.writeName("label_offset").writeNumber(Svg.number(labelOffset(point), 1));
    }

    /** For a rotated map, the ids that are readable in each eighth of a turn; none where one picture serves. */
    private String writeTurned(Icon icon) {
        List<Icon> turned = IntStream.range(0, EIGHTHS)
                .mapToObj(eighth -> icon.readableAt((eighth + 0.5) * 360 / EIGHTHS))
                .toList();
        turned.forEach(this::writePicture);
        return turned.stream().allMatch(icon::equals)
                ? ""
                : turned.stream().map(Icon::id).collect(Collectors.joining(","));
    }

    private void writePicture(Icon icon) {
        if (written.add(icon.id())) {
            folder.write(
                    "qgis/" + subfolder + "/" + icon.id() + ".svg",
                    recolor.apply(icon.draw(style.drawOptions()).svg()));
        }
    }

    /** In units along the symbol: behind what lies on the track, and ahead of what stands beside it. */
    private static double labelOffset(PlacedPoint point) {
        Box bounds = point.boundsAlongLabel();
        return point.onTrack() ? Math.min(0, bounds.x()) - 1 : Math.max(0, bounds.right()) + 1;
    }
}
