package org.visco.numerics.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A loop in three parts, of which only the middle one is in single precision.
 *
 * @param inputs fills columns of floats; it must be done for all particles before the next starts
 * @param sums sums over the pairs, into more such columns
 * @param results computes the rest from those sums, and stores it
 */
public record MixedLoop(
    Map<Integer, Expr> inputs, Map<Integer, Expr> sums, Map<Integer, Expr> results) {

  public static MixedLoop of(Map<Integer, Expr> assignments, SingleColumns columns) {
    Narrowing narrowing = new Narrowing(columns);
    Map<Integer, Expr> sums = new TreeMap<>();
    Map<Expr, Expr> widened = new HashMap<>();
    for (Expr sum : Expr.sumsIn(assignments.values())) {
      Narrowing.Scaled term = narrowing.of(sum.args.get(0));
      int column = columns.ofSum(sums.size());
      sums.put(column, term.number().sum());
      widened.put(sum, Expr.own(column).times(term.unit()));
    }
    Map<Integer, Expr> results = new TreeMap<>();
    assignments.forEach(
        (column, value) ->
            results.put(column, value.replacing(node -> widened.getOrDefault(node, node))));
    return new MixedLoop(narrowing.inputs, sums, results);
  }

  /** The inputs that a formula in a pair needs, and the formula itself in some positive unit. */
  public static MixedLoop ofSign(Expr formula, SingleColumns columns) {
    Narrowing narrowing = new Narrowing(columns);
    Narrowing.Scaled value = narrowing.of(formula);
    return new MixedLoop(
        narrowing.inputs, Map.of(0, value.number().times(Math.signum(value.unit()))), Map.of());
  }
}
