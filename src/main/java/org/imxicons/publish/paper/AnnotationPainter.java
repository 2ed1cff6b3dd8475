package org.imxicons.publish.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.imxicons.Icon;
import org.imxicons.imx.Point;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Annotations.QuietMark;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Facet;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Item;
import org.imxicons.publish.scene.LookPictures;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.Polyline;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;
import org.jspecify.annotations.Nullable;

/** Draws annotations on a sheet, and the key to their looks. All sizes are in millimetres. */
public final class AnnotationPainter {
    private static final double KEY_HEIGHT = 9;
    private static final double KEY_LINE = 6;
    private static final double KEY_COLUMN = 46;
    private static final double SAMPLE = 9;

    private final Viewport paper;
    private final MapStyle style;
    private final Annotations source;
    private final Map<String, Item.Picture> marks = new HashMap<>();
    private final Map<List<Object>, Item.Picture> tinted = new HashMap<>();

    public AnnotationPainter(Viewport paper, MapStyle style, Annotations source) {
        this.paper = paper;
        this.style = style;
        this.source = source;
    }

    /** From the bottom up: quiet marks, lines, symbols and the other marks. In each, the first category lies on top. */
    public void draw(Group into, List<PlacedAnnotation> annotations) {
        List<PlacedAnnotation> quietOnes =
                annotations.stream().filter(each -> each.annotation().isQuiet()).toList();
        if (!quietOnes.isEmpty()) {
            QuietMark quiet = source.quietMark();
            Group pale = into.group("", Style.INHERITED.opacity(quiet.opacity()));
            layer(
                    pale,
                    "quiet-marks",
                    quietOnes,
                    (group, each) -> markOf(each, paper)
                            .ifPresent(at -> drawMark(group, each.category(), at.x(), at.y(), quiet.size())));
        }
        layer(into, "lines", annotations, (group, each) -> drawLines(group, each, false));
        layer(into, "tracks", annotations, (group, each) -> drawLines(group, each, true));
        layer(into, "ties", annotations, (group, each) -> {
            Style pen = thinPen(each.category());
            stroke(group, each.oldLines(), pen.opacity(Look.OLD_PLACE_OPACITY));
            stroke(group, each.ties(), pen);
        });
        layer(into, "objects", annotations, (group, each) -> {
            Style faint = Style.INHERITED.opacity(Look.OLD_PLACE_OPACITY);
            each.oldPoint()
                    .filter(this::shows)
                    .ifPresent(old -> drawPoint(group.group("", faint), each.category(), old));
            each.point().filter(this::shows).ifPresent(point -> drawPoint(group, each.category(), point));
        });
        layer(into, "marks", annotations, (group, each) -> {
            if (!each.annotation().isQuiet()) {
                markOf(each, paper).ifPresent(at -> drawMark(group, each.category(), at.x(), at.y(), 1));
            }
        });
    }

    /** The middle of an annotation's mark on the sheet. Empty if it has no place there. */
    public static Optional<Icon.Point> markOf(PlacedAnnotation annotation, Viewport paper) {
        Look look = annotation.category().look();
        return annotation
                .spot()
                .filter(paper::shows)
                .map(spot -> new Icon.Point(paper.x(spot) + look.markRight(), paper.y(spot) + look.markDown()));
    }

    /** Under the frame: a line for the categories, and one for the levels if some annotations are quiet. */
    public void drawKey(Group into, Box frame) {
        Group key = into.group(source.noun() + "-legend");
        double y = frame.bottom() + KEY_HEIGHT * 2 / 3;
        double x = frame.x();
        for (Category category : source.categories()) {
            drawMark(key, category, x + Look.MARK_RADIUS_MM, y, 1);
            Style pen = category.look().recolors() ? pen(category.look(), Look.LINE_MM) : null;
            drawEntry(key, x, y, pen, source.titleOf(category));
            x += KEY_COLUMN;
        }
        if (source.tieCategory().isPresent()) {
            drawEntry(key, x, y, thinPen(source.tieCategory().get()), "Tie to the old place");
            x += KEY_COLUMN;
        }
        Annotations.Faded rest = source.faded().orElse(null);
        if (rest != null) {
            drawEntry(
                    key,
                    x,
                    y,
                    style.pen("map-ink", Look.LINE_MM).opacity(rest.opacity()),
                    Annotations.counted(rest.title(), rest.count()));
        }
        drawLevels(key, frame.x(), y + KEY_LINE);
    }

    /** The height of the strip under the frame that holds the key. */
    public double keyHeight() {
        return KEY_HEIGHT + (source.levels().isEmpty() ? 0 : KEY_LINE);
    }

    /** Each level has the mark of the last category as its sample. */
    private void drawLevels(Group key, double left, double y) {
        Category sample = source.categories().get(source.categories().size() - 1);
        double x = left;
        for (Facet level : source.levels()) {
            QuietMark mark = level.quiet() ? source.quietMark() : QuietMark.FULL;
            drawMark(
                    key.group("", Style.INHERITED.opacity(mark.opacity())),
                    sample,
                    x + Look.MARK_RADIUS_MM,
                    y,
                    mark.size());
            drawEntry(key, x, y, null, Annotations.counted(level.title(), source.count(level)));
            x += KEY_COLUMN;
        }
    }

    /** The sample of a line is left out where there is no pen. */
    private void drawEntry(Group key, double x, double y, @Nullable Style pen, String text) {
        if (pen != null) {
            key.path(Outline.polyline(x + 4, y, x + 4 + SAMPLE, y), pen);
        }
        key.text(text, pen == null ? x + 4 : x + SAMPLE + 6, y + 1.05, TextStyle.of(3), style.fill("map-ink"));
    }

    private void layer(Group into, String name, List<PlacedAnnotation> all, BiConsumer<Group, PlacedAnnotation> draw) {
        for (int i = source.categories().size() - 1; i >= 0; i--) {
            Category category = source.categories().get(i);
            Group layer = into.group(category.key() + "-" + name);
            all.stream()
                    .filter(each -> each.category().equals(category))
                    .forEach(each -> draw.accept(
                            layer.depicting(each.annotation().object().orElse(null)), each));
        }
    }

    private void drawLines(Group into, PlacedAnnotation annotation, boolean tracks) {
        List<List<Point>> lines =
                annotation.lines(shape -> shape.shown() && shape.object().isTrack() == tracks);
        Look look = annotation.category().look();
        double width = tracks ? Look.LINE_MM : Look.OTHER_LINE_MM;
        if (!lines.isEmpty()) {
            stroke(into, look.dashes().isEmpty() ? List.of() : lines, style.pen("map-paper", width));
            stroke(into, lines, pen(look, width));
        }
    }

    private boolean shows(PlacedPoint point) {
        return paper.shows(point.place());
    }

    private void drawPoint(Group into, Category category, PlacedPoint point) {
        Icon icon = point.symbol().icon();
        Supplier<SvgDocument> svg = () -> SvgDocument.parse(new LookPictures(category.look(), style)
                .tinted(icon.draw(style.drawOptions()).svg()));
        Item.Picture picture = tinted.computeIfAbsent(
                List.of(category, icon),
                absent -> new Item.Picture(category.key() + "-" + icon.id(), svg, icon.insertionPoint()));
        paper.draw(into, picture, point);
    }

    private void drawMark(Group into, Category category, double x, double y, double size) {
        Supplier<SvgDocument> svg = () -> SvgDocument.parse(new LookPictures(category.look(), style).markSvg());
        Item.Picture picture = marks.computeIfAbsent(
                category.key(), key -> new Item.Picture(key + "-mark", svg, new Icon.Point(0, 0)));
        into.symbol(picture, x, y, 0, size);
    }

    private void stroke(Group into, List<List<Point>> lines, Style pen) {
        List<List<Point>> onSheet = lines.stream()
                .flatMap(line -> Polyline.through(line).within(paper.area()).stream())
                .map(Polyline::points)
                .toList();
        if (!onSheet.isEmpty()) {
            into.path(paper.outline(onSheet), pen);
        }
    }

    private Style pen(Look look, double width) {
        Style pen = style.pen(look.colorName(), width).with("stroke-linejoin", "round");
        double[] dashes =
                look.dashes().stream().mapToDouble(dash -> dash * Look.LINE_MM).toArray();
        return dashes.length == 0 ? pen : pen.dashed(dashes);
    }

    private Style thinPen(Category category) {
        return style.pen(category.look().colorName(), Look.THIN_LINE_MM);
    }
}
