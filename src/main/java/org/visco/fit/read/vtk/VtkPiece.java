package org.visco.fit.read.vtk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.ColumnNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.NumberType;
import org.visco.fit.read.ParticleColumns;
import org.visco.fit.read.PointArrays;
import org.visco.fit.read.Stamp;

/** What one piece of a VTK dataset says of its points. */
final class VtkPiece {
  static final String POINTS = "Points";

  final PointArrays arrays;

  /** For a grid: its nodes along each axis, and their coordinates, or an origin and a spacing. */
  int[] nodes = {};

  final List<double[]> coordinates = new ArrayList<>();
  double[] origin = {0, 0, 0};
  double[] spacing = {1, 1, 1};
  boolean hasPoints;

  private final Intake intake;
  private String cellVelocity = "";

  VtkPiece(Intake intake) {
    this.intake = intake;
    arrays = new PointArrays(intake);
  }

  /** Whether a field's name says that it holds the time. */
  static boolean isTime(String name) {
    return name.matches("(?i)time(value|step)?|t");
  }

  void noteCellArray(String name) {
    if (ParticleColumns.hasAny(ColumnNames.find(List.of(name + ":0")), Role.VELOCITIES)) {
      cellVelocity = name;
    }
  }

  /** Adds the points to a frame, or to a new one. */
  @Nullable ParticleFrame addTo(@Nullable ParticleFrame frame) {
    if (!cellVelocity.isEmpty() && !arrays.hasVelocities()) {
      throw new BadInputException(
          intake.name()
              + " has its velocity, "
              + Text.quote(cellVelocity)
              + ", on cells and not on points. Save it through ParaView's Cell Centers filter");
    }
    if (!hasPoints && nodes.length == 3 && arrays.wants(POINTS, 3, gridSize())) {
      arrays.add(POINTS, 3, grid());
    }
    return arrays.isEmpty() ? frame : arrays.addTo(frame, intake.selection());
  }

  long gridSize() {
    return (long) Math.min(1e15, (double) nodes[0] * nodes[1] * nodes[2]);
  }

  private double[] grid() {
    double[] points = new double[3 * (int) gridSize()];
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      if (coordinates.size() == 3 && coordinates.get(axis).length != nodes[axis]) {
        throw new BadInputException(
            intake.name() + ": the grid's coordinates do not match its dimensions");
      }
      for (int point = 0; point < points.length / 3; point++) {
        int node = point / stride % nodes[axis];
        points[3 * point + axis] =
            coordinates.size() == 3
                ? coordinates.get(axis)[node]
                : origin[axis] + node * spacing[axis];
      }
      stride *= nodes[axis];
    }
    return points;
  }

  /**
   * DualSPHysics calls its time TimeStep. Where that is a whole type, or stands beside a time, it
   * counts steps.
   */
  static Optional<Stamp> stamp(
      Optional<Stamp> earlier, String name, NumberType type, double value) {
    boolean step = name.equalsIgnoreCase("timestep");
    Stamp stamp =
        new Stamp(value, step && type != NumberType.FLOAT32 && type != NumberType.FLOAT64, false);
    return Optional.of(step ? earlier.map(other -> other.or(stamp)).orElse(stamp) : stamp);
  }
}
