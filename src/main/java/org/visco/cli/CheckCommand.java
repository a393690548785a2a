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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.engines.check.CheckGoal;
import org.visco.engines.check.CheckJob;
import org.visco.engines.deck.DeckRequest;
import org.visco.input.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Measure the fluids of your own simulation's input, and point out its traps.",
    footer =
        "%nThe deck is only read: nothing in it is run, and it is never edited. A fluid or cell"
            + " option replaces what was found. With --nu, exit status 0 is a pass, and 1 a fail.")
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
      names = "--match",
      paramLabel = "NAME",
      description = "Hold against --nu: the startup (default), or the flows.")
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
    return true;
  }

  @Override
  boolean drawsPlots() {
    return false;
  }

  @Override
  int run() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (String target : targets) {
      int sign = target.lastIndexOf('=');
      String name = target.substring(0, Math.max(0, sign)).strip();
      if (named.put(
              name,
              positive("--nu", target.substring(sign + 1), Dimension.KINEMATIC_VISCOSITY)
                  .orElseThrow())
          != null) {
        warnLater(Warning.idle("the earlier --nu", "a later one is for the same fluid"));
      }
    }
    OptionalDouble target = Stream.ofNullable(named.remove("")).mapToDouble(nu -> nu).findFirst();
    if (targets.isEmpty()) {
      idle("--match", "there is no --nu to match");
    }
    DeckRequest request = new DeckRequest(file, variables, overrides(), ignored);
    CheckGoal goal =
        new CheckGoal(
            target,
            named,
            Optional.of(match == Match.FLOWS).filter(any -> isGiven("--match")),
            quick,
            Optional.ofNullable(surface));
    return print(new CheckJob(request, Optional.ofNullable(fluid), goal).run(destination(), this));
  }
}
