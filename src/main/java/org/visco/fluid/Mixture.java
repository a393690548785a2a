package org.visco.fluid;

import java.util.Comparator;
import java.util.List;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;

/**
 * Fluids with one scheme, spacing, kernel, speed of sound and time step, and what acts between
 * them.
 *
 * @param meetings each two of them, once
 */
public record Mixture(List<Card> cards, List<Meeting> meetings) {

  /**
   * Two fluids, by their places among the cards, as they flowed side by side.
   *
   * @param rows across both layers
   * @param error that of the layer whose flow rate is further from the exact one
   */
  public record Meeting(int first, int second, int rows, double error) {}

  /** The name of the card of the fluid that has this type of atom. */
  public static String cardName(Placement place) {
    return "fluid-" + place.type();
  }

  /** The larger dynamic viscosity over the smaller. */
  public double ratio(Meeting meeting) {
    double ratio = mu(cards.get(meeting.first)) / mu(cards.get(meeting.second));
    return Math.max(ratio, 1 / ratio);
  }

  /** A card's target as a dynamic viscosity. */
  public static double mu(Card card) {
    return card.target().nu() * card.fluid().rho();
  }

  /** The fluid whose particles the walls are made of. Lighter ones would let it through. */
  public Fluid wall() {
    return cards.stream()
        .map(Card::fluid)
        .max(Comparator.comparingDouble(Fluid::rho))
        .orElseThrow();
  }

  /**
   * The viscous coefficient between two fluids. The harmonic mean of their dynamic viscosities
   * keeps the stress continuous.
   */
  public double between(Card one, Card other) {
    return Text.round(
        harmonic(strength(one.fluid()), strength(other.fluid()))
            / weight(one.fluid(), other.fluid()),
        6);
  }

  /** The same between a fluid and the walls. */
  public double atWall(Card card) {
    return Text.round(
        card.wall().factor() * strength(card.fluid()) / weight(card.fluid(), wall()), 6);
  }

  private static double strength(Fluid fluid) {
    return fluid.get(fluid.coefficient()) * weight(fluid, fluid);
  }

  /**
   * What a pair's force goes as, beside its coefficient. An artificial viscosity has m_i m_j over
   * the mean density.
   */
  private static double weight(Fluid one, Fluid other) {
    return one.coefficient() == Parameter.Q1 ? harmonic(one.rho(), other.rho()) : 1;
  }

  private static double harmonic(double one, double other) {
    return 2 * one * other / (one + other);
  }
}
