package org.imxicons.svg;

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
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** Draws a document with JSVG. */
final class Renderer {
    /** JSVG logs a stack trace for each oddity in a file. Held here, because loggers are kept weakly. */
    private static final Logger JSVG_LOG = Logger.getLogger("com.github.weisj.jsvg");
    /** JSVG's font cache is shared and not thread-safe. */
    private static final Object FONTS = new Object();

    static {
        if (JSVG_LOG.getLevel() == null) {
            JSVG_LOG.setLevel(Level.OFF);
        }
    }

    private Renderer() {}

    static BufferedImage image(SvgDocument document, int width, int height) {
        Bitmaps.checkSize(width, height);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = graphics(image);
        // A side that was rounded to whole pixels is filled; any other difference in shape leaves a margin.
        double scale = Math.min(width / document.width(), height / document.height());
        float drawnWidth = (float) (document.width() * scale);
        float drawnHeight = (float) (document.height() * scale);
        boolean rounded = Math.round(height * document.width() / document.height()) == width
                || Math.round(width * document.height() / document.width()) == height;
        ViewBox room = rounded
                ? new ViewBox(width, height)
                : new ViewBox((width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
        Output output = Output.createForGraphics(graphics);
        draw(document, output, room, false);
        output.dispose();
        graphics.dispose();
        return image;
    }

    static Graphics2D graphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLACK);
        graphics.clipRect(0, 0, image.getWidth(), image.getHeight());
        graphics.addRenderingHints(hints());
        return graphics;
    }

    static RenderingHints hints() {
        return new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
    }

    static @Nullable Color color(String spelled) {
        try {
            return LoaderContext.createDefault().paintParser().parseColor(spelled);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return null;
        }
    }

    static void draw(SvgDocument document, Output output, ViewBox room, boolean vector) {
        try {
            Loaded loaded = load(new Renderable(document, vector));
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

    private static Loaded load(Renderable plain) {
        // The toolkit's own limits have been applied by now, and have better messages.
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .build();
        StringReader markup = new StringReader(plain.markup());
        SVGDocument drawing = new SVGLoader().load(() -> SvgReader.factory().createXMLEventReader(markup), null, context);
        if (drawing == null) {
            throw new BadInputException("cannot be drawn: it holds a value that is not valid SVG");
        }
        return new Loaded(drawing, plain.hasText());
    }
}
