package org.visco.physics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.NoAnswerException;
import org.visco.base.Refusal;
import org.visco.base.Text;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Neighbourhood;
import org.visco.numerics.particles.PairSearch;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Pass;
import org.visco.physics.Variable;

/** Particles moving under a model. A step allocates nothing. */
public final class Simulation implements AutoCloseable {

  /** How many steps go by before the stable step is found again. */
  private static final int STEPS_BETWEEN_LOOKS = 100;

  private final Model model;
  private final Particles particles;
  private final double[] variables = new double[Variable.values().length];
  private final Neighbourhood neighbourhood;
  private final Equations equations;
  private final Runnable predict;

  /** The loops that find the rates of change once the particles have moved. */
  private final Runnable[] loops;

  private final Runnable findRates;
  private final Part[] parts;
  private final Bodies bodies;

  private StepHook hook = StepHook.NONE;
  private double longestStep = Double.POSITIVE_INFINITY;
  private boolean stepIsFixed;
  private @Nullable Runnable stage;
  private double longestSuperStep;
  private double longestOverSound;

  /** Another thread may read it, to report progress. */
  private volatile double time;

  private long steps;
  private long nanos;

  /** Takes over the particles, and finds the forces on them. */
  public Simulation(Model model, Particles particles, Execution execution) {
    this.model = model;
    this.particles = particles;
    Fluid fluid = model.fluid();
    parts = model.parts().toArray(new Part[0]);
    boolean fresh = !particles.has(Field.RHO);
    for (int i = 0; fresh && i < particles.count(); i++) {
      particles.set(Field.DENSITY, i, particles.get(Field.DENSITY, i) * fluid.compression());
    }
    bodies = new Bodies(particles, fluid.dim());
    equations = new Equations(model, particles);
    double skin =
        Stream.of(parts).mapToDouble(Part::skin).max().orElseThrow()
            * model.skinShare()
            * fluid.spacing();
    PairSearch search =
        new PairSearch(
            model.box(),
            fluid.spacing(),
            fluid.longestReach(),
            skin,
            fluid.density().isSummed() || model.hasFreeBodies(),
            model.wall().wallReach(fluid),
            Stream.of(parts).anyMatch(Part::makesAGas));
    boolean single =
        model.precision() == Precision.SINGLE && execution.coarsest() == Precision.SINGLE;
    neighbourhood =
        new Neighbourhood(
            particles,
            search,
            single ? Optional.of(equations.scales()) : Optional.empty(),
            execution.backend(),
            execution.threads(),
            variables);
    predict = neighbourhood.compileMove(equations.predict(), equations.position());
    List<Runnable> step = new ArrayList<>();
    for (Pass pass : equations.passes()) {
      step.add(
          pass.stage() == Pass.Stage.WALLS
              ? neighbourhood.compileForWalls(pass.results())
              : neighbourhood.compile(pass.results()));
    }
    step.add(neighbourhood.compile(equations.correct()));
    loops = step.toArray(new Runnable[0]);
    findRates = probe(pair -> StableStep.rates(model, pair));
    refresh();
  }

  public Model model() {
    return model;
  }

  public Particles particles() {
    return particles;
  }

  /** The precision in which pairs are summed. */
  public Precision precision() {
    return neighbourhood.precision();
  }

  /** The free bodies, if the model has any. */
  public Bodies bodies() {
    return bodies;
  }

  public double time() {
    return time;
  }

  /** How often the forces were found: once a step, and once a stage of a super-step. */
  public long steps() {
    return steps;
  }

  /** How often the neighbours have been listed. */
  public long listings() {
    return neighbourhood.listings();
  }

  /** The wall-clock time spent stepping. */
  public double seconds() {
    return nanos * 1e-9;
  }

  public void set(Variable variable, double value) {
    variables[variable.slot()] = value;
  }

  public void hookInto(StepHook next) {
    hook = next;
  }

  /** Steps are never longer than this, and shorter where stability needs it. */
  public void limitStep(double dt) {
    longestStep = dt;
    stepIsFixed = false;
  }

  /** Steps have this length, stable or not; only those that end a stretch are shorter. */
  public void fixStep(double dt) {
    longestStep = dt;
    stepIsFixed = true;
  }

  /**
   * Lets {@link SuperStep}s of up to this length stand in for plain steps, where damping is what
   * keeps those short. They are first order, so the length must be tiny against the flow's own
   * time. Thermal noise and free bodies allow none.
   */
  public void allowSuperSteps(double longest) {
    longestSuperStep = model.fluid().thermalSpeed() > 0 || !bodies.isEmpty() ? 0 : longest;
    if (stage == null) {
      stage = neighbourhood.compileMove(equations.stage(), equations.stagePosition());
    }
  }

  /** Lets super-steps of up to this length outrun sound. See {@link StableStep#ofDampedSound}. */
  public void outrunSound(double longest) {
    longestOverSound = longest;
  }

  /** Finds the forces again, after the caller has changed particles or variables. */
  public void refresh() {
    runLoops(predict, 0);
  }

  /**
   * Sets the clock, and sorts the particles. What follows then depends on their fields alone, so a
   * run that calls this at each checkpoint can be resumed to the same bits.
   */
  public void restart(double newTime, long newSteps) {
    time = newTime;
    steps = newSteps;
    neighbourhood.relist();
  }

  /** Compiles a loop over all particles. */
  public Runnable compile(Assignments results) {
    return neighbourhood.compile(results);
  }

  /** Compiles a loop that stores up to three formulas in {@link Field#PROBE_0} and onwards. */
  public Runnable probe(Function<Pair, List<Expr>> formulas) {
    Assignments results = new Assignments(model.fluid().dim());
    List<Expr> values = formulas.apply(equations.pair());
    for (int k = 0; k < values.size(); k++) {
      results.set(Field.PROBE_0.along(k), values.get(k));
    }
    return neighbourhood.compile(results);
  }

  /** The longest step that is stable now. */
  public double stableStep() {
    findRates.run();
    return Math.min(dampedStep(), undampedStep());
  }

  /** Steps on to exactly this time. */
  public void advanceTo(double end) {
    long started = System.nanoTime();
    while (time < end) {
      double longest = stepIsFixed ? longestStep : Math.min(longestStep, stableStep());
      if (longest < 1e-13 * end) {
        throw unstable("the stable time step fell to " + Text.number(longest) + " s");
      }
      double leap =
          stepIsFixed || stage == null
              ? 0
              : Math.min(Math.min(longestSuperStep, stableSuperStep()), end - time);
      boolean leaps = leap > SuperStep.WORTH * longest;
      double needed = Math.max(1, Math.ceil((end - time) / (leaps ? leap : longest) - 1e-6));
      double dt = (end - time) / needed;
      for (int k = 0; k < Math.min(needed, STEPS_BETWEEN_LOOKS); k++) {
        if (leaps) {
          superStep(dt, SuperStep.stages(dt / longest));
        } else {
          step(dt);
        }
      }
      time = needed <= STEPS_BETWEEN_LOOKS ? end : time;
    }
    nanos += System.nanoTime() - started;
  }

  /** Takes one step of this length. */
  public void step(double dt) {
    hook.beforeStep(time, dt);
    for (Part part : parts) {
      part.beforeStep(particles, model.seed(), steps);
    }
    runLoops(predict, dt);
    hook.afterStep();
    passes(dt);
    steps++;
  }

  /** The failure of a run that has gone wrong in the way that {@code symptom} says. */
  public Refusal unstable(String symptom) {
    String advice =
        stepIsFixed
            ? "Use a shorter dt, or leave it out"
            : "Raise c0 or the viscosity, or lower the speed";
    return new NoAnswerException(
            "the run went unstable at t = " + Text.number(time) + " s: " + symptom + ". " + advice)
        .coded("unstable");
  }

  private void superStep(double dt, int stages) {
    for (int k = 1; k <= stages; k++) {
      set(Variable.STAGE_MEMORY, SuperStep.memory(k));
      set(Variable.STAGE_DT, SuperStep.weight(k, stages) * dt);
      runLoops(Objects.requireNonNull(stage), 0);
    }
    passes(dt);
    steps += stages;
  }

  private void passes(double dt) {
    double later = time + dt;
    time = later;
  }

  private double dampedStep() {
    return 1 / fastest(Field.PROBE_0);
  }

  private double undampedStep() {
    return 1 / fastest(Field.PROBE_1);
  }

  private double stableSuperStep() {
    double sonic = undampedStep();
    return longestOverSound <= sonic
        ? sonic
        : Math.min(longestOverSound, 1 / fastest(Field.PROBE_0.along(2)));
  }

  private double fastest(Field rates) {
    double fastest = 0;
    for (int i = 0; i < particles.count(); i++) {
      double rate = particles.get(rates, i);
      fastest = rate <= fastest ? fastest : rate;
      if (!Double.isFinite(rate)) {
        throw unstable("its numbers are no longer finite");
      }
    }
    return fastest;
  }

  private void runLoops(Runnable move, double dt) {
    set(Variable.DT, dt);
    set(Variable.NOISE_SCALE, dt > 0 ? 1 / Math.sqrt(dt) : 0);
    bodies.predict(dt);
    move.run();
    for (Runnable loop : loops) {
      loop.run();
    }
    bodies.correct(dt);
  }

  @Override
  public void close() {
    neighbourhood.close();
  }
}
