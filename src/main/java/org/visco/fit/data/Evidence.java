package org.visco.fit.data;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.visco.base.Text;

/**
 * All that the files say of each fact. A fact is known only where its sources agree, so neither the
 * first nor the last of them wins in silence.
 */
public final class Evidence {
  /**
   * What one file says of a fact.
   *
   * @param doubt why the file cannot tell; empty if it can
   */
  public record Claim(double value, String file, String doubt) {
    public static Claim of(double value, String file) {
      return new Claim(value, file, "");
    }

    public static Claim unknown(String file, String doubt) {
      return new Claim(Double.NaN, file, doubt);
    }
  }

  private final Map<Fact, Set<Claim>> claims = new EnumMap<>(Fact.class);

  public void add(Fact fact, Claim claim) {
    claims.computeIfAbsent(fact, key -> new LinkedHashSet<>()).add(claim);
  }

  /** Whether any file speaks of it, even if it cannot tell its size. */
  public boolean mentions(Fact fact) {
    return claims.containsKey(fact);
  }

  /** The mean of the claims, under the first one's file. Empty if there is none, or a dispute. */
  public Optional<Claim> agreed(Fact fact) {
    Set<Claim> all = claims.getOrDefault(fact, Set.of());
    return all.stream()
        .findFirst()
        .filter(first -> dispute(fact).isEmpty())
        .map(
            first ->
                Claim.of(
                    first.value
                        + all.stream()
                            .mapToDouble(each -> each.value - first.value)
                            .average()
                            .orElseThrow(),
                    first.file));
  }

  /** Why the claims do not settle it, as a sentence. */
  public Optional<String> dispute(Fact fact) {
    return claims.getOrDefault(fact, Set.of()).stream()
        .filter(claim -> !claim.doubt.isEmpty())
        .findFirst()
        .map(claim -> "In " + claim.file + ", " + claim.doubt)
        .or(() -> difference(fact));
  }

  /** Two values that cannot both be right, as a sentence. */
  public Optional<String> difference(Fact fact) {
    List<Claim> sorted =
        claims.getOrDefault(fact, Set.of()).stream()
            .filter(claim -> claim.doubt.isEmpty())
            .sorted(Comparator.comparingDouble(Claim::value))
            .toList();
    if (sorted.isEmpty() || fact.isSame(sorted.get(0).value, sorted.get(sorted.size() - 1).value)) {
      return Optional.empty();
    }
    Claim low = sorted.get(0);
    Claim high = sorted.get(sorted.size() - 1);
    String values = " is " + Text.number(low.value) + " and " + Text.number(high.value);
    return Optional.of(
        low.file.equals(high.file)
            ? "In " + low.file + ", the " + fact.words() + values + " in different parts of the run"
            : "The "
                + fact.words()
                + values
                + " in "
                + low.file
                + " and "
                + high.file
                + ". If they are different runs, fit each on its own");
  }
}
