package org.visco.plot.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.lang.invoke.MethodHandles;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The graphics that XChart paints on, which adds the lines and the fills to a drawing. It has the
 * dozen methods that a chart without text calls, of the seventy that a {@code Graphics2D} declares.
 */
public abstract class Recorder extends Graphics2D {
  /** Points nearer than this to the one before add only to the file's size. */
  public static final double RESOLVED = 0.08;

  /** Far enough off to be clipped, and near enough for any format's numbers. */
  private static final double FAR = 30_000;

  private static final Class<? extends Recorder> CONCRETE = concrete();

  /**
   * Where the marks go.
   *
   * @param placing from XChart's pixels to the drawing's points
   * @param weight the width in points of a stroke of one pixel
   * @param filling the pen for what is filled with a colour
   */
  public record Target(
      Drawing drawing, AffineTransform placing, double weight, IntFunction<Pen> filling) {}

  private final Target target;
  private Color colour = Color.BLACK;
  private BasicStroke stroke = new BasicStroke();
  private @Nullable Path2D line;
  private @Nullable Point2D lastFilled;

  Recorder(Target target) {
    this.target = target;
  }

  public static Graphics2D onto(Target target) {
    try {
      return CONCRETE.getDeclaredConstructor(Target.class).newInstance(target);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("there is no recorder", e);
    }
  }

  /** XChart draws a curve piece by piece. They are joined, so that its dashes run on. */
  @Override
  public void draw(Shape shape) {
    Line2D piece = (Line2D) shape;
    Point2D from = placed(piece.getP1());
    Point2D to = placed(piece.getP2());
    if (line == null) {
      line = new Path2D.Double();
      line.moveTo(from.getX(), from.getY());
      float[] dashes = stroke.getDashArray();
      float[] lengths = dashes == null ? new float[0] : dashes;
      for (int k = 0; k < lengths.length; k++) {
        lengths[k] *= (float) target.weight();
      }
      target
          .drawing()
          .add(line, new Pen(Pen.NONE, rgb(), target.weight() * stroke.getLineWidth(), lengths));
    } else if (from.distance(line.getCurrentPoint()) > RESOLVED) {
      line.moveTo(from.getX(), from.getY());
    }
    if (to.distance(line.getCurrentPoint()) > RESOLVED) {
      line.lineTo(to.getX(), to.getY());
    }
  }

  @Override
  public void fill(Shape shape) {
    Rectangle2D bounds = shape.getBounds2D();
    Point2D at = placed(new Point2D.Double(bounds.getX(), bounds.getY()));
    if (colour.getAlpha() > 0 && (lastFilled == null || at.distance(lastFilled) > RESOLVED)) {
      target
          .drawing()
          .add(target.placing().createTransformedShape(shape), target.filling().apply(rgb()));
      lastFilled = at;
    }
  }

  @Override
  public void setColor(@Nullable Color other) {
    if (other != null && !other.equals(colour)) {
      colour = other;
      line = null;
      lastFilled = null;
    }
  }

  @Override
  public void setStroke(Stroke other) {
    if (!other.equals(stroke)) {
      stroke = (BasicStroke) other;
      line = null;
    }
  }

  /** The drawing has its own clipping, font and smoothing. */
  @Override
  public @Nullable Shape getClip() {
    return null;
  }

  @Override
  public void setClip(@Nullable Shape clip) {}

  @Override
  public void setFont(Font font) {}

  @Override
  public @Nullable Object getRenderingHint(RenderingHints.Key key) {
    return null;
  }

  @Override
  public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

  @Override
  public void dispose() {}

  private int rgb() {
    return colour.getRGB() & Pen.WHITE;
  }

  /** An error bar that passes zero on a logarithmic axis ends at NaN, which is far below. */
  private Point2D placed(Point2D pixel) {
    double x = Math.max(-FAR, Math.min(FAR, pixel.getX()));
    double y = pixel.getY() < FAR ? Math.max(-FAR, pixel.getY()) : FAR;
    return target.placing().transform(new Point2D.Double(x, y), null);
  }

  /** The compiler would ask for a body for each of the other methods. The JVM does not. */
  private static Class<? extends Recorder> concrete() {
    String parent = Type.getInternalName(Recorder.class);
    String signature = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Target.class));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, parent + "Instance", null, parent, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", signature, null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitVarInsn(Opcodes.ALOAD, 1);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", signature, false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    try {
      return MethodHandles.lookup().defineClass(writer.toByteArray()).asSubclass(Recorder.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("there is no recorder", e);
    }
  }
}
