package org.visco.fluid;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Warning;

/**
 * One finding of a validation.
 *
 * @param value empty if the run that it needs gave no answer; the advice then says why
 * @param limit the most that the value may be in size; for {@code rows}, the least
 * @param advisory whether the fluid passes without it
 * @param remedy the options that the advice names, as words
 */
public record Check(
    String name,
    boolean passed,
    OptionalDouble value,
    double limit,
    boolean advisory,
    String meaning,
    String advice,
    List<String> remedy) {

  /** One whose advice names no options. */
  public Check(
      String name,
      boolean passed,
      OptionalDouble value,
      double limit,
      boolean advisory,
      String meaning,
      String advice) {
    this(name, passed, value, limit, advisory, meaning, advice, List.of());
  }

  public static Check atMost(
      String name, String meaning, DoubleSupplier value, double limit, String advice) {
    try {
      double found = value.getAsDouble();
      return new Check(
          name,
          Math.abs(found) <= limit * (1 + 1e-9),
          OptionalDouble.of(found),
          limit,
          false,
          meaning,
          advice);
    } catch (NoAnswerException | BadInputException e) {
      return new Check(
          name,
          false,
          OptionalDouble.empty(),
          limit,
          false,
          meaning,
          "No value: " + e.getMessage());
    }
  }

  public Check advising(Warning other) {
    return new Check(
        name, passed, value, limit, advisory, meaning, other.message() + ".", other.remedy());
  }

  /** Whether this check makes the fluid fail. */
  public boolean fails() {
    return !passed && !advisory;
  }

  public Check asAdvisory() {
    return new Check(name, passed, value, limit, true, meaning, advice, remedy);
  }
}
