package org.visco.engines.deck;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;

/**
 * One fluid of a deck, which a reader fills in. The user's options are in it from the start, and
 * nothing replaces them. Beside the fluid's own parameters, {@code dt} is the deck's longest time
 * step, {@code U0} the highest speed that it prescribes, and {@code packing} how its particles
 * start.
 */
public final class DeckFluid {
  /** What is kept of a number, and of a length over the spacing, which has the noise of both. */
  private static final int DIGITS = 11;

  private static final int RATIO_DIGITS = 9;

  private final String name;
  private final Place place;
  private final DeckRequest request;
  private final Map<Parameter, Place> places = new EnumMap<>(Parameter.class);
  private final Map<Parameter, DoubleFunction<List<Edit>>> editors = new EnumMap<>(Parameter.class);
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final List<Drive> drives = new ArrayList<>();
  private Settings settings;
  private double viscosityUnit = 1;
  private int integrations = 1;
  private boolean foreign;
  private Confines confines = Confines.NONE;

  /**
   * A fluid of which only the options are known so far.
   *
   * @param place the line that makes it a fluid
   */
  public DeckFluid(String name, Place place, DeckRequest request) {
    this.name = name;
    this.place = place;
    this.request = request;
    settings = request.overrides();
  }

  public String name() {
    return name;
  }

  public Place place() {
    return place;
  }

  /** The line that gave a parameter, unless an option or a default did. */
  public Optional<Place> place(Parameter parameter) {
    return Optional.ofNullable(places.get(parameter));
  }

  public Settings settings() {
    return settings;
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Whether enough is known to measure it. */
  public boolean isComplete() {
    return findings.stream().noneMatch(finding -> finding.kind() == Finding.Kind.UNREAD);
  }

  public boolean isOverridden(Parameter parameter) {
    return request.overrides().has(parameter);
  }

  /** A number that was found or given so far. */
  public OptionalDouble known(Parameter parameter) {
    return settings.has(parameter)
        ? OptionalDouble.of(settings.number(parameter))
        : OptionalDouble.empty();
  }

  /** Records a value in SI, or a word. */
  public void set(Parameter parameter, Object value, Place where) {
    if (isOverridden(parameter)) {
      boolean same =
          value instanceof Double number
              ? Math.abs(number / settings.number(parameter) - 1) < 1e-6
              : String.valueOf(value).equals(settings.text(parameter));
      if (!same && parameter.ofFluid()) {
        foreign |= parameter == Parameter.SCHEME;
        note(
            where,
            "--"
                + parameter.key()
                + " replaces this line's "
                + (value instanceof Double number ? Text.number(number) : value)
                + ", so what is measured is not the deck's own fluid"
                + (parameter == Parameter.MU ? ". A target is given with --nu" : ""));
      }
      return;
    }
    try {
      // A change of units leaves noise in the last digits.
      Object clean =
          value instanceof Double number && Double.isFinite(number)
              ? Text.round(
                  number,
                  Parameter.SUPPORT == parameter || Parameter.CONTACT_RADIUS == parameter
                      ? RATIO_DIGITS
                      : DIGITS)
              : value;
      settings =
          settings.with(
              parameter,
              Settings.reference().with(parameter, clean).text(parameter),
              where.toString());
      places.put(parameter, where);
    } catch (BadInputException outOfRange) {
      lacks(parameter, where, String.valueOf(outOfRange.getMessage()));
    }
  }

  /** Says how the deck would have to change to give a parameter another value, in SI. */
  public void editable(Parameter parameter, DoubleFunction<List<Edit>> editor) {
    editors.put(parameter, editor);
  }

  /** The edits that give a parameter this value; none where the reader knows of no way. */
  public List<Edit> edits(Parameter parameter, double value) {
    return editors.getOrDefault(parameter, any -> List.of()).apply(value);
  }

  /** The deck does not settle a parameter, so the user must give it, and may have. */
  public void lacks(Parameter parameter, Place where, String why) {
    if (!isOverridden(parameter)) {
      add(new Finding(where, Finding.Kind.UNREAD, why + ". Give --" + parameter.key(), List.of()));
    }
  }

  /** Something acts on the viscosity that Visco has no part for. */
  public void cannotModel(Place where, String why) {
    add(
        request.ignores(where)
            ? Finding.note(
                where, why + ". It is left out, as --ignore asks, so the real viscosity may differ")
            : new Finding(
                where, Finding.Kind.UNREAD, why + ". " + request.offer(where), List.of()));
  }

  /**
   * Something that Visco does not know may act on it. It is measured all the same, but cannot pass.
   */
  public void unknown(Place where, String what) {
    add(request.unknown(where, what));
  }

  public void driven(Drive drive) {
    drives.add(drive);
  }

  public List<Drive> drives() {
    return List.copyOf(drives);
  }

  public void note(Place where, String message) {
    add(Finding.note(where, message));
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  /**
   * For a scheme in reduced units: what takes its viscosities to the deck's, in SI if it has units.
   */
  public void viscosityUnit(double unit) {
    viscosityUnit = unit;
  }

  public double viscosityUnit() {
    return viscosityUnit;
  }

  /**
   * How often each step moves the particles. Twice makes the fluid's own clock run twice as fast.
   */
  public void integrations(int count) {
    integrations = count;
  }

  public int integrations() {
    return integrations;
  }

  public void confines(Confines found) {
    confines = found;
  }

  public Confines confines() {
    return confines;
  }

  /**
   * Whether an option has given it another scheme than the deck's, whose lines then cannot be
   * mended for it.
   */
  public boolean isForeign() {
    return foreign;
  }
}
