package org.visco.measure.experiment;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.NoAnswerException;
import org.visco.base.Refusal;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.wall.Walls;

/**
 * Changes to a condition that answer a complaint, as options that the user can type. The changes of
 * sound speed and spacing keep the viscosity.
 */
public record Remedy(Settings condition, Settings changes) {
  public static Remedy of(Settings condition) {
    return new Remedy(condition, Settings.reference());
  }

  public Remedy set(Parameter parameter, Object value) {
    return new Remedy(condition, changes.with(parameter, value));
  }

  /** At least this speed of sound. */
  public Remedy sound(double least) {
    double c0 = applied().number(Parameter.C0);
    double raised = Text.roundUp(least, 3);
    return raised > c0 ? set(Parameter.C0, raised).scaleQ1(c0 / raised) : this;
  }

  /** At least so many rows across the gap. */
  public Remedy rows(int least) {
    return spacing(Text.round(applied().number(Parameter.D) / least, 8));
  }

  /** At most this spacing. */
  public Remedy spacing(double finer) {
    double h = applied().number(Parameter.H);
    if (finer >= h) {
      return this;
    }
    Remedy refined = set(Parameter.H, finer).scaleQ1(h / finer);
    return condition.has(Parameter.MASS)
        ? refined.set(
            Parameter.MASS,
            Text.round(
                applied().number(Parameter.MASS)
                    * Math.pow(finer / h, condition.number(Parameter.DIM)),
                8))
        : refined;
  }

  /** At most this wall speed. */
  public Remedy speed(double most) {
    return most < applied().number(Parameter.U0)
        ? set(Parameter.U0, Text.roundDown(most, 2))
        : this;
  }

  /** A gap of so many rows, unless it is no wider already. */
  public Remedy gap(int rows) {
    double gap = Text.round(rows * condition.number(Parameter.H), 12);
    return gap < condition.number(Parameter.D) ? set(Parameter.D, gap) : this;
  }

  /** The highest speed that leaves the fluid incompressible, unless it is no slower already. */
  public Remedy fast() {
    double speed = Text.roundDown(Limits.MACH * condition.number(Parameter.C0), 2);
    return speed > condition.number(Parameter.U0) ? set(Parameter.U0, speed) : this;
  }

  /** Walls of its own engine that hold the fluid, where they do not already. */
  public Remedy holdingWalls() {
    return Walls.of(condition).onlyRepels()
        ? set(Parameter.WALL, Schemes.of(condition).usualWall())
        : this;
  }

  public Remedy without(Set<Parameter> parameters) {
    return new Remedy(condition, changes.only(each -> !parameters.contains(each)));
  }

  public boolean isEmpty() {
    return changes.keys().isEmpty();
  }

  /** The condition with the changes. */
  public Settings applied() {
    return condition.overriddenBy(changes);
  }

  /** A complaint, followed by the options that answer it if there are any. */
  public String after(String complaint) {
    return isEmpty() ? complaint : complaint + ". Try " + options();
  }

  /** The same as a warning, which has the options for programs too. */
  public Warning warning(String code, String complaint) {
    return new Warning(code, after(complaint), words());
  }

  /** The same as the reason why there is no answer. */
  public Refusal refusal(String complaint) {
    return new NoAnswerException(after(complaint)).mendedBy(words().toArray(String[]::new));
  }

  /** Such as {@code --c0 0.3 --q1 33.333}. */
  public String options() {
    return String.join(" ", words());
  }

  private List<String> words() {
    return changes.keys().stream()
        .flatMap(each -> Stream.of("--" + each.key(), changes.text(each)))
        .toList();
  }

  /** A given {@code mu} holds the viscosity by itself. */
  private Remedy scaleQ1(double factor) {
    Fluid fluid = Fluid.of(condition);
    return fluid.settings().has(Parameter.Q1) || !condition.has(Parameter.MU)
        ? set(Parameter.Q1, Text.round(applied().number(Parameter.Q1) * factor, 5))
        : this;
  }
}
