package org.visco.fit.driven;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.UnitStyle;
import org.visco.estimate.Profile;
import org.visco.fit.Comparison;
import org.visco.fit.FitOption;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.profile.Geometry;
import org.visco.fit.profile.ProfileRun;
import org.visco.fit.profile.ShapeFit;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.ShearPattern;

/**
 * Flow between walls or in a pipe, at start-up, steady or dying away. It is read from the profile's
 * curvature clear of the walls, so neither where they are nor slip on them counts.
 */
public final class ChannelFlow {
  /** The share of the gap beside each wall that is left out, and a wider one as a check. */
  private static final double CLEARANCE = 0.1;

  private static final double WIDE_CLEARANCE = 0.2;

  /** A parabola with an error bar needs so many points. */
  private static final int FEWEST_POINTS = 5;

  /** Particles and grids have a viscosity that differs from the bulk's by about this over rows². */
  private static final double SPACING_ERROR = 2;

  /** The two clearances may differ by this share before that is worth a warning. */
  private static final double NOTABLE = 0.03;

  /** A curvature with an error of this share says too little. */
  private static final double LOST = 0.5;

  /** A quartic term of this share of the peak is about a power law's with n = 0.8. */
  private static final double BENT = 0.15;

  /** A quartic's size is about 8 times its ripple, which must be 4 times the noise. */
  private static final double BEYOND_NOISE = 32;

  /** The first zero of the Bessel function J0, which sets a pipe's slowest mode. */
  private static final double BESSEL_ZERO = 2.404825557695773;

  /** A start-up is a pipe's if that leaves this many times less to explain. */
  private static final double ROUNDER = 3;

  private final boolean round;
  private final double[] bulk;
  private final double sign;
  private final double gap;

  private ChannelFlow(ProfileRun run, boolean round, double clearance) {
    this.round = round;

    double[] fluid = run.fluid();
    double[] clear = run.bulk(clearance);
    bulk = run.mean().between(clear[0], clear[1]).size() < FEWEST_POINTS ? run.bulk(0) : clear;
    gap = fluid[1] - fluid[0];
    if (run.mean().between(bulk[0], bulk[1]).size() < FEWEST_POINTS) {
      throw new NoAnswerException(
          "fewer than "
              + FEWEST_POINTS
              + " positions lie between the walls at "
              + Text.number(fluid[0])
              + " and "
              + Text.number(fluid[1])
              + ", in the file's coordinates. Use finer bins");
    }
    sign = Math.signum(parabola(run.mean()).sizes()[2]);
  }

  /** Whether the flow dies away. */
  public static boolean decays(ProfileRun run) {
    return new ChannelFlow(run, false, 0)
        .history(run.frames(), run.frames().stream().mapToDouble(Profile::time).toArray(), 1)
        .decays();
  }

  public static FlowFit fit(FitInputs inputs, ProfileRun run, FlowKind flow) {
    boolean round = flow == FlowKind.PIPE;
    requireGeometry(run.geometry(), round, inputs.options().has(FitOption.FLOW));
    run.report();
    ChannelFlow channel = new ChannelFlow(run, round, CLEARANCE);
    double scale = run.scale(channel.gap, round ? "the diameter" : "the gap");
    Forcing forcing = new Forcing(inputs, flow, run.countsSteps(), 1);
    if (!round) {
      warnOfHalf(inputs, run);
    }
    List<Profile> frames =
        run.outputs(some -> forcing.surprise(channel.history(some, forcing.times(some), scale)));
    boolean unnamed = !round && !inputs.options().has(FitOption.FLOW);
    boolean mayBeRound =
        unnamed
            && (inputs.recording().kind() != Recording.Kind.PARTICLES || run.isOneLine())
            && !channel.startsAsFlat(run, frames, forcing, scale)
            && !forcing.isDecay();
    BalanceFit fit = channel.fit(frames, forcing, scale);
    if (!(fit.error() < LOST * fit.nu()) && !forcing.isDecay() && !round) {
      Optional<FlowFit> sticking =
          new ChannelFlow(run, false, 0).byFlowRate(frames, forcing, scale);
      if (sticking.isPresent()) {
        inputs
            .notes()
            .warn(
                "curvature_lost",
                "the profile's curvature is lost in its noise, so nu is from the flow rate, as if"
                    + " the fluid stuck to the walls. If it slips, nu is higher");
        if (mayBeRound) {
          warnOfPipe(inputs, run, sticking.get().reading().nu());
        }
        return sticking.get();
      }
    }
    if (mayBeRound) {
      warnOfPipe(inputs, run, fit.nu());
    }
    BalanceFit inner = new ChannelFlow(run, round, WIDE_CLEARANCE).fit(frames, forcing, scale);
    double uneven = unevenness(inputs, fit, inner);
    inputs
        .notes()
        .infer(
            "the curvature was read between "
                + Text.number(channel.bulk[0])
                + " and "
                + Text.number(channel.bulk[1]));
    Profile shown =
        ProfileRun.meanOf(
            forcing.isDecay()
                ? frames.subList(0, 1)
                : frames.subList(frames.size() / 2, frames.size()));
    ShapeFit parabola = channel.parabola(shown);
    if (forcing.isSettled(channel.history(frames, forcing.times(frames), scale))) {
      channel.shapeDoubt(shown).ifPresent(inputs.notes()::warn);
    }
    // A lattice's particles lie off their rings' middles, alike in all frames, so only the
    // profile's roughness shows it.
    double offRing =
        round && run.keepsItsRows() && run.binWidth() > 0
            ? channel.noise(shown) / channel.peak(shown)
            : 0;
    double unseen = Math.sqrt(Math.max(0, offRing * offRing - Math.pow(fit.error() / fit.nu(), 2)));
    return forcing.result(
        fit,
        Math.hypot(
            Math.hypot(uneven, unseen),
            SPACING_ERROR * Math.pow(run.mean().spacing() / channel.gap, 2)),
        new Comparison(
            Comparison.Subject.PROFILE,
            (forcing.isDecay() ? "The first profile" : "The mean of the later profiles")
                + ", and the parabola that is read clear of the walls.",
            shown.scaled(1, scale).curve("measured"),
            Curve.of("fitted", channel.bulk[0], channel.bulk[1], parabola::at).scaled(scale, 1)));
  }

  private static void warnOfHalf(FitInputs inputs, ProfileRun run) {
    if (inputs.options().has(FitOption.GAP)
        && ShearPattern.shape(run.mean()) == ShearPattern.Shape.DRAGGED) {
      inputs
          .notes()
          .warn(
              "half_profile",
              "the profile is fastest at an end, and --d was taken as the width that it covers. If"
                  + " that is half of a channel, give half the gap");
    }
  }

  /** The share by which the middle's viscosity is off the whole's, noise aside. */
  private static double unevenness(FitInputs inputs, BalanceFit fit, BalanceFit inner) {
    double uneven = BalanceFit.beyond(inner.nu() - fit.nu(), inner.error() / 2) / fit.nu();
    if (uneven > NOTABLE && Math.abs(inner.nu() - fit.nu()) > 2 * inner.error()) {
      boolean overridden =
          inputs.notes().warnings().stream()
              .anyMatch(doubt -> doubt.code().equals("option_overrides"));
      inputs
          .notes()
          .warn(
              "uneven_viscosity",
              "the middle of the channel gives a viscosity "
                  + Text.percent(inner.nu() / fit.nu() - 1)
                  + " off the whole's: "
                  + (overridden
                      ? "an option that is at odds with the files can do that, so leave it out"
                          + " first"
                      : "the fluid is not Newtonian or is layered, or the profile holds a wall."
                          + " --walls or --select leaves a wall out"));
    }
    return uneven;
  }

  private static void warnOfPipe(FitInputs inputs, ProfileRun run, double nu) {
    if (run.isOneLine()
        && Stream.of(Fact.FLAT, Fact.DIMENSION).noneMatch(inputs.data().evidence()::mentions)) {
      inputs
          .notes()
          .warn(
              "channel_assumed",
              "nothing says whether the walls are flat, and they were taken to be. In a round pipe,"
                  + " this profile gives half the viscosity, nu = "
                  + Text.number(nu / 2)
                  + (inputs.consistentStyle() == UnitStyle.SI ? " m²/s" : " in the files' units")
                  + ". Give --flow pipe or --flow channel");
    }
  }

  /**
   * For a steady flow between walls that hold it, the peak is 3/2 of the mean. Empty if it is not
   * steady.
   */
  private Optional<FlowFit> byFlowRate(List<Profile> frames, Forcing forcing, double scale) {
    Profile mean = ProfileRun.meanOf(frames.subList(frames.size() / 2, frames.size()));
    double flow = StatUtils.mean(mean.between(bulk[0], bulk[1]).u());
    double[] peaks =
        frames.stream()
            .mapToDouble(
                frame ->
                    1.5 * Math.signum(flow) * StatUtils.mean(frame.between(bulk[0], bulk[1]).u()))
            .toArray();
    double curvature = 8 / Math.pow(scale * gap, 2);
    ShapeFit parabola = parabola(mean);
    // What the best parabola has at the walls may be slip.
    double slip = Math.abs(parabola.sizes()[0] / flow);
    Comparison shown =
        new Comparison(
            Comparison.Subject.PROFILE,
            "The mean of the later profiles, and the parabola with the same flow rate.",
            mean.scaled(1, scale).curve("measured"),
            Curve.of("fitted", bulk[0], bulk[1], y -> 1.5 * flow * hump(y)).scaled(scale, 1));
    return forcing
        .steady(
            new PatternHistory(forcing.times(frames), peaks, peaks, curvature, curvature),
            parabola.noiseAt(2))
        .map(fit -> forcing.result(fit, slip, shown));
  }

  /** A steady Newtonian profile is a parabola. */
  private Optional<Warning> shapeDoubt(Profile steady) {
    ShapeFit quartic =
        ShapeFit.of(
            steady.between(bulk[0], bulk[1]), this::across, this::hump, y -> Math.pow(hump(y), 2));
    double peak = quartic.sizes()[2] + quartic.sizes()[3];
    double sharpness = quartic.sizes()[3] / peak;
    return quartic.residual().size() > 2 * FEWEST_POINTS
            && Math.abs(quartic.sizes()[3])
                > Math.max(BENT * Math.abs(peak), BEYOND_NOISE * quartic.noiseAt(4))
        ? Optional.of(
            new Warning(
                "not_newtonian",
                "the profile is no parabola: it is "
                    + (sharpness < 0
                        ? "blunter, as if the fluid thins"
                        : "sharper, as if the fluid thickens")
                    + " under shear. One viscosity does not describe it"))
        : Optional.empty();
  }

  private BalanceFit fit(List<Profile> frames, Forcing forcing, double scale) {
    return forcing.fit(
        history(frames, forcing.times(frames), scale), noise(frames.get(frames.size() - 1)));
  }

  /**
   * The error of a profile's peak. A pipe's two halves are the same data, and its middle counts for
   * little.
   */
  private double noise(Profile frame) {
    // A parabola's rise is π²/4 times the amplitude of the whole cosine in it.
    return parabola(frame).noiseAt(2)
        * Math.PI
        * Math.PI
        / 4
        * Math.pow(gap / (bulk[1] - bulk[0]), 2)
        * (round ? 2 : 1);
  }

  /** The height of the parabola between the walls. */
  private double peak(Profile frame) {
    return sign * Math.pow(gap / (bulk[1] - bulk[0]), 2) * parabola(frame).sizes()[2];
  }

  /**
   * A parabola's curvature is the mean of the profile's under the weight (1 − s²)², so the momentum
   * under that weight obeys the balance exactly, whatever the profile's shape. In a pipe that holds
   * too, if each point also counts by its radius.
   */
  private PatternHistory history(List<Profile> frames, double[] times, double scale) {
    double width = scale * gap;
    return new PatternHistory(
        times,
        frames.stream().mapToDouble(frame -> sign * momentum(frame)).toArray(),
        frames.stream().mapToDouble(this::peak).toArray(),
        (round ? 16 : 8) / (width * width),
        Math.pow((round ? 2 * BESSEL_ZERO : Math.PI) / width, 2));
  }

  private double momentum(Profile frame) {
    Profile inside = frame.between(bulk[0], bulk[1]);
    double[] widths = areas(inside);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < inside.size(); i++) {
      double weight = widths[i] * Math.pow(hump(inside.y()[i]), 2);
      sum += weight * inside.u()[i];
      total += weight;
    }
    return sum / total;
  }

  private ShapeFit parabola(Profile frame) {
    Profile inside = frame.between(bulk[0], bulk[1]);
    return ShapeFit.weighted(inside, areas(inside), this::across, this::hump);
  }

  /** The share of the cross-section that each point stands for. */
  private double[] areas(Profile inside) {
    double[] widths = ShapeFit.widths(inside);
    return round
        ? MathArrays.ebeMultiply(
            widths, Arrays.stream(inside.y()).map(y -> Math.abs(across(y))).toArray())
        : widths;
  }

  /** From −1 to 1. */
  private double across(double y) {
    return (2 * y - bulk[0] - bulk[1]) / (bulk[1] - bulk[0]);
  }

  private double hump(double y) {
    return 1 - across(y) * across(y);
  }

  /**
   * A steady line across a pipe is a channel's parabola, but a start-up tells the two apart. A
   * pipe's is refused.
   */
  private boolean startsAsFlat(
      ProfileRun run, List<Profile> frames, Forcing forcing, double scale) {
    double[] times = forcing.times(frames);
    PatternHistory flat = history(frames, times, scale);
    if (frames.size() <= FEWEST_POINTS
        || forcing.isDecay()
        || !(flat.momentum()[0] < flat.momentum()[frames.size() - 1] / 2)) {
      return false;
    }
    double asPipe =
        forcing.surprise(new ChannelFlow(run, true, CLEARANCE).history(frames, times, scale));
    double asFlat = forcing.surprise(flat);
    if (ROUNDER * asPipe < asFlat) {
      throw new BadInputException(
              "the flow starts up as in a round pipe, and not as between flat walls. Give --flow"
                  + " pipe or --flow channel")
          .mendedBy("--flow", "pipe");
    }
    return ROUNDER * asFlat < asPipe;
  }

  private static void requireGeometry(Geometry geometry, boolean round, boolean named) {
    if (geometry == Geometry.SECTION && !round) {
      throw new NoAnswerException(
          "the flow varies along two axes, as in a pipe or a duct, and so is not between two flat"
              + " walls");
    }
    if (geometry == Geometry.SLICES && (round || !named)) {
      throw new NoAnswerException(
          "the bins hold less and less towards the walls, as flat slices of a pipe do. Bin by"
              + " radius, with bin/cylinder, or give a dump. If the walls are flat, give --flow"
              + " channel");
    }
  }
}
