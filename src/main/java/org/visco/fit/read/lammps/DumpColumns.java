package org.visco.fit.read.lammps;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.ColumnNames;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;

/** The columns of a dump, whose coordinates may be scaled or unwrapped. */
final class DumpColumns {
  final ParticleColumns particles;

  private final int[] positions = new int[3];
  private final boolean[] scaled = new boolean[3];
  private final double[] point = new double[3];

  DumpColumns(List<String> names, Intake intake) {
    ColumnChoice choice = intake.columns().ofParticles();
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    Map<Role, Integer> byName = ColumnNames.find(names);
    Stream.of(Role.ID, Role.MASS, Role.DENSITY)
        .filter(byName::containsKey)
        .forEach(role -> found.put(role, byName.get(role)));
    for (int axis = 0; axis < 3; axis++) {
      String letter = "xyz".substring(axis, axis + 1);
      Role position = Role.POSITIONS.get(axis);
      if (!choice.namesAny(Role.POSITIONS)) {
        Stream.of("", "u", "s", "su")
            .map(form -> names.indexOf(letter + form))
            .filter(at -> at >= 0)
            .findFirst()
            .ifPresent(at -> found.put(position, at));
      }
      if (!choice.namesAny(Role.VELOCITIES) && names.contains("v" + letter)) {
        found.put(Role.VELOCITIES.get(axis), names.indexOf("v" + letter));
      }
    }
    found.putAll(choice.among(names, intake.name()));
    for (int axis = 0; axis < 3; axis++) {
      positions[axis] = found.getOrDefault(Role.POSITIONS.get(axis), -1);
      scaled[axis] = positions[axis] >= 0 && names.get(positions[axis]).matches("[xyz]su?");
    }
    particles = ParticleColumns.plain(names, found, intake.selection(), intake.name());
  }

  /** Puts a row's coordinates into the box, and adds it. */
  void add(double[] row, DumpBox box, ParticleFrame frame) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = positions[axis] < 0 ? 0 : row[positions[axis]];
    }
    for (int axis = 0; axis < 3; axis++) {
      if (positions[axis] >= 0) {
        row[positions[axis]] =
            box.wrap(axis, scaled[axis] ? box.unscale(axis, point) : point[axis]);
      }
    }
    particles.add(row, frame);
  }
}
