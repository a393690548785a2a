package org.visco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.engines.Engine;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.fluid.Preset;
import org.visco.fluid.RunSize;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Tolerance;
import org.visco.fluid.generate.Translation;
import org.visco.fluid.job.CardReport;
import org.visco.fluid.job.CurveRequest;
import org.visco.fluid.job.FluidJob;
import org.visco.fluid.job.MixtureJob;
import org.visco.fluid.job.MixtureReport;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;
import org.visco.result.job.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fluid",
    description = "Find parameters that give a viscosity, and prove them by simulation.",
    footer =
        "%n--U0 and --d are the top speed and the narrowest gap of your run; d defaults to 100 h."
            + " c0 is chosen unless you give it; with --flow squeeze, U0 is the closing speed.  For"
            + " dpd, --h is the bead size; without it, --nu is in reduced units.")
final class FluidCommand extends ViscoCommand {
  private static final Set<Parameter> NOT_TAKEN =
      EnumSet.of(
          Parameter.MU, Parameter.FRICTION, Parameter.SHEARED, Parameter.DT, Parameter.TEMPERATURE);

  @Option(
      names = "--nu",
      paramLabel = "X",
      description = "The kinematic viscosity to reach, in m²/s.")
  @Nullable String nu;

  @Option(names = "--mu", paramLabel = "X", description = "Or the dynamic viscosity, in Pa·s.")
  @Nullable String mu;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "Or a real fluid: water, saliva, oil, glycerol, tahini.")
  @Nullable String preset;

  @Option(
      names = "--from",
      paramLabel = "CARD",
      description =
          "Or the fluid of a card, translated to the engine that --scheme names. Repeat it for"
              + " several fluids in one run.")
  List<Path> from = new ArrayList<>();

  @Option(
      names = "--rheology",
      paramLabel = "FILE",
      description =
          "Or a rheometer's flow curve, over --rates. A --law with its constants does too.")
  @Nullable Path rheology;

  @Mixin CurveOptions curve = new CurveOptions();

  @Mixin SceneOption scene = new SceneOption();

  @Mixin CostOptions cost = new CostOptions();

  @Option(
      names = "--match",
      paramLabel = "NAME",
      description = "Calibrate on: flows, which holds in any flow; startup (default); or sheared.")
  Target.@Nullable Match match;

  @Option(
      names = "--export",
      split = ",",
      paramLabel = "NAME",
      description = "Also write input for lammps, dualsphysics, pysph or pizza3.")
  List<String> exports = new ArrayList<>();

  @Option(
      names = "--atom-type",
      split = ",",
      paramLabel = "N",
      description =
          "The type of the fluid's atoms in your LAMMPS deck (default: 1); of several, each one's.")
  List<Integer> atomTypes = new ArrayList<>();

  @Option(
      names = "--wall-types",
      split = ",",
      paramLabel = "N",
      description =
          "The types of its walls. For lammps-smd they are Hertz beads, unless --wall frozen.")
  List<Integer> wallTypes = new ArrayList<>();

  @Option(
      names = "--hybrid",
      description = "Your LAMMPS deck has its own hybrid pair style and integrators, which stay.")
  boolean hybrid;

  @Option(
      names = "--temperature",
      paramLabel = "X",
      description =
          "In K. lammps-sdpd: that of its noise (default: 0, none). dpd: the real temperature"
              + " (default: the preset's, or 293.15).")
  @Nullable String temperature;

  @Option(
      names = "--surface",
      description = "Your run has a free surface, so a wave must be right too.")
  boolean surface;

  private final List<Warning> ofReading = new ArrayList<>();

  @Override
  boolean takes(Parameter parameter) {
    return !NOT_TAKEN.contains(parameter);
  }

  @Override
  int run() {
    boolean ofCurve = isOfACurve();
    if (Stream.of(nu, mu, preset).filter(Objects::nonNull).count() + Math.min(1, from.size())
        != (ofCurve ? 0 : 1)) {
      throw new BadInputException(
          "give one of --nu, --mu and --preset, or --from, or else a flow curve: --rheology, or"
              + " --law with --rates");
    }
    if (from.size() > 1) {
      return mix();
    }
    Optional<Tolerance> tolerance = cost.tolerance(!options(Settings.reference()).has(Parameter.H));
    Optional<Translation> translation =
        from.stream()
            .findFirst()
            .map(card -> FluidJob.translate(card, this::options, Optional.ofNullable(match), this));
    Target asked =
        translation
            .map(Translation::target)
            .orElseGet(
                () ->
                    ofCurve
                        ? curveTarget()
                        : target()
                            .matching(Objects.requireNonNullElse(match, Target.Match.STARTUP)));
    Target target =
        asked
            .at(
                positive(
                        "--temperature",
                        setsNoise(asked.settings()) ? null : temperature,
                        Dimension.TEMPERATURE)
                    .orElse(asked.kelvin()))
            .within(Boundaries.of(overrides(), surface));
    translation.ifPresent(each -> each.remarks().forEach(this::warnLater));
    if (tolerance.filter(Tolerance::choosesSpacing).isPresent() && !overrides().has(Parameter.C0)) {
      // A card's speed of sound belongs to its spacing.
      target = target.fixing(target.settings().without(Parameter.C0));
    }
    Placement placement = places(1).get(0);
    FluidJob job =
        new FluidJob(
            name(target),
            scene.complete(target, match, ofReading::add),
            exports.stream()
                .map(Engine::exportNamed)
                .map(export -> placement.equals(Placement.ALONE) ? export : export.at(placement))
                .toList(),
            Stream.concat(from.stream(), Stream.of(rheology, scene.file))
                .filter(Objects::nonNull)
                .toList(),
            ofReading,
            tolerance,
            cost.size());
    Saved<CardReport> saved = job.run(destination(), this);
    findIdleOptions(saved.result().card());
    return print(saved);
  }

  private int mix() {
    if (cost.tolerance != null) {
      throw new BadInputException(
          "--tolerance is for one fluid. Make each card with it, and they then share the finest"
              + " spacing");
    }
    if (scene.file != null) {
      throw new BadInputException("--scene is for one fluid, since a scene runs one card");
    }
    List<Placement> places = places(from.size());
    RunSize size = cost.size();
    List<Export> named = exports.stream().map(Engine::exportNamed).toList();
    List<Translation> translations =
        MixtureJob.translate(from, this::options, Optional.ofNullable(match), this);
    List<Target> targets =
        translations.stream()
            .map(each -> each.target().within(Boundaries.of(overrides(), surface)))
            .toList();
    for (int k = 0; k < from.size(); k++) {
      String card = from.get(k) + ": ";
      translations.get(k).remarks().forEach(remark -> warnLater(remark.after(card)));
    }
    Settings first = targets.get(0).settings();
    named.forEach(export -> export.together(first));
    Saved<MixtureReport> saved =
        new MixtureJob(from, targets, places, Engine.exportOf(first), !named.isEmpty(), size)
            .run(destination(), this);
    findIdleOptions(saved.result().mixture().cards().get(0));
    return print(saved);
  }

  /** Where so many fluids go. For one, the last --atom-type counts, as that of any option does. */
  private List<Placement> places(int count) {
    List<Integer> types =
        atomTypes.isEmpty() ? IntStream.rangeClosed(1, count).boxed().toList() : atomTypes;
    if (count == 1
        && spec.findOption("--atom-type").originalStringValues().size() == types.size()
        && types.size() > 1) {
      types = types.subList(types.size() - 1, types.size());
      warn(
          new Warning(
              "repeated_option",
              "--atom-type is given more than once, and only the last counts: " + types.get(0)));
    }
    if (types.size() != count || Set.copyOf(types).size() != count) {
      throw new BadInputException(
          "--atom-type needs "
              + (count == 1
                  ? "one type for one fluid"
                  : count + " different types, one for each --from"));
    }
    return types.stream().map(type -> new Placement(type, wallTypes, hybrid)).toList();
  }

  private void findIdleOptions(Card card) {
    if (card.units().isEmpty() && !setsNoise(card.settings())) {
      idle(
          "--temperature",
          "it only sets the noise of lammps-sdpd, and maps the units of a dpd fluid with a bead"
              + " size, --h");
    }
    if (!card.fluid().isInSi()) {
      idle("--match", "a dpd fluid has one viscosity, that of its driven flow");
    }
    if (exports.isEmpty()) {
      Stream.of("--atom-type", "--wall-types", "--hybrid")
          .skip(from.size() > 1 ? 1 : 0)
          .forEach(option -> idle(option, "there is no --export"));
    }
    if (card.curve().isPresent()) {
      idle("--match", "a flow curve is matched in steady shear");
    } else {
      idle("--plots", "only a fluid with a flow law has a plot");
    }
  }

  private String name(Target target) {
    return preset != null
        ? Text.word(Preset.named(preset))
        : !from.isEmpty() ? "fluid-" + Schemes.of(target.settings()).name() : "fluid";
  }

  /**
   * The parameters on the command line, for a scheme that is that of {@code base} unless they name
   * one.
   */
  private Settings options(Settings base) {
    Settings settings = scene.under(overrides().without(Parameter.FLOW), isOfACurve());
    return temperature != null && setsNoise(base.overriddenBy(settings))
        ? settings.with(Parameter.TEMPERATURE, temperature, "--temperature")
        : settings;
  }

  private boolean isOfACurve() {
    return rheology != null || curve.isGiven() || FlowLaw.of(overrides()).isPresent();
  }

  private Target curveTarget() {
    Settings settings = options(Settings.reference());
    Optional<Law> law = settings.value(Parameter.LAW).map(word -> Law.named(word.toString()));
    return new CurveRequest(Optional.ofNullable(rheology), curve.choices(law), settings)
        .target(!exports.isEmpty(), ofReading::add);
  }

  private Target target() {
    refuseIfMeant("--mu", nu, Dimension.DYNAMIC_VISCOSITY, "--nu is the kinematic viscosity");
    refuseIfMeant("--nu", mu, Dimension.KINEMATIC_VISCOSITY, "--mu is the dynamic viscosity");
    Settings settings = options(Settings.reference());
    if (preset != null) {
      return Preset.named(preset).target(settings);
    }
    boolean reduced = !Schemes.areInSi(settings) && !settings.has(Parameter.H);
    double density = reduced ? Fluid.of(settings).rho() : settings.number(Parameter.RHO);
    OptionalDouble kinematic =
        positive("--nu", nu, reduced ? Dimension.NONE : Dimension.KINEMATIC_VISCOSITY);
    return Target.of(
        kinematic.orElseGet(
            () ->
                positive("--mu", mu, reduced ? Dimension.NONE : Dimension.DYNAMIC_VISCOSITY)
                        .orElseThrow()
                    / density),
        settings);
  }

  /** Whether --temperature is a parameter of the scheme, and not that of the real fluid. */
  private static boolean setsNoise(Settings settings) {
    return Schemes.of(settings).parts().stream()
        .anyMatch(part -> part.parameters().contains(Parameter.TEMPERATURE));
  }

  /** Points to the option that a value's unit belongs to. */
  private static void refuseIfMeant(
      String option, @Nullable String text, Dimension dimension, String why) {
    if (text != null && Dimension.ofQuantity(text).equals(Optional.of(dimension))) {
      throw new BadInputException(
              why + ", which is not measured in that unit: type " + option + " " + Text.quote(text))
          .coded(Failure.USAGE);
    }
  }
}
