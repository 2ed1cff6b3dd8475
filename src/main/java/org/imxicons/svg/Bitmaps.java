package org.imxicons.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/** Bitmaps within SVG: their data URLs and their size, which is read from the header alone. */
final class Bitmaps {
    private static final long MOST_PIXELS = Limits.PICTURE_MEGAPIXELS * 1_000_000L;

    private Bitmaps() {}

    /** Counts the pixels that one document embeds, before any is decoded. */
    static final class Budget {
        private long pixels;

        /** Checks an {@code <image>}; one that holds no bitmap is left undrawn. */
        void admit(Element image) {
            byte[] bytes = content(Dom.href(image));
            Dom.remove(image, "href");
            if (!type(bytes).isEmpty()) {
                Box size = size(bytes);
                pixels += (long) (size.width() * size.height());
                if (pixels > MOST_PIXELS) {
                    throw new BadInputException(
                            "embedded bitmaps exceed the limit of " + Limits.PICTURE_MEGAPIXELS + " megapixels");
                }
                Dom.set(image, "href", dataUrl(bytes));
            }
        }
    }

    /** An {@code <image>} that holds the bitmap, as large as fits the box. */
    static Element element(byte[] bitmap, Box box) {
        Element image = Dom.boxed("image", box);
        Dom.set(image, "xlink:href", dataUrl(bitmap));
        return image;
    }

    private static String dataUrl(byte[] bitmap) {
        if (type(bitmap).isEmpty()) {
            throw new BadInputException("a bitmap must be PNG, JPEG or GIF");
        }
        return "data:image/" + type(bitmap) + ";base64," + Base64.getEncoder().encodeToString(bitmap);
    }

    private static Box size(byte[] bitmap) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bitmap))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return new Box(0, 0, reader.getWidth(0), reader.getHeight(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("a bitmap is damaged", e);
        }
    }

    static void checkSize(long width, long height) {
        if (width < 1 || height < 1) {
            throw new BadInputException("a picture of " + width + " x " + height + " pixels is too small");
        }
        if (Math.max(width, height) > Limits.PICTURE_SIDE || width * height > MOST_PIXELS) {
            throw new BadInputException("a picture of " + width + " x " + height + " pixels exceeds the limit of "
                    + Limits.PICTURE_SIDE + " a side or " + Limits.PICTURE_MEGAPIXELS + " megapixels");
        }
    }

    /** {@code png}, {@code jpeg}, {@code gif}, or an empty string. */
    private static String type(byte[] bytes) {
        if (SvgBytes.startsWith(bytes, 0x89, 'P', 'N', 'G')) {
            return "png";
        }
        if (SvgBytes.startsWith(bytes, 0xff, 0xd8)) {
            return "jpeg";
        }
        return SvgBytes.startsWith(bytes, 'G', 'I', 'F', '8') ? "gif" : "";
    }

    private static byte[] content(String dataUrl) {
        int comma = dataUrl.indexOf(',');
        if (comma < 0 || !dataUrl.substring(0, comma).endsWith(";base64")) {
            return new byte[0];
        }
        try {
            String data = dataUrl.substring(comma + 1);
            return Base64.getMimeDecoder()
                    .decode(
                            data.contains("%")
                                    ? URLDecoder.decode(data.replace("+", "%2B"), StandardCharsets.UTF_8)
                                    : data);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("a bitmap is damaged", e);
        }
    }
}
