package org.visco.scene.film;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.plot.chart.Palette;
import org.visco.scene.Container;
import org.visco.scene.Drops;
import org.visco.scene.Region;
import org.visco.scene.Scene;
import org.visco.scene.SceneParticles;
import org.visco.scene.file.VtkFrame;

/** A scene from the side: x to the right and y up. In 3D it is a slice through the middle. */
final class Panel implements View {
  private static final Color WALL = new Color(0xBBBBBB);
  private static final Color BODY = new Color(0x555555);

  /** In a filled view, each particle spreads over this many spacings. */
  private static final double SPREAD = 1.6;

  /** And a pixel is liquid where the spread sums to this share of one particle's peak. */
  private static final double WET = 0.5;

  private final int width;
  private final int height;

  private final Scene scene;
  private final Container container;
  private final double pixels;
  private final double left;
  private final double top;

  Panel(Scene scene, int mostWidth, int mostHeight) {
    this.scene = scene;
    container = scene.layout().container();
    double margin = scene.fluid().spacing();
    left = container.bound(0, -1) - margin;
    top = top(scene) + margin;
    double across = container.bound(0, 1) + margin - left;
    double tall = top - container.bound(1, -1) + margin;
    pixels = Math.min(mostWidth / across, mostHeight / tall);
    width = Math.max(1, (int) (across * pixels));
    height = Math.max(1, (int) (tall * pixels));
  }

  /** An open container is shown up to its rim, or to the fluid if that starts higher. */
  private static double top(Scene scene) {
    Container container = scene.layout().container();
    double fluid =
        Stream.concat(
                scene.layout().regions().stream().map(Region::solid),
                scene.forces().water().drops().stream()
                    .flatMap(drops -> drops.taps().stream())
                    .map(Drops.Tap::place))
            .mapToDouble(solid -> solid.and(container.inside()).bound(1, 1))
            .max()
            .orElseThrow();
    return Math.min(container.bound(1, 1), Math.max(container.rim(), fluid));
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public BufferedImage draw(VtkFrame frame, Colouring colouring) {
    IntToDoubleFunction value = i -> colouring.share(frame, i);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
    float[] points = frame.array("points");
    float[] body = frame.array("body");
    List<Integer> shown =
        IntStream.range(0, frame.count())
            .filter(i -> isShown(points, body[i], i))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        body[i] == SceneParticles.CONTAINER
                            ? Double.NEGATIVE_INFINITY
                            : points[3 * i + 2]))
            .toList();
    boolean filled = scene.look().filled() && scene.fluid().dim() == 2;
    if (filled) {
      fill(
          image,
          shown.stream().filter(i -> body[i] == 0 && !colouring.isWater(frame, i)).toList(),
          points,
          value);
    }
    double size =
        Math.max(2, pixels * scene.fluid().spacing() * (scene.fluid().dim() == 3 ? 1.5 : 1.15));
    for (int i : shown) {
      if (body[i] != 0 || !filled || colouring.isWater(frame, i)) {
        graphics.setColor(
            body[i] <= 0
                ? colouring.isWater(frame, i) ? Colouring.WATER : Palette.of(value.applyAsDouble(i))
                : body[i] == SceneParticles.CONTAINER ? WALL : BODY);
        graphics.fill(
            new Ellipse2D.Double(
                column(points[3 * i]) - size / 2, row(points[3 * i + 1]) - size / 2, size, size));
      }
    }
    graphics.dispose();
    if (container.reflects()) {
      shadeOutside(image);
    }
    return image;
  }

  /** Seen from the side, a 3D scene is cut open through its middle, but for its bodies. */
  private boolean isShown(float[] points, float body, int i) {
    double behind = middle(2) - points[3 * i + 2];
    return scene.fluid().dim() == 2
        || body > SceneParticles.CONTAINER
        || (behind >= 0 && behind < 2 * scene.fluid().spacing());
  }

  private void fill(
      BufferedImage image, List<Integer> fluid, float[] points, IntToDoubleFunction value) {
    double radius = Math.max(2, SPREAD * scene.fluid().spacing() * pixels);
    double[] weights = new double[width * height];
    double[] values = new double[width * height];
    for (int i : fluid) {
      double x = column(points[3 * i]);
      double y = row(points[3 * i + 1]);
      double own = value.applyAsDouble(i);
      for (int row = (int) Math.max(0, y - radius); row < Math.min(height, y + radius); row++) {
        for (int column = (int) Math.max(0, x - radius);
            column < Math.min(width, x + radius);
            column++) {
          double near =
              Math.max(
                  0, 1 - ((column - x) * (column - x) + (row - y) * (row - y)) / (radius * radius));
          weights[row * width + column] += near * near * near;
          values[row * width + column] += near * near * near * own;
        }
      }
    }
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > WET) {
        image.setRGB(k % width, k / width, Palette.of(values[k] / weights[k]).getRGB());
      }
    }
  }

  /** A wall that reflects has no particles to draw. */
  private void shadeOutside(BufferedImage image) {
    double[] point = {0, 0, scene.fluid().dim() == 3 ? middle(2) : 0};
    for (int k = 0; k < width * height; k++) {
      point[0] = left + (k % width + 0.5) / pixels;
      point[1] = top - (Math.floorDiv(k, width) + 0.5) / pixels;
      if (!container.inside().contains(point)) {
        image.setRGB(k % width, k / width, WALL.getRGB());
      }
    }
  }

  private double middle(int axis) {
    return (container.inside().bound(axis, -1) + container.inside().bound(axis, 1)) / 2;
  }

  private double column(double x) {
    return (x - left) * pixels;
  }

  private double row(double y) {
    return (top - y) * pixels;
  }
}
