package org.visco.engines.lammps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Template;
import org.visco.base.Text;
import org.visco.engines.ExportValues;
import org.visco.fluid.Card;
import org.visco.fluid.Mixture;
import org.visco.fluid.MixtureExport;
import org.visco.fluid.Placement;
import org.visco.physics.Fluid;

/**
 * A fragment that puts several fluids in a LAMMPS script.
 *
 * @param ofOne the values that the template of one such fluid is filled with
 */
public record MixtureDeck(Function<Card, Map<String, Object>> ofOne, OptionalDouble wallFactor)
    implements MixtureExport {
  /**
   * Beside a wall this much thicker than it, a fluid's harmonic mean is twice its own viscosity.
   */
  private static final double SOLID = 1e6;

  /**
   * The speed of sound of a further copy of smd/ulsph, over c0. The pressure that it adds goes as
   * the square, and its viscous force holds up to about this Mach number between neighbours.
   */
  private static final double SLOW = 0.1;

  /** A type of atom. That of a wall has no card. */
  private record Material(int type, Fluid fluid, Optional<Card> card) {
    /** All walls are of one kind. */
    int kind() {
      return card.isPresent() ? type : 0;
    }

    double coefficient() {
      return fluid.get(fluid.coefficient());
    }
  }

  @Override
  public String name() {
    return "in.fluid";
  }

  @Override
  public String text(Mixture mixture, List<Placement> places) {
    Map<Integer, Material> byType = new TreeMap<>();
    List<Map<String, Object>> fluids = new ArrayList<>();
    for (int k = 0; k < places.size(); k++) {
      Card card = mixture.cards().get(k);
      Material material = new Material(places.get(k).type(), card.fluid(), Optional.of(card));
      byType.put(material.type, material);
      Map<String, Object> fluid = values(material);
      fluid.putAll(Map.of("card", Mixture.cardName(places.get(k)), "nu", Text.number(card.nu())));
      fluids.add(fluid);
    }
    IntFunction<Material> wall = type -> new Material(type, mixture.wall(), Optional.empty());
    places.get(0).walls().forEach(type -> byType.put(type, wall.apply(type)));
    Map<String, Object> values =
        ExportValues.placed(ofOne.apply(mixture.cards().get(0)), places.get(0));
    values.put("fluids", fluids);
    values.put("materials", byType.values().stream().map(MixtureDeck::values).toList());
    values.put(
        "box",
        IntStream.rangeClosed(1, Collections.max(byType.keySet()))
            .mapToObj(type -> values(byType.getOrDefault(type, wall.apply(type))))
            .toList());
    values.put(
        "solid",
        Text.number(SOLID * mixture.cards().stream().mapToDouble(Mixture::mu).max().orElseThrow()));
    putPairs(values, mixture, List.copyOf(byType.values()));
    return Template.plain("mixture.fluid", values);
  }

  /**
   * Where a pair's viscosity cannot be set, each kind of pair has a copy of the style. smd/ulsph
   * needs them only for the unlike pairs that have a fluid, beside its first.
   */
  private static void putPairs(
      Map<String, Object> values, Mixture mixture, List<Material> materials) {
    boolean smd = mixture.wall().scheme().equals(Lammps.SMD);
    int before = smd ? 1 : 0;
    Map<Set<Integer>, Map<String, Object>> copies = new LinkedHashMap<>();
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (int k = 0; k < materials.size(); k++) {
      Material first = materials.get(k);
      for (Material second : materials.subList(k, materials.size())) {
        double wanted = coefficient(mixture, first, second);
        String coefficient =
            Text.number(
                smd ? (wanted - (first.coefficient() + second.coefficient()) / 2) / SLOW : wanted,
                10);
        Map<String, Object> pair =
            new HashMap<>(
                Map.of(
                    "first",
                    values(first),
                    "second",
                    values(second),
                    "between",
                    coefficient,
                    "is-unlike",
                    first.type != second.type,
                    "copy",
                    ""));
        if (!smd || first.kind() != second.kind()) {
          int next = before + copies.size() + 1;
          pair.putAll(
              copies.computeIfAbsent(
                  Set.copyOf(List.of(first.kind(), second.kind())),
                  kinds -> Map.of("copy", next, "between", coefficient)));
        }
        pairs.add(pair);
      }
    }
    values.put("slow-c0", Text.number(SLOW * mixture.wall().c0(), 12));
    values.put("pairs", pairs);
    values.put("copies", List.copyOf(copies.values()));
  }

  private static double coefficient(Mixture mixture, Material one, Material other) {
    List<Card> cards = Stream.of(one, other).flatMap(each -> each.card.stream()).toList();
    return switch (cards.size()) {
      case 2 -> mixture.between(cards.get(0), cards.get(1));
      case 1 -> mixture.atWall(cards.get(0));
      default -> one.coefficient();
    };
  }

  private static Map<String, Object> values(Material material) {
    Fluid fluid = material.fluid;
    return new HashMap<>(
        Map.of(
            "type",
            material.type,
            "status",
            material.card.isPresent() ? 0 : 1,
            "rho",
            Text.exact(fluid.rho()),
            "mass",
            Text.number(fluid.mass(), 12),
            "starting-density",
            Text.number(fluid.rho() * fluid.compression(), 12),
            "coefficient",
            Text.exact(material.coefficient())));
  }
}
