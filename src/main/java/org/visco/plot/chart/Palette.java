package org.visco.plot.chart;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The colours of an animation and of a heat map: viridis for values, and greys for the rest. */
public final class Palette {
  static final int SHADES = 128;

  /**
   * Matplotlib's viridis at nine even steps. It reads the same to colour-blind eyes and in grey.
   */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int GREYS = 16;

  private Palette() {}

  /** The colour of a value from 0 to 1. */
  public static Color of(double share) {
    return new Color(rgb(share));
  }

  static int rgb(double share) {
    double shade =
        Math.rint(Math.max(0, Math.min(1, share)) * (SHADES - 1))
            / (SHADES - 1)
            * (VIRIDIS.length - 1);
    int below = Math.min((int) shade, VIRIDIS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int low = (VIRIDIS[below] >> shift) & 255;
      int high = (VIRIDIS[below + 1] >> shift) & 255;
      rgb |= (int) (low + (shade - below) * (high - low)) << shift;
    }
    return rgb;
  }

  /** A picture in these colours alone, without dithering. Any other colour becomes a grey. */
  public static BufferedImage indexed(BufferedImage picture) {
    int[] colours =
        IntStream.range(0, SHADES + GREYS)
            .map(
                k ->
                    k < SHADES
                        ? of(k / (SHADES - 1.0)).getRGB()
                        : 0xFF000000 | (k - SHADES) * 0x111111)
            .toArray();
    Map<Integer, Integer> index = new HashMap<>();
    IntStream.range(0, colours.length).forEach(k -> index.putIfAbsent(colours[k], k));
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage indexed =
        new BufferedImage(
            picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    int[] pixels =
        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    Arrays.setAll(
        pixels,
        k ->
            pixels[k] == -1
                ? colours.length - 1
                : index.getOrDefault(pixels[k], SHADES + (pixels[k] & 0xFF) / 0x11));
    indexed.getRaster().setPixels(0, 0, picture.getWidth(), picture.getHeight(), pixels);
    return indexed;
  }
}
