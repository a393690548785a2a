package org.visco.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Resources;
import org.visco.base.Warning;
import org.visco.numerics.formula.Backend;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code visco} command. */
@Command(
    name = "visco",
    description = "A virtual viscometer for particle fluids.",
    footer =
        "%nExample:%n  visco fluid --nu 50cSt --h 0.1mm --U0 0.05 --match flows --wall frozen"
            + " --export lammps --wall-types 2%n%nExit status: 0 done, 1 the answer is no, 2 bad"
            + " input.%nvisco COMMAND --help lists a command's options.")
public final class Main {
  static final int DONE = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = {"--help", Usage.ALL},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the help: the common options, or all.")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      description = "Show the version, and whether the vector path is in use.")
  boolean version;

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    if (args.length > 0 && List.of("measure", "sweep", "run").contains(args[0])) {
      HeadStart.take();
    }
    // System.out would hide a failure to write.
    System.exit(run(args, utf8(new FileOutputStream(FileDescriptor.out)), utf8(System.err)));
  }

  /** Runs a command line, and gives its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    List<String> words = List.of(args);
    List<Warning> said = List.of();
    try {
      CommandLine visco =
          commands(args.length == 0 ? "" : args[0], has(words, Usage.ALL)).setOut(out).setErr(err);
      if (args.length > 0
          && visco.getSubcommands().getOrDefault(args[0], visco).getCommand()
              instanceof ViscoCommand command) {
        said = command.said();
      }
      Optional<String> split = SplitQuantity.advice(visco, words);
      if (split.isPresent()) {
        return fail(Failure.ofUsage(split.get()), words, said, out, err);
      }
      int status = visco.getExecutionStrategy().execute(visco.parseArgs(args));
      if (out.checkError()) {
        throw new BadInputException(
            "cannot write the result to standard output: its disk is full, or it was closed");
      }
      return status;
    } catch (CommandLine.ParameterException e) {
      return fail(misused(e), words, said, out, err);
    } catch (RuntimeException | Error e) {
      // Java itself would exit with 1, which says that a fluid fails.
      Throwable thrown =
          e instanceof CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e;
      Failure failure = Failure.of(thrown);
      if (failure.isFault() && System.getenv("VISCO_DEBUG") != null) {
        thrown.printStackTrace(err);
      }
      return fail(failure, words, said, out, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commands() {
    return commands("", false);
  }

  /** Reading a command's options takes a while, so where one is named, the others are left out. */
  private static CommandLine commands(String named, boolean allHelp) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec()
        .versionProvider(() -> new String[] {"visco " + Resources.version() + " (" + path() + ")"});
    List<Object> all =
        List.of(
            new MeasureCommand(),
            new SweepCommand(),
            new FitCommand(),
            new RheologyCommand(),
            new FluidCommand(),
            new ValidateCommand(),
            new CheckCommand(),
            new RunCommand(),
            new PlotCommand(),
            new TableCommand(),
            new ExamplesCommand(),
            new TaskCommand());
    List<Object> asked =
        all.stream()
            .filter(each -> each.getClass().getAnnotation(Command.class).name().equals(named))
            .toList();
    (asked.isEmpty() ? all : asked).forEach(line::addSubcommand);
    for (CommandLine sub : line.getSubcommands().values()) {
      if (sub.getCommand() instanceof ViscoCommand command) {
        command.addOptions(sub.getCommandSpec());
      }
      Usage.arrange(sub.getCommandSpec(), allHelp);
    }
    Usage.groupCommands(line.getCommandSpec());
    return line.setExpandAtFiles(false)
        .setOptionsCaseInsensitive(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  static String path() {
    Backend backend = Backend.fastest();
    return backend.lanes() > 1 ? "vector path, " + backend.lanes() + " lanes" : "scalar path";
  }

  private static Failure misused(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null
        && String.valueOf(e.getMessage()).startsWith("Missing required subcommand")) {
      return Failure.ofUsage("a command is needed\n" + command.getUsageMessage().strip());
    }
    String advice = "";
    if (e instanceof CommandLine.UnmatchedArgumentException unknown) {
      advice =
          unknown.getUnmatched().stream()
              .map(word -> Confusions.about(word, command.getCommandSpec()))
              .distinct()
              .collect(Collectors.joining());
      if (advice.isEmpty()) {
        StringWriter near = new StringWriter();
        unknown.printSuggestions(new PrintWriter(near, true));
        advice = ("\n" + near).stripTrailing();
      }
    }
    return Failure.ofUsage(
        e.getMessage() + advice + "\nSee " + command.getCommandSpec().qualifiedName() + " --help.");
  }

  private static int fail(
      Failure failure, List<String> words, List<Warning> said, PrintWriter out, PrintWriter err) {
    err.println("visco: " + failure.message());
    if (has(words, "--json") || has(words, "--json=true")) {
      out.print(failure.json(said).text());
    }
    return failure.status();
  }

  /** For what must be known even of a command line that cannot be parsed. */
  private static boolean has(List<String> words, String option) {
    return words.stream().takeWhile(word -> !word.equals("--")).anyMatch(option::equalsIgnoreCase);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
  }
}
