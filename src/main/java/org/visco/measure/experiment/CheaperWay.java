package org.visco.measure.experiment;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * A change to a condition that may save work. How much it saves is found by setting it up.
 *
 * @param how what to type, as the subject of a sentence
 * @param loss what it gives up, as a clause
 */
public record CheaperWay(
    String how, Set<Parameter> touched, UnaryOperator<Settings> apply, String loss) {
  public static CheaperWay of(Remedy remedy, String loss) {
    return new CheaperWay(
        remedy.options(),
        remedy.changes().keys(),
        settings -> settings.overriddenBy(remedy.changes()),
        loss);
  }

  public static CheaperWay without(Parameter parameter, String loss) {
    return new CheaperWay(
        "Leaving out --" + parameter.key(),
        Set.of(parameter),
        settings -> settings.without(parameter),
        loss);
  }

  /** For a run that goes on until its error bar is as small as it was asked to be. */
  public static CheaperWay coarser(Remedy same, double precision) {
    return of(
        same.set(Parameter.PRECISION, precision),
        "the error bar is then " + Text.percent(precision));
  }
}
