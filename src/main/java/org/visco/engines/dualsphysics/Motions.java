package org.visco.engines.dualsphysics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.table.PlainTable;
import org.visco.engines.dualsphysics.drawing.CaseLayout;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.scene.mesh.Point;

/**
 * The top speed of the walls that a case's {@code <motion>} moves. It is NaN where it cannot be
 * worked out.
 *
 * @param end the time at which the run ends
 */
record Motions(CaseNumbers numbers, CaseLayout layout, double end) {
  /** Tells the speed of each movement that is begun. An object moves with its parent, too. */
  void report(CaseElement parent, double carried, ObjDoubleConsumer<CaseElement> speeds) {
    parent
        .named("obj|objreal")
        .forEach(
            object -> {
              double fastest = 0;
              for (CaseElement begin : object.named("begin").toList()) {
                double left =
                    Math.min(
                            end,
                            numbers.or(begin, "finish", -1) > 0 ? numbers.of(begin, "finish") : end)
                        - numbers.or(begin, "start", 0);
                double last = 0;
                Set<String> seen = new HashSet<>();
                for (String id = begin.attribute("mov"); left > 0 && seen.add(id); ) {
                  CaseElement move = withId(object, id);
                  double duration =
                      numbers.or(move, "duration", -1) < 0
                          ? left
                          : Math.min(left, numbers.of(move, "duration"));
                  double[] speed = speeds(object, move, last, duration);
                  last = speed[1];
                  speeds.accept(move, carried + Math.max(speed[0], Math.abs(last)));
                  fastest = Math.max(fastest, Math.max(speed[0], Math.abs(last)));
                  left -= duration;
                  id = move.attribute("next");
                }
              }
              report(object, carried + fastest, speeds);
            });
  }

  private static CaseElement withId(CaseElement object, String id) {
    return object
        .named("wait|mv.*")
        .filter(each -> each.attribute("id").equals(id))
        .findFirst()
        .orElse(object.at("wait"));
  }

  /**
   * The top speed before its end, and the speed at its end, with the sign of its largest component.
   */
  private double[] speeds(CaseElement object, CaseElement move, double last, double duration) {
    String name = move.name();
    boolean straight = name.matches("mvrect.*|mvfile|mvpredef");
    if (name.matches("wait|mvnull")) {
      return new double[] {0, 0};
    }
    double arm =
        straight
            ? 1
            : arm(object, move)
                * (move.attribute("anglesunits").equals("radians") ? 1 : Math.PI / 180);
    ToDoubleFunction<String> rate =
        child ->
            straight ? signed(numbers.point(move, child)) : numbers.of(move.at(child), "ang") * arm;
    return switch (name) {
      case "mvrect", "mvrot", "mvcir" -> new double[] {0, rate.applyAsDouble("vel")};
      case "mvrectace", "mvrotace", "mvcirace" -> {
        double first = move.has("velini") ? rate.applyAsDouble("velini") : last;
        yield new double[] {Math.abs(first), first + rate.applyAsDouble("ace") * duration};
      }
      case "mvrectsinu" -> {
        Point frequency = numbers.point(move, "freq");
        Point amplitude = numbers.point(move, "ampl");
        yield new double[] {
          2
              * Math.PI
              * new Point(
                      frequency.x() * amplitude.x(),
                      frequency.y() * amplitude.y(),
                      frequency.z() * amplitude.z())
                  .length(),
          0
        };
      }
      case "mvrotsinu", "mvcirsinu" ->
          new double[] {
            2
                * Math.PI
                * Math.abs(numbers.of(move.at("freq"), "v") * numbers.of(move.at("ampl"), "v"))
                * arm,
            0
          };
      case "mvrectfile", "mvfile", "mvpredef" ->
          new double[] {
            steepest(
                move.at("file"),
                Stream.of("fieldx", "fieldy", "fieldz")
                    .mapToInt(field -> (int) numbers.or(move.at("file"), field, -1))
                    .filter(column -> column >= 0)
                    .toArray(),
                duration),
            0
          };
      case "mvrotfile" ->
          new double[] {steepest(move.at("file"), new int[] {1}, duration) * arm, 0};
      default -> new double[] {Double.NaN, 0};
    };
  }

  private static double signed(Point vector) {
    return Math.copySign(
        vector.length(),
        DoubleStream.of(vector.toArray()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
  }

  /** How far from the axis the object reaches, or its point of reference lies. */
  private double arm(CaseElement object, CaseElement move) {
    Point from = numbers.point(move, "axisp1");
    Point axis = numbers.point(move, "axisp2").minus(from).unit();
    ToDoubleFunction<Point> distance = point -> point.minus(from).cross(axis).length();
    Set<Double> marks =
        object
            .all()
            .filter(each -> each.name().equals("objreal"))
            .map(each -> numbers.of(each, "ref"))
            .collect(Collectors.toSet());
    return move.has("ref")
        ? distance.applyAsDouble(numbers.point(move, "ref"))
        : layout.mostInWalls(mk -> marks.contains((double) mk), distance);
  }

  /** The fastest change of some columns of a file, against its column of times. */
  private double steepest(CaseElement file, int[] columns, double duration) {
    int time = (int) numbers.or(file, "fieldtime", 0);
    try {
      List<List<Object>> rows =
          file.beside("name")
              .map(path -> PlainTable.read(path, warning -> {}).rows())
              .orElse(List.of());
      ToDoubleBiFunction<Integer, Integer> cell =
          (row, column) ->
              column >= 0
                      && column < rows.get(row).size()
                      && rows.get(row).get(column) instanceof Double value
                  ? value
                  : Double.NaN;
      ToDoubleBiFunction<Integer, Integer> change =
          (row, column) -> cell.applyAsDouble(row, column) - cell.applyAsDouble(row - 1, column);
      return IntStream.range(1, rows.size())
          .filter(
              row ->
                  change.applyAsDouble(row, time) > 0
                      && cell.applyAsDouble(row - 1, time) < duration)
          .mapToDouble(
              row ->
                  Math.sqrt(
                          IntStream.of(columns)
                              .mapToDouble(column -> Math.pow(change.applyAsDouble(row, column), 2))
                              .sum())
                      / change.applyAsDouble(row, time))
          .max()
          .orElse(Double.NaN);
    } catch (BadInputException unreadable) {
      return Double.NaN;
    }
  }
}
