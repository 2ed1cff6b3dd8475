package org.imxicons.svg.internal.pdf;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.TransformList;
import org.imxicons.svg.internal.render.Bitmaps;
import org.imxicons.svg.internal.render.GroupingOutput;
import org.imxicons.svg.internal.render.JsvgRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Takes JSVG's drawing calls for a PDF page. JSVG makes a child for each element, and each child records in its own
 * coordinates. So a symbol gives the same operators wherever it stands, and the file stores them once.
 */
final class PdfOutput implements Output, GroupingOutput {
    private final PdfResources resources;
    private final @Nullable PdfOutput parent;
    private final PdfOperators operators = new PdfOperators();
    /** From this child's coordinates to its parent's, and to the device's pixels. */
    private final AffineTransform toParent;

    private final AffineTransform toDevice;
    private final AffineTransform local = new AffineTransform();
    private Rectangle2D deviceClip;
    private Paint paint = Color.BLACK;
    private Stroke stroke = new BasicStroke();
    private float opacity = 1;
    private float groupOpacity = 1;
    private boolean smooth = true;

    PdfOutput(PdfResources resources, Rectangle2D device) {
        this.resources = resources;
        parent = null;
        toParent = new AffineTransform();
        toDevice = new AffineTransform();
        deviceClip = device;
    }

    private PdfOutput(PdfOutput parent) {
        this.parent = parent;
        resources = parent.resources;
        toParent = new AffineTransform(parent.local);
        toDevice = parent.transform();
        deviceClip = parent.deviceClip;
        paint = parent.paint;
        stroke = parent.stroke;
        opacity = parent.opacity;
    }

    String content() {
        return operators.toString();
    }

    @Override
    public Output createChild() {
        return new PdfOutput(this);
    }

    @Override
    public void dispose() {
        if (parent != null) {
            parent.operators.include(operators, toParent, groupOpacity, resources);
        }
    }

    @Override
    public void groupParent(float share) {
        if (parent != null) {
            parent.groupOpacity = share;
        }
    }

    @Override
    public void fillShape(Shape shape) {
        if (paint instanceof Color color) {
            if (begin(shape, 0, color.getAlpha() / 255f)) {
                operators
                        .color(color, "rg")
                        .path(shape, decimals())
                        .withRule("f", shape)
                        .add("Q");
            }
        } else if (paint instanceof MultipleGradientPaint gradient && PdfResources.canShade(gradient)) {
            if (begin(shape, 0, 1)) {
                operators.clip(shape, decimals()).matrix(gradient.getTransform());
                operators.add(resources.shading(gradient) + " sh Q");
            }
        } else {
            fillWithBitmap(shape);
        }
    }

    @Override
    public void drawShape(Shape shape) {
        if (!(paint instanceof Color color) || !(stroke instanceof BasicStroke pen)) {
            fillShape(stroke.createStrokedShape(shape));
        } else if (pen.getLineWidth() > 0
                && begin(shape, pen.getLineWidth() * Math.max(2, pen.getMiterLimit()) / 2, color.getAlpha() / 255f)) {
            operators.color(color, "RG").pen(pen).path(shape, decimals()).add("S Q");
        }
    }

    @Override
    public void drawImage(BufferedImage image) {
        drawImage(image, null);
    }

    @Override
    public void drawImage(Image image, @Nullable ImageObserver observer) {
        drawImage(image, new AffineTransform(), observer);
    }

    @Override
    public void drawImage(Image image, AffineTransform at, @Nullable ImageObserver observer) {
        // PDFBox takes some other kinds of image for grey.
        BufferedImage copy = Bitmaps.argb(image);
        Rectangle box = new Rectangle(copy.getWidth(), copy.getHeight());
        SafeState before = safeState();
        local.concatenate(at);
        if (begin(box, 0, 1)) {
            operators.image(resources.image(copy, smooth), box).add("Q");
        }
        before.restore();
    }

    @Override
    public void applyClip(Shape shape) {
        deviceClip = deviceClip.createIntersection(
                transform().createTransformedShape(shape).getBounds2D());
        operators.clip(local.createTransformedShape(shape), decimals(toDevice));
    }

    @Override
    public Rectangle2D clipBounds() {
        return inverse(transform()).createTransformedShape(deviceClip).getBounds2D();
    }

    @Override
    public AffineTransform transform() {
        return TransformList.chain(local, toDevice);
    }

    @Override
    public void setTransform(AffineTransform transform) {
        local.setTransform(inverse(toDevice));
        local.concatenate(transform);
    }

    @Override
    public void applyTransform(AffineTransform transform) {
        local.concatenate(transform);
    }

    @Override
    public void rotate(double angle) {
        local.rotate(angle);
    }

    @Override
    public void scale(double x, double y) {
        local.scale(x, y);
    }

    @Override
    public void translate(double dx, double dy) {
        local.translate(dx, dy);
    }

    @Override
    public void setPaint(Paint newPaint) {
        paint = newPaint;
    }

    @Override
    public void setPaint(Supplier<Paint> supplier) {
        paint = supplier.get();
    }

    @Override
    public void setStroke(Stroke newStroke) {
        stroke = newStroke;
    }

    @Override
    public Stroke stroke() {
        return stroke;
    }

    @Override
    public float currentOpacity() {
        return opacity;
    }

    @Override
    public void applyOpacity(float factor) {
        opacity *= factor;
    }

    @Override
    public SafeState safeState() {
        AffineTransform savedLocal = new AffineTransform(local);
        Paint savedPaint = paint;
        Stroke savedStroke = stroke;
        float savedOpacity = opacity;
        return () -> {
            local.setTransform(savedLocal);
            paint = savedPaint;
            stroke = savedStroke;
            opacity = savedOpacity;
        };
    }

    @Override
    public Optional<Float> contextFontSize() {
        return Optional.of((float) Lengths.DEFAULT_FONT_SIZE);
    }

    @Override
    public void debugPaint(Consumer<Graphics2D> painter) {
        // A page has no debug overlay.
    }

    @Override
    public RenderingHints renderingHints() {
        return JsvgRenderer.hints();
    }

    @Override
    public @Nullable Object renderingHint(RenderingHints.Key key) {
        return null;
    }

    @Override
    public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {
        if (key.equals(RenderingHints.KEY_INTERPOLATION)) {
            smooth = !RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR.equals(value);
        }
    }

    @Override
    public boolean supportsFilters() {
        return parent == null || parent.groupOpacity == 1;
    }

    @Override
    public boolean supportsColors() {
        return true;
    }

    /** Opens the state for one painting operator, unless there is nothing to paint. */
    private boolean begin(Shape shape, double reach, float alpha) {
        if (shape.getPathIterator(null).isDone()
                || deviceClip.isEmpty()
                || transform().getDeterminant() == 0) {
            return false;
        }
        Rectangle2D box = shape.getBounds2D();
        box.setRect(box.getX() - reach, box.getY() - reach, box.getWidth() + 2 * reach, box.getHeight() + 2 * reach);
        operators.cover(box, local).add("q").matrix(local);
        if (opacity * alpha < 1) {
            operators.add(resources.opacity(opacity * alpha) + " gs");
        }
        return true;
    }

    /** For paint that PDF has no plain word for: the outline stays a vector, and clips a bitmap of the paint. */
    private void fillWithBitmap(Shape shape) {
        Rectangle area = transform().createTransformedShape(shape).getBounds().intersection(deviceClip.getBounds());
        if (area.isEmpty() || !begin(shape, 0, 1)) {
            return;
        }
        BufferedImage image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = JsvgRenderer.graphics(image);
        graphics.translate(-area.x, -area.y);
        graphics.transform(transform());
        graphics.setPaint(paint);
        graphics.fill(inverse(transform()).createTransformedShape(area));
        graphics.dispose();
        operators
                .clip(shape, decimals())
                .matrix(inverse(transform()))
                .image(resources.image(image, true), area)
                .add("Q");
    }

    private int decimals() {
        return decimals(transform());
    }

    /** Enough for a hundredth of a device pixel. */
    private static int decimals(AffineTransform toPixels) {
        double scale = Math.max(
                Math.hypot(toPixels.getScaleX(), toPixels.getShearY()),
                Math.hypot(toPixels.getScaleY(), toPixels.getShearX()));
        return (int) Math.max(2, Math.min(10, Math.ceil(2 + Math.log10(scale))));
    }

    private static AffineTransform inverse(AffineTransform transform) {
        try {
            return transform.createInverse();
        } catch (NoninvertibleTransformException flat) {
            return AffineTransform.getScaleInstance(0, 0);
        }
    }
}
