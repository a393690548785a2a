package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.base.Text;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Cohort;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;
import org.visco.physics.lattice.Lattice;

/** Finds the number density of beads that spread over all the room that they have. */
record Room(Setup setup, Material material) {
  /** Beads and walls that leave more of their box empty will not keep their density. */
  private static final double FULL = 0.85;

  /** Their number over the volume of their box, or else the density at which they start. */
  Value density(List<Cohort> beads) {
    Place place = beads.get(0).place();
    if (setup.lost.isPresent()) {
      return setup.lost.get();
    }
    return Value.from(
        place,
        () -> {
          double[] lengths = IntStream.range(0, material.dim()).mapToDouble(this::length).toArray();
          double count = Cohort.count(beads);
          if (Double.isNaN(count)) {
            Value spacing = Cohort.layout(beads, setup.matter).spacing();
            throw new Unknown(spacing.isKnown() ? "the atoms cannot be counted" : spacing.doubt());
          }
          double volume = StatUtils.product(lengths);
          boolean shaped =
              material.fixes().stream()
                  .anyMatch(
                      fix -> fix.is(Fix.Role.WALL) && fix.style().matches(".*region.*|indent"));
          boolean walled = shaped || Cohort.count(material.walls()) > Material.TRACE * count;
          if (!walled && Double.isNaN(volume)) {
            material
                .fluid()
                .add(
                    Finding.trap(
                        place,
                        "a side of the box is neither periodic nor a wall, so the beads spread or"
                            + " are lost",
                        List.of()));
          }
          if (walled || material.fixes().stream().anyMatch(fix -> fix.is(Fix.Role.WALL))) {
            material
                .fluid()
                .note(
                    place,
                    "this is the viscosity in the bulk. How the beads slip and layer at their walls"
                        + " is not measured");
          }
          return walled || Double.isNaN(volume) ? atStart(beads, lengths) : count / volume;
        });
  }

  private double atStart(List<Cohort> beads, double[] lengths) {
    Value spacing = Cohort.layout(beads, setup.matter).spacing();
    if (!spacing.isKnown()) {
      throw new Unknown("the beads do not fill a closed box, and " + spacing.doubt());
    }
    double h = spacing.number();
    double wall =
        material.walls().isEmpty()
            ? h
            : Cohort.layout(material.walls(), setup.matter).spacing().number();
    double filled =
        Cohort.count(beads) * Math.pow(h, material.dim())
            + Cohort.count(material.walls())
                * Math.pow(Double.isNaN(wall) ? h : wall, material.dim());
    double share =
        filled
            / StatUtils.product(
                IntStream.range(0, lengths.length)
                    .mapToDouble(
                        axis ->
                            Double.isNaN(lengths[axis])
                                ? Cohort.extent(setup.cohorts(), axis) + h
                                : lengths[axis])
                    .toArray());
    if (share < FULL && !material.fluid().isOverridden(Parameter.NUMBER_DENSITY)) {
      material
          .fluid()
          .unknown(
              spacing.place(),
              "beads and walls fill "
                  + Text.percent(share)
                  + " of their box. The beads are measured as dense as they start, unless you give"
                  + " --number-density, but they spread if they can");
    }
    double density = Math.pow(h, -material.dim());
    // Rows that do not fit a periodic box are crowded or loose where its sides meet.
    boolean inRows =
        Cohort.layout(beads, setup.matter)
            .packing()
            .equals(Optional.of(Text.word(Lattice.simple(material.dim()))));
    for (int axis = 0; inRows && axis < lengths.length; axis++) {
      double rows = Cohort.extent(beads, axis) + h;
      density *=
          setup.matter.space().isPeriodic(axis) && Math.abs(rows - lengths[axis]) < h
              ? rows / lengths[axis]
              : 1;
    }
    return density;
  }

  /** The room along an axis; not a number if a side is open. */
  private double length(int axis) {
    double[] sides = setup.matter.space().sides(axis);
    return setup.matter.space().isPeriodic(axis)
        ? sides[1] - sides[0]
        : face(axis, "hi", sides[1]) - face(axis, "lo", sides[0]);
  }

  private double face(int axis, String side, double edge) {
    for (Fix fix : material.fixes()) {
      Command command = fix.command();
      int at = command.indexOf("xyz".charAt(axis) + side, Fix.ARGUMENTS) + 1;
      if (fix.is(Fix.Role.WALL) && at > 0) {
        return command.is(at, "EDGE")
            ? edge
            : setup.matter.space().scale(command, Fix.ARGUMENTS)[axis]
                * setup.matter.variables().number(command, at);
      }
    }
    return Double.NaN;
  }
}
