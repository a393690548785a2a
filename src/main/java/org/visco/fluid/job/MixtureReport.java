package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.fluid.Card;
import org.visco.fluid.Mixture;
import org.visco.fluid.Placement;
import org.visco.fluid.RunSize;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.result.Json;
import org.visco.result.Result;
import org.visco.result.TextTable;

/**
 * The result of {@code visco fluid} for several cards.
 *
 * @param names the files that it was saved as: each fluid's card, and then any export
 */
public record MixtureReport(
    Mixture mixture, List<Placement> places, List<String> names, RunSize size) implements Result {

  @Override
  public String text() {
    List<List<String>> fluids =
        each()
            .mapToObj(
                k -> {
                  Card card = mixture.cards().get(k);
                  return List.of(
                      names.get(k),
                      String.valueOf(places.get(k).type()),
                      Text.number(card.nu(), 5),
                      Text.number(card.fluid().rho()),
                      card.settings().text(card.fluid().coefficient()),
                      Text.number(card.wall().factor()));
                })
            .toList();
    List<List<String>> pairs =
        mixture.meetings().stream()
            .map(
                meeting ->
                    List.of(
                        types(meeting).get(0) + " and " + types(meeting).get(1),
                        Text.number(coefficient(meeting), 5),
                        Text.number(mixture.ratio(meeting), 3),
                        Text.percent(Math.abs(meeting.error()))
                            + " at "
                            + meeting.rows()
                            + " rows"))
            .toList();
    Fluid shared = first().fluid();
    String coefficient = shared.coefficient().key();
    return new TextTable(
                List.of("card", "type", "nu (m²/s)", "rho (kg/m³)", coefficient, "wall_factor"),
                fluids)
            .text()
        + "\n"
        + new TextTable(
                List.of(
                    "types",
                    coefficient + " between them",
                    "viscosity ratio",
                    "error of two-layer flow"),
                pairs)
            .text()
        + "\nThey share "
        + shared.scheme().name()
        + ", h = "
        + Text.number(shared.spacing())
        + " m, a support of "
        + Text.number(shared.get(Parameter.SUPPORT))
        + ", c0 = "
        + Text.number(shared.c0())
        + " m/s and a step of "
        + Text.number(first().dt())
        + " s."
        + work().text()
        + "\n";
  }

  @Override
  public Json json() {
    Stream<Json> fluids =
        each()
            .mapToObj(
                k -> {
                  Card card = mixture.cards().get(k);
                  return new Json()
                      .with("name", Mixture.cardName(places.get(k)))
                      .with("card", names.get(k))
                      .with("atom_type", places.get(k).type())
                      .withAll(CardReport.json(card))
                      .with("wall_coefficient", mixture.atWall(card))
                      .with(Key.TWO_LAYER_ERROR.key(), card.measured().get(Key.TWO_LAYER_ERROR));
                });
    Stream<Json> pairs =
        mixture.meetings().stream()
            .map(
                meeting ->
                    new Json()
                        .with("atom_types", types(meeting))
                        .with("coefficient", coefficient(meeting))
                        .with("viscosity_ratio", mixture.ratio(meeting))
                        .with("rows", meeting.rows())
                        .with(Key.TWO_LAYER_ERROR.key(), meeting.error()));
    return new Json()
        .withAll(
            first()
                .settings()
                .only(
                    Set.of(
                            Parameter.SCHEME,
                            Parameter.SUPPORT,
                            Parameter.DIM,
                            Parameter.H,
                            Parameter.C0)
                        ::contains))
        .with("dt", first().dt())
        .with("fluids", fluids)
        .with("cross_terms", pairs)
        .withAll(work().json());
  }

  @Override
  public List<Warning> warnings() {
    return each()
        .boxed()
        .flatMap(
            k ->
                mixture.cards().get(k).measured().doubts().stream()
                    .map(doubt -> doubt.after(names.get(k) + ": ")))
        .toList();
  }

  @Override
  public Optional<String> whereabouts(Path folder) {
    return Optional.of("written to " + folder + ": " + String.join(", ", names));
  }

  private IntStream each() {
    return IntStream.range(0, places.size());
  }

  private Card first() {
    return mixture.cards().get(0);
  }

  private RunSize.Work work() {
    return size.of(first().fluid(), first().dt());
  }

  private List<Integer> types(Mixture.Meeting meeting) {
    return List.of(places.get(meeting.first()).type(), places.get(meeting.second()).type());
  }

  private double coefficient(Mixture.Meeting meeting) {
    return mixture.between(
        mixture.cards().get(meeting.first()), mixture.cards().get(meeting.second()));
  }
}
