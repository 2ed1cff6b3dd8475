package org.imxicons.svg.internal.render;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.color.ColorSpace;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.SvgLimits;
import org.jsoup.nodes.Element;

/** Bitmaps within SVG: their data URLs, their pixels, and their size, which is read from the header alone. */
public final class Bitmaps {
    static final long MOST_PIXELS = SvgLimits.PICTURE_MEGAPIXELS * 1_000_000L;

    private Bitmaps() {}

    /** An {@code <image>} that holds the bitmap, as large as fits the box. */
    public static Element element(byte[] bitmap, Rectangle2D box) {
        checkType(bitmap);
        String url =
                "data:image/" + type(bitmap) + ";base64," + Base64.getEncoder().encodeToString(bitmap);
        return Dom.boxed("image", box, "xlink:href", url);
    }

    private static void checkType(byte[] bitmap) {
        if (!isBitmap(bitmap)) {
            throw new BadInputException("a bitmap must be PNG, JPEG or GIF");
        }
    }

    static boolean isBitmap(byte[] bytes) {
        return !type(bytes).isEmpty();
    }

    /** The pixels as ARGB. */
    public static BufferedImage decode(byte[] bitmap) {
        BufferedImage read;
        try {
            read = Objects.requireNonNull(
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bitmap))));
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("a bitmap is damaged", e);
        }
        return read.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY ? fromGrey(read) : argb(read);
    }

    /** The image itself where it is ARGB, and else a copy that is. */
    public static BufferedImage argb(Image image) {
        if (image instanceof BufferedImage buffered && buffered.getType() == BufferedImage.TYPE_INT_ARGB) {
            return buffered;
        }
        BufferedImage copy =
                new BufferedImage(image.getWidth(null), image.getHeight(null), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = copy.createGraphics();
        graphics.drawImage(image, 0, 0, null);
        graphics.dispose();
        return copy;
    }

    /** Java takes a file's grey for linear light, and would brighten it. */
    private static BufferedImage fromGrey(BufferedImage from) {
        BufferedImage to = new BufferedImage(from.getWidth(), from.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int full = (1 << from.getColorModel().getComponentSize(0)) - 1;
        int[] samples = new int[from.getRaster().getNumBands()];
        for (int y = 0; y < from.getHeight(); y++) {
            for (int x = 0; x < from.getWidth(); x++) {
                from.getRaster().getPixel(x, y, samples);
                int alpha = samples.length > 1 ? samples[1] * 255 / full : 255;
                to.setRGB(x, y, (alpha << 24) | (samples[0] * 255 / full * 0x010101));
            }
        }
        return to;
    }

    public static Rectangle2D size(byte[] bitmap) {
        checkType(bitmap);
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bitmap))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in);
                return new Rectangle2D.Double(0, 0, reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("a bitmap is damaged", e);
        }
    }

    public static void checkSize(long width, long height) {
        if (width < 1 || height < 1) {
            throw new BadInputException("a picture of " + width + " x " + height + " pixels is too small");
        }
        if (Math.max(width, height) > SvgLimits.PICTURE_SIDE || width * height > MOST_PIXELS) {
            throw new BadInputException("a picture of " + width + " x " + height + " pixels exceeds the limit of "
                    + SvgLimits.PICTURE_SIDE + " a side or " + SvgLimits.PICTURE_MEGAPIXELS + " megapixels");
        }
    }

    /** {@code png}, {@code jpeg}, {@code gif}, or an empty string. */
    private static String type(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        return switch (start) {
            case "89504e47" -> "png";
            case "47494638" -> "gif";
            default -> start.startsWith("ffd8") ? "jpeg" : "";
        };
    }
}
