package org.visco.plot.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;

/** Whether this machine can draw the text of an animation. Servers and containers often cannot. */
public final class Fonts {
  public static final String ADVICE =
      "no animation was drawn, because this Java has no fonts. Install a full Java runtime,"
          + " fontconfig and a font (on Debian: apt install default-jre fontconfig"
          + " fonts-dejavu-core)";

  private Fonts() {}

  public static boolean available() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      return graphics.getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 12)).stringWidth("x")
          > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return false;
    }
  }
}
