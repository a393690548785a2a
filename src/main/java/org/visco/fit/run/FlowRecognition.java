package org.visco.fit.run;

import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.estimate.Profile;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.FlowKind;
import org.visco.fit.couette.CouetteFitter;
import org.visco.fit.data.Evidence;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.driven.ChannelFlow;
import org.visco.fit.driven.VortexFlow;
import org.visco.fit.driven.WaveFlow;
import org.visco.fit.profile.Geometry;
import org.visco.fit.profile.ProfileRun;
import org.visco.fit.profile.ShapeFit;
import org.visco.fit.profile.Wave;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.stress.GreenKuboFit;
import org.visco.fit.stress.ShearedFlow;

/** Tells which flow a run holds, from its data and from what the user gives with it. */
final class FlowRecognition {
  /** The third harmonic of a wave over its first, for two parabolas and for a V. */
  private static final double PARABOLAS = -1.0 / 27;

  private static final double V_SHAPE = 1.0 / 9;

  /** A sine and parabolas are told apart if one is e to this power likelier. */
  private static final double CLEARLY_LIKELIER = 3;

  private final FitInputs inputs;
  private final FitOptions options;
  private final boolean forced;
  private final Optional<VortexFlow> vortex;
  private @Nullable ProfileRun profiles;

  FlowRecognition(FitInputs inputs) {
    this.inputs = inputs;
    options = inputs.options();
    forced =
        options.number(FitOption.ACCELERATION).orElse(0) != 0
            || inputs.data().evidence().mentions(Fact.COSINE);
    vortex =
        options.has(FitOption.WALL_SPEEDS)
            ? Optional.empty()
            : inputs.data().recording().flatMap(VortexFlow::find);
  }

  ProfileRun profiles() {
    if (profiles == null) {
      profiles = new ProfileRun(inputs, false);
    }
    return profiles;
  }

  /** A flow that varies along two axes, if it is stronger than any along one. */
  Optional<VortexFlow> vortex() {
    return vortex.filter(
        found ->
            !isSheared()
                || profiles().frames().stream()
                    .allMatch(
                        frame ->
                            StatUtils.populationVariance(ShearPattern.bands(frame))
                                < found.energy()));
  }

  /** The flow that the user names, where a name may stand for a family; or else the data's. */
  FlowKind flow() {
    Optional<FlowKind> named = options.text(FitOption.FLOW).map(FlowKind::named);
    if (named.isEmpty()) {
      return recognised();
    }
    boolean stressed = !forced && ShearedFlow.hasStress(inputs, FlowKind.STEADY_COUETTE);
    return switch (named.get()) {
      case COUETTE ->
          stressed && (options.has(FitOption.STRESS) || !options.has(FitOption.WALL_SPEEDS))
              ? steadyShear()
              : FlowKind.COUETTE;
      case SHEAR -> stressed ? steadyShear() : FlowKind.SHEAR;
      case CHANNEL ->
          options.text(FitOption.FLOW).orElseThrow().equalsIgnoreCase("poiseuille")
                  && (isRound() || profiles().isHeadedAsInAPipe())
              ? FlowKind.PIPE
              : isToAndFro() ? FlowKind.PERIODIC_POISEUILLE : FlowKind.CHANNEL;
      default -> named.get();
    };
  }

  /** Whether a decaying profile lies between walls. */
  boolean isHump() {
    return ShearPattern.shape(profiles().mean()) == ShearPattern.Shape.HUMP && !fillsAPeriod();
  }

  private FlowKind recognised() {
    RunData data = inputs.data();
    if (data.recording().isEmpty()) {
      return withoutVelocities();
    }
    if (vortex().isPresent()) {
      return vortex().get().kind(forced);
    }
    if (GreenKuboFit.hasData(data) && !isSheared()) {
      return FlowKind.GREEN_KUBO;
    }
    requireUnstretched();
    if (data.evidence().mentions(Fact.COSINE)) {
      return FlowKind.SHEAR;
    }
    if (isRound()
        && !options.has(FitOption.WALL_SPEEDS)
        && (forced || profiles().geometry() == Geometry.RADIUS || isHump())) {
      return FlowKind.PIPE;
    }
    if (!forced
        && !options.has(FitOption.STRESS)
        && options.has(FitOption.WALL_SPEEDS)
        && !(profiles().frames().size() < Recording.FEWEST_FRAMES
            && ShearedFlow.hasStress(inputs, FlowKind.STEADY_COUETTE))) {
      return FlowKind.COUETTE;
    }
    if (!forced
        && CouetteFitter.showsVaryingWall(profiles().frames())
        && !options.has(FitOption.STRESS)) {
      return FlowKind.COUETTE;
    }
    if (isToAndFro()) {
      return periodic(profiles().wave());
    }
    if (forced) {
      return channel();
    }
    if (isHump()) {
      return ChannelFlow.decays(profiles()) ? FlowKind.SHEAR_WAVE : channel();
    }
    if (!CouetteFitter.showsAWall(profiles().frames())
        && WaveFlow.decays(profiles(), profiles().wave())) {
      return FlowKind.SHEAR_WAVE;
    }
    FlowKind steady = steadyShear();
    return steady == FlowKind.LEES_EDWARDS || ShearedFlow.hasStress(inputs, steady)
        ? steady
        : FlowKind.COUETTE;
  }

  private FlowKind withoutVelocities() {
    if (inputs.data().evidence().mentions(Fact.SHEAR_RATE)) {
      return FlowKind.LEES_EDWARDS;
    }
    if (inputs.data().evidence().mentions(Fact.COSINE)
        || inputs.data().series().stream().anyMatch(series -> series.has(Role.AMPLITUDE))) {
      return FlowKind.SHEAR;
    }
    if (inputs.data().series().stream().anyMatch(series -> series.has(Role.MOMENTUM))) {
      throw new BadInputException(
          "this is a Müller-Plathe run. Give its velocity profiles too, as fix ave/chunk writes"
              + " them");
    }
    if (!GreenKuboFit.hasData(inputs.data())) {
      throw new BadInputException(
          "the files hold neither velocities nor a shear stress. Give the run's profiles or dumps"
              + " too; or name the stress, as in --columns pxy=v_stress");
    }
    return FlowKind.GREEN_KUBO;
  }

  private FlowKind steadyShear() {
    boolean deforms = inputs.data().evidence().mentions(Fact.SHEAR_RATE);
    return deforms
            || (profiles().isBoundless()
                && !ShearedFlow.hasWallForce(inputs)
                && options.walls().isEmpty()
                && !CouetteFitter.showsAWall(profiles().frames()))
        ? FlowKind.LEES_EDWARDS
        : FlowKind.STEADY_COUETTE;
  }

  private boolean isToAndFro() {
    ShearPattern.Shape shape = ShearPattern.shape(profiles().mean());
    return shape == ShearPattern.Shape.TO_AND_FRO
        || (shape == ShearPattern.Shape.HUMP && fillsAPeriod());
  }

  /** A wave on a fluid that drifts runs one way like a channel's hump, and is no parabola. */
  private boolean fillsAPeriod() {
    Profile mean = profiles().mean();
    double centre = mean.y()[mean.size() / 2];
    double span = profiles().span();
    Wave wave = profiles().wave();
    return profiles().isBoundless()
        && options.walls().isEmpty()
        && !CouetteFitter.showsAWall(profiles().frames())
        && 2 * wave.unexplained() * wave.amplitude()
            < ShapeFit.of(mean, y -> (y - centre) / span, y -> Math.pow((y - centre) / span, 2))
                .rms();
  }

  private FlowKind periodic(Wave wave) {
    if (!forced && WaveFlow.decays(profiles(), wave)) {
      return FlowKind.SHEAR_WAVE;
    }
    if (!(wave.unexplained() < Wave.POOR)
        && !ShearedFlow.hasStress(inputs, FlowKind.MULLER_PLATHE)) {
      throw new NoAnswerException(
          "this flow fits no model: its profile runs both ways, and is no periodic wave. The best"
              + " one leaves "
              + Text.percent(wave.unexplained())
              + " of its amplitude unexplained. If it is a flow that Visco knows, name it with"
              + " --flow");
    }
    if (!forced
        && (wave.third() > V_SHAPE / 2 || ShearedFlow.hasStress(inputs, FlowKind.MULLER_PLATHE))) {
      return FlowKind.MULLER_PLATHE;
    }
    double advantage =
        (Math.pow(wave.third(), 2) - Math.pow(wave.third() - PARABOLAS, 2))
            / (2 * Math.pow(wave.thirdError(), 2));
    if (forced && !(Math.abs(advantage) > CLEARLY_LIKELIER)) {
      throw new BadInputException(
          "the profile is too noisy or too coarse to show whether the force is a sine or is"
              + " constant in each half of the box, and the viscosities differ by 27%. Give --flow"
              + " shear or --flow periodic-poiseuille");
    }
    return wave.third() < PARABOLAS / 2 ? FlowKind.PERIODIC_POISEUILLE : FlowKind.SHEAR;
  }

  private boolean isSheared() {
    try {
      return !profiles().frames().isEmpty();
    } catch (NoAnswerException atRest) {
      return false;
    }
  }

  private boolean isRound() {
    return profiles().geometry() == Geometry.RADIUS || profiles().geometry() == Geometry.SECTION;
  }

  /** One line across a pipe looks like a channel, and gives twice the viscosity. */
  private FlowKind channel() {
    if (profiles().isHeadedAsInAPipe()) {
      inputs
          .notes()
          .infer(
              "the position's heading speaks of a pipe. Between flat walls, give --flow channel");
      return FlowKind.PIPE;
    }
    Optional<Evidence.Claim> pipe = inputs.data().fact(Fact.PIPE);
    if (pipe.isPresent()
        && profiles().geometry() == Geometry.LINE
        && (inputs.recording().kind() != Recording.Kind.PARTICLES || profiles().isOneLine())) {
      throw new BadInputException(
          pipe.get().file()
              + " speaks of a pipe, and the profile could be a flat channel's, which would have"
              + " twice the viscosity. Give --flow pipe or --flow channel");
    }
    return FlowKind.CHANNEL;
  }

  private void requireUnstretched() {
    double stretch = inputs.recording().stretching().range();
    if (stretch > 0
        && isSheared()
        && stretch
            > StatUtils.max(ShearPattern.bands(profiles().mean()))
                - StatUtils.min(ShearPattern.bands(profiles().mean()))) {
      throw new NoAnswerException(
          "this flow fits no model: its velocity changes more along the flow than across it, as in"
              + " a squeeze, a jet or a collapse. Visco fits shear between walls, in pipes and in"
              + " periodic boxes");
    }
  }
}
