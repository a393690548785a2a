package org.visco.measure.flow;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/** The forced flows. */
public enum Flow {
  SHEAR(
      "periodic shear (Kolmogorov flow)",
      "Shear along the box's side (Kolmogorov flow)",
      Key.NU_IN_SHEAR,
      Key.NU_IN_SHEAR_UNCERTAINTY),
  DIAGONAL(
      "periodic shear at 45°",
      "Shear along the box's diagonal",
      Key.NU_IN_DIAGONAL,
      Key.NU_IN_DIAGONAL_UNCERTAINTY),
  MILL(
      "a periodic four-roll mill",
      "A four-roll mill, which stretches the fluid between its rolls",
      Key.NU_IN_MILL,
      Key.NU_IN_MILL_UNCERTAINTY),
  CHANNEL(
      "channel (Poiseuille) flow",
      "Flow along a channel (Poiseuille flow)",
      Key.NU_IN_CHANNEL,
      Key.NU_IN_CHANNEL_UNCERTAINTY);

  /** Those without walls. */
  public static final List<Flow> PERIODIC = List.of(SHEAR, DIAGONAL, MILL);

  private final String inMethods;
  private final String description;
  private final Key key;
  private final Key uncertainty;

  Flow(String inMethods, String description, Key key, Key uncertainty) {
    this.inMethods = inMethods;
    this.description = description;
    this.key = key;
    this.uncertainty = uncertainty;
  }

  /** The words after {@code --flow} that ask for any of them. */
  public static List<String> words() {
    return Stream.concat(Stream.of(values()).map(Text::word), Stream.of("all")).toList();
  }

  /** The flows that the settings ask for; none for another experiment. */
  public static List<Flow> of(Settings settings) {
    String word = settings.text(Parameter.FLOW);
    return Stream.of(values())
        .filter(flow -> word.equals("all") || Text.word(flow).equals(word))
        .toList();
  }

  /** The viscosities of the flows that a reading holds. */
  public static Map<Flow, Double> in(Reading reading) {
    Map<Flow, Double> found = new EnumMap<>(Flow.class);
    Stream.of(values()).forEach(flow -> reading.get(flow.key).ifPresent(nu -> found.put(flow, nu)));
    return found;
  }

  String inMethods() {
    return inMethods;
  }

  public String description() {
    return description;
  }

  public Key key() {
    return key;
  }

  public Key uncertainty() {
    return uncertainty;
  }
}
