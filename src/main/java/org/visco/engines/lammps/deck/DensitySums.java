package org.visco.engines.lammps.deck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.engines.deck.Finding;
import org.visco.engines.lammps.atoms.Cohort;

/** Whether {@code sph/rhosum} sums over a fluid's walls as it does over the fluid. */
record DensitySums(Setup setup, Material material) {
  void read() {
    int fluid = material.type();
    for (int wall : material.walls().stream().map(Cohort::type).distinct().toList()) {
      Optional<Term> own = sum(fluid, fluid);
      Optional<Term> across = sum(fluid, wall);
      if (across.isPresent() && (own.isEmpty() || sum(wall, wall).isEmpty())) {
        trap(
            across.get(),
            "sph/rhosum has no line for type "
                + (own.isEmpty() ? fluid : wall)
                + " with itself, from which an atom takes its own share. So its densities are no"
                + " numbers");
      } else if (across.isEmpty()
          && own.isPresent()
          && !setup.pairs.between(fluid, wall).isEmpty()) {
        trap(
            own.get(),
            "the density sum of "
                + material.fluid().name()
                + " leaves out the walls of type "
                + wall
                + ". The density is then too low beside them, and they do not hold the fluid as"
                + " Visco measures it");
      }
    }
  }

  private Optional<Term> sum(int one, int other) {
    return setup.pairs.between(one, other).stream()
        .filter(term -> term.name().equals("sph/rhosum") && term.setting(0).number() != 0)
        .findFirst();
  }

  /** Several fluids may be meant to stay out of each other's sums, so they get no edit. */
  private void trap(Term sum, String message) {
    boolean alone = material.free().stream().allMatch(cohort -> cohort.type() == material.type());
    material
        .fluid()
        .add(
            Finding.trap(
                sum.place(),
                message,
                alone ? sum.coeff().repeating(Map.of(1, "*", 2, "*")) : List.of()));
  }
}
