package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.DeckFiles;
import org.visco.engines.lammps.script.Interpreter;
import org.visco.engines.lammps.script.Remarks;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Variables;

/**
 * One walk through a deck. It looks at the fluids whenever the deck runs, or at its end if it never
 * does.
 */
final class Walk implements Interpreter.Listener {
  /** Each takes seconds to measure. */
  private static final int MOST_FLUIDS = 24;

  /** A loop that does that so often is no series of fresh starts. */
  private static final int STIRRING = 20;

  /** Enough to hold an exported fluid whole. */
  private static final int HEAD = 80;

  private final DeckRequest request;
  private final List<FluidStyle> styles;
  private final List<String> head = new ArrayList<>();
  private final DeckFiles files;
  private final Variables variables;
  private final Remarks remarks;
  private final Set<String> heeded =
      Stream.concat(Setup.commands().stream(), Stream.of("run", "clear"))
          .collect(Collectors.toSet());

  /** How often each line has set velocities or displaced atoms. */
  private final Map<Place, Integer> stirred = new HashMap<>();

  /** Those of the latest run come first. */
  private List<DeckFluid> fluids = List.of();

  private Optional<BadInputException> refusal = Optional.empty();
  private Setup setup;
  private Refusals refusals;
  private Optional<Place> lastRun = Optional.empty();
  private Place last;
  private boolean changed = true;

  Walk(DeckRequest request, List<FluidStyle> styles) {
    this.request = request;
    this.styles = styles;
    try (Lines lines = Lines.open(request.file())) {
      while (head.size() < HEAD && lines.next()) {
        head.add(lines.text());
      }
    }
    last = new Place(request.file(), 1);
    files = new DeckFiles(request.file());
    variables = new Variables(request.variables(), this::keyword, LammpsReader.isLog(head));
    remarks = new Remarks(request);
    clear();
  }

  Remarks remarks() {
    return remarks;
  }

  /** What the deck has set up so far. */
  Setup setup() {
    return setup;
  }

  Deck read() {
    Interpreter interpreter = new Interpreter(request, files, variables, this, remarks);
    if (LammpsReader.isLog(head)) {
      interpreter.followLog();
    } else {
      List<Command> before = ExportHeader.commands(request.file(), head);
      setup.isPart = !before.isEmpty();
      before.forEach(this::hear);
      interpreter.followScript();
    }
    try {
      if (lastRun.isEmpty()) {
        look();
      }
    } catch (Unknown e) {
      throw new BadInputException(last + ": cannot find the fluids: " + e.reason(), e);
    }
    if (fluids.isEmpty()) {
      throw refusal.orElseThrow();
    }

    variables
        .unused()
        .forEach(
            name ->
                remarks.note(
                    new Place(request.file(), 1),
                    "--var " + Text.quote(name) + " has no effect: nothing reads that variable"));
    return new Deck(fluids, remarks.all(), files.all());
  }

  @Override
  public Set<String> heeded() {
    return heeded;
  }

  @Override
  public void vet(Command command) {
    if (command.is(0, "run")) {
      setup.start();
    }
    refusals.vet(command);
  }

  @Override
  public void hear(Command command) {
    last = command.place();
    if (command.is(0, "clear")) {
      clear();
    } else if (!command.is(0, "run")) {
      setup.follow(command);
      changed = true;
      int times =
          command.matches(0, "velocity|displace_atoms") ? stirred.merge(last, 1, Integer::sum) : 0;
      if (times == STIRRING || (times == 1 && lastRun.equals(Optional.of(last)))) {
        setup.stirrings.add(command);
      }
    } else if (command.value(1).number() != 0) {
      lastRun = Optional.of(last);
      look();
      setup.steps = command.value(1).number() + (command.indexOf("upto", 2) > 0 ? 0 : setup.steps);
      setup.fixes.values().stream()
          .filter(fix -> fix.is(Fix.Role.LASTING))
          .forEach(setup.lasting::add);
    }
  }

  private void clear() {
    setup = new Setup(variables, files, LammpsReader.isLog(head), remarks);
    refusals = new Refusals(setup, remarks);
    stirred.clear();
    changed = true;
  }

  private double keyword(String word) {
    return lastRun.isEmpty() && (word.equals("step") || word.equals("time"))
        ? 0
        : setup.keyword(word);
  }

  /** A fluid that an earlier run had too is judged by the later run: that is the production's. */
  private void look() {
    if (!changed) {
      return;
    }
    changed = false;
    FluidFinder finder = new FluidFinder(setup, styles, request, lastRun.isPresent());
    List<DeckFluid> now = finder.fluids(Set.of());
    List<DeckFluid> earlier =
        fluids.stream()
            .filter(old -> now.stream().noneMatch(fluid -> FluidFinder.isSame(old, fluid)))
            .toList();
    List<DeckFluid> named =
        earlier.isEmpty()
            ? now
            : finder.fluids(earlier.stream().map(DeckFluid::name).collect(Collectors.toSet()));
    if (!earlier.isEmpty() && !named.isEmpty()) {
      remarks.note(
          last,
          "this run has another fluid than the one before it. Each is measured, the last first;"
              + " --fluid chooses one");
    }
    fluids = Stream.concat(named.stream(), earlier.stream()).toList();
    if (fluids.size() > MOST_FLUIDS) {
      throw new BadInputException(
          last
              + ": by this run the deck has had more than "
              + MOST_FLUIDS
              + " fluids. Choose among them with --var");
    }
    finder.passedOver().forEach(remarks::add);
    if (now.isEmpty()) {
      refusal = Optional.of(finder.nothing(last));
    }
  }
}
