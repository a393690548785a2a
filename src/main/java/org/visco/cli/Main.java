package org.visco.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.Memory;
import org.visco.base.NoAnswerException;
import org.visco.base.Resources;
import org.visco.input.Parameter;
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

  /** A fault of Visco's own, as in sysexits.h. */
  private static final int FAULT = 70;

  @Option(
      names = "--help",
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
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
    try {
      CommandLine visco = commands(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
      Optional<String> split = SplitQuantity.advice(visco, List.of(args));
      if (split.isPresent()) {
        return fail(new BadInputException(split.get()), err);
      }
      int status = visco.execute(args);
      return out.checkError()
          ? fail(
              new BadInputException(
                  "cannot write the result to standard output: its disk is full, or it was closed"),
              err)
          : status;
    } catch (OutOfMemoryError e) {
      return fail(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commands() {
    return commands("");
  }

  /** Reading a command's options takes a while, so where one is named, the others are left out. */
  private static CommandLine commands(String named) {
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
      Usage.arrange(sub.getCommandSpec());
    }
    return line.setExpandAtFiles(false)
        .setOptionsCaseInsensitive(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e, command.getErr()));
  }

  static String path() {
    Backend backend = Backend.fastest();
    return backend.lanes() > 1 ? "vector path, " + backend.lanes() + " lanes" : "scalar path";
  }

  private static int misused(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null
        && String.valueOf(e.getMessage()).startsWith("Missing required subcommand")) {
      command.usage(command.getErr());
      return BAD_INPUT;
    }
    command.getErr().println("visco: " + e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unknown) {
      unknown.getUnmatched().stream()
          .flatMap(word -> Parameter.alsoCalled(word.replaceAll("^-+|=.*", "")).stream())
          .forEach(
              meant ->
                  command
                      .getErr()
                      .println("Here that is --" + meant.key() + ": " + meant.help() + "."));
    }
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int fail(Throwable e, PrintWriter err) {
    if (e instanceof BadInputException || e instanceof NoAnswerException) {
      err.println("visco: " + e.getMessage());
      return e instanceof NoAnswerException ? NO : BAD_INPUT;
    }
    if (e instanceof OutOfMemoryError full) {
      err.println("visco: out of memory: " + Memory.cause(full));
      return BAD_INPUT;
    }
    err.println("visco: internal error, please report it: " + e + ". VISCO_DEBUG=1 shows where");
    if (System.getenv("VISCO_DEBUG") != null) {
      e.printStackTrace(err);
    }
    return FAULT;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
  }
}
