package org.visco.scene.film;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.plot.chart.Palette;

/** The 256 colours of a GIF that has shading or water: each hue in several lights, and greys. */
final class ShadedColours {
  private static final int HUES = 26;
  private static final int GREYS = 40;

  /** The light and the glint of each shade of a hue. */
  private static final double[][] SHADES = {
    {1, 0}, {0.89, 0}, {0.78, 0}, {0.67, 0}, {0.53, 0}, {0.95, 0.08}, {0.95, 0.17}, {0.95, 0.27}
  };

  /** Bayer's pattern, which hides the steps between shades and does not flicker. */
  private static final int[] DITHER = {-3, 1, 3, -1};

  /** Colours that differ only in these bits share their nearest. */
  private static final int FINE_BITS = 0x010101;

  private final int[] colours;
  private final IndexColorModel model;
  private final Map<Integer, Integer> nearest = new HashMap<>();

  ShadedColours() {
    IntStream shaded =
        Stream.concat(
                IntStream.range(0, HUES).mapToObj(k -> Palette.of(k / (HUES - 1.0))),
                Stream.of(Colouring.WATER))
            .flatMapToInt(
                hue ->
                    Stream.of(SHADES).mapToInt(shade -> ShadedView.lit(hue, shade[0], shade[1])));
    IntStream greys =
        IntStream.range(0, GREYS)
            .map(k -> ShadedView.lit(Color.WHITE, Math.sqrt(k / (GREYS - 1.0)), 0));
    colours = IntStream.concat(shaded, greys).toArray();
    model =
        new IndexColorModel(Byte.SIZE, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  BufferedImage indexed(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    Arrays.setAll(
        pixels,
        k ->
            pixels[k] == Color.WHITE.getRGB()
                ? colours.length - 1
                : nearest.computeIfAbsent(
                    brightened(pixels[k], DITHER[k % width % 2 + k / width % 2 * 2]) | FINE_BITS,
                    this::search));
    BufferedImage indexed =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    indexed.getRaster().setPixels(0, 0, width, height, pixels);
    return indexed;
  }

  private static int brightened(int rgb, int by) {
    int result = 0;
    for (int part = 0; part < 3; part++) {
      result |= Math.max(0, Math.min(0xFF, part(rgb, part) + by)) << (Byte.SIZE * part);
    }
    return result;
  }

  private int search(int rgb) {
    return IntStream.range(0, colours.length)
        .boxed()
        .min(Comparator.comparingInt(k -> difference(rgb, colours[k])))
        .orElseThrow();
  }

  private static int difference(int one, int other) {
    int sum = 0;
    for (int part = 0; part < 3; part++) {
      sum += (part(one, part) - part(other, part)) * (part(one, part) - part(other, part));
    }
    return sum;
  }

  private static int part(int rgb, int which) {
    return (rgb >> (Byte.SIZE * which)) & 0xFF;
  }
}
