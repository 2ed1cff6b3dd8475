package org.imxicons.publish;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A rendered map at 1:1000 and 96 pixels to the inch, looked at in metres east and north of its middle. */
public record MapPicture(BufferedImage image) {
    public static final int WHITE = 0xffffff;

    private static final double PIXELS_PER_METRE = 96 / 25.4;

    public int colourAt(double east, double north) {
        return image.getRGB(x(east), y(north)) & WHITE;
    }

    /** The part of a rectangle that has a colour or nearly so, from 0 to 1. */
    public double share(int colour, double west, double south, double east, double north) {
        int width = x(east) - x(west);
        int[] pixels = image.getRGB(x(west), y(north), width, y(south) - y(north), null, 0, width);
        return Arrays.stream(pixels).filter(pixel -> isNear(pixel, colour)).count() / (double) pixels.length;
    }

    public long count(int colour) {
        return Arrays.stream(pixels())
                .filter(pixel -> (pixel & WHITE) == colour)
                .count();
    }

    public int[] pixels() {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static boolean isNear(int pixel, int colour) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs((pixel >> shift & 0xff) - (colour >> shift & 0xff)) < 24);
    }

    private int x(double east) {
        return (int) (image.getWidth() / 2.0 + east * PIXELS_PER_METRE);
    }

    private int y(double north) {
        return (int) (image.getHeight() / 2.0 - north * PIXELS_PER_METRE);
    }
}
