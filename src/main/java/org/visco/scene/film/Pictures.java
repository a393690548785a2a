package org.visco.scene.film;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.plot.chart.Palette;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.file.VtkFrame;

/** Draws the frames of a run: its views side by side, with a clock and a colour bar. */
final class Pictures {
  private static final int MARGIN = 14;
  private static final int HEADER = 30;
  private static final int BAR = 16;
  private static final int BAR_ROOM = 84;

  private final Scene scene;
  private final History history;
  private final int zoom;
  private final Colouring colouring;
  private final List<View> views;

  /**
   * @param zoom how many times larger than usual
   */
  Pictures(Scene scene, History history, int zoom) {
    this.scene = scene;
    this.history = history;
    this.zoom = zoom;
    colouring = new Colouring(scene, history);
    views =
        scene.fluid().dim() == 2
            ? List.of(new Panel(scene, 560 * zoom, 380 * zoom))
            : List.of(
                new ShadedView(scene, 420 * zoom, 360 * zoom),
                new Panel(scene, 300 * zoom, 300 * zoom));
  }

  /**
   * At most so many, evenly spread, and drawn as they are asked for. Missing frames are left out.
   */
  Iterator<BufferedImage> of(IntFunction<Optional<VtkFrame>> frames, int most) {
    int count = history.rows().size();
    int stride = (count + most - 1) / most;
    return IntStream.iterate(0, k -> k < count, k -> k + stride)
        .mapToObj(k -> frames.apply(k).map(frame -> draw(frame, history.rows().get(k)[0])))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .iterator();
  }

  private BufferedImage draw(VtkFrame frame, double time) {
    int tall =
        Math.max(120, views.stream().mapToInt(view -> view.height() / zoom).max().orElseThrow());
    int wide =
        Math.max(260, MARGIN + views.stream().mapToInt(view -> view.width() / zoom + MARGIN).sum());
    BufferedImage image =
        new BufferedImage(
            zoom * (wide + BAR_ROOM), zoom * (HEADER + tall + MARGIN), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    int x = zoom * MARGIN;
    for (View view : views) {
      graphics.drawImage(
          view.draw(frame, colouring), x, zoom * HEADER + (zoom * tall - view.height()) / 2, null);
      x += view.width() + zoom * MARGIN;
    }
    graphics.scale(zoom, zoom);
    for (int row = 0; row < tall; row++) {
      graphics.setColor(Palette.of(1 - row / (tall - 1.0)));
      graphics.fillRect(wide, HEADER + row, BAR, 1);
    }
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    graphics.setColor(Color.BLACK);
    int decimals = (int) Math.max(0, Math.ceil(-Math.log10(scene.clock().frameInterval())));
    graphics.drawString(String.format(Locale.ROOT, "t = %." + decimals + "f s", time), MARGIN, 20);
    String title = colouring.title();
    graphics.drawString(
        title, wide + BAR_ROOM - MARGIN - graphics.getFontMetrics().stringWidth(title), 20);
    for (int k = 0; k <= 2; k++) {
      graphics.drawString(
          (k == 2 ? "≥ " : "") + Text.number(colouring.at(k / 2.0), 3),
          wide + BAR + 5,
          HEADER + tall - k * (tall - 11) / 2);
    }
    graphics.dispose();
    return image;
  }
}
