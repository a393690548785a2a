package org.visco.engines.lammps.deck;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.DeckFiles;
import org.visco.engines.lammps.script.Interpreter;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Variables;

/**
 * One walk through a deck. It looks at the fluids whenever the deck runs, or at its end if it never
 * does.
 */
final class Walk implements Interpreter.Listener {
  /** Each takes seconds to measure. */
  private static final int MOST_FLUIDS = 24;

  /** Enough to hold an exported fluid whole. */
  private static final int HEAD = 80;

  private final DeckRequest request;
  private final List<FluidStyle> styles;
  private final List<String> head = new ArrayList<>();
  private final DeckFiles files;
  private final Variables variables;
  private final Set<Finding> findings = new LinkedHashSet<>();

  /** Those of the latest run come first. */
  private List<DeckFluid> fluids = List.of();

  private Optional<BadInputException> refusal = Optional.empty();
  private Setup setup;
  private Place last;
  private boolean changed = true;
  private boolean ran;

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
    setup = new Setup(variables, files, LammpsReader.isLog(head));
  }

  Deck read() {
    Interpreter interpreter = new Interpreter(request, files, variables, this);
    if (LammpsReader.isLog(head)) {
      interpreter.followLog();
    } else {
      ExportHeader.commands(request.file(), head).forEach(this::hear);
      interpreter.followScript();
    }
    try {
      if (!ran) {
        look();
      }
    } catch (Unknown e) {
      throw new BadInputException(last + ": cannot find the fluids: " + e.reason(), e);
    }
    if (fluids.isEmpty()) {
      throw refusal.orElseThrow();
    }
    findings.addAll(interpreter.findings());
    variables
        .unused()
        .forEach(
            name ->
                findings.add(
                    Finding.note(
                        new Place(request.file(), 1),
                        "--var "
                            + Text.quote(name)
                            + " has no effect: nothing reads that variable")));
    return new Deck(fluids, List.copyOf(findings), files.all());
  }

  @Override
  public boolean heeds(String name) {
    return Setup.heeds(name) || name.equals("run") || name.equals("clear");
  }

  @Override
  public void hear(Command command) {
    last = command.place();
    if (command.is(0, "clear")) {
      setup = new Setup(variables, files, LammpsReader.isLog(head));
      changed = true;
    } else if (!command.is(0, "run")) {
      setup.follow(command);
      changed = true;
    } else if (command.value(1).number() != 0) {
      ran = true;
      look();
    }
  }

  private double keyword(String word) {
    return !ran && (word.equals("step") || word.equals("time")) ? 0 : setup.keyword(word);
  }

  /** A fluid that an earlier run had too is judged by the later run: that is the production's. */
  private void look() {
    if (!changed) {
      return;
    }
    changed = false;
    FluidFinder finder = new FluidFinder(setup, styles, request);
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
      findings.add(
          Finding.note(
              last,
              "this run has another fluid than the one before it. Each is measured, the last first;"
                  + " --fluid chooses one"));
    }
    fluids = Stream.concat(named.stream(), earlier.stream()).toList();
    if (fluids.size() > MOST_FLUIDS) {
      throw new BadInputException(
          last
              + ": by this run the deck has had more than "
              + MOST_FLUIDS
              + " fluids. Choose among them with --var");
    }
    findings.addAll(finder.passedOver());
    if (now.isEmpty()) {
      refusal = Optional.of(finder.nothing(last));
    }
  }
}
