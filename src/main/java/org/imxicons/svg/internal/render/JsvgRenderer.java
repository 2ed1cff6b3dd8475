package org.imxicons.svg.internal.render;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.SvgReader;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.jsoup.nodes.Element;

/** Draws a document with JSVG. */
public final class JsvgRenderer {
    /** JSVG logs a stack trace for each oddity in a file. Held here, because loggers are kept weakly. */
    private static final Logger JSVG_LOG = Logger.getLogger("com.github.weisj.jsvg");
    /** JSVG's font cache is shared and not thread-safe. */
    private static final Object FONTS = new Object();

    private static final int MOST_FINENESS = 4;
    private static final double MOST_FINE_PIXELS = 9e6;

    static {
        if (JSVG_LOG.getLevel() == null) {
            JSVG_LOG.setLevel(Level.OFF);
        }
    }

    private JsvgRenderer() {}

    public static BufferedImage image(Element document, int width, int height, ExportWarnings warnings) {
        Bitmaps.checkSize(width, height);
        int fineness = (int) Math.min(MOST_FINENESS, Math.sqrt(MOST_FINE_PIXELS / width / height));
        try {
            return fineness > 1 && Dom.all(document).stream().anyMatch(JsvgRenderer::comesOutJagged)
                    ? reduced(image(document, width, height, fineness, warnings), fineness)
                    : image(document, width, height, 1, warnings);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(document, "a picture of " + width + " x " + height + " pixels", e);
        }
    }

    public static BadInputException outOfMemory(Element document, String what, OutOfMemoryError cause) {
        // JSVG asks for a filter's area in one piece, whatever size the file claims.
        boolean suspect = Dom.all(document).stream().anyMatch(e -> Dom.is(e, "filter"));
        return new BadInputException(
                what + " cannot be drawn in this much memory; give Java more, as in JAVA_OPTS=-Xmx2g"
                        + (suspect ? ", or look for a very large filter" : ""),
                cause);
    }

    /** Java smooths neither a clip's edge nor a bitmap that shrinks, so such a picture is drawn larger and reduced. */
    private static boolean comesOutJagged(Element element) {
        return switch (element.tagName()) {
            case "image", "pattern" -> true;
            case "clipPath" ->
                Dom.has(element, "transform")
                        || !Dom.children(element).stream()
                                .allMatch(child ->
                                        Dom.is(child, "rect") && !Dom.has(child, "rx") && !Dom.has(child, "transform"));
            default -> false;
        };
    }

    private static BufferedImage reduced(BufferedImage fine, int factor) {
        BufferedImage image = new BufferedImage(fine.getWidth() / factor, fine.getHeight() / factor, fine.getType());
        int[] block = new int[factor * factor];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                fine.getRaster().getDataElements(x * factor, y * factor, factor, factor, block);
                image.setRGB(x, y, average(block));
            }
        }
        return image;
    }

    /** Weighs each colour by its alpha, so that empty pixels do not darken an edge. */
    private static int average(int[] pixels) {
        int alpha = 0;
        for (int argb : pixels) {
            alpha += argb >>> 24;
        }
        int mixed = ((alpha + pixels.length / 2) / pixels.length) << 24;
        for (int shift = 0; shift < 24 && alpha > 0; shift += 8) {
            int sum = alpha / 2;
            for (int argb : pixels) {
                sum += ((argb >> shift) & 255) * (argb >>> 24);
            }
            mixed |= (sum / alpha) << shift;
        }
        return mixed;
    }

    private static BufferedImage image(Element document, int width, int height, int fineness, ExportWarnings warnings) {
        BufferedImage image = new BufferedImage(width * fineness, height * fineness, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = graphics(image);
        graphics.scale(fineness, fineness);
        DocumentFrame frame = DocumentFrame.of(document);
        // A side that was rounded to whole pixels is filled; any other difference in shape leaves a margin.
        double scale = Math.min(width / frame.width(), height / frame.height());
        float drawnWidth = (float) (frame.width() * scale);
        float drawnHeight = (float) (frame.height() * scale);
        boolean rounded = Math.round(height * frame.width() / frame.height()) == width
                || Math.round(width * frame.height() / frame.width()) == height;
        ViewBox room = rounded
                ? new ViewBox(width, height)
                : new ViewBox((width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
        Output output = Output.createForGraphics(graphics);
        draw(document, output, room, warnings);
        output.dispose();
        graphics.dispose();
        return image;
    }

    public static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLACK);
        graphics.clipRect(0, 0, image.getWidth(), image.getHeight());
        graphics.addRenderingHints(hints());
        return graphics;
    }

    public static RenderingHints hints() {
        return new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
    }

    static int argb(String color) {
        String spelled =
                ColorValues.plain(ColorValues.checkedColor(color)).strip().toLowerCase(Locale.ROOT);
        return Objects.requireNonNull(
                        LoaderContext.createDefault().paintParser().parseColor(spelled))
                .getRGB();
    }

    public static void draw(Element document, Output output, ViewBox room, ExportWarnings warnings) {
        DocumentFrame frame = DocumentFrame.of(document);
        AffineTransform toDevice = output.transform();
        toDevice.concatenate(ViewBoxes.fit(new Rectangle2D.Double(0, 0, frame.width(), frame.height()), room, "none"));
        try {
            Loaded loaded = load(new PlainSvg(document, toDevice, output instanceof GroupingOutput, warnings));
            synchronized (loaded.hasText() ? FONTS : loaded.drawing()) {
                loaded.drawing().renderWithPlatform(NullPlatformSupport.INSTANCE, output, room);
            }
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // JSVG meets a value that it cannot use with whichever exception its arithmetic raises.
            throw new BadInputException("cannot be drawn: it holds a value that is out of range", e);
        }
    }

    private record Loaded(SVGDocument drawing, boolean hasText) {}

    private static Loaded load(PlainSvg plain) {
        // The toolkit's own limits have been applied by now, and have better messages.
        LoaderContext context = LoaderContext.builder()
                .resourceLoader(plain.resources())
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .build();
        StringReader markup = new StringReader(plain.takeMarkup());
        SVGDocument drawing =
                new SVGLoader().load(() -> SvgReader.factory().createXMLEventReader(markup), null, context);
        if (drawing == null) {
            throw new BadInputException("cannot be drawn: it holds a value that is not valid SVG");
        }
        return new Loaded(drawing, plain.hasText());
    }
}
