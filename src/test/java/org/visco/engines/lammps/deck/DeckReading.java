package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.Lammps;
import org.visco.engines.lammps.atoms.AtomSystem;
import org.visco.engines.lammps.atoms.Cohort;

/**
 * All that the reader made of a deck, by its end.
 *
 * @param refusal why it gave no deck
 * @param fluids those of the last setup
 */
public record DeckReading(
    Optional<String> refusal,
    List<Finding> findings,
    List<DeckFluid> fluids,
    AtomSystem matter,
    List<Cohort> cohorts) {
  public static DeckReading of(DeckRequest request) {
    List<FluidStyle> styles = ((LammpsReader) new Lammps().reader().orElseThrow()).styles();
    Walk walk = new Walk(request, styles);
    try {
      Deck deck = walk.read();
      Setup setup = walk.setup();
      return new DeckReading(
          Optional.empty(),
          Stream.concat(
                  deck.findings().stream(),
                  deck.fluids().stream().flatMap(fluid -> fluid.findings().stream()))
              .toList(),
          new FluidFinder(setup, styles, request, true).fluids(Set.of()),
          setup.matter,
          setup.cohorts());
    } catch (BadInputException e) {
      return new DeckReading(
          Optional.of(String.valueOf(e.getMessage())),
          walk.remarks().all(),
          List.of(),
          walk.setup().matter,
          walk.setup().cohorts());
    }
  }
}
