package org.visco.fit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** The flows that {@code fit} knows, each with the other names that people give it. */
public enum FlowKind {
  COUETTE("start-up Couette flow", "start-up"),
  STEADY_COUETTE("steady Couette flow", "steady-shear"),
  LEES_EDWARDS("steady shear without walls (Lees-Edwards, or fix deform)", "deform nemd sllod"),
  MULLER_PLATHE(
      "a V-shaped profile from swapped momentum (Müller-Plathe)",
      "müller-plathe mueller-plathe mp rnemd"),
  CHANNEL("channel flow (Poiseuille) between flat walls", "poiseuille"),
  PIPE("flow in a round pipe (Hagen-Poiseuille)", "tube hagen-poiseuille"),
  PERIODIC_POISEUILLE("periodic (reverse) Poiseuille flow", "reverse-poiseuille periodic-channel"),
  SHEAR("shear under a sinusoidal force", "sinusoidal sine cosine kolmogorov"),
  DIAGONAL("diagonal shear under a sinusoidal force", "oblique"),
  MILL("a forced four-roll mill", "four-roll-mill"),
  SHEAR_WAVE("a decaying shear wave", "wave decay"),
  TAYLOR_GREEN("a decaying Taylor-Green vortex", "vortex"),
  GREEN_KUBO("a fluid at rest (Green-Kubo)", "gk einstein");

  private final String description;
  private final String otherNames;

  FlowKind(String description, String otherNames) {
    this.description = description;
    this.otherNames = otherNames;
  }

  public static FlowKind named(String name) {
    String word = Text.lower(name).strip().replaceAll("[ _]", "-");
    return Stream.of(values())
        .filter(
            kind ->
                Text.word(kind).equals(word) || List.of(kind.otherNames.split(" ")).contains(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--flow "
                        + Text.quote(name)
                        + " is not known: use "
                        + Stream.of(values()).map(Text::word).collect(Collectors.joining(", "))));
  }

  public String description() {
    return description;
  }

  /** Whether the box may hold walls or empty space beside the fluid. */
  public boolean isWalled() {
    return this == COUETTE || this == STEADY_COUETTE || this == CHANNEL || this == PIPE;
  }
}
