package org.visco.physics.law;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;

/** A law and the values of its constants, in SI. Fits and particles share its one formula. */
public record FlowLaw(Law law, List<Double> values) {
  /** A constant's value. Without a yield stress that is 0, and without an exponent 1. */
  public double get(Constant constant) {
    int at = law.constants().indexOf(constant);
    return at >= 0 ? values.get(at) : constant.isExponent() ? 1 : 0;
  }

  public FlowLaw with(Constant constant, double value) {
    return law.with(
        law.constants().stream()
            .mapToDouble(each -> each == constant ? value : get(each))
            .toArray());
  }

  /** The viscosity at a rate above zero. */
  public Expr viscosity(Expr rate) {
    Expr ofYield = Expr.of(get(Constant.YIELD_STRESS)).over(rate);
    Expr scaled = rate.times(get(Constant.LAMBDA));
    return switch (law) {
      case NEWTONIAN -> Expr.of(get(Constant.MU));
      case POWER, BINGHAM, HERSCHEL_BULKLEY ->
          ofYield.plus(rate.pow(get(Constant.N) - 1).times(get(Constant.K)));
      case CASSON -> ofYield.sqrt().plus(Math.sqrt(get(Constant.K))).squared();
      case CROSS -> betweenPlateaus(Expr.ONE.over(scaled.pow(get(Constant.M)).plus(1)));
      case CARREAU -> betweenPlateaus(scaled.squared().plus(1).pow((get(Constant.N) - 1) / 2));
    };
  }

  public double viscosity(double rate) {
    return viscosity(Expr.of(rate)).value();
  }

  public double stress(double rate) {
    return rate * viscosity(rate);
  }

  /** Whether it is that law, or one of its special cases. */
  public boolean isHerschelBulkley() {
    return EnumSet.of(Law.POWER, Law.BINGHAM, Law.HERSCHEL_BULKLEY).contains(law);
  }

  /** With the five digits that a card keeps. */
  public FlowLaw rounded() {
    return law.with(values.stream().mapToDouble(each -> Text.round(each, 5)).toArray());
  }

  /** Such as {@code power: K = 2 Pa·sⁿ, n = 0.5}. */
  public String describe() {
    return law.constants().stream()
        .map(each -> (each.key() + " = " + Text.number(get(each)) + " " + each.unit(law)).strip())
        .collect(Collectors.joining(", ", law.word() + ": ", ""));
  }

  /**
   * The law whose stress at a rate is {@code stress} times this one's at {@code rate} times that
   * rate.
   */
  public FlowLaw scaled(double stress, double rate) {
    return law.with(
        law.constants().stream()
            .mapToDouble(
                each ->
                    get(each)
                        * switch (each) {
                          case YIELD_STRESS -> stress;
                          case K -> stress * Math.pow(rate, get(Constant.N));
                          case MU, MU_0, MU_INF -> stress * rate;
                          case LAMBDA -> rate;
                          case N, M -> 1;
                        })
            .toArray());
  }

  /** The law that the settings name, with their constants. They may name none, or the Newtonian. */
  public static Optional<FlowLaw> of(Settings settings) {
    Law law = settings.choice(Parameter.LAW, List.of(Law.values()), Law::word);
    for (Constant each : Constant.values()) {
      if (each != Constant.MU
          && settings.has(each.parameter())
          && !law.constants().contains(each)) {
        throw settings.refuse(
            each.parameter(),
            settings.has(Parameter.LAW)
                ? "is no constant of the " + law.word() + " law, " + law.formula()
                : "is a flow law's constant: name the law too, as in --law herschel-bulkley");
      }
    }
    if (law == Law.NEWTONIAN) {
      return Optional.empty();
    }
    for (Constant each : law.constants()) {
      if (each != Constant.MU_INF && !settings.has(each.parameter())) {
        throw settings.refuse(
            Parameter.LAW, "needs " + each.parameter().key() + " too: " + law.formula());
      }
    }
    return Optional.of(
        law.with(
            law.constants().stream()
                .mapToDouble(each -> settings.numberOr(each.parameter(), 0))
                .toArray()));
  }

  public Settings settings() {
    Settings settings = Settings.reference().with(Parameter.LAW, law.word());
    for (Constant each : law.constants()) {
      settings = settings.with(each.parameter(), get(each));
    }
    return settings;
  }

  private Expr betweenPlateaus(Expr share) {
    return share.times(get(Constant.MU_0) - get(Constant.MU_INF)).plus(get(Constant.MU_INF));
  }
}
