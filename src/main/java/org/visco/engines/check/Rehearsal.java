package org.visco.engines.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

/**
 * Reads a copy of a deck with its edits made, since one line may set more than it was edited for.
 *
 * @param deck as it was read, with the fluids that were not checked too
 */
record Rehearsal(DeckRequest request, Deck deck, List<CheckedFluid> checked) {
  /** An edit writes five digits. */
  private static final double ROUNDING = 1e-3;

  /**
   * The traps that the edits leave.
   *
   * @throws NoAnswerException if they would give a fluid another coefficient than it should have
   */
  List<Place> trapsAfter(Map<Path, Patch> patches) {
    try {
      Path root = Files.createTempDirectory("visco");
      try {
        for (Path file : deck.files()) {
          Patch patch = patches.get(Disk.real(file));
          Disk.write(
              copy(root, file),
              out -> {
                if (patch == null) {
                  Files.copy(file, out);
                } else {
                  out.write(patch.applied());
                }
              });
        }
        return judge(root, patches);
      } finally {
        try (Stream<Path> made = Files.walk(root)) {
          for (Path each : made.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(each);
          }
        }
      }
    } catch (IOException e) {
      throw new NoAnswerException("it cannot be tried on a copy: " + e.getMessage());
    }
  }

  private static Path copy(Path root, Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return root.resolve(whole.subpath(0, whole.getNameCount()));
  }

  private List<Place> judge(Path root, Map<Path, Patch> patches) {
    Deck after;
    try {
      after =
          Decks.read(
              new DeckRequest(
                  copy(root, request.file()),
                  request.variables(),
                  request.overrides(),
                  request.ignored()));
    } catch (BadInputException e) {
      // The lines that --ignore names may have moved.
      if (request.ignored().isEmpty()) {
        throw new NoAnswerException("the deck could not be read after it");
      }
      return measuredTraps().toList();
    }
    // A file that the deck names by its whole path is read where it is, without its edits.
    if (!request.ignored().isEmpty()
        || after.files().stream().map(Disk::real).anyMatch(patches::containsKey)) {
      return measuredTraps().toList();
    }
    List<Finding> findings = new ArrayList<>(after.findings());
    for (DeckFluid before : deck.fluids().stream().filter(DeckFluid::isComplete).toList()) {
      Optional<CheckedFluid> own =
          checked.stream().filter(each -> each.found().name().equals(before.name())).findFirst();
      // Fluids that have become alike are read as one.
      for (DeckFluid now :
          after.fluids().stream().filter(each -> each.name().equals(before.name())).toList()) {
        requireSame(
            now, own.map(each -> each.mending().fluid()).orElse(Fluid.of(before.settings())));
        if (own.isPresent()) {
          findings.addAll(now.findings());
          findings.addAll(Traps.of(now, Fluid.of(now.settings())));
        }
      }
    }
    Stream<Place> read =
        findings.stream()
            .filter(each -> each.kind() != Finding.Kind.NOTE)
            .map(Finding::place)
            .map(
                place ->
                    new Place(
                        deck.files().stream()
                            .filter(file -> copy(root, file).equals(place.file().normalize()))
                            .findFirst()
                            .orElse(place.file()),
                        place.line()))
            .map(
                place ->
                    Optional.ofNullable(patches.get(Disk.real(place.file())))
                        .map(patch -> new Place(place.file(), patch.lineBefore(place.line())))
                        .orElse(place));
    return Stream.concat(read, measuredTraps()).distinct().toList();
  }

  private static void requireSame(DeckFluid now, Fluid wanted) {
    Parameter coefficient = wanted.coefficient();
    double value = now.isComplete() ? Fluid.of(now.settings()).get(coefficient) : Double.NaN;
    if (!(Math.abs(value - wanted.get(coefficient)) <= ROUNDING * value)) {
      throw new NoAnswerException(
          "it would leave "
              + now.name()
              + " with "
              + (now.isComplete()
                  ? coefficient.key() + " = " + Text.number(value)
                  : "no " + coefficient.key())
              + ", and not "
              + Text.number(wanted.get(coefficient))
              + ". Give each fluid a pair_coeff line with a number of its own");
    }
  }

  /** Those that took a measurement to find, and have no edit. */
  private Stream<Place> measuredTraps() {
    return checked.stream()
        .flatMap(
            fluid -> {
              List<Finding> read =
                  Stream.concat(
                          fluid.found().findings().stream(),
                          Traps.of(fluid.found(), Fluid.of(fluid.found().settings())).stream())
                      .toList();
              return fluid.findings().stream()
                  .filter(
                      each ->
                          each.kind() == Finding.Kind.TRAP
                              && each.remedy().isEmpty()
                              && !read.contains(each))
                  .map(Finding::place);
            });
  }
}
