package org.visco.numerics.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A formula in the values of a particle and one of its neighbours.
 *
 * <p>Physics is written once as formulas, and a {@link Backend} turns them into one fused loop.
 * Constants fold as a formula is built, so a term with a zero coefficient (or the z part of a 2D
 * run) costs nothing, and a formula of constants alone is simply a number. Equal subformulas are
 * computed once.
 */
public final class Expr {
  public static final Expr ZERO = of(0);
  public static final Expr ONE = of(1);

  enum Op {
    CONSTANT,
    VARIABLE,
    OWN,
    OTHER,
    SHIFT,
    ADD,
    SUB,
    MUL,
    DIV,
    FMA,
    SQRT,
    ABS,
    POW,
    ROUND,
    IF_LESS,
    SUM
  }

  /** How often a value changes. A product that the JIT can hoist is not fused into a later sum. */
  enum Scope {
    UNIFORM(0),
    PARTICLE(1),
    PAIR(2);

    /** How many loops deep the value changes. */
    final int depth;

    Scope(int depth) {
      this.depth = depth;
    }
  }

  final Op op;
  final List<Expr> args;
  final Scope scope;
  private final double number;
  private final int hash;

  private Expr(Op op, Scope scope, double number, Expr... args) {
    this.op = op;
    this.scope = scope;
    this.number = number;
    this.args = List.of(args);
    this.hash = (op.name().hashCode() * 31 + Double.hashCode(number)) * 31 + this.args.hashCode();
  }

  public static Expr of(double value) {
    return new Expr(Op.CONSTANT, Scope.UNIFORM, value);
  }

  /** A number that is the same for all particles and may change between runs of a loop. */
  public static Expr variable(int slot) {
    return new Expr(Op.VARIABLE, Scope.UNIFORM, slot);
  }

  /** The particle's own value in a column. */
  public static Expr own(int column) {
    return new Expr(Op.OWN, Scope.PARTICLE, column);
  }

  /** The neighbour's value in a column. */
  public static Expr other(int column) {
    return new Expr(Op.OTHER, Scope.PAIR, column);
  }

  /** How far the neighbour's periodic image lies from the neighbour itself, along an axis. */
  public static Expr shift(int axis) {
    return new Expr(Op.SHIFT, Scope.PAIR, axis);
  }

  /** {@code a < b ? then : otherwise}, without a branch. */
  public static Expr ifLess(Expr a, Expr b, Expr then, Expr otherwise) {
    if (a.isConstant() && b.isConstant()) {
      return a.number < b.number ? then : otherwise;
    }
    return then.equals(otherwise) ? then : node(Op.IF_LESS, a, b, then, otherwise);
  }

  /** The sum of this formula over all neighbours. It must be exactly zero beyond the cut-off. */
  public Expr sum() {
    return is(0) ? this : new Expr(Op.SUM, Scope.PARTICLE, 0, withoutFactor()).times(factor());
  }

  public Expr plus(Expr that) {
    if (isConstant() && that.isConstant()) {
      return of(number + that.number);
    }
    if (is(0) || that.is(0)) {
      return is(0) ? that : this;
    }
    if (that.op == Op.MUL && that.scope.depth >= scope.depth) {
      return node(Op.FMA, that.args.get(0), that.args.get(1), this);
    }
    if (op == Op.MUL && scope.depth >= that.scope.depth) {
      return node(Op.FMA, args.get(0), args.get(1), that);
    }
    return node(Op.ADD, this, that);
  }

  public Expr plus(double that) {
    return plus(of(that));
  }

  public Expr minus(Expr that) {
    if (isConstant() && that.isConstant()) {
      return of(number - that.number);
    }
    return that.is(0) ? this : node(Op.SUB, this, that);
  }

  public Expr minus(double that) {
    return minus(of(that));
  }

  /** Constant factors are gathered, so that a product of many costs one multiplication. */
  public Expr times(Expr that) {
    if (that.isConstant()) {
      return times(that.number);
    }
    if (isConstant()) {
      return that.times(number);
    }
    double factor = factor() * that.factor();
    return node(Op.MUL, withoutFactor(), that.withoutFactor()).times(factor);
  }

  public Expr times(double that) {
    if (isConstant() || that == 0) {
      return that == 0 ? ZERO : of(number * that);
    }
    double factor = factor() * that;
    return factor == 1 ? withoutFactor() : node(Op.MUL, withoutFactor(), of(factor));
  }

  /** Multiplies by the reciprocal, which all divisions by the same formula share. */
  public Expr over(Expr that) {
    return that.isConstant()
        ? times(1 / that.number)
        : times(node(Op.DIV, ONE, that.withoutFactor())).times(1 / that.factor());
  }

  public Expr squared() {
    return times(this);
  }

  public Expr sqrt() {
    return isConstant() ? of(Math.sqrt(number)) : node(Op.SQRT, this);
  }

  public Expr abs() {
    return isConstant() ? of(Math.abs(number)) : node(Op.ABS, this);
  }

  /** A power; small whole exponents become multiplications. */
  public Expr pow(double exponent) {
    if (isConstant() || exponent == 0) {
      return of(Math.pow(number, exponent));
    }
    if (exponent == 1) {
      return this;
    }
    if (exponent < 0 || exponent > 64 || exponent != Math.rint(exponent)) {
      return node(Op.POW, this, of(exponent));
    }
    return exponent % 2 == 0 ? pow(exponent / 2).squared() : pow(exponent - 1).times(this);
  }

  /** The nearest whole number, for values of up to some millions. */
  public Expr rounded() {
    return isConstant() ? of(Math.rint(number)) : node(Op.ROUND, this);
  }

  /** The larger of this and zero, exactly. */
  public Expr positivePart() {
    return isConstant() ? of(Math.max(number, 0)) : node(Op.ADD, this, abs()).times(0.5);
  }

  public Expr min(Expr that) {
    return ifLess(this, that, this, that);
  }

  public Expr max(Expr that) {
    return ifLess(that, this, this, that);
  }

  /**
   * exp(−this) for a value of zero or more, to 1e-9, from arithmetic alone so that every backend
   * gives the same bits: a Taylor polynomial of exp(−x/64), squared six times.
   */
  public Expr expOfNegative() {
    Expr x = min(of(40)).times(-1.0 / 64);
    Expr series = ONE;
    for (int k = 6; k >= 1; k--) {
      series = series.times(x).times(1.0 / k).plus(1);
    }
    return series.pow(64);
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** The number that a formula of constants has folded to. */
  public double value() {
    if (!isConstant()) {
      throw new IllegalStateException("not a constant: " + op);
    }
    return number;
  }

  /** The column, variable or axis that a leaf reads. */
  int index() {
    return (int) number;
  }

  /** The sums over neighbours that the formulas hold, each once. */
  public static List<Expr> sumsIn(Collection<Expr> formulas) {
    return FormulaWriter.inOrder(formulas).stream().filter(node -> node.op == Op.SUM).toList();
  }

  /** The same formula, with each outermost part that the function changes replaced. */
  Expr replacing(UnaryOperator<Expr> replacement) {
    Map<Expr, Expr> done = new HashMap<>();
    for (Expr part : FormulaWriter.inOrder(List.of(this))) {
      Expr changed = replacement.apply(part);
      boolean inside = changed.equals(part) && !part.args.isEmpty() && part.op != Op.SUM;
      done.put(
          part,
          inside ? node(part.op, part.args.stream().map(done::get).toArray(Expr[]::new)) : changed);
    }
    return Objects.requireNonNull(done.get(this));
  }

  private boolean is(double value) {
    return isConstant() && number == value;
  }

  boolean hasFactor() {
    return op == Op.MUL && args.get(1).isConstant();
  }

  double factor() {
    return hasFactor() ? args.get(1).number : 1;
  }

  Expr withoutFactor() {
    return hasFactor() ? args.get(0) : this;
  }

  static Expr node(Op op, Expr... args) {
    Scope scope = Scope.UNIFORM;
    for (Expr arg : args) {
      scope = arg.scope.depth > scope.depth ? arg.scope : scope;
    }
    return new Expr(op, scope, 0, args);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Expr that
            && hash == that.hash
            && op == that.op
            && Double.compare(number, that.number) == 0
            && args.equals(that.args));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
