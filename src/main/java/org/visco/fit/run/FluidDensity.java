package org.visco.fit.run;

import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.fit.FitOption;
import org.visco.fit.FlowKind;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.RunData;

/** The density of the fluid itself. That of a whole box counts only where the fluid fills it. */
final class FluidDensity {
  private FluidDensity() {}

  static Optional<Double> of(FitInputs inputs, FlowKind flow, FlowRecognition recognition) {
    if (inputs.options().has(FitOption.DENSITY)) {
      return inputs.get(FitOption.DENSITY).stream().boxed().findFirst();
    }
    RunData data = inputs.data();
    Optional<Double> own =
        data.recording().flatMap(recording -> recording.density().stream().boxed().findFirst());
    if (own.isPresent()) {
      inputs.notes().infer("the density is " + Text.number(own.get()));
      return own;
    }
    Evidence evidence = data.evidence();
    UnitStyle style = inputs.consistentStyle();
    double unit = style.mass() / (style.size(Dimension.VOLUME) * style.size(Dimension.DENSITY));
    Optional<Evidence.Claim> found;
    if (flow.isWalled()
        || (flow == FlowKind.SHEAR_WAVE
            && recognition.vortex().isEmpty()
            && recognition.isHump())) {
      found =
          evidence
              .agreed(Fact.DENSITY)
              .or(
                  () ->
                      evidence
                          .agreed(Fact.PARTICLE_MASS)
                          .flatMap(
                              mass ->
                                  recognition
                                      .profiles()
                                      .numberDensity()
                                      .map(
                                          count ->
                                              Evidence.Claim.of(
                                                  unit * count * mass.value(),
                                                  "the bins' counts and the masses in "
                                                      + mass.file()))));
    } else {
      boolean partial = data.recording().filter(recording -> recording.pieces() > 1).isPresent();
      found =
          evidence
              .agreed(Fact.BOX_DENSITY)
              .or(
                  () ->
                      evidence
                          .agreed(Fact.MASS_OVER_VOLUME)
                          .filter(masses -> !partial)
                          .map(
                              masses ->
                                  Evidence.Claim.of(
                                      unit * masses.value(), "the masses in " + masses.file())))
              .or(() -> evidence.agreed(Fact.DENSITY));
    }
    found.ifPresent(
        claim ->
            inputs
                .notes()
                .infer("the density is " + Text.number(claim.value()) + ", from " + claim.file()));
    return found.map(Evidence.Claim::value);
  }
}
