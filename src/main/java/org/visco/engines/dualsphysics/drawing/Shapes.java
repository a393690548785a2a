package org.visco.engines.dualsphysics.drawing;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.scene.file.StlFile;
import org.visco.scene.mesh.Bounds;
import org.visco.scene.mesh.Point;
import org.visco.scene.mesh.Triangle;

/**
 * The sites of each shape that GenCase draws. Boxes are exact, and the others right to about a
 * site.
 */
record Shapes(SiteGrid sites, Pen pen, CaseNumbers numbers, double spacing) {
  /** The faces of a box, the lower and the upper for each axis. */
  private static final List<String> FACES =
      List.of("left", "right", "front", "back", "bottom", "top");

  /** Half the thickness of a round face, in spacings. */
  private static final double SHELL = 0.6;

  /**
   * @throws BadInputException if it cannot be worked out
   */
  BitSet of(CaseElement command) {
    BitSet shape = new BitSet();
    String layers = command.at("layers").attribute("vdp");
    for (String layer : (layers.isEmpty() ? "0" : layers).split(",", -1)) {
      shape.or(
          layer(command, finite(numbers.of(layer.strip().replaceFirst("\\*$", ""))) * spacing));
    }
    return shape;
  }

  /** What a fill may reach, or a redraw. */
  BitSet region(CaseElement command, int margin) {
    return command.name().endsWith("box")
        ? solidBox(corners(command), margin)
        : command.name().endsWith("prism")
            ? body(prism(points(command)), false, true)
            : command.name().endsWith("figure")
                ? body(List.of(mesh(command)), false, true)
                : sites.all();
  }

  /** The side of a plane, or the inside of a box, that is still drawn. */
  BitSet clip(CaseElement command) {
    if (command.name().equals("clipbox")) {
      Bounds box = corners(command);
      return sites.inside(prism(vertices(box)).stream().flatMap(List::stream).toList());
    }
    Point on = placed(command.at(command.has("vector") ? "point" : "point1"));
    Point normal =
        command.has("vector")
            ? placed(command.at("vector")).minus(pen.frame().origin())
            : new Triangle(on, placed(command.at("point2")), placed(command.at("point3"))).normal();
    return sites.where(
        sites.all(), site -> sites.position(site).minus(on).dot(normal.unit()) <= 1e-6 * spacing);
  }

  Point placed(CaseElement point) {
    return pen.frame().place(point(point));
  }

  Point point(CaseElement point) {
    Point found = numbers.point(point);
    finite(found.length());
    return found;
  }

  double number(CaseElement element, String attribute) {
    return finite(numbers.of(element, attribute));
  }

  private BitSet layer(CaseElement command, double out) {
    List<Point> points = points(command);
    return switch (command.name()) {
      case "drawbox" -> box(command, out);
      case "drawsphere", "drawcylinder" -> round(command, points, out);
      case "drawprism" -> masked(command, points);
      case "drawbeach" ->
          masked(
              command,
              Stream.of(0, 1)
                  .flatMap(
                      side ->
                          command
                              .named("point")
                              .map(this::point)
                              .map(each -> pen.frame().place(each.with(1, side * each.y()))))
                  .toList());
      case "drawextrude" -> sites.surface(extruded(command, points, out));
      case "drawtriangle", "drawquadri", "drawpolygon", "drawtrianglesfan" ->
          sites.surface(fan(points));
      case "drawtrianglesstrip" ->
          sites.surface(
              IntStream.range(2, points.size())
                  .mapToObj(k -> new Triangle(points.get(k - 2), points.get(k - 1), points.get(k)))
                  .toList());
      case "drawtriangles" -> sites.surface(mesh(command));
      case "drawfigure" -> body(List.of(mesh(command)), pen.drawsFaces(), pen.drawsInside());
      case "drawline", "drawlines" -> lines(points);
      case "drawpoint" -> dots(Stream.of(placed(command)));
      case "drawpoints" -> dots(points.stream());
      case "drawfilestl" -> file(command);
      default -> throw new BadInputException("Visco has no model of it");
    };
  }

  /** A layer moves out only the faces that are drawn. */
  private BitSet box(CaseElement command, double out) {
    String[] words = Text.lower(command.at("boxfill").text().toString()).split("\\^", 2);
    boolean solid = words[0].contains("solid");
    int[] faces =
        IntStream.range(0, FACES.size())
            .filter(
                face ->
                    (solid || words[0].contains("all") || words[0].contains(FACES.get(face)))
                        && !(words.length > 1 && words[1].contains(FACES.get(face))))
            .toArray();
    Bounds box = corners(command);
    for (int face : faces) {
      box = withSide(box, face, side(box, face) + (face % 2 == 0 ? -out : out));
    }
    BitSet shape = new BitSet();
    if (!solid || pen.drawsFaces()) {
      for (int face : faces) {
        shape.or(solidBox(withSide(box, face ^ 1, side(box, face)), 0));
      }
    }
    if (solid && pen.drawsInside()) {
      shape.or(solidBox(box, 1));
    }
    return shape;
  }

  private BitSet solidBox(Bounds box, int margin) {
    Point min = pen.frame().place(box.min());
    return pen.frame().isUpright()
        ? sites.box(between(min, pen.frame().place(box.max())), margin)
        : body(prism(vertices(box)), margin == 0, true);
  }

  private List<Point> vertices(Bounds box) {
    return IntStream.of(0, 1, 3, 2, 4, 5, 7, 6)
        .mapToObj(
            k -> new Point(side(box, k & 1), side(box, 2 + (k >> 1 & 1)), side(box, 4 + (k >> 2))))
        .map(pen.frame()::place)
        .toList();
  }

  private Bounds corners(CaseElement box) {
    Point corner = point(box.at("point"));
    return between(
        corner, box.has("size") ? corner.plus(point(box.at("size"))) : point(box.at("endpoint")));
  }

  /** A sphere, or a cylinder, whose faces are its two ends and its tube. */
  private BitSet round(CaseElement command, List<Point> points, double out) {
    if (points.isEmpty()) {
      throw new BadInputException("it has no point");
    }
    IntPredicate hidden = mask(command);
    boolean whole = IntStream.range(0, 3).noneMatch(hidden);
    Point axis = points.get(points.size() - 1).minus(points.get(0)).unit();
    Point from = sites.snapped(points.get(0).minus(axis.times(hidden.test(0) ? 0 : out)));
    Point to =
        sites.snapped(points.get(points.size() - 1).plus(axis.times(hidden.test(1) ? 0 : out)));
    double radius =
        Math.round((number(command, "radius") * pen.frame().scale() + out) / spacing) * spacing;
    double shell = SHELL * (axis.length() > 0 && axis.z() == 0 ? spacing : sites.step(0));
    double length = to.minus(from).length();
    Point reach = new Point(1, 1, 1).times(radius + shell);
    Bounds ends = between(from, to);
    return sites.where(
        sites.box(new Bounds(ends.min().minus(reach), ends.max().plus(reach)), 0),
        site -> {
          Point way = sites.position(site).minus(from);
          double along = way.dot(axis);
          double beyond = way.minus(axis.times(along)).length() - radius;
          if (beyond > shell || along <= -spacing / 2 || along > length + spacing / 2) {
            return false;
          }
          boolean onFace =
              (beyond >= -shell && !hidden.test(2))
                  || (length > 0
                      && ((along <= spacing / 2 && !hidden.test(0))
                          || (along > length - spacing / 2 && !hidden.test(1))));
          return (onFace && (pen.drawsFaces() || !whole))
              || (whole && pen.drawsInside() && beyond <= 0);
        });
  }

  /**
   * With a mask a prism is hollow. GenCase also leaves it so if its first end runs clockwise, seen
   * from the second.
   */
  private BitSet masked(CaseElement command, List<Point> points) {
    List<List<Triangle>> faces = prism(points);
    IntPredicate hidden = mask(command);
    List<List<Triangle>> shown =
        IntStream.range(0, faces.size()).filter(hidden.negate()).mapToObj(faces::get).toList();
    Point way = points.get(points.size() / 2).minus(points.get(0));
    boolean whole = shown.size() == faces.size();
    return body(
        shown,
        !whole || pen.drawsFaces(),
        whole
            && pen.drawsInside()
            && faces.get(0).stream().mapToDouble(each -> each.normal().dot(way)).sum() > 0);
  }

  /** The faces that are left out, from 0: a list that counts from 1, or the bits of one number. */
  private IntPredicate mask(CaseElement command) {
    String mask = command.attribute("mask");
    if (mask.contains("|")) {
      List<Integer> listed =
          Stream.of(mask.split("\\|"))
              .map(each -> (int) finite(numbers.of(each.strip())) - 1)
              .toList();
      return listed::contains;
    }
    return BitSet.valueOf(new long[] {(long) finite(numbers.or(command, "mask", 0))})::get;
  }

  private BitSet body(List<List<Triangle>> faces, boolean surface, boolean inside) {
    List<Triangle> triangles = faces.stream().flatMap(List::stream).toList();
    BitSet shape = inside ? sites.inside(triangles) : new BitSet();
    if (surface) {
      shape.or(sites.surface(triangles));
    } else {
      shape.andNot(sites.surface(triangles));
    }
    return shape;
  }

  /** Its two ends, and then its sides. */
  private static List<List<Triangle>> prism(List<Point> points) {
    int n = points.size() / 2;
    if (n < 3) {
      throw new BadInputException("it has too few points");
    }
    return Stream.concat(
            Stream.of(points.subList(0, n), points.subList(n, 2 * n)),
            IntStream.range(0, n)
                .mapToObj(
                    k ->
                        List.of(
                            points.get(k),
                            points.get((k + 1) % n),
                            points.get(n + (k + 1) % n),
                            points.get(n + k))))
        .map(Shapes::fan)
        .toList();
  }

  private List<Triangle> extruded(CaseElement command, List<Point> points, double out) {
    Point way = placed(command.at("extrude")).minus(pen.frame().origin());
    int n = points.size();
    int sides = numbers.or(command, "closed", 0) == 1 ? n : n - 1;
    IntFunction<Point> normal =
        k -> {
          int side = sides == n ? Math.floorMod(k, n) : Math.max(0, Math.min(k, sides - 1));
          return points.get((side + 1) % n).minus(points.get(side)).cross(way).unit();
        };
    IntFunction<Point> corner =
        k ->
            points
                .get(k % n)
                .plus(
                    normal
                        .apply(k - 1)
                        .plus(normal.apply(k))
                        .times(out / Math.max(0.1, 1 + normal.apply(k - 1).dot(normal.apply(k)))));
    return IntStream.range(0, sides)
        .mapToObj(
            k ->
                fan(
                    List.of(
                        corner.apply(k),
                        corner.apply(k + 1),
                        corner.apply(k + 1).plus(way),
                        corner.apply(k).plus(way))))
        .flatMap(List::stream)
        .toList();
  }

  private List<Triangle> mesh(CaseElement command) {
    List<Point> points = points(command.at("points"));
    return command
        .at("triangles")
        .named("triangle")
        .map(this::point)
        .map(
            corners -> {
              if (DoubleStream.of(corners.toArray())
                  .anyMatch(index -> index < 0 || index >= points.size())) {
                throw new BadInputException("a triangle names a point that it has not");
              }
              return new Triangle(
                  points.get((int) corners.x()),
                  points.get((int) corners.y()),
                  points.get((int) corners.z()));
            })
        .toList();
  }

  /** The mesh is scaled, turned about y, x and z, and then moved. */
  private BitSet file(CaseElement command) {
    Pen.Frame frame =
        command.has("drawmove") ? pen.frame().moved(point(command.at("drawmove"))) : pen.frame();
    for (int axis : new int[] {2, 0, 1}) {
      frame =
          frame.turned(
              new Point(0, 0, 0).with(axis, 1),
              finite(numbers.or(command.at("drawrotate"), "ang" + "xyz".charAt(axis), 0)));
    }
    Pen.Frame own = command.has("drawscale") ? frame.scaled(point(command.at("drawscale"))) : frame;
    Path file =
        command
            .beside("file")
            .orElseThrow(() -> new BadInputException("its file is not beside the case"));
    List<Triangle> triangles =
        StlFile.triangles(file.toString(), StlFile.bytes(file)).stream()
            .map(each -> each.mapped(own::place))
            .toList();
    return body(List.of(triangles), true, numbers.or(command, "autofill", 0) == 1);
  }

  private BitSet lines(List<Point> points) {
    return dots(
        IntStream.range(1, points.size())
            .boxed()
            .flatMap(
                k -> {
                  long steps =
                      Math.round(2 * points.get(k).minus(points.get(k - 1)).length() / spacing) + 1;
                  return LongStream.rangeClosed(0, steps)
                      .mapToObj(
                          step -> points.get(k - 1).towards(points.get(k), (double) step / steps));
                }));
  }

  private BitSet dots(Stream<Point> points) {
    BitSet shape = new BitSet();
    points.mapToInt(sites::nearest).filter(site -> site >= 0).forEach(shape::set);
    return shape;
  }

  private List<Point> points(CaseElement parent) {
    return parent.named("point").map(this::placed).toList();
  }

  private static List<Triangle> fan(List<Point> points) {
    return IntStream.range(2, points.size())
        .mapToObj(k -> new Triangle(points.get(0), points.get(k - 1), points.get(k)))
        .toList();
  }

  private static Bounds between(Point one, Point other) {
    return Bounds.of(List.of(new Triangle(one, other, other)));
  }

  private static double side(Bounds box, int face) {
    return (face % 2 == 0 ? box.min() : box.max()).get(face / 2);
  }

  private static Bounds withSide(Bounds box, int face, double value) {
    return face % 2 == 0
        ? new Bounds(box.min().with(face / 2, value), box.max())
        : new Bounds(box.min(), box.max().with(face / 2, value));
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException("a number in it is missing, or cannot be worked out");
    }
    return value;
  }
}
