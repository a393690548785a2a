package org.visco.numerics.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visco.numerics.formula.Expr.Op;

/**
 * Rewrites the terms of sums for single precision.
 *
 * <p>Whatever depends on one particle alone is computed in double precision, and rounded once into
 * a column of floats. In SI units, a kernel's powers of length would leave the range of floats. So
 * each value is held as a number near 1 times a unit, and the units are multiplied out here.
 */
final class Narrowing {
  /** A constant that keeps a divisor off zero must not itself be rounded to zero. */
  private static final double LEAST_CONSTANT = 1e-18;

  /** A sum keeps the unit of its first term, unless the second's is this much larger. */
  private static final double LOPSIDED = 1e9;

  /** Units that differ by less than this differ by rounding. */
  private static final double SAME = 1e-12;

  /** Adding this and taking it off makes zeros of the tiniest numbers, which are slow as floats. */
  private static final double FLUSH = 0x1p-20;

  /** A value that is {@code number × unit}. */
  record Scaled(Expr number, double unit) {}

  /** The columns of floats that the rewritten terms read, and what to fill them with. */
  final Map<Integer, Expr> inputs = new LinkedHashMap<>();

  private final SingleColumns columns;
  private final Map<Expr, Scaled> known = new HashMap<>();
  private final Map<Expr, Integer> sides = new HashMap<>();

  Narrowing(SingleColumns columns) {
    this.columns = columns;
  }

  Scaled of(Expr term) {
    Scaled result = known.get(term);
    if (result == null) {
      result = rewrite(term);
      known.put(term, result);
    }
    return result;
  }

  private Scaled rewrite(Expr term) {
    if (term.isConstant()) {
      return new Scaled(Expr.ONE, term.value());
    }
    if (term.hasFactor()) {
      Scaled rest = of(term.withoutFactor());
      return new Scaled(rest.number, rest.unit * term.factor());
    }
    if (sides(term) == 1 || sides(term) == 2) {
      return ofOneParticle(term);
    }
    List<Expr> args = term.args;
    if (isSeparation(term)) {
      int column = args.get(0).index();
      int single = columns.ofPosition(column);
      fill(single, args.get(0).minus(columns.centre(column)), columns.length());
      return new Scaled(Expr.own(single).minus(Expr.other(single)), columns.length());
    }
    return switch (term.op) {
      case VARIABLE -> new Scaled(term, 1);
      case SHIFT -> new Scaled(term, columns.length());
      case ADD -> add(of(args.get(0)), of(args.get(1)), 1);
      case SUB -> add(of(args.get(0)), of(args.get(1)), -1);
      case MUL -> multiply(of(args.get(0)), of(args.get(1)));
      case FMA -> add(of(args.get(2)), of(Expr.node(Op.MUL, args.get(0), args.get(1))), 1);
      case DIV -> inverse(of(args.get(1)));
      case ABS -> new Scaled(of(args.get(0)).number.abs(), Math.abs(of(args.get(0)).unit));
      case SQRT -> root(of(args.get(0)));
      case POW -> new Scaled(in(1, of(args.get(0))).pow(args.get(1).value()), 1);
      case ROUND -> new Scaled(in(1, of(args.get(0))).rounded(), 1);
      case IF_LESS -> choose(args.stream().map(this::of).toList());
      default -> throw new IllegalArgumentException("a sum inside a sum needs a loop of its own");
    };
  }

  private boolean isSeparation(Expr term) {
    return term.op == Op.SUB
        && term.args.get(0).op == Op.OWN
        && columns.isPosition(term.args.get(0).index())
        && term.args.get(1).equals(Expr.other(term.args.get(0).index()));
  }

  /** 1 for a formula in the particle alone, 2 in the neighbour alone, 3 in both, 0 in neither. */
  private int sides(Expr term) {
    Integer result = sides.get(term);
    if (result == null) {
      result =
          switch (term.op) {
            case OWN -> 1;
            case OTHER -> 2;
            case SHIFT, SUM -> 3;
            default -> term.args.stream().mapToInt(this::sides).reduce(0, (a, b) -> a | b);
          };
      sides.put(term, result);
    }
    return result;
  }

  private Scaled ofOneParticle(Expr term) {
    Expr own = term.replacing(node -> node.op == Op.OTHER ? Expr.own(node.index()) : node);
    int single = columns.ofValue(own);
    double unit = size(own);
    fill(single, own, unit);
    return new Scaled(sides(term) == 1 ? Expr.own(single) : Expr.other(single), unit);
  }

  private void fill(int single, Expr value, double unit) {
    Expr scaled = Expr.node(Op.FMA, value, Expr.of(1 / unit), Expr.of(FLUSH));
    inputs.put(single, scaled.minus(FLUSH));
  }

  /** How large a formula in one particle is, to some orders of magnitude. */
  private double size(Expr term) {
    double[] of = term.args.stream().mapToDouble(this::size).toArray();
    double size =
        switch (term.op) {
          case CONSTANT -> Math.abs(term.value());
          case OWN -> columns.size(term.index());
          case ADD, SUB -> Math.max(of[0], of[1]);
          case MUL -> of[0] * of[1];
          case FMA -> Math.max(of[0] * of[1], of[2]);
          case DIV -> of[0] / of[1];
          case SQRT -> Math.sqrt(of[0]);
          case POW -> Math.pow(of[0], term.args.get(1).value());
          case ABS, ROUND -> of[0];
          case IF_LESS -> Math.max(of[2], of[3]);
          default -> 1;
        };
    return size > 0 || term.isConstant() ? size : 1;
  }

  private static Scaled multiply(Scaled a, Scaled b) {
    return new Scaled(a.number.times(b.number), a.unit * b.unit);
  }

  private static Scaled inverse(Scaled a) {
    return new Scaled(Expr.ONE.over(a.number), 1 / a.unit);
  }

  private static Scaled root(Scaled a) {
    return new Scaled(in(Math.abs(a.unit), a).sqrt(), Math.sqrt(Math.abs(a.unit)));
  }

  private static Scaled add(Scaled a, Scaled b, int sign) {
    double unit = common(a, b);
    Expr first = in(unit, a);
    Expr opposite = in(-sign * unit, b);
    boolean subtracts = !opposite.isConstant() && opposite.equals(b.number);
    return new Scaled(subtracts ? first.minus(opposite) : first.plus(in(sign * unit, b)), unit);
  }

  private static Scaled choose(List<Scaled> args) {
    double compared = Math.abs(common(args.get(0), args.get(1)));
    double unit = common(args.get(2), args.get(3));
    return new Scaled(
        Expr.ifLess(
            in(compared, args.get(0)),
            in(compared, args.get(1)),
            in(unit, args.get(2)),
            in(unit, args.get(3))),
        unit);
  }

  /**
   * The unit for two values. Between two terms it is nearly always the first's, so that runs which
   * differ only in their numbers share one loop.
   */
  private static double common(Scaled a, Scaled b) {
    double margin = a.number.isConstant() || b.number.isConstant() ? 1 : LOPSIDED;
    return Math.abs(b.unit) > margin * Math.abs(a.unit) ? b.unit : a.unit;
  }

  /** The number that a value is in a unit. */
  private static Expr in(double unit, Scaled value) {
    double ratio = value.unit / unit;
    if (value.number.isConstant() && ratio != 0 && Math.abs(ratio) < LEAST_CONSTANT) {
      return value.number.times(Math.copySign(LEAST_CONSTANT, ratio));
    }
    if (Math.abs(ratio - 1) < SAME) {
      return value.number;
    }
    // The components of a vector share their second factor, so it is scaled once for them all.
    List<Expr> factors = value.number.args;
    return value.number.op == Op.MUL && !value.number.hasFactor()
        ? Expr.node(Op.MUL, factors.get(0), factors.get(1).times(ratio))
        : value.number.times(ratio);
  }
}
