package org.visco.engines.dualsphysics;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.visco.base.Text;

/**
 * The height from the lowest fluid particle to the highest, from which GenCase finds its automatic
 * speed of sound. It is worked out where the fluid is drawn as boxes in the full mode, and nothing
 * is moved.
 */
final class WaterColumn {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** Commands that draw nothing and move nothing. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "set(shapemode|frdrawmode)|shapeout|resetdraw|new(var|varcte)|exportvar|debugout");

  /** More rows than any case has, so that a wrong spacing does not take long. */
  private static final int MOST_ROWS = 100_000;

  /** A box, by the lattice sites of its first and last corner. */
  private record Block(long[] from, long[] to, String fill, boolean fluid) {

    /** Whether it takes the place of a whole row of another. */
    boolean covers(Block other, long row) {
      boolean solid = fill.contains("solid") && from[2] <= row && row <= to[2];
      boolean face =
          (row == from[2] && fill.matches(".*(bottom|all).*"))
              || (row == to[2] && fill.matches(".*(top|all).*"));
      return (solid || face)
          && IntStream.range(0, 2)
              .allMatch(axis -> from[axis] <= other.from[axis] && to[axis] >= other.to[axis]);
    }
  }

  /**
   * How far the fluid reaches.
   *
   * @param lidded whether a wall lies on its top
   */
  record Extent(double height, boolean lidded) {}

  private final CaseNumbers numbers;
  private final double spacing;
  private final double[] least;
  private final double[] most;
  private final double[] origin;

  private WaterColumn(CaseElement definition, CaseNumbers numbers) {
    this.numbers = numbers;
    spacing = numbers.of(definition, "dp").orElse(Double.NaN);
    least = point(definition, "pointmin");
    most = point(definition, "pointmax");
    origin = definition.find("pointref").isPresent() ? point(definition, "pointref") : least;
  }

  /** Empty where it takes GenCase to tell. */
  static Optional<Extent> of(CaseElement root, CaseNumbers numbers) {
    return root.find("casedef", "geometry", "definition")
        .flatMap(
            definition ->
                root.find("casedef", "geometry", "commands", "mainlist")
                    .flatMap(
                        commands ->
                            new WaterColumn(definition, numbers).extent(commands.children())));
  }

  private Optional<Extent> extent(List<CaseElement> commands) {
    List<Block> blocks = new ArrayList<>();
    boolean fluid = false;
    boolean moved = false;
    boolean full = false;
    for (CaseElement command : commands) {
      String name = command.name();
      if (name.startsWith("setmk")) {
        fluid = name.equals("setmkfluid");
      } else if (name.equals("setdrawmode")) {
        full = command.attribute("mode").orElse("").equals("full");
      } else if (!HARMLESS.matcher(name).matches()) {
        Optional<Block> block =
            name.equals("drawbox") && full && !moved ? block(command, fluid) : Optional.empty();
        if (block.isEmpty() && (fluid || name.equals("runlist"))) {
          return Optional.empty();
        }
        block.ifPresent(blocks::add);
        moved |= !name.startsWith("draw") && !name.startsWith("fill");
      }
    }
    LongSummaryStatistics rows = new LongSummaryStatistics();
    for (int k = 0; k < blocks.size(); k++) {
      Block block = blocks.get(k);
      List<Block> later = blocks.subList(k + 1, blocks.size());
      LongPredicate stays =
          row -> later.stream().noneMatch(other -> !other.fluid && other.covers(block, row));
      if (block.fluid) {
        LongStream.rangeClosed(block.from[2], block.to[2])
            .filter(stays)
            .findFirst()
            .ifPresent(rows);
        LongStream.rangeClosed(-block.to[2], -block.from[2])
            .map(row -> -row)
            .filter(stays)
            .findFirst()
            .ifPresent(rows);
      }
    }
    boolean lidded =
        blocks.stream()
            .filter(block -> block.fluid && block.to[2] >= rows.getMax())
            .allMatch(
                top ->
                    blocks.stream()
                        .anyMatch(other -> !other.fluid && other.covers(top, rows.getMax() + 1)));
    return rows.getMax() > rows.getMin()
        ? Optional.of(new Extent((rows.getMax() - rows.getMin()) * spacing, lidded))
        : Optional.empty();
  }

  private Optional<Block> block(CaseElement box, boolean fluid) {
    double[] corner = point(box, "point");
    double[] size = point(box, "size");
    double[] end = point(box, "endpoint");
    long[] from = new long[3];
    long[] to = new long[3];
    for (int axis = 0; axis < 3; axis++) {
      double other = box.find("size").isPresent() ? corner[axis] + size[axis] : end[axis];
      double low = Math.max(Math.min(corner[axis], other), least[axis]);
      double high = Math.min(Math.max(corner[axis], other), most[axis]);
      // Where the domain cuts the fluid off, GenCase's last row is not the nearest site.
      boolean cut = fluid && axis == 2 && high >= most[axis];
      if (cut || !((high - low) / spacing < MOST_ROWS) || !Double.isFinite(origin[axis])) {
        return Optional.empty();
      }
      from[axis] = Math.round((low - origin[axis]) / spacing);
      to[axis] = Math.round((high - origin[axis]) / spacing);
    }
    String fill =
        box.find("boxfill").map(each -> Text.oneLine(each.text().toString())).orElse("solid");
    return box.find("layers").isPresent()
        ? Optional.empty()
        : Optional.of(new Block(from, to, fill, fluid));
  }

  private double[] point(CaseElement parent, String name) {
    return AXES.stream()
        .mapToDouble(
            axis ->
                parent
                    .find(name)
                    .map(each -> numbers.of(each, axis).orElse(Double.NaN))
                    .orElse(Double.NaN))
        .toArray();
  }
}
