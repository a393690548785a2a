package org.visco.fit.read.lammps;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;

/** The box through a log. LAMMPS prints it when a command sets it, and not when a fix moves it. */
final class LogBox {
  private static final Pattern PRINTED =
      Pattern.compile(".*box = \\(# # #\\) to \\(# # #\\).*".replace("#", LogScript.NUMBER));

  /** The columns of thermo output that tell it. */
  static final List<String> COLUMNS = List.of("Lx", "Ly", "Lz", "Volume");

  /** The sides and the volume. NaN for one that has changed since it was last shown. */
  private double[] sizes = {};

  private List<String> boundary = List.of("p", "p", "p");
  private boolean flat;

  void note(String line) {
    Matcher box = PRINTED.matcher(line);
    if (box.matches()) {
      sizes = new double[4];
      Arrays.setAll(
          sizes,
          k ->
              k == 3
                  ? Double.NaN
                  : Double.parseDouble(box.group(k + 4)) - Double.parseDouble(box.group(k + 1)));
    } else if (line.matches("boundary( [pfsm]{1,2}){3}")) {
      boundary = List.of(line.split(" ")).subList(1, 4);
    }
    flat |= line.equals("dimension 2");
  }

  boolean isFlat() {
    return flat;
  }

  /** NaN if it is not known. */
  double side(int axis) {
    return sizes.length == 0 ? Double.NaN : flat && axis == 2 ? 1 : sizes[axis];
  }

  double volume() {
    double product = side(0) * side(1) * side(2);
    return Double.isNaN(product) && sizes.length > 0 ? sizes[3] : product;
  }

  /** The one axis that does not repeat, across which walls stand. */
  OptionalInt walledAxis() {
    int[] closed = IntStream.range(0, 3).filter(axis -> !boundary.get(axis).equals("p")).toArray();
    return closed.length == 1 ? OptionalInt.of(closed[0]) : OptionalInt.empty();
  }

  /** Forgets the sides that a run moves, by these fixes or by wrapping the atoms. */
  void move(Collection<List<String>> fixes) {
    for (int axis = 0; axis < 3 && sizes.length > 0; axis++) {
      String letter = "xyz".substring(axis, axis + 1);
      if (boundary.get(axis).matches(".*[sm].*")
          || fixes.stream().anyMatch(fix -> moves(fix, letter))) {
        sizes[axis] = Double.NaN;
        sizes[3] = Double.NaN;
      }
    }
  }

  /** Takes what a run's last row shows. */
  void see(Map<String, Double> row) {
    double[] before = sizes;
    Arrays.setAll(
        sizes,
        k -> Double.isNaN(before[k]) ? row.getOrDefault(COLUMNS.get(k), Double.NaN) : before[k]);
  }

  void state(Map<Fact, Evidence.Claim> facts, String file) {
    for (int k = 0; k < sizes.length; k++) {
      double size = k == 3 ? volume() : side(k);
      facts.put(
          k == 3 ? Fact.VOLUME : Fact.SIDES.get(k),
          Double.isNaN(size)
              ? Evidence.Claim.unknown(
                  file,
                  "the box has changed since it was printed, and the thermo output has no "
                      + COLUMNS.get(k))
              : Evidence.Claim.of(size, file));
    }
  }

  private static boolean moves(List<String> fix, String axis) {
    String style = fix.get(0);
    if (style.startsWith("deform")) {
      return IntStream.range(1, fix.size() - 1)
          .anyMatch(k -> fix.get(k).equals(axis) && !fix.get(k - 1).equals("remap"));
    }
    return style.matches("(rigid/)?np[th].*|tgnpt.*|press/.*|box/relax|msst")
        && (fix.contains(axis) || Stream.of("iso", "aniso", "tri").anyMatch(fix::contains));
  }
}
