package org.visco.engines.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.fluid.Target;
import org.visco.fluid.validate.Coverage;
import org.visco.fluid.validate.SurfaceTrial;
import org.visco.fluid.validate.WallTrial;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.duct.Duct;
import org.visco.measure.duct.DuctExperiment;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Walls;

/** Tries a deck's fluid between the deck's own walls, and at its free surface. */
public final class ConfinesChecker {
  /**
   * What was found.
   *
   * @param walls the kind that was furthest from the bulk, with its constants; else nothing
   * @param apparent the viscosity that the flow rate shows between those
   * @param wave the viscosity that damps a wave
   * @param coverage what was tried and what was not
   */
  public record Outcome(
      Settings walls,
      boolean surface,
      OptionalDouble apparent,
      OptionalDouble wave,
      Coverage coverage) {}

  private final FluidMeter meter;
  private final DeckFluid found;
  private final OptionalDouble target;
  private final Settings production;
  private final List<DeckWalls> walls;
  private final boolean surface;
  private final boolean runs;
  private final boolean onFlows;
  private double mendedFactor;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Edit> edits = new ArrayList<>();

  ConfinesChecker(FluidMeter meter, CheckGoal goal) {
    this.meter = meter;
    found = meter.found();
    target = goal.targetOf(found);
    boolean inSi = Schemes.areInSi(found.settings());
    onFlows = goal.onFlows().orElse(meter.isMatched(Target.Match.FLOWS));
    runs = inSi && (target.isPresent() || !goal.quick());
    surface = inSi && goal.surface().orElse(found.confines().surface().isPresent());
    Settings given = found.settings().only(Walls::isOfWalls);
    Map<Settings, DeckWalls> kinds = new LinkedHashMap<>();
    found.confines().walls().forEach(each -> kinds.merge(each.settings(), each, DeckWalls::and));
    walls =
        given.has(Parameter.WALL) && inSi
            ? List.of(new DeckWalls(found.place(), given, DeckWalls.Mender.NONE))
            : List.copyOf(kinds.values());
    double usual = Text.round(DuctExperiment.USUAL_ROWS * found.settings().number(Parameter.H), 12);
    production =
        found
            .settings()
            .without(Parameter.DT, Parameter.FLOW, Parameter.STRAIN)
            .with(Parameter.U0, meter.speed())
            .withDefault(Parameter.D, found.confines().gap().orElse(usual));
  }

  /** The work that is foreseen, in pairs, if all passes. */
  double effort() {
    return runs && !meter.isThin()
        ? walls.stream().mapToDouble(each -> trial(each, production).effort()).sum()
            + (surface ? new SurfaceTrial(production).effort() : 0)
        : 0;
  }

  List<Finding> findings() {
    return findings;
  }

  List<Edit> edits() {
    return edits;
  }

  /** The largest factor that the edits give a wall; 0 if they give none. */
  double mendedFactor() {
    return mendedFactor;
  }

  /**
   * Measures the deck as it is, unless its fluid is thin. The gate is on the deck as the diff
   * leaves it.
   *
   * @param bulk the viscosity that was measured away from walls
   * @param mended the fluid that meets the target there
   */
  Outcome run(OptionalDouble bulk, FluidMeter mended, Function<Double, Execution> stage) {
    Coverage coverage = Coverage.NONE;
    Settings worst = walls.stream().findFirst().map(this::constants).orElse(Settings.reference());
    OptionalDouble apparent = OptionalDouble.empty();
    OptionalDouble damping = OptionalDouble.empty();
    boolean tries = runs && bulk.isPresent() && !mended.isThin();
    Parameter coefficient = meter.fluid().coefficient();
    double thicker = mended.fluid().get(coefficient) / meter.fluid().get(coefficient);
    Settings gated =
        thicker == 1
            ? production
            : production
                .with(coefficient, mended.fluid().get(coefficient))
                .with(Parameter.U0, mended.speed());
    double wanted = target.orElse(bulk.orElse(Double.NaN));
    for (DeckWalls each : tries ? walls : List.<DeckWalls>of()) {
      Function<Settings, OptionalDouble> measure =
          fluid ->
              attempt(
                  each.place(),
                  "between its walls",
                  fluid.equals(gated),
                  () -> trial(each, fluid).measureApparent(stage));
      OptionalDouble shown = meter.isThin() ? OptionalDouble.empty() : measure.apply(production);
      double off = Math.abs(shown.orElse(0) - bulk.getAsDouble());
      if (shown.isPresent()
          && apparent.stream().allMatch(other -> Math.abs(other - bulk.getAsDouble()) < off)) {
        apparent = shown;
        worst = constants(each);
      }
      OptionalDouble judged = thicker == 1 ? shown : measure.apply(gated);
      coverage = coverage.with(judged.isPresent(), trial(each, production).describe());
      judged.ifPresent(nu -> judge(each, trial(each, gated), nu, wanted, thicker, stage));
    }
    if (tries && surface) {
      Place place = found.confines().surface().map(Confines.Gravity::place).orElse(found.place());
      Function<SurfaceTrial, OptionalDouble> measure =
          wave ->
              attempt(
                  place,
                  "at its free surface",
                  wave.equals(new SurfaceTrial(gated)),
                  () -> wave.measure(stage.apply(wave.effort())).reading().nu());
      damping = meter.isThin() ? damping : measure.apply(new SurfaceTrial(production));
      (thicker == 1 ? damping : measure.apply(new SurfaceTrial(gated)))
          .ifPresent(nu -> judge(place, new SurfaceTrial(gated), nu / wanted - 1, stage));
    }
    return new Outcome(
        worst, surface, apparent, damping, covered(coverage, tries, damping.isPresent()));
  }

  private Coverage covered(Coverage tried, boolean tries, boolean wave) {
    Coverage coverage =
        tries && !walls.isEmpty()
            ? tried
            : tried.with(
                false,
                !walls.isEmpty()
                    ? "its walls"
                    : found.confines().unmodelled().isEmpty()
                        ? "walls, of which none were found"
                        : "");
    for (Place place : found.confines().unmodelled().stream().distinct().toList()) {
      coverage =
          coverage.with(
              false, "the walls of line " + place.line() + ", which Visco has no model of");
    }
    if (tries
        && !walls.isEmpty()
        && found.confines().gap().isEmpty()
        && !found.settings().has(Parameter.D)) {
      coverage = coverage.with(false, "the deck's narrowest gap, which is not known (--d)");
    }
    return coverage
        .with(wave, "a free surface" + (surface ? "" : " (--surface)"))
        .with(false, "a squeeze");
  }

  /** Without a gate, a factor is not looked for. */
  private void judge(
      DeckWalls kind,
      WallTrial trial,
      double apparent,
      double wanted,
      double thicker,
      Function<Double, Execution> stage) {
    double ratio = apparent / wanted;
    if (Math.abs(ratio - 1) <= WallTrial.LIMIT) {
      edits.addAll(
          thicker == 1 || trial.wall().factor() == 1
              ? List.of()
              : kind.mender().edits(thicker, trial.wall().factor()));
      return;
    }
    String complaint =
        "between "
            + trial.describe()
            + ", "
            + found.name()
            + " flows as if it had "
            + Text.number(ratio, 2)
            + " times "
            + (target.isEmpty() ? "its" : "the target's")
            + " viscosity"
            + (thicker == 1 ? "" : ", even once its bulk is mended");
    if (target.isEmpty()) {
      findings.add(
          Finding.note(
              kind.place(), complaint + ". With --nu, Visco finds the walls that mend that"));
      return;
    }
    Optional<Remedy> remedy = trial.provenRemedy(wanted, stage);
    double factor =
        remedy.map(each -> each.applied().number(Parameter.WALL_FACTOR)).orElse(Double.NaN);
    List<Edit> mending = remedy.isPresent() ? kind.mender().edits(thicker, factor) : List.of();
    edits.addAll(mending);
    mendedFactor = mending.isEmpty() ? mendedFactor : Math.max(mendedFactor, factor);
    findings.add(
        Finding.trap(
            kind.place(),
            complaint
                + remedy
                    .map(
                        each ->
                            ". It takes "
                                + each.applied().text(Parameter.WALL)
                                + " walls with a factor of "
                                + Text.number(factor)
                                + " on their viscous force"
                                + (mending.isEmpty()
                                    ? ", and a type of their own: visco fluid --wall "
                                        + each.applied().text(Parameter.WALL)
                                        + " --wall-types N writes their lines"
                                    : ""))
                    .orElse(
                        ", and no factor on their viscous force mends that"
                            + (onFlows
                                ? ""
                                : ". Its bulk may change once it flows: try --match flows")),
            mending));
  }

  private void judge(
      Place place, SurfaceTrial trial, double miss, Function<Double, Execution> stage) {
    String subject = "a wave on the surface of " + found.name();
    if (Math.abs(miss) > SurfaceTrial.LIMIT) {
      findings.add(
          target.isEmpty()
              ? Finding.note(place, SurfaceTrial.cause(subject, miss))
              : Finding.trap(
                  place,
                  trial
                          .complaint(
                              subject,
                              miss,
                              "Make it with visco fluid --from CARD --surface ",
                              stage.apply(trial.effort()))
                          .message()
                      + ". If the surface does not matter, give --no-surface",
                  List.of()));
    }
  }

  /** Under a gate, what cannot be tried does not pass. */
  private OptionalDouble attempt(
      Place place, String where, boolean isGated, DoubleSupplier measurement) {
    try {
      return OptionalDouble.of(measurement.getAsDouble());
    } catch (NoAnswerException | BadInputException e) {
      findings.add(
          new Finding(
              place,
              target.isPresent() && isGated ? Finding.Kind.TRAP : Finding.Kind.NOTE,
              found.name() + " cannot be measured " + where + ": " + e.getMessage(),
              List.of()));
      return OptionalDouble.empty();
    }
  }

  private Settings constants(DeckWalls kind) {
    return kind.settings().overriddenBy(production.only(Walls::isOfWalls));
  }

  /** Beads grip only under pressure, so under a free surface they get the fluid's weight. */
  private WallTrial trial(DeckWalls kind, Settings fluid) {
    Settings walled = fluid.overriddenBy(constants(kind));
    double gravity = found.confines().surface().map(Confines.Gravity::strength).orElse(Double.NaN);
    return gravity > 0 && Walls.of(walled).onlyRepels()
        ? new WallTrial(
            walled
                .with(Parameter.D, walled.number(Parameter.D) / 2)
                .with(Parameter.GRAVITY, gravity),
            Duct.FILM)
        : WallTrial.inChannel(walled);
  }
}
