package org.visco.engines.lammps.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/**
 * The sites of a {@code lattice} command.
 *
 * @param basis the sites of one cell, in shares of its edges; none for {@code lattice none}
 * @param spacing what other commands' lengths are multiplied by
 * @param point the point at so many edges, rounded as LAMMPS does it: a site on a region's side is
 *     in or out by that
 */
record Sites(
    Parallelepiped cell,
    List<double[]> basis,
    double[] spacing,
    Optional<Layout> layout,
    UnaryOperator<double[]> point) {
  private static final Map<String, String> BASES =
      Map.of(
          "sc",
          "0 0 0",
          "sq",
          "0 0 0",
          "sq2",
          "0 0 0,6 6 0",
          "hex",
          "0 0 0,6 6 0",
          "bcc",
          "0 0 0,6 6 6",
          "fcc",
          "0 0 0,6 6 0,6 0 6,0 6 6",
          "hcp",
          "0 0 0,6 6 0,6 10 6,0 4 6",
          "diamond",
          "0 0 0,0 6 6,6 0 6,6 6 0,3 3 3,3 9 9,9 3 9,9 9 3",
          "custom",
          "");

  /** The bases above are in these parts of an edge. */
  private static final double PARTS = 12;

  /** The most sites of a custom cell. */
  private static final int LARGEST_BASIS = 100;

  static Sites none(double spacing) {
    return new Sites(
        Bounds.ALL.cell(),
        List.of(),
        Bounds.each(axis -> spacing),
        Optional.empty(),
        shares -> shares);
  }

  static Sites of(Command command, int dim, boolean reduced) {
    String style = command.word(1);
    double size = command.number(2);
    if (!(size > 0) || (!style.equals("none") && !BASES.containsKey(style))) {
      throw command.error("lattice needs a style that LAMMPS has, and a size above 0");
    }
    if (style.equals("none")) {
      return none(size);
    }
    if (!style.equals("custom") && style.matches("sq2?|hex") != (dim == 2)) {
      throw command.error("LAMMPS refuses lattice " + style + " in " + dim + " dimensions");
    }
    List<double[]> basis = new ArrayList<>(basis(style));
    double[][] edges = {
      {1, 0, 0},
      {0, style.matches("hex|hcp") ? Math.sqrt(3) : 1, 0},
      {0, 0, style.equals("hcp") ? Math.sqrt(8.0 / 3) : 1}
    };
    double[][] axes = MatrixUtils.createRealIdentityMatrix(3).getData();
    Map<String, double[]> vectors = new HashMap<>(Map.of("origin", new double[3]));
    for (int at = 3; at < command.size(); at += command.is(at, "orient") ? 5 : 4) {
      String keyword =
          command.word(at) + (command.is(at, "orient") ? " " + command.word(at + 1) : "");
      if (!keyword.matches("origin|spacing|basis|a[123]|orient [xyz]")
          || basis.size() >= LARGEST_BASIS) {
        throw new Unknown("Visco does not know the lattice's " + Text.quote(keyword));
      }
      int first = at + (command.is(at, "orient") ? 2 : 1);
      double[] vector = Bounds.each(axis -> command.number(first + axis));
      int last = keyword.charAt(keyword.length() - 1);
      if (keyword.startsWith("orient")) {
        axes[last - 'x'] = Bounds.each(axis -> vector[axis] / MathArrays.safeNorm(vector));
      } else if (keyword.equals("basis")) {
        basis.add(vector);
      } else if (keyword.startsWith("a")) {
        edges[last - '1'] = vector;
      } else {
        vectors.put(keyword, vector);
      }
    }
    Parallelepiped primitive = new Parallelepiped(new double[3], edges);
    double volume = primitive.volume(dim);
    if (basis.isEmpty() || !(volume > 0)) {
      throw command.error("the lattice has no basis, or no volume");
    }
    double scale = reduced ? Math.pow(basis.size() / volume / size, 1.0 / dim) : size;
    UnaryOperator<double[]> offset =
        shares -> {
          double[] p = MathArrays.scale(scale, primitive.point(shares));
          return Bounds.each(axis -> StatUtils.sum(MathArrays.ebeMultiply(axes[axis], p)));
        };
    Bounds extent =
        Bounds.around(
            new Bounds(new double[3], new double[] {1, 1, 1})
                .cell().corners().stream().map(offset).toList());
    double[] spacing =
        vectors.containsKey("spacing")
            ? MathArrays.scale(scale, vectors.get("spacing"))
            : Bounds.each(extent::length);
    double[] origin = Objects.requireNonNull(vectors.get("origin"));
    Parallelepiped cell =
        new Parallelepiped(
            Bounds.each(axis -> origin[axis] * spacing[axis]),
            Stream.of(MatrixUtils.createRealIdentityMatrix(3).getData())
                .map(offset)
                .toArray(double[][]::new));
    Value h = Value.of(scale * Math.pow(volume / basis.size(), 1.0 / dim), command.place());
    if (Arrays.stream(origin).anyMatch(share -> share < 0 || share >= 1)) {
      throw command.error("LAMMPS refuses a lattice whose origin is not from 0 to under 1");
    }
    return new Sites(
        cell,
        basis,
        spacing,
        Optional.of(new Layout(h, packing(cell, basis, dim, h.number()))),
        shares -> MathArrays.ebeAdd(offset.apply(shares), cell.corner()));
  }

  private static List<double[]> basis(String style) {
    return Stream.of(BASES.getOrDefault(style, "").split(",", -1))
        .filter(site -> !site.isEmpty())
        .map(
            site ->
                Stream.of(site.split(" ", -1))
                    .mapToDouble(part -> Double.parseDouble(part) / PARTS)
                    .toArray())
        .toList();
  }

  private static Optional<String> packing(
      Parallelepiped cell, List<double[]> basis, int dim, double h) {
    double[] centre = cell.point(basis.get(0));
    List<double[]> offsets = new ArrayList<>();
    for (int k = 0; k < (dim == 2 ? 25 : 125); k++) {
      double[] shift = {k % 5 - 2, k / 5 % 5 - 2, dim == 2 ? 0 : k / 25 - 2};
      basis.forEach(
          site ->
              offsets.add(
                  MathArrays.ebeSubtract(cell.point(MathArrays.ebeAdd(site, shift)), centre)));
    }
    offsets.sort(Comparator.comparingDouble(MathArrays::safeNorm));
    return Packings.match(offsets.subList(1, offsets.size()), dim)
        .filter(match -> Math.abs(match.spacing() / h - 1) < Packings.ALIKE)
        .map(match -> Text.word(match.lattice()));
  }
}
