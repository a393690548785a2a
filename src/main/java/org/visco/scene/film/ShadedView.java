package org.visco.scene.film;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.visco.plot.chart.Palette;
import org.visco.scene.Scene;
import org.visco.scene.SceneParticles;
import org.visco.scene.file.VtkFrame;
import org.visco.scene.mesh.Point;

/**
 * A 3D scene as lit surfaces. The particles are drawn as balls into a picture of depths, which is
 * then smoothed, and whose slopes catch the light.
 */
final class ShadedView implements View {
  private static final Color CONTAINER = new Color(0xF2F2F2);
  private static final Color BODY = new Color(0x8C8C8C);

  /** A ball's radius in spacings, at which a lattice has no gaps to see through. */
  private static final double RADIUS = 0.9;

  /** Depths more than so many spacings apart are two surfaces, and are not blended. */
  private static final double STEP = 2.5;

  private static final int SMOOTHINGS = 2;

  /** Towards the lamp, which is above and to the left, and halfway from there to the camera. */
  private static final Point LAMP = new Point(-0.45, -0.65, -0.6).unit();

  private static final Point GLINT = LAMP.plus(new Point(0, 0, -1)).unit();
  private static final double AMBIENT = 0.45;

  /** The light reaches this far round into the shade, as a cosine, so that shapes show there. */
  private static final double WRAP = 0.6;

  private static final double GLOSS = 0.3;
  private static final double POLISH = 40;

  private enum Kind {
    NOTHING,
    CONTAINER,
    PASTE,
    WATER,
    BODY
  }

  private final Camera camera;
  private final double spacing;
  private final float[] backdrop;

  ShadedView(Scene scene, int mostWidth, int mostHeight) {
    Backdrop container = new Backdrop(scene);
    camera =
        Camera.framing(container.outline(), scene.fluid().spacing() / 2, mostWidth, mostHeight);
    spacing = scene.fluid().spacing() * camera.scale();
    backdrop = new float[width() * height()];
    for (int k = 0; k < backdrop.length; k++) {
      backdrop[k] = (float) container.depth(camera, k % width(), k / width());
    }
  }

  @Override
  public int width() {
    return camera.width();
  }

  @Override
  public int height() {
    return camera.height();
  }

  @Override
  public BufferedImage draw(VtkFrame frame, Colouring colouring) {
    Relief relief = new Relief();
    float[] points = frame.array("points");
    float[] body = frame.array("body");
    for (int i = 0; i < frame.count(); i++) {
      Point place = new Point(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
      if (body[i] == 0) {
        Kind kind = colouring.isWater(frame, i) ? Kind.WATER : Kind.PASTE;
        relief.ball(camera.seen(place), kind, colouring.share(frame, i));
      } else if (body[i] > SceneParticles.CONTAINER) {
        relief.ball(camera.seen(place), Kind.BODY, 0);
      }
    }
    for (int k = 0; k < SMOOTHINGS; k++) {
      relief.smooth(1, 0);
      relief.smooth(0, 1);
    }
    BufferedImage image = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_RGB);
    for (int k = 0; k < backdrop.length; k++) {
      image.setRGB(k % width(), k / width(), relief.colour(k % width(), k / width()));
    }
    return image;
  }

  /** For each pixel: what is nearest, how deep it lies, and its value. */
  private final class Relief {
    private final Kind[] kinds = new Kind[backdrop.length];
    private float[] depths = backdrop.clone();
    private float[] values = new float[backdrop.length];

    Relief() {
      Arrays.setAll(kinds, k -> Float.isFinite(backdrop[k]) ? Kind.CONTAINER : Kind.NOTHING);
    }

    void ball(Point centre, Kind kind, double value) {
      double radius = Math.max(1, RADIUS * spacing);
      for (int y = (int) Math.max(0, centre.y() - radius);
          y < height() && y <= centre.y() + radius;
          y++) {
        for (int x = (int) Math.max(0, centre.x() - radius);
            x < width() && x <= centre.x() + radius;
            x++) {
          int k = y * width() + x;
          double left =
              radius * radius
                  - (x - centre.x()) * (x - centre.x())
                  - (y - centre.y()) * (y - centre.y());
          if (left > 0
              && centre.z() - radius < depths[k]
              && centre.z() - Math.sqrt(left) < depths[k]) {
            depths[k] = (float) (centre.z() - Math.sqrt(left));
            values[k] = (float) value;
            kinds[k] = kind;
          }
        }
      }
    }

    /** Takes means over a spacing to either side, within each surface. */
    void smooth(int right, int down) {
      float[] smoothDepths = depths.clone();
      float[] smoothValues = values.clone();
      int reach = (int) Math.ceil(spacing);
      for (int k = 0; k < kinds.length; k++) {
        if (kinds[k] == Kind.NOTHING || kinds[k] == Kind.CONTAINER) {
          continue;
        }
        double total = 0;
        double depth = 0;
        double value = 0;
        for (int n = -reach; n <= reach; n++) {
          int other = sameSurface(k, k % width() + n * right, k / width() + n * down);
          if (other >= 0) {
            double near = 1 - Math.abs(depths[other] - depths[k]) / (STEP * spacing);
            double weight = (reach + 1 - Math.abs(n)) * near;
            total += weight;
            depth += weight * depths[other];
            value += weight * values[other];
          }
        }
        smoothDepths[k] = (float) (depth / total);
        smoothValues[k] = (float) (value / total);
      }
      depths = smoothDepths;
      values = smoothValues;
    }

    int colour(int x, int y) {
      int k = y * width() + x;
      if (kinds[k] == Kind.NOTHING) {
        return Color.WHITE.getRGB();
      }
      Color own =
          switch (kinds[k]) {
            case PASTE -> Palette.of(values[k]);
            case WATER -> Colouring.WATER;
            case BODY -> BODY;
            case CONTAINER, NOTHING -> CONTAINER;
          };
      Point normal = new Point(slope(x, y, 1, 0), slope(x, y, 0, 1), -1).unit();
      double light = AMBIENT + (1 - AMBIENT) * Math.max(0, (normal.dot(LAMP) + WRAP) / (1 + WRAP));
      double glint = GLOSS * Math.pow(Math.max(0, normal.dot(GLINT)), POLISH);
      return lit(own, light, kinds[k] == Kind.CONTAINER ? 0 : glint);
    }

    /** The gentler of the slopes to either side, so that an edge does not count. */
    private double slope(int x, int y, int right, int down) {
      int k = y * width() + x;
      int before = sameSurface(k, x - right, y - down);
      int after = sameSurface(k, x + right, y + down);
      double in = before < 0 ? Double.POSITIVE_INFINITY : depths[k] - depths[before];
      double out = after < 0 ? Double.POSITIVE_INFINITY : depths[after] - depths[k];
      return before < 0 && after < 0 ? 0 : Math.abs(in) < Math.abs(out) ? in : out;
    }

    /** The index of a pixel if it shows the same surface as pixel k, or else −1. */
    private int sameSurface(int k, int x, int y) {
      int other = y * width() + x;
      boolean inPicture = x >= 0 && x < width() && y >= 0 && y < height();
      return inPicture
              && kinds[other] == kinds[k]
              && Math.abs(depths[other] - depths[k]) < STEP * spacing
          ? other
          : -1;
    }
  }

  /** A colour in a share of full light, with a share of white from a reflection. */
  static int lit(Color colour, double light, double glint) {
    int rgb = 0xFF;
    for (int part : new int[] {colour.getRed(), colour.getGreen(), colour.getBlue()}) {
      rgb = rgb << Byte.SIZE | (int) (part * light * (1 - glint) + 0xFF * glint);
    }
    return rgb;
  }
}
