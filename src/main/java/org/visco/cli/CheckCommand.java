package org.visco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.engines.check.CheckGoal;
import org.visco.engines.check.CheckJob;
import org.visco.engines.check.DynamicTargets;
import org.visco.engines.deck.DeckRequest;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Measure the fluids of your own simulation's input, and point out its traps.",
    footer =
        "%nThe deck is only read: nothing in it is run, and it is never edited. A fluid or cell"
            + " option replaces what was found. With a target, exit status 0 is a pass, and 1 a"
            + " fail.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CheckCommand extends ViscoCommand {
  /** The measurement that the gate is on. */
  enum Match {
    STARTUP,
    FLOWS
  }

  @Parameters(
      paramLabel = "FILE",
      description = "An input script or case file, or the log of its run.")
  Path file;

  @Option(
      names = "--nu",
      paramLabel = "[NAME=]X",
      description =
          "The viscosity that it, or one fluid of several, should have. Prints the lines to change,"
              + " as a diff.")
  List<String> targets = new ArrayList<>();

  @Option(
      names = "--mu",
      paramLabel = "[NAME=]X",
      description =
          "The same as a dynamic viscosity. Without a NAME, it replaces a laminar scheme's own mu.")
  List<String> dynamic = new ArrayList<>();

  @Option(
      names = "--match",
      paramLabel = "NAME",
      description = "Hold against the target: the startup (default), or the flows.")
  Match match = Match.STARTUP;

  @Option(names = "--var", paramLabel = "NAME=VALUE", description = "Set a variable of the deck.")
  Map<String, String> variables = new LinkedHashMap<>();

  @Option(names = "--fluid", paramLabel = "NAME", description = "Check only this fluid of several.")
  @Nullable String fluid;

  @Option(
      names = "--ignore",
      paramLabel = "[FILE:]LINE",
      split = ",",
      description = "Go on without what Visco cannot follow or model on this line.")
  Set<String> ignored = new LinkedHashSet<>();

  @Option(names = "--quick", description = "Measure the start-up alone, and what the gate needs.")
  boolean quick;

  @Option(
      names = "--surface",
      negatable = true,
      description = "Try a wave on a free surface, or do not, whatever the deck shows.")
  @Nullable Boolean surface;

  @Override
  boolean takes(Parameter parameter) {
    return parameter != Parameter.MU;
  }

  @Override
  boolean drawsPlots() {
    return false;
  }

  @Override
  int run() {
    Map<String, Double> named =
        byFluid(
            "--nu",
            targets,
            text -> positive("--nu", text, Dimension.KINEMATIC_VISCOSITY).orElseThrow());
    Map<String, Double> ofMu =
        byFluid(
            "--mu",
            dynamic,
            text -> Settings.reference().with(Parameter.MU, text, "--mu").number(Parameter.MU));
    OptionalDouble target = unnamed(named);
    DeckRequest request = new DeckRequest(file, variables, overrides(), ignored);
    CheckGoal goal =
        new CheckGoal(
            target,
            named,
            Optional.of(match == Match.FLOWS).filter(any -> isGiven("--match")),
            quick,
            Optional.ofNullable(surface));
    CheckJob job =
        new DynamicTargets(unnamed(ofMu), ofMu)
            .addedTo(new CheckJob(request, Optional.ofNullable(fluid), goal), this::warnLater);
    if (!job.brief().isGate()) {
      idle("--match", "there is no --nu to match");
    }
    return print(job.run(destination(), this));
  }

  /** Of values such as {@code NAME=X}. One without a name has the empty one. */
  private Map<String, Double> byFluid(
      String option, List<String> typed, ToDoubleFunction<String> value) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (String text : typed) {
      int sign = text.lastIndexOf('=');
      String name = text.substring(0, Math.max(0, sign)).strip();
      if (named.put(name, value.applyAsDouble(text.substring(sign + 1))) != null) {
        warnLater(Warning.idle("the earlier " + option, "a later one is for the same fluid"));
      }
    }
    return named;
  }

  /** Takes out the value without a name. */
  private static OptionalDouble unnamed(Map<String, Double> named) {
    return Stream.ofNullable(named.remove("")).mapToDouble(value -> value).findFirst();
  }
}
