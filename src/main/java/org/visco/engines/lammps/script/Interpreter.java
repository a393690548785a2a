package org.visco.engines.lammps.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Place;

/**
 * Follows a script's variables, includes, jumps and conditions, and hands on its other commands in
 * the order in which LAMMPS would meet them. A log has all that done already.
 */
public final class Interpreter {
  /** Who hears the commands. */
  public interface Listener {
    /** The names of the commands that can bear on a viscosity. */
    Set<String> heeded();

    /**
     * Sees each command of a script that is not of its language, before it is heard or passed over.
     */
    void vet(Command command);

    void hear(Command command);
  }

  /** About a second's work. */
  private static final int MOST_COMMANDS = 200_000;

  /** The characters of all commands that may be followed. */
  private static final long MOST_TEXT = 50_000_000;

  /** As in LAMMPS. */
  private static final int DEEPEST = 16;

  private static final Set<String> CONTROL =
      Set.of("variable", "include", "jump", "next", "if", "quit", "partition");

  /** What a log says that may start with a command's name. */
  private static final Pattern OUTPUT = Pattern.compile("\\s*\\w+( CPU)?\\s+[=:].*");

  /** What a shell may do without making a file that the deck could read. */
  private static final Pattern IDLE = Pattern.compile("mkdir|rm|rmdir|ls|date|pwd|sleep");

  /** A file that is being read. A jump puts another in its place. */
  private static final class Frame {
    Path file;
    int next;

    Frame(Path file) {
      this.file = file;
    }
  }

  private final DeckRequest request;
  private final DeckFiles files;
  private final Variables variables;
  private final Listener listener;
  private final Map<Path, List<Statement>> scripts = new HashMap<>();
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Remarks remarks;

  /** The shell commands so far, and how often a file had been looked for by each. */
  private final Map<Place, Integer> shells = new LinkedHashMap<>();

  private Optional<Place> lastJump = Optional.empty();
  private boolean skipsJump;
  private boolean ended;
  private int followed;
  private long text;
  private int nesting;

  public Interpreter(
      DeckRequest request,
      DeckFiles files,
      Variables variables,
      Listener listener,
      Remarks remarks) {
    this.remarks = remarks;
    this.request = request;
    this.files = files;
    this.variables = variables;
    this.listener = listener;
  }

  public void followScript() {
    include(request.file());
    shells.forEach(
        (place, sought) -> {
          if (sought < files.sought()) {
            remarks.unknown(
                place,
                "this shell command is not run, and may write a file that the deck then reads");
          } else {
            remarks.note(place, "this shell command is not run");
          }
        });
  }

  /**
   * A log repeats a command each time that a variable in it is replaced. The last has none left.
   */
  public void followLog() {
    Predicate<String> wanted =
        line -> {
          String name = line.strip().split("\\s", 2)[0];
          return line.startsWith("ERROR")
              || ((name.matches("variable|print") || heeds(name))
                  && !OUTPUT.matcher(line).matches());
        };
    Statement printed = new Statement(new Place(request.file(), 0), "", List.of());
    for (Statement statement : Statement.read(request.file(), Optional.of(wanted))) {
      String text = statement.text().strip();
      if (text.startsWith("ERROR")) {
        remarks.stops(statement.place(), Text.oneLine(text));
      } else if (text.startsWith("print")) {
        printed =
            new Statement(
                statement.place(),
                text.replaceFirst("print\\s*[\"']*\\s*([^$\"']*).*", "$1").strip(),
                List.of());
      } else if (statement.place().line() != printed.place().line() + 1
          || printed.text().isEmpty()
          || !text.startsWith(printed.text())) {
        String plain = at(statement, () -> Words.uncommented(text));
        if (at(statement, () -> Words.substituted(plain, use -> "")).equals(plain)) {
          follow(statement);
        }
      }
    }
  }

  private boolean heeds(String name) {
    return listener.heeded().contains(name);
  }

  private void include(Path file) {
    Frame frame = new Frame(file);
    frames.push(frame);
    while (!ended && frame.next < script(frame.file).size()) {
      follow(script(frame.file).get(frame.next++));
    }
    frames.pop();
  }

  private List<Statement> script(Path file) {
    return scripts.computeIfAbsent(file, key -> Statement.read(key, Optional.empty()));
  }

  private void follow(Statement statement) {
    List<String> words =
        at(
            statement,
            () -> Words.split(variables.substituted(Words.uncommented(statement.text()))));
    spend(statement, 1, words.stream().mapToInt(String::length).sum());
    if (words.isEmpty()) {
      return;
    }
    Command command = new Command(statement, words);
    try {
      if (++nesting > 2 * DEEPEST) {
        throw command.error("commands hold each other more than " + 2 * DEEPEST + " deep");
      }
      follow(command);
      variables
          .objection()
          .filter(any -> !frames.isEmpty())
          .ifPresent(why -> remarks.stops(command.place(), why));
    } catch (Unknown e) {
      String what = words.get(0).matches("\\w{1,30}") ? words.get(0) : "this line";
      if (!request.ignores(command.place())) {
        throw command.error(
            "cannot follow " + what + ": " + e.reason() + ". " + request.offer(command.place()));
      }
      variables.objection();
      remarks.note(command.place(), what + " is passed over, as --ignore asks: " + e.reason());
    } finally {
      nesting--;
    }
  }

  private void follow(Command command) {
    switch (command.word(0)) {
      case "variable" -> variables.define(command);
      case "include" -> include(command);
      case "jump" -> jump(command);
      case "next" -> {
        for (int k = 1; k < command.size(); k++) {
          skipsJump |= !variables.next(command.word(k));
        }
      }
      case "if" -> branch(command);
      case "quit" -> ended = true;
      case "shell", "python" -> foreign(command);
      case "partition" -> requireHarmless(command, 3, "it depends on how LAMMPS is started");
      default -> {
        if (!frames.isEmpty()) {
          listener.vet(command);
        }
        if (heeds(command.name())) {
          listener.hear(command);
        } else {
          KnownCommands.doubt(command, listener.heeded(), CONTROL)
              .ifPresent(what -> remarks.unknown(command.place(), what));
        }
        int every = command.is(0, "run") ? command.indexOf("every", 2) : -1;
        if (every > 0 && !command.is(every + 2, "NULL")) {
          // The run goes on after the commands that it holds.
          IntStream.range(every + 2, command.size())
              .forEach(k -> follow(command.statement().inner(command.raw(k))));
          listener.hear(command);
        }
      }
    }
  }

  private void include(Command command) {
    Path file = files.find(variables.substituted(command.word(1)));
    if (frames.size() >= DEEPEST) {
      boolean again = frames.stream().anyMatch(frame -> Disk.isSame(frame.file, file));
      throw command.error(
          again
              ? file + " includes itself, in a cycle without end"
              : "files include each other more than "
                  + DEEPEST
                  + " deep, which LAMMPS refuses too");
    }
    include(file);
  }

  private void jump(Command command) {
    if (skipsJump || request.ignores(command.place())) {
      skipsJump = false;
      return;
    }
    lastJump = Optional.of(command.place());
    Frame frame = frames.element();
    frame.file = command.is(1, "SELF") ? frame.file : files.find(command.word(1));
    frame.next = 0;
    if (command.size() > 2) {
      Pattern label =
          Pattern.compile(
              "\\s*label\\s+[\"']?" + Pattern.quote(command.word(2)) + "[\"']?(?![^\\s#])");
      List<Statement> statements = script(frame.file);
      frame.next =
          IntStream.range(0, statements.size())
              .filter(k -> label.matcher(statements.get(k).text()).lookingAt())
              .findFirst()
              .orElseThrow(
                  () ->
                      command.error(
                          "there is no label "
                              + Text.quote(command.word(2))
                              + " in "
                              + frame.file));
      spend(command.statement(), 0, frame.next);
    }
  }

  private void branch(Command command) {
    if (!command.is(2, "then")) {
      throw command.error("if needs a condition in quotes, and then the word then");
    }
    int condition = 1;
    for (int first = 3; first < command.size(); ) {
      int end = first;
      while (end < command.size() && !command.is(end, "elif") && !command.is(end, "else")) {
        end++;
      }
      boolean chosen;
      try {
        String test = condition < 0 ? "1" : command.raw(condition);
        chosen = at(command.statement(), () -> variables.isTrue(test));
      } catch (Unknown e) {
        requireHarmless(command, first, e.reason());
        return;
      }
      if (chosen) {
        IntStream.range(first, end)
            .takeWhile(k -> !ended)
            .forEach(k -> follow(command.statement().inner(command.raw(k))));
        return;
      }
      condition = command.is(end, "elif") ? end + 1 : -1;
      first = command.is(end, "elif") ? end + 2 : end + 1;
    }
  }

  /** Passes over the commands in a command's arguments, if none of them can matter. */
  private void requireHarmless(Command command, int from, String why) {
    for (int k = from; k < command.size(); k++) {
      String name = command.raw(k).strip().split("\\s", 2)[0];
      if (CONTROL.contains(name)
          || heeds(name)
          || (name.startsWith("$") && !command.is(k - 1, "elif"))) {
        throw new Unknown(why);
      }
    }
  }

  private void foreign(Command command) {
    if (command.is(0, "shell") && command.is(1, "cd")) {
      files.enter(command.word(2));
    } else if (command.is(0, "shell") && !IDLE.matcher(command.raw(1)).matches()) {
      shells.putIfAbsent(command.place(), files.sought());
    } else if (command.is(2, "invoke") || command.is(1, "source")) {
      remarks.unknown(
          command.place(), "this python command is not run, and may change the simulation");
    }
  }

  private void spend(Statement statement, int commands, int characters) {
    followed += frames.isEmpty() ? 0 : commands;
    text += characters;
    if (followed > MOST_COMMANDS || text > MOST_TEXT) {
      throw new BadInputException(
          lastJump
              .map(
                  jump ->
                      jump
                          + ": this loop is too long to follow: the limit is "
                          + Text.count(MOST_COMMANDS)
                          + " commands. Shorten it with --var. "
                          + request.offer(jump))
              .orElse(
                  statement.place()
                      + ": the deck is too long to follow: the limit is "
                      + Text.count(MOST_COMMANDS)
                      + " commands"));
    }
  }

  private static <T> T at(Statement statement, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw e.at(statement.place().toString());
    }
  }
}
