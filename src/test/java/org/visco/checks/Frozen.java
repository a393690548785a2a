package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.Plays;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Resources;
import org.visco.engines.Engine;
import org.visco.estimate.Key;
import org.visco.input.Examples;
import org.visco.measure.Viscometer;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.scene.Scene;
import org.visco.sweep.ConditionFolder;

/**
 * Compares a wide range of results, to the last bit, with those on record: for changes that must
 * move none. With the argument {@code record} it writes the record instead.
 */
final class Frozen {
  private static final Path RECORD = Path.of("src/test/resources/reference/frozen.txt");

  private Frozen() {}

  public static void main(String[] args) {
    Map<String, Supplier<Object>> cases = new LinkedHashMap<>();
    conditions().forEach(words -> cases.put(words, () -> measure(words)));
    Examples.PATHS.stream()
        .filter(path -> path.startsWith("scenes/"))
        .forEach(path -> cases.put(path, () -> play(path.substring("scenes/".length()))));
    Stream.of(
            "lammps:",
            "lammps:dim=3 packing=face-centred",
            "lammps:scheme=lammps-taitwater gravity=1",
            "lammps:scheme=lammps-morris",
            "lammps:scheme=dpd",
            "pysph:scheme=pysph kernel=wendland",
            "pizza3:")
        .forEach(words -> cases.put(words, () -> export(words)));
    List<String> lines =
        cases.entrySet().parallelStream()
            .map(each -> each.getKey() + " | " + each.getValue().get())
            .toList();
    if (List.of(args).contains("record")) {
      Disk.write(RECORD, String.join("\n", lines) + "\n");
    }
    List<String> recorded = read(RECORD).lines().toList();
    Scorecard card = new Scorecard();
    lines.stream()
        .filter(line -> !card.judge(recorded.contains(line), "").isEmpty())
        .forEach(line -> System.out.println("differs: " + line));
    card.exit();
  }

  private static List<String> conditions() {
    List<String> conditions = new ArrayList<>();
    for (String scheme :
        List.of("lammps-smd", "lammps-taitwater", "lammps-morris", "pysph", "monaghan", "muller")) {
      for (String wall : List.of("no-slip", "frozen", "hertz")) {
        for (int dim = 2; dim <= 3; dim++) {
          conditions.add(
              "scheme=" + scheme + " wall=" + wall + " dim=" + dim + " d=1.2e-4 q1=8 U0=1e-4");
        }
      }
    }
    conditions.addAll(
        List.of(
            "d=1e-4 q1=2 U0=0.01 sheared=true strain=3",
            "scheme=lammps-taitwater d=1e-4 q1=2 U0=0.01 sheared=true strain=3 wall=frozen",
            "scheme=pysph kernel=wendland xsph=0.5 water=0.2 h=0.02 d=0.2 c0=10 q1=1 U0=0.5"
                + " sheared=true strain=1",
            "scheme=monaghan q2=2 d=2e-4 q1=10",
            "d=1.5e-3",
            "d=1e-4 q1=3 packing=random",
            "d=2e-4 packing=hexagonal gravity=0.1",
            "scheme=dpd precision=0.3 d=3 length=3 depth=3",
            "scheme=dpd dim=2 precision=0.3 d=4"));
    return conditions;
  }

  private static String measure(String words) {
    try {
      Map<Key, Double> values = new HashMap<>(Viscometer.read(settings(words), SCALAR).values());
      values.remove(Key.SECONDS);
      return values.get(Key.NU)
          + " "
          + ConditionFolder.key(settings(words))
          + " "
          + values.entrySet().stream().map(Object::toString).sorted().toList().hashCode();
    } catch (BadInputException | NoAnswerException e) {
      return e.getClass().getSimpleName();
    }
  }

  /** A few hundred steps. */
  private static String play(String name) {
    Scene scene = Plays.shipped(name, name.equals("tahini-3d") ? "h=0.0625" : "");
    Plays.Played played =
        Plays.play(scene.until(100 * scene.fluid().spacing() / scene.fluid().c0()), FAST);
    Particles particles = played.particles();
    return played.result().steps()
        + " steps "
        + Stream.of(Field.X, Field.Y, Field.VX, Field.DENSITY)
            .map(
                field ->
                    IntStream.range(0, particles.count())
                        .mapToObj(i -> particles.get(field, i))
                        .toList())
            .toList()
            .hashCode();
  }

  private static int export(String words) {
    String[] parts = words.split(":", -1);
    return Engine.exportNamed(parts[0])
        .files(card(settings(parts[1]), 1e-7))
        .toString()
        .replace(Resources.version(), "")
        .hashCode();
  }
}
