package org.visco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.input.Given;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Precision;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.result.Result;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputRequest;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What the commands share: common options, parameter options, and where output goes. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class ViscoCommand implements Callable<Integer>, Caller {
  private static final int MOST_THREADS = 1024;
  private static final String PLOTS = "--plots";

  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where files go (default: reports/<name>).")
  @Nullable Path out;

  @Option(
      names = "--overwrite",
      description = "Replace files in the way that Visco did not write, or that were edited.")
  boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  private final DeclaredOptions<Parameter> parameters = new DeclaredOptions<>();

  /** The warnings that were printed as the work went on. */
  private final List<Warning> said = new ArrayList<>();

  /** Those that follow the result's own. */
  private final List<Warning> late = new ArrayList<>();

  private @Nullable ProgressLine progress;
  private boolean threaded;

  /** Does the command's work, and gives its exit status. */
  abstract int run();

  /** Whether the command has an option for this parameter. */
  boolean takes(Parameter parameter) {
    return false;
  }

  /** Whether its {@code --nu} is the parameter of a study. Other commands have one of their own. */
  boolean holdsViscosity() {
    return false;
  }

  /** Why {@code --threads} did not act, where the command asked for none. */
  String whyNoThreads() {
    return "this work takes one thread";
  }

  @Override
  public final Integer call() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads " + threads + " is out of range: it must be from 1 to " + MOST_THREADS);
    }
    warnOfRepeats();
    try {
      return run();
    } finally {
      endProgress();
    }
  }

  /** Whether it writes a report with plots, and so has the option that chooses their formats. */
  boolean drawsPlots() {
    return true;
  }

  /** Adds the options that follow from a list. */
  void addOptions(CommandSpec command) {
    if (drawsPlots()) {
      command.addOption(
          OptionSpec.builder(PLOTS)
              .type(String.class)
              .paramLabel("NAME,...")
              .description(
                  "Save plots only as these of png, svg and pdf, or as none. The report shows them"
                      + " anyway.")
              .build());
    }
    for (Parameter parameter : Parameter.values()) {
      if (parameter == Parameter.NU ? holdsViscosity() : takes(parameter)) {
        parameters.add(command, parameter, help(parameter));
      }
    }
  }

  /** The parameters that the command line sets. */
  final Settings overrides() {
    parameters.given().forEach(given -> Confusions.refuseNumber(given, spec));
    return Given.settings(parameters.given());
  }

  /** An option's quantity, if it was given. It must be above 0. */
  static OptionalDouble positive(String option, @Nullable String text, Dimension dimension) {
    return text == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Given.positive(option, Given.quantity(option, text, dimension)));
  }

  final Destination destination() {
    ParseResult parsed = spec.commandLine().getParseResult();
    List<String> formats = OutputRequest.USUAL.formats();
    try {
      formats =
          OutputRequest.formats(
              List.of(parsed.matchedOptionValue(PLOTS, String.join(",", formats)).split(",", -1)),
              formats);
    } catch (BadInputException e) {
      throw e.at(PLOTS);
    }
    List<String> words =
        Stream.concat(
                Stream.of("visco"),
                spec.root().commandLine().getParseResult().originalArgs().stream())
            .toList();
    return new Destination(Optional.ofNullable(out), overwrite, new OutputRequest(words, formats));
  }

  /** Says that an option does not act. If it was given, the result comes with a warning. */
  final void idle(String option, String why) {
    if (isGiven(option)) {
      warnLater(Warning.idle(option, why));
    }
  }

  final boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  final void warnLater(Warning warning) {
    late.add(warning);
  }

  final List<Warning> said() {
    return said;
  }

  private void warnOfRepeats() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      List<String> values = option.originalStringValues();
      if (!option.isMultiValue() && Set.copyOf(values).size() > 1) {
        warn(
            new Warning(
                "repeated_option",
                option.longestName()
                    + " is given more than once, and only the last counts: "
                    + values.get(values.size() - 1)));
      }
    }
  }

  @Override
  public final Execution execution(Activity activity) {
    threaded = true;
    if (Backend.fastest() == Backend.SCALAR) {
      note(
          "Java was started without its Vector API (--add-modules jdk.incubator.vector), so the"
              + " slower scalar path runs");
    }
    return new Execution(threads, Backend.fastest(), coarsest(), progress(activity));
  }

  /** The lowest precision that its runs may use. */
  Precision coarsest() {
    return Precision.SINGLE;
  }

  @Override
  public final Progress progress(Activity activity) {
    endProgress();
    progress = new ProgressLine(activity, spec.commandLine().getErr());
    return progress;
  }

  /** Prints a result, says where it was saved, and gives the exit status. */
  final int print(Saved<?> saved) {
    int status = print(saved.result(), saved.warnings(), Optional.of(saved.folder()));
    saved.result().whereabouts(saved.folder()).stream().flatMap(String::lines).forEach(this::note);
    return status;
  }

  /** Prints a result, for programs or for people. The JSON has each warning that people get. */
  final int print(Result result, List<Warning> ofSaving, Optional<Path> folder) {
    endProgress();
    if (!threaded) {
      idle("--threads", whyNoThreads());
    }
    result.notes().forEach(this::note);
    List<Warning> due = Stream.of(result.warnings(), ofSaving, late).flatMap(List::stream).toList();
    List<Warning> all = Stream.concat(due.stream(), said.stream()).toList();
    spec.commandLine()
        .getOut()
        .print(
            json
                ? result.json().withWarnings(all).with("folder", folder.map(Path::toString)).text()
                : coloured(result.text()));
    spec.commandLine().getOut().flush();
    due.forEach(this::warn);
    return switch (result.ending()) {
      case DONE -> Main.DONE;
      case NO -> Main.NO;
      case INCOMPLETE -> Main.BAD_INPUT;
    };
  }

  @Override
  public final void warn(Warning warning) {
    said.add(warning);
    Caller.super.warn(warning);
  }

  @Override
  public final void note(String text) {
    if (progress != null) {
      progress.clear();
    }
    spec.commandLine().getErr().println(Text.oneLine(text));
    spec.commandLine().getErr().flush();
  }

  /** On a terminal, the lines that say that something failed are bold and red. */
  private static String coloured(String text) {
    boolean terminal = Boolean.getBoolean("visco.colour") && System.getenv("NO_COLOR") == null;
    return terminal
        ? text.replaceAll("(?m)^.*" + TextTable.CROSS + ".*$", "\033[1;31m$0\033[0m")
        : text;
  }

  private void endProgress() {
    if (progress != null) {
      progress.clear();
      progress = null;
    }
  }

  /** What a parameter's option does in this command. */
  String meaning(Parameter parameter) {
    return parameter.help();
  }

  private String help(Parameter parameter) {
    String choices =
        parameter == Parameter.SCHEME
            ? ": " + Schemes.ALL.stream().map(Scheme::name).collect(Collectors.joining(", "))
            : parameter == Parameter.FLOW ? ": " + String.join(", ", Viscometer.flows()) : "";
    String unit =
        parameter.dimension().symbol().isEmpty() ? "" : ", in " + parameter.dimension().symbol();
    String fallback =
        parameter
            .fallback()
            .filter(value -> !(value instanceof Boolean))
            .map(value -> " [" + Settings.reference().text(parameter) + "]")
            .orElse("");
    return meaning(parameter).replaceFirst("( \\(default|;|$)", unit + "$1") + choices + fallback;
  }
}
