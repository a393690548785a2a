package org.visco.fit.read;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.text.Numbers;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;

/** Turns rows of named numbers into the particles of a frame. */
public final class ParticleColumns {
  /** Which values of a row are needed. */
  public final boolean[] wanted;

  /** The column by which particles are picked, or −1. */
  public final int marker;

  private final int[] positions;
  private final int[] velocities;
  private final int id;
  private final int density;
  private final int mass;
  private final double[] factors;
  private final DoublePredicate picked;
  private final double[] position = new double[3];
  private final double[] velocity = new double[3];

  /**
   * Refuses columns that lack a position or a velocity.
   *
   * @param found the column of each role
   * @param factors what each column is multiplied by
   */
  public ParticleColumns(
      List<String> names,
      Map<Role, Integer> found,
      double[] factors,
      Selection selection,
      String file) {
    this.factors = factors;
    positions = Role.POSITIONS.stream().mapToInt(role -> found.getOrDefault(role, -1)).toArray();
    velocities = Role.VELOCITIES.stream().mapToInt(role -> found.getOrDefault(role, -1)).toArray();
    if (!hasAny(found, Role.POSITIONS) || !hasAny(found, Role.VELOCITIES)) {
      throw new NoAnswerException(
          file
              + " has no "
              + (hasAny(found, Role.VELOCITIES) ? "positions" : "velocities")
              + ": its columns are "
              + ColumnChoice.listed(names)
              + ". Write x y z vx vy vz, or name them, as in --columns y=NAME,u=NAME");
    }
    id = found.getOrDefault(Role.ID, -1);
    density = found.getOrDefault(Role.DENSITY, -1);
    mass = found.getOrDefault(Role.MASS, -1);
    marker = selection.columnIn(names, file);
    picked = selection.test(names, marker);
    wanted = new boolean[names.size()];
    Stream.of(positions, velocities, new int[] {id, density, mass, marker})
        .flatMapToInt(Arrays::stream)
        .filter(at -> at >= 0)
        .forEach(at -> wanted[at] = true);
  }

  /** Columns whose numbers need no conversion. */
  public static ParticleColumns plain(
      List<String> names, Map<Role, Integer> found, Selection selection, String file) {
    return new ParticleColumns(
        names, found, names.stream().mapToDouble(name -> 1).toArray(), selection, file);
  }

  public static boolean hasAny(Map<Role, Integer> found, List<Role> roles) {
    return roles.stream().anyMatch(found::containsKey);
  }

  public ParticleFrame newFrame() {
    return new ParticleFrame(present(positions), present(velocities));
  }

  public ParticleFrame newFrame(ParticleFrame.Box box, long expected) {
    return new ParticleFrame(present(positions), present(velocities), box, expected);
  }

  /** Adds a row if it is picked. False if a position or a velocity is not a finite number. */
  public boolean add(double[] row, ParticleFrame frame) {
    if (marker >= 0 && !picked.test(row[marker])) {
      return true;
    }
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      position[axis] = positions[axis] < 0 ? 0 : row[positions[axis]] * factors[positions[axis]];
      velocity[axis] = velocities[axis] < 0 ? 0 : row[velocities[axis]] * factors[velocities[axis]];
      sum += Math.abs(position[axis]) + Math.abs(velocity[axis]);
    }
    if (!(sum < Numbers.LARGEST)) {
      return false;
    }
    frame.add(position, velocity);
    frame.describe(
        id < 0 ? Double.NaN : row[id],
        density < 0 ? Double.NaN : row[density] * factors[density],
        mass < 0 ? Double.NaN : row[mass]);
    return true;
  }

  private static boolean[] present(int[] columns) {
    return new boolean[] {columns[0] >= 0, columns[1] >= 0, columns[2] >= 0};
  }
}
