package org.visco.measure;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.flow.Flow;
import org.visco.physics.Schemes;
import org.visco.result.Citation;
import org.visco.result.Methods;

/** The methods of a measurement. */
public final class MeasureMethods {
  private MeasureMethods() {}

  /** How the viscosities that these readings hold were measured. */
  public static Methods measurement(
      Methods methods, Settings settings, List<Reading> readings, Collection<Parameter> varied) {
    Predicate<Key> has = key -> readings.stream().anyMatch(reading -> reading.get(key).isPresent());
    boolean si = Schemes.areInSi(settings);
    if (has.test(Key.T_HALF)) {
      methods.say(
          "The kinematic viscosity ν was measured in start-up Couette flow"
              + methods.cite(Citation.SUN)
              + ": one of two parallel walls was set moving, and the velocity profiles were fitted"
              + " by least squares to the analytical series for a Newtonian fluid. The uncertainty"
              + " combines the fit's standard error with the largest difference from four other"
              + " estimates of the same run.");
    }
    if (has.test(Key.RELATIVE_VISCOSITY)) {
      methods.say(
          "The fluid held free rigid beads. Its relative viscosity was the viscosity with them over"
              + " that without them, in the same cell and flow, and was compared with Krieger and"
              + " Dougherty's law"
              + methods.cite(Citation.KRIEGER)
              + ".");
      if (Stream.of(Flow.values()).map(Flow::key).noneMatch(has) && si) {
        methods.say(
            "Each was found from the wall stress between two plates, in a shear too short to"
                + " rearrange the beads. It is the mean of three random placements, whose scatter"
                + " gives its uncertainty.");
      }
    } else if (has.test(Key.NU_APPARENT)) {
      methods.say(
          "In steady shear between the walls, the viscosity was the mean wall stress over the"
              + " density and the shear rate, with its standard error from the means of blocks.");
    }
    List<String> flows =
        Stream.of(Flow.values())
            .filter(flow -> has.test(flow.key()))
            .map(MeasureMethods::name)
            .toList();
    if (!flows.isEmpty()) {
      methods.say(
          "The viscosity in flow was measured in "
              + Methods.listed(flows)
              + ". A body force drove the fluid, and the viscosity followed from the balance"
              + " between that force and the flow's amplitude, averaged over the later half of the"
              + " run. Its uncertainty combines the scatter of five batches with the drift.");
      if (flows.size() > 1) {
        methods.say("Where several flows give one value, that is the middle of their range.");
      }
    } else if (!si) {
      methods.say(
          "The kinematic viscosity ν was found from the amplitude of a periodic shear flow under a"
              + " sinusoidal body force, with its standard error from the means of blocks.");
    }
    if (has.test(Key.NU_GREEN_KUBO)) {
      methods.say("It was compared with the Green-Kubo integral of the stress at rest.");
    }
    boolean walled = si && (flows.isEmpty() || has.test(Key.T_HALF) || has.test(Key.NU_IN_CHANNEL));
    if (walled
        && settings.text(Parameter.WALL).equals("no-slip")
        && !varied.contains(Parameter.WALL)) {
      methods.say(
          "The walls took their velocity and pressure from the fluid"
              + methods.cite(Citation.ADAMI)
              + ".");
    }
    return methods;
  }

  /** The cell of these settings, after words such as "The conditions were". */
  public static Methods conditions(
      Methods methods, String lead, Settings settings, Collection<Parameter> varied) {
    String cell =
        Methods.values(
            settings,
            each ->
                !each.ofFluid()
                    && !varied.contains(each)
                    && each != Parameter.FLOW
                    && each != Parameter.SHEARED);
    boolean inABox = !varied.contains(Parameter.FLOW) && !Flow.of(settings).isEmpty();
    return cell.isEmpty()
        ? methods
        : methods.say(
            lead + ": " + (inABox ? cell.replace("gap d", "side of the box d") : cell) + ".");
  }

  private static String name(Flow flow) {
    return switch (flow) {
      case SHEAR -> "periodic shear (Kolmogorov flow)";
      case DIAGONAL -> "periodic shear at 45°";
      case MILL -> "a periodic four-roll mill";
      case CHANNEL -> "channel (Poiseuille) flow";
    };
  }
}
