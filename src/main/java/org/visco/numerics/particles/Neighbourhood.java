package org.visco.numerics.particles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Diagonals;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.PairFilter;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.formula.Vec;

/**
 * Particles with their neighbour lists, and the threads that run loops over them.
 *
 * <p>Each particle sums over all its neighbours and writes only its own values. That is twice the
 * arithmetic of using each pair once, but needs no scatter and no lock, and the result does not
 * depend on the number of threads.
 */
public final class Neighbourhood implements AutoCloseable {
  /** Particles that share one {@link Diagonals}: the unit in which threads divide the work. */
  private static final int CHUNK = 128;

  /** Fewer particles than this do not pay for a thread. */
  private static final int PARTICLES_A_THREAD = 600;

  /** A block's cost apart from its pairs, in diagonals. */
  private static final int BLOCK_COST = 8;

  /** Once this share of the skin is used up, the lists are made again. */
  private static final double WORTH_FOLLOWING = 0.9;

  private final Particles particles;
  private final PairSearch search;
  private final Columns columns;
  private final int lanes;
  private final Runnable beforeListing;
  private final CellGrid grid;
  private final WorkerThreads workers;
  private final Diagonals[] chunks;
  private final DiagonalFinder[] finders;
  private final boolean[] blockHasWall;
  private final Stencil stencil = new Stencil();
  private final WorkerThreads.Job listing = this::list;

  /** Member m takes the chunks from {@code share[m]} up to {@code share[m + 1]}. */
  private final int[] share;

  private volatile boolean stale = true;
  private long listings;

  /**
   * @param scales if given, pairs are summed in single precision
   * @param variables loops read these afresh each time that they run
   */
  public Neighbourhood(
      Particles particles,
      PairSearch search,
      Optional<Scales> scales,
      Backend backend,
      int threads,
      double[] variables) {
    this.particles = particles;
    this.search = search;
    columns = new Columns(particles, search.box(), scales, backend, variables);
    lanes = columns.lanes;
    double distance = search.wallReach() + search.skin();
    PeriodicImages images = new PeriodicImages(search.box(), distance, columns.length());

    chunks = new Diagonals[(particles.count() + CHUNK - 1) / CHUNK];
    for (int c = 0; c < chunks.length; c++) {
      int size = Math.min(CHUNK, particles.count() - c * CHUNK);
      chunks[c] =
          new Diagonals(
              Particles.PAD + c * CHUNK,
              (size + lanes - 1) / lanes,
              images.shifts,
              images.singleShifts);
    }
    blockHasWall = new boolean[chunks.length * CHUNK / lanes];
    workers =
        new WorkerThreads(Math.max(1, Math.min(threads, particles.count() / PARTICLES_A_THREAD)));
    grid = new CellGrid(particles, search, columns.ofPairs == Precision.SINGLE, workers);
    Columns.Compiled<PairFilter> filter = columns.filter(excess(distance));
    beforeListing = first(filter);
    finders = new DiagonalFinder[workers.size()];
    Arrays.setAll(
        finders,
        m ->
            new DiagonalFinder(
                particles, grid, stencil, images, filter.main(), columns, search.wallPairs()));
    share = new int[workers.size() + 1];
    divideWork();
  }

  /** From the neighbour's image to the particle. */
  public static Vec separation(Box box) {
    return Vec.of(
        box.dim(),
        axis -> {
          Field x = Field.X.along(axis);
          Expr direct = x.own().minus(Expr.other(x.column()));
          return box.isPeriodic(axis) ? direct.minus(Expr.shift(axis)) : direct;
        });
  }

  /** Compiles a loop over all particles. */
  public Runnable compile(Assignments assignments) {
    Columns.Compiled<Columns.Sweep> loop = columns.loop(assignments.formulas());
    return both(first(loop), everywhere(loop.main()));
  }

  /** Compiles a loop that leaves fluid particles as they are, and so may skip most of them. */
  public Runnable compileForWalls(Assignments assignments) {
    Columns.Compiled<Columns.Sweep> loop = columns.loop(assignments.formulas());
    return both(
        first(loop),
        task(
            c -> {
              int from = 0;
              for (int block = 0; block <= chunks[c].blocks(); block++) {
                if (block == chunks[c].blocks() || !blockHasWall[c * CHUNK / lanes + block]) {
                  if (from < block) {
                    loop.main().run(chunks[c], from, block);
                  }
                  from = block + 1;
                }
              }
            }));
  }

  /**
   * Compiles a loop that moves the particles to {@code position}, and lists the neighbours again
   * whenever one of them has used up its half of the skin.
   */
  public Runnable compileMove(Assignments assignments, Vec position) {
    Vec moved =
        position.minus(Vec.of(search.box().dim(), axis -> Field.ANCHOR_X.along(axis).own()));
    Columns.Sweep loop =
        columns
            .loop(
                assignments.set(Field.X, position).set(Field.STRAYED, moved.dot(moved)).formulas())
            .main();
    Runnable move =
        task(
            c -> {
              loop.run(chunks[c], 0, chunks[c].blocks());
              checkSkin(chunks[c].first);
            });
    return () -> {
      move.run();
      if (stale && !followsTheCrowd()) {
        relist();
      }
      stale = false;
    };
  }

  /** Sorts the particles and lists their neighbours now. */
  public void relist() {
    grid.sort();
    for (int axis = 0; axis < search.box().dim(); axis++) {
      double[] x = particles.array(Field.X.along(axis));
      System.arraycopy(x, 0, particles.array(Field.ANCHOR_X.along(axis)), 0, x.length);
    }
    beforeListing.run();
    stencil.fit(grid, search.box().dim(), search.wallReach() + search.skin());
    workers.run(listing, share);
    divideWork();
    stale = false;
    listings++;
  }

  /** How often the neighbours have been listed. */
  public long listings() {
    return listings;
  }

  /** The precision in which pairs are summed. */
  public Precision precision() {
    return columns.ofPairs;
  }

  private Runnable first(Columns.Compiled<?> compiled) {
    return compiled.before().map(this::everywhere).orElse(() -> {});
  }

  private Runnable everywhere(Columns.Sweep sweep) {
    return task(c -> sweep.run(chunks[c], 0, chunks[c].blocks()));
  }

  private static Runnable both(Runnable first, Runnable second) {
    return () -> {
      first.run();
      second.run();
    };
  }

  private Runnable task(IntConsumer perChunk) {
    WorkerThreads.Job job = (member, c) -> perChunk.accept(c);
    return () -> workers.run(job, share);
  }

  private void checkSkin(int first) {
    double[] strayed = particles.array(Field.STRAYED);
    double allowed = search.skin() * search.skin() / 4;
    int end = Math.min(first + CHUNK, Particles.PAD + particles.count());
    for (int i = first; i < end; i++) {
      if (!(strayed[i] <= allowed)) {
        stale = true;
        return;
      }
    }
  }

  /**
   * What all particles have moved together uses up no skin. Moves the anchors by that, if it leaves
   * enough of the skin to be worth it.
   */
  private boolean followsTheCrowd() {
    int end = Particles.PAD + particles.count();
    double spread = 0;
    for (int axis = 0; axis < search.box().dim(); axis++) {
      double[] x = particles.array(Field.X.along(axis));
      double[] anchor = particles.array(Field.ANCHOR_X.along(axis));
      double least = x[Particles.PAD] - anchor[Particles.PAD];
      double most = least;
      for (int i = Particles.PAD; i < end; i++) {
        double moved = x[i] - anchor[i];
        least = moved >= least ? least : moved;
        most = moved <= most ? most : moved;
      }
      spread += (most - least) * (most - least);
      for (int i = Particles.PAD; i < end; i++) {
        anchor[i] += (least + most) / 2;
      }
    }
    return listings > 0 && Math.sqrt(spread) < WORTH_FOLLOWING * search.skin();
  }

  /** Negative for the pairs to list. */
  private Expr excess(double distance) {
    Vec apart = separation(search.box());
    double ofFluid = search.reach() + search.skin();
    Expr excess =
        apart
            .dot(apart)
            .minus(
                Expr.ifLess(
                    Expr.ZERO,
                    Field.FLUID.own(),
                    Expr.of(ofFluid * ofFluid),
                    Expr.of(distance * distance)));
    if (search.wallPairs()) {
      return excess;
    }
    Expr bothWalls =
        Expr.ONE.minus(Field.FLUID.own()).times(Expr.ONE.minus(Expr.other(Field.FLUID.column())));
    return excess.plus(bothWalls.times(2 * distance * distance));
  }

  private void list(int member, int c) {
    finders[member].fill(chunks[c]);
    Arrays.fill(blockHasWall, c * CHUNK / lanes, (c + 1) * CHUNK / lanes, false);
    for (int i = c * CHUNK; i < Math.min((c + 1) * CHUNK, particles.count()); i++) {
      if (!particles.isFluid(i)) {
        blockHasWall[i / lanes] = true;
      }
    }
  }

  /** Gives each member a stretch of chunks of about the same cost. */
  private void divideWork() {
    long total = 0;
    for (Diagonals chunk : chunks) {
      total += cost(chunk);
    }
    long sum = 0;
    int c = 0;
    for (int member = 1; member <= workers.size(); member++) {
      while (c < chunks.length && sum + cost(chunks[c]) / 2 <= total * member / workers.size()) {
        sum += cost(chunks[c++]);
      }
      share[member] = c;
    }
  }

  private static int cost(Diagonals chunk) {
    return chunk.starts[chunk.blocks()] + BLOCK_COST * chunk.blocks();
  }

  @Override
  public void close() {
    workers.close();
  }
}
