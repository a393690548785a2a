package org.visco.measure.flow;

import java.util.List;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.measure.specimen.Beads;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.series.SeriesMean;
import org.visco.physics.wall.FreeBody;

/**
 * How evenly beads lie in a flow. A bead thickens it by the square of the strain rate at its place,
 * so a few beads, or beads that gather where the shear is weak, are felt as another solid fraction.
 *
 * @param felt the solid fraction, weighted by that square
 */
record BeadSpread(Beads beads, double felt) {
  /** A felt fraction further than this from the true one is worth a word. */
  private static final double UNEVEN = 0.15;

  /** The step of the differences, over the length in which the flow changes. */
  private static final double STEP = 1e-4;

  /** The felt fraction of the particles as they now lie. */
  static double felt(FlowPattern pattern, Particles particles) {
    double step = STEP / pattern.gradient();
    double inBeads = 0;
    double inFluid = 0;
    for (int i = 0; i < particles.count(); i++) {
      double x = particles.get(Field.X, i);
      double y = particles.get(Field.Y, i);
      double u = pattern.velocity(x, y, 0);
      double stretch = 2 * (pattern.velocity(x + step, y, 0) - u);
      double shear =
          pattern.velocity(x, y + step, 0)
              - u
              + pattern.velocity(x + step, y, 1)
              - pattern.velocity(x, y, 1);
      double weight = stretch * stretch + shear * shear;
      inBeads += FreeBody.holds(particles, i) ? weight : 0;
      inFluid += particles.isFluid(i) ? weight : 0;
    }
    return inBeads / (inBeads + inFluid);
  }

  /** The viscosity, with an error bar that covers what an even spread would change. */
  SeriesMean widened(SeriesMean nu) {
    double change = beads.thickening(beads.fraction()) / beads.thickening(felt) - 1;
    return nu.widenedBy(change * nu.mean());
  }

  List<Warning> warnings(Flow flow) {
    if (flow == Flow.CHANNEL) {
      return List.of(
          new Warning(
              "beads_in_channel",
              "in a channel, beads break the lattice that the liquid alone keeps, and blunt the"
                  + " profile where they gather, so relative_viscosity reads high. The other flows"
                  + " give the suspension's own"));
    }
    return Math.abs(felt / beads.fraction() - 1) > UNEVEN
        ? List.of(
            new Warning(
                "uneven_beads",
                "in the "
                    + Text.word(flow)
                    + " flow the beads lie unevenly, and are felt as a solid fraction of "
                    + Text.number(felt, 2)
                    + ". The error bar allows for that; a larger d holds more of them"))
        : List.of();
  }
}
