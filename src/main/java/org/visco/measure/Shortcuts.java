package org.visco.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.cell.Advice;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.LatticeVessel;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.result.job.Shortcut;

/** Finds cheaper ways to measure conditions. Each is set up and costed before it is offered. */
public final class Shortcuts {
  /** The least strain that a forced flow runs for. */
  private static final double BRIEF_STRAIN = 20;

  /** Steady shear that is a quarter as long as usual. */
  private static final double BRIEF_SHEAR = 5;

  /** The rows of a narrow start-up, and of a narrow steady shear. */
  private static final int FEW_ROWS = 40;

  private static final int SHEARED_ROWS = 20;

  /** The diameter of a small bead, in spacings. The usual cell shrinks with it. */
  private static final double SMALL_BEAD = 6;

  /** A DPD error bar beyond this says little. */
  private static final double COARSEST = 0.06;

  private static final String WALLS = "the walls count for more in a narrower gap";

  /** Options that cost nothing where they are left out, and what is then lost. */
  private static final List<Change> OMISSIONS =
      List.of(
          Change.without(Parameter.DT, "the time step is then Visco's own"),
          Change.without(Parameter.LENGTH, "the cell then has its usual length"),
          Change.without(Parameter.DEPTH, "the cell then has its usual depth"),
          Change.without(Parameter.PRE_SHEAR, "the fluid then starts from its lattice"));

  private record Change(
      String how, Set<Parameter> touched, UnaryOperator<Settings> apply, String loss) {
    static Change of(Remedy remedy, String loss) {
      return new Change(
          remedy.options(),
          remedy.changes().keys(),
          settings -> settings.overriddenBy(remedy.changes()),
          loss);
    }

    static Change without(Parameter parameter, String loss) {
      return new Change(
          "Leaving out --" + parameter.key(),
          Set.of(parameter),
          settings -> settings.without(parameter),
          loss);
    }
  }

  private Shortcuts() {}

  /**
   * The options that suit the dearest of the conditions, costed on them all.
   *
   * @param varied what no option may pin
   */
  public static List<Shortcut> of(List<Settings> conditions, Collection<Parameter> varied) {
    Settings dearest = Collections.max(conditions, Comparator.comparingDouble(Viscometer::cost));
    double whole = cost(conditions.stream());
    return changes(dearest).stream()
        .filter(change -> Collections.disjoint(change.touched, varied))
        .filter(change -> !change.apply.apply(dearest).equals(dearest))
        .flatMap(change -> costed(change, conditions, whole).stream())
        .toList();
  }

  /**
   * For DPD, whose work goes as the inverse square of its error bar; none for other fluids.
   *
   * @param coarsest the widest error bar with which the job still does its work
   */
  public static List<Shortcut> ofPrecision(Settings settings, double coarsest) {
    double precision = settings.number(Parameter.PRECISION);
    if (Schemes.areInSi(settings) || precision >= coarsest) {
      return List.of();
    }
    Change change = precision(Remedy.of(settings), coarsest);
    return List.of(new Shortcut(change.how, Math.pow(precision / coarsest, 2), change.loss));
  }

  private static Optional<Shortcut> costed(Change change, List<Settings> conditions, double whole) {
    try {
      return Optional.of(
          new Shortcut(
              change.how, cost(conditions.stream().map(change.apply)) / whole, change.loss));
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return Optional.empty();
    }
  }

  private static double cost(Stream<Settings> conditions) {
    return conditions.mapToDouble(Viscometer::cost).sum();
  }

  private static List<Change> changes(Settings condition) {
    Remedy same = Remedy.of(Viscometer.inputs(condition));
    List<Change> changes = new ArrayList<>(OMISSIONS);
    if (condition.has(Parameter.SOLID_FRACTION)) {
      changes.add(Change.without(Parameter.BEAD_SIZE, "fewer particles then make a bead"));
      double size = Text.round(SMALL_BEAD * condition.number(Parameter.H), 12);
      changes.add(
          Change.of(
              same.set(Parameter.BEAD_SIZE, size),
              "the kernel does not resolve so small a bead well"));
    }
    if (!Flow.of(condition).isEmpty()) {
      changes.addAll(ofFlows(same));
    } else if (!Schemes.areInSi(condition)) {
      double usual = Settings.reference().number(Parameter.PRECISION);
      Stream.iterate(usual, each -> each <= COARSEST, each -> 2 * each)
          .forEach(each -> changes.add(precision(same, each)));
    } else {
      changes.addAll(condition.flag(Parameter.SHEARED) ? ofShear(same) : ofStartUp(same));
    }
    return changes;
  }

  private static Change precision(Remedy same, double precision) {
    return Change.of(
        same.set(Parameter.PRECISION, precision),
        "the error bar is then " + Text.percent(precision));
  }

  private static List<Change> ofFlows(Remedy same) {
    Fluid fluid = Fluid.of(same.condition());
    String unsettled = "the viscosity may not have settled";
    List<Change> changes = new ArrayList<>();
    Remedy small = same;
    if (fluid.isInSi() && !followsALaw(same) && !same.condition().has(Parameter.SOLID_FRACTION)) {
      double usual = LatticeVessel.usualSide(fluid);
      small = usual < same.condition().number(Parameter.D) ? same.set(Parameter.D, usual) : same;
      changes.add(Change.of(small, "the kernel's width counts for more in a smaller box"));
      changes.add(Change.of(fast(small), "disorder, and so the viscosity, changes with the speed"));
    }
    changes.add(Change.of(same.set(Parameter.STRAIN, BRIEF_STRAIN), unsettled));
    if (Flow.of(same.condition()).size() > 1) {
      changes.add(
          Change.of(
              small.set(Parameter.FLOW, Text.word(Flow.MILL)),
              "one flow does not show whether the others agree"));
    }
    if (same.condition().has(Parameter.SOLID_FRACTION)) {
      changes.add(
          Change.of(
              same.set(Parameter.FLOW, "couette"),
              "that shear is too short for the beads to rearrange"));
    }
    return changes;
  }

  private static List<Change> ofShear(Remedy same) {
    Remedy narrow = same.condition().has(Parameter.SOLID_FRACTION) ? same : gap(same, SHEARED_ROWS);
    Change brief =
        Change.of(same.set(Parameter.STRAIN, BRIEF_SHEAR), "the stress may not have settled");
    if (followsALaw(same)) {
      Settings atOneRate =
          StandInCells.withGap(
              same.condition(),
              narrow.condition().overriddenBy(narrow.changes()).number(Parameter.D));
      return List.of(
          Change.of(narrow.set(Parameter.U0, atOneRate.number(Parameter.U0)), WALLS), brief);
    }
    String rate =
        "the sheared viscosity drifts with the gap and with the shear rate, which is then higher";
    return List.of(Change.of(narrow, rate), Change.of(fast(narrow), rate), brief);
  }

  private static List<Change> ofStartUp(Remedy same) {
    return List.of(
        Change.of(gap(same, StandInCells.MOST_ROWS), WALLS), Change.of(gap(same, FEW_ROWS), WALLS));
  }

  /**
   * At another shear rate such a fluid has another viscosity, so no cheaper way may change that.
   */
  private static boolean followsALaw(Remedy remedy) {
    return Fluid.of(remedy.condition()).law().isPresent();
  }

  /** A gap of so many rows, unless it is no wider already. */
  private static Remedy gap(Remedy remedy, int rows) {
    double gap = Text.round(rows * remedy.condition().number(Parameter.H), 12);
    return gap < remedy.condition().number(Parameter.D) ? remedy.set(Parameter.D, gap) : remedy;
  }

  /** The highest speed that leaves the fluid incompressible, unless it is no slower already. */
  private static Remedy fast(Remedy remedy) {
    double speed = Text.roundDown(Advice.MACH * remedy.condition().number(Parameter.C0), 2);
    return speed > remedy.condition().number(Parameter.U0)
        ? remedy.set(Parameter.U0, speed)
        : remedy;
  }
}
