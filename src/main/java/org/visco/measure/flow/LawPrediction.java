package org.visco.measure.flow;

import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.physics.law.LawFlows;
import org.visco.physics.law.RegularisedLaw;

/** What a continuum with the fluid's flow law would read in each flow, with the scheme's bias. */
record LawPrediction(FlowCell cell, RegularisedLaw law) {
  /** As for a card's flow curve. */
  private static final double FOLLOWS = 0.05;

  /** At the speed that the flow had. The mill has no exact solution. */
  OptionalDouble viscosity(FlowResult result) {
    LawFlows flows = new LawFlows(law);
    FlowPattern pattern = cell.pattern(result.flow());
    double speed = result.run().require(Key.PEAK_SPEED);
    double perDensity =
        cell.predictedViscosity()
            / flows.viscosityOfWave(cell.pattern(Flow.SHEAR).gradient() * cell.speed());
    if (pattern instanceof ChannelPattern channel) {
      return OptionalDouble.of(
          perDensity * flows.viscosityOfChannel(speed, channel.gap(), channel.clearance()));
    }
    return result.flow() == Flow.MILL
        ? OptionalDouble.empty()
        : OptionalDouble.of(perDensity * flows.viscosityOfWave(pattern.gradient() * speed));
  }

  /** Says so if the particles did not follow their law. */
  Optional<Warning> warning(FlowResult result) {
    double exact = viscosity(result).orElse(result.nu().mean());
    double excess = result.nu().mean() / exact - 1;
    if (Math.abs(excess) <= FOLLOWS + result.nu().error() / exact
        || cell.beads(result.flow()).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "off_the_law",
            "in the "
                + Text.word(result.flow())
                + " flow the fluid is "
                + Text.percent(Math.abs(excess))
                + (excess > 0 ? " thicker" : " thinner")
                + " than its law. The particles' disorder, or too few of them across the flow, does"
                + " that. visco fluid --rates finds a fluid that follows the law"));
  }
}
