package org.visco.fluid.validate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Warning;
import org.visco.fluid.Check;
import org.visco.fluid.Validation;
import org.visco.result.Methods;

/**
 * What a card's export did in the user's engine.
 *
 * @param command the words that were run
 * @param build the program and its version, as it names itself
 * @param leftOut what could not be tried there, each with its cause
 */
public record EngineVerdict(
    List<String> command,
    String build,
    List<EngineRun> runs,
    List<String> leftOut,
    List<Warning> warnings) {
  public static final String NAME = "in_engine";

  /** Visco's own verdict, with this check added. */
  public Validation addedTo(Validation own) {
    return new Validation(
        own.settings(),
        Stream.concat(own.checks().stream(), Stream.of(check())).toList(),
        own.measurements(),
        Stream.of(
                own.warnings().stream(),
                warnings.stream(),
                runs.stream().flatMap(run -> run.doubt().stream()))
            .flatMap(some -> some)
            .toList(),
        own.coverage()
            + " In "
            + build
            + " it covers "
            + flows()
            + (leftOut.isEmpty() ? "" : ", and leaves out " + String.join("; ", leftOut))
            + ".");
  }

  /** Such as "the couette, mill and channel runs". */
  public String flows() {
    return "the "
        + Methods.listed(runs.stream().map(EngineRun::flow).toList())
        + (runs.size() == 1 ? " run" : " runs");
  }

  /** Its value and limit are those of the run that comes nearest to failing, or fails worst. */
  private Check check() {
    EngineRun worst = Collections.max(runs, Comparator.comparingDouble(EngineRun::severity));
    String complaints =
        runs.stream()
            .filter(run -> !run.passed())
            .map(run -> run.complaint() + " ")
            .collect(Collectors.joining());
    boolean comparable = runs.stream().allMatch(run -> run.own().nu().isPresent());
    return new Check(
        NAME,
        worst.passed(),
        worst.difference(),
        worst.limit(),
        false,
        "the engine's viscosity against Visco's, in the " + worst.flow() + " run",
        complaints
            + (comparable
                ? "This build does not run the fluid as Visco does, so the card does not hold in"
                    + " it."
                : "Mend the fluid first."));
  }
}
