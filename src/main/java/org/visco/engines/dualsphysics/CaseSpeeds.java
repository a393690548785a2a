package org.visco.engines.dualsphysics;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.Drive;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseFormula;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.input.Parameter;

/**
 * The speeds that a case prescribes. The highest is its fluid's U0, and one that cannot be worked
 * out is a drive without a bound.
 */
final class CaseSpeeds {
  /** The highest of a thousand irregular waves, over their significant height. */
  private static final double HIGHEST_WAVE = 1.86;

  private final CaseNumbers numbers;
  private final DeckFluid fluid;
  private final double gravity;
  private final NavigableMap<Double, Place> speeds = new TreeMap<>();

  CaseSpeeds(CaseNumbers numbers, DeckFluid fluid, double gravity) {
    this.numbers = numbers;
    this.fluid = fluid;
    this.gravity = gravity;
  }

  void read(CaseElement root, Motions motions) {
    CaseElement special = root.at("execution", "special");
    motions.report(
        root.find("casedef", "motion").orElse(root.at("execution", "motion")), 0, this::add);
    root.at("casedef", "initials")
        .named("velocity|velmesh")
        .forEach(
            each ->
                add(
                    each,
                    each.attribute("x").isEmpty() ? profile(each) : numbers.point(each).length()));
    root.at("casedef", "initials")
        .named("velwave")
        .forEach(
            each -> add(each, solitary(numbers.of(each, "hmaxwave"), numbers.of(each, "depth"))));
    special.at("initialize").named("fluidvelocity").forEach(each -> add(each, profile(each)));
    special
        .at("inout")
        .all()
        .filter(each -> each.name().equals("imposevelocity") && numbers.or(each, "mode", 0) != 2)
        .forEach(each -> add(each, each.has("flowvelocity") ? Double.NaN : profile(each)));
    special
        .named("wavepaddles|relaxationzones|mlayerpistons")
        .flatMap(each -> each.children().stream())
        .forEach(each -> add(each, each.has("waveheight") ? wave(each) : profile(each)));
    root.at("casedef", "floatings")
        .named("floating")
        .flatMap(each -> each.named("(linear|angular)?vel(ini)?|omegaini|(linear|angular)force"))
        .forEach(each -> add(each, ofBody(each)));
    special.named("accinputs|chrono|forcepoints").forEach(each -> add(each, Double.NaN));
    if (!speeds.isEmpty() && speeds.lastKey() > 0) {
      fluid.set(Parameter.U0, Text.round(speeds.lastKey(), 6), speeds.lastEntry().getValue());
    }
  }

  private void add(CaseElement source, double speed) {
    if (Double.isFinite(speed)) {
      speeds.putIfAbsent(speed, source.place());
    } else {
      fluid.driven(new Drive(source.place(), "under " + source, nu -> Double.NaN));
    }
  }

  /** A spin or a force bounds no speed, unless it is zero. */
  private double ofBody(CaseElement source) {
    double most =
        source
            .all()
            .mapToDouble(
                each ->
                    Math.sqrt(
                        Stream.of("x", "y", "z")
                            .filter(axis -> !each.attribute(axis).equals("none"))
                            .mapToDouble(axis -> Math.pow(numbers.or(each, axis, 0), 2))
                            .sum()))
            .max()
            .orElse(0);
    return source.attribute("file").isEmpty()
            && (most == 0 || source.name().matches("(linear)?vel(ini)?"))
        ? most
        : Double.NaN;
  }

  /** The highest of the velocities that are listed by height and time. */
  private double profile(CaseElement source) {
    return source
        .all()
        .filter(each -> each.name().matches("velocity\\d?|timevalue"))
        .flatMapToDouble(
            each ->
                Stream.of("v", "v2", "v3")
                    .filter(key -> !each.attribute(key).isEmpty())
                    .mapToDouble(key -> Math.abs(numbers.of(each, key))))
        .max()
        .orElse(Double.NaN);
  }

  /** The speed of the water in a crest, by linear theory. */
  private double wave(CaseElement maker) {
    double height =
        numbers.value(maker, "waveheight")
            * numbers.or(maker.at("gainstroke"), "value", 1)
            * (maker.name().contains("spectrum") ? HIGHEST_WAVE : 1);
    double depth = numbers.value(maker, "depth");
    double period = numbers.value(maker, "waveperiod");
    return maker.has("waveperiod")
        ? Math.PI
            * height
            / period
            / Math.tanh(2 * Math.PI * depth / CaseFormula.wavelength(gravity, depth, period))
        : solitary(height, depth);
  }

  private double solitary(double height, double depth) {
    return height * Math.sqrt(gravity / (depth + height));
  }
}
