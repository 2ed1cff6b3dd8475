package org.imxicons.svg;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.pdf.PdfWriter;
import org.imxicons.svg.internal.render.GifEncoder;
import org.imxicons.svg.internal.render.JsvgRenderer;
import org.imxicons.svg.internal.render.PngEncoder;

/**
 * Documents as PNG, PDF and GIF, made in this process with no display and no system fonts needed. What a document links
 * to outside itself is never fetched.
 *
 * <p>Whatever is not drawn as a browser would draw it gives a warning of one line, which names the file, the line and the
 * element. Pass a consumer to get these; the methods without one log them to the {@link System.Logger} named
 * {@code org.imxicons.svg}.
 */
public final class Export {
    private Export() {}

    /**
     * Draws a PNG with transparency, at the document's own size. Warnings are logged.
     *
     * @param document what to draw
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static byte[] png(SvgDocument document) {
        return png(document, Export::log);
    }

    /**
     * Draws a PNG with transparency, at the document's own size.
     *
     * @param document what to draw
     * @param warnings gets a line for each thing that is not drawn
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static byte[] png(SvgDocument document, Consumer<String> warnings) {
        return png(document, pixels(document.width()), pixels(document.height()), warnings);
    }

    /**
     * Draws a PNG with transparency, of the given width and the document's proportions. Warnings are logged.
     *
     * @param document what to draw
     * @param width in pixels
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static byte[] png(SvgDocument document, int width) {
        return png(document, width, heightAt(document, width));
    }

    /**
     * Draws a PNG with transparency, of exactly this size, with the document as large as fits and centred. Warnings are
     * logged.
     *
     * @param document what to draw
     * @param width in pixels
     * @param height in pixels
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static byte[] png(SvgDocument document, int width, int height) {
        return png(document, width, height, Export::log);
    }

    /**
     * Draws a PNG with transparency, of exactly this size, with the document as large as fits and centred.
     *
     * @param document what to draw
     * @param width in pixels
     * @param height in pixels
     * @param warnings gets a line for each thing that is not drawn
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static byte[] png(SvgDocument document, int width, int height, Consumer<String> warnings) {
        return png(image(document, width, height, warnings));
    }

    /**
     * Encodes an image as PNG, such as a sheet put together from {@link #image} results.
     *
     * @param image the pixels
     * @return the file's content
     */
    public static byte[] png(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        boolean direct = image.getType() == BufferedImage.TYPE_INT_ARGB
                && image.getRaster().getParent() == null;
        int[] pixels = direct
                ? ((DataBufferInt) image.getRaster().getDataBuffer()).getData()
                : image.getRGB(0, 0, width, height, null, 0, width);
        return PngEncoder.encode(pixels, width, height);
    }

    /**
     * Draws an ARGB image of exactly this size, with the document as large as fits and centred. Warnings are logged.
     *
     * @param document what to draw
     * @param width in pixels
     * @param height in pixels
     * @return the image
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static BufferedImage image(SvgDocument document, int width, int height) {
        return image(document, width, height, Export::log);
    }

    /**
     * Draws an ARGB image of exactly this size, with the document as large as fits and centred.
     *
     * @param document what to draw
     * @param width in pixels
     * @param height in pixels
     * @param warnings gets a line for each thing that is not drawn
     * @return the image
     * @throws BadInputException if the document cannot be drawn, or the picture passes a limit
     */
    public static BufferedImage image(SvgDocument document, int width, int height, Consumer<String> warnings) {
        return drawn(document, warnings, found -> JsvgRenderer.image(document.tree(), width, height, found));
    }

    /**
     * Draws a vector PDF of one page at the document's true size. What is drawn many times is stored once. Text becomes
     * outlines; filters, masks, patterns and see-through gradients become bitmaps. Warnings are logged.
     *
     * @param document what to draw
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn
     * @throws IllegalStateException if the optional dependency {@code org.apache.pdfbox:pdfbox} is absent
     */
    public static byte[] pdf(SvgDocument document) {
        return pdf(document, Export::log);
    }

    /**
     * Draws a vector PDF of one page at the document's true size. What is drawn many times is stored once. Text becomes
     * outlines; filters, masks, patterns and see-through gradients become bitmaps.
     *
     * @param document what to draw
     * @param warnings gets a line for each thing that is not drawn
     * @return the file's content
     * @throws BadInputException if the document cannot be drawn
     * @throws IllegalStateException if the optional dependency {@code org.apache.pdfbox:pdfbox} is absent
     */
    public static byte[] pdf(SvgDocument document, Consumer<String> warnings) {
        return pdf(List.of(document), warnings);
    }

    /**
     * Draws a vector PDF with a page for each document, at that document's true size. Title, author and keywords are the
     * first one's. Text becomes outlines; filters, masks, patterns and see-through gradients become bitmaps.
     * Warnings are logged.
     *
     * @param pages what to draw
     * @return the file's content
     * @throws BadInputException if there is no page, or one cannot be drawn
     * @throws IllegalStateException if the optional dependency {@code org.apache.pdfbox:pdfbox} is absent
     */
    public static byte[] pdf(List<SvgDocument> pages) {
        return pdf(pages, Export::log);
    }

    /**
     * Draws a vector PDF with a page for each document, at that document's true size. Title, author and keywords are the
     * first one's. Text becomes outlines; filters, masks, patterns and see-through gradients become bitmaps.
     *
     * @param pages what to draw
     * @param warnings gets a line for each thing that is not drawn
     * @return the file's content
     * @throws BadInputException if there is no page, or one cannot be drawn
     * @throws IllegalStateException if the optional dependency {@code org.apache.pdfbox:pdfbox} is absent
     */
    public static byte[] pdf(List<SvgDocument> pages, Consumer<String> warnings) {
        if (pages.isEmpty()) {
            throw new BadInputException("a PDF needs at least one page");
        }
        Metadata metadata = pages.get(0).metadata();
        Map<String, String> information = new TreeMap<>(Map.of(
                "Title", String.join(", ", metadata.get(Metadata.Term.TITLE)),
                "Author", String.join(", ", metadata.get(Metadata.Term.CREATOR)),
                "Keywords", String.join(", ", metadata.get(Metadata.Term.SUBJECT))));
        information.values().removeIf(String::isEmpty);
        try (PdfWriter pdf = new PdfWriter()) {
            for (SvgDocument page : pages) {
                drawn(page, warnings, found -> pdf.addPage(page.tree(), found));
            }
            return pdf.bytes(information);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException("PDF export needs org.apache.pdfbox:pdfbox 3 on the class path", e);
        }
    }

    /**
     * Makes a GIF that loops, of the given width and the first frame's proportions. Warnings are logged.
     *
     * @param frames a document for each frame
     * @param width in pixels
     * @param perFrame from 20 milliseconds, the least that browsers honour, to 10 minutes
     * @return the file's content
     * @throws BadInputException if there is no frame, one cannot be drawn, or the time is out of range
     */
    public static byte[] gif(List<SvgDocument> frames, int width, Duration perFrame) {
        return gif(frames, width, frames.isEmpty() ? 1 : heightAt(frames.get(0), width), perFrame);
    }

    /**
     * Makes a GIF that loops, of exactly this size. Empty areas stay clear, and what is partly see-through is mixed
     * with white. Warnings are logged.
     *
     * @param frames a document for each frame
     * @param width in pixels
     * @param height in pixels
     * @param perFrame from 20 milliseconds, the least that browsers honour, to 10 minutes
     * @return the file's content
     * @throws BadInputException if there is no frame, one cannot be drawn, or the time is out of range
     */
    public static byte[] gif(List<SvgDocument> frames, int width, int height, Duration perFrame) {
        return gif(frames, width, height, perFrame, Export::log);
    }

    /**
     * Makes a GIF that loops, of exactly this size. Empty areas stay clear, and what is partly see-through is mixed
     * with white.
     *
     * @param frames a document for each frame
     * @param width in pixels
     * @param height in pixels
     * @param perFrame from 20 milliseconds, the least that browsers honour, to 10 minutes
     * @param warnings gets a line for each thing that is not drawn
     * @return the file's content
     * @throws BadInputException if there is no frame, one cannot be drawn, or the time is out of range
     */
    public static byte[] gif(
            List<SvgDocument> frames, int width, int height, Duration perFrame, Consumer<String> warnings) {
        if (frames.isEmpty()) {
            throw new BadInputException("a GIF needs at least one frame");
        }
        if (perFrame.compareTo(Duration.ofMillis(20)) < 0 || perFrame.compareTo(Duration.ofMinutes(10)) > 0) {
            throw new BadInputException("a GIF's frame must last from 20 milliseconds to 10 minutes");
        }
        List<Supplier<BufferedImage>> images = new ArrayList<>();
        frames.forEach(frame -> images.add(() -> image(frame, width, height, warnings)));
        return GifEncoder.of(images, (int) ((perFrame.toMillis() + 5) / 10));
    }

    /**
     * Makes a GIF that loops, from bitmap files. It has the first one's size; the others are as large as fits and
     * centred.
     *
     * @param files a PNG, JPEG or GIF file for each frame
     * @param perFrame from 20 milliseconds, the least that browsers honour, to 10 minutes
     * @return the file's content
     * @throws BadInputException if there is no frame, one cannot be drawn, or the time is out of range
     */
    public static byte[] gif(List<Path> files, Duration perFrame) {
        List<SvgDocument> frames = files.stream().map(Layers::bitmap).toList();
        return gif(frames, frames.isEmpty() ? 1 : pixels(frames.get(0).width()), perFrame);
    }

    private static void log(String warning) {
        System.getLogger(Export.class.getPackageName()).log(System.Logger.Level.WARNING, warning);
    }

    private static <T> T drawn(SvgDocument document, Consumer<String> listener, Function<ExportWarnings, T> draw) {
        ExportWarnings warnings = new ExportWarnings(document.source);
        if (!document.stylesheetLinks.isEmpty()) {
            warnings.add(document.tree(), "links to a stylesheet, which is not fetched");
        }
        T result = SvgNode.naming(document.source, () -> draw.apply(warnings));
        warnings.report(listener);
        return result;
    }

    private static int heightAt(SvgDocument document, int width) {
        return pixels(width * document.height() / document.width());
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(length)));
    }
}
