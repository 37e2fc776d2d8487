package org.prumo.solver.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.bar.Span;
import org.prumo.sparse.api.Eigenpair;
import org.prumo.sparse.api.Factor;
import org.prumo.sparse.api.NotPositiveDefiniteException;
import org.prumo.sparse.api.SymmetricMatrix;

/** A factorised stiffness, which solves loadings. */
public final class Statics {
  private static final int LOADINGS_AT_ONCE = 24;
  private static final int MOST_PASSES = 4;
  private static final int BARS_WORTH_THREADS = 2000;

  /** The arrays of joint values that a loading needs while it is being solved. */
  private static final int WORKING_ARRAYS = 5;

  /** Past this many lost digits, fewer than five can be relied on. */
  private static final double DOUBTFUL = 11;

  private static final int LANCZOS_VECTORS = 40;
  private static final int VECTORS_FOR_A_MODE = 6;

  private final Stiffness stiffness;
  private final Layout layout;
  private final Factor factor;
  private final List<String> doubts;

  private Statics(Stiffness stiffness, Factor factor, List<String> doubts) {
    this.stiffness = stiffness;
    this.factor = factor;
    this.doubts = doubts;
    layout = stiffness.layout();
  }

  /** Factorises a frame in first order, and refuses it if it is a mechanism. */
  public static Statics firstOrder(Layout layout) {
    Stiffness stiffness = Stiffness.firstOrder(layout);
    SymmetricMatrix matrix = stiffness.matrix();
    Factor factor;
    try {
      factor = layout.factorise(matrix);
    } catch (NotPositiveDefiniteException singular) {
      Mechanisms.refuseIfMechanism(layout);
      throw tooUnequal(layout, singular.unknown());
    }
    layout.progress().report("Looking for mechanisms");
    SoftestMode softest = new SoftestMode(matrix, factor, Mechanisms.weights(stiffness), 2);
    if (softest.stiffness() > Mechanisms.BEYOND_DOUBT) {
      return new Statics(stiffness, factor, List.of());
    }
    Mechanisms.refuseIfMechanism(layout);
    return new Statics(stiffness, factor, doubts(layout, factor));
  }

  private static List<String> doubts(Layout layout, Factor factor) {
    if (factor.digitsLost() < DOUBTFUL) {
      return List.of();
    }
    return List.of(
        "Rounding may have cost "
            + Math.round(factor.digitsLost())
            + " of 16 digits, most of all at "
            + layout.describe(layout.freedoms().freedomOf(factor.worstUnknown()))
            + ". Look there for very unequal stiffnesses, a very short member or a near"
            + " mechanism.");
  }

  private static UnstableException tooUnequal(Layout layout, int unknown) {
    return new UnstableException(
        "The structure cannot be solved: what holds "
            + layout.describe(layout.freedoms().freedomOf(unknown))
            + " is so much softer than its neighbours that rounding loses it. Use a rigid link"
            + " for a very stiff or very short member, cut members into fewer parts, or stiffen"
            + " what is soft.",
        List.of());
  }

  /**
   * Factorises the same frame under some axial forces.
   *
   * @throws UnstableException if they are past the critical load; the message gives their name
   */
  public Statics under(Prestress prestress, String name) {
    Stiffness softened = prestress.stiffness();
    String buckles = "Under " + name + " the structure is past its critical load: ";
    Optional<Span> buckled = softened.buckledBar();
    if (buckled.isPresent()) {
      throw new UnstableException(
          buckles + buckled.get().bar().name() + " buckles between its joints.", List.of());
    }
    try {
      Factor softer = layout.factorise(softened.matrix());
      return new Statics(softened, softer, doubts(layout, softer));
    } catch (NotPositiveDefiniteException indefinite) {
      Motion motion = new Motion(layout, layout.freedoms().motions(indefinite.mode()));
      throw motion.refusal(buckles + "it buckles, and " + motion.describe() + ".");
    }
  }

  /** The lowest positive λ, and the motions, for which the stiffness is λ times another matrix. */
  public List<Eigenpair> lowestEigenpairs(SymmetricMatrix other, int count, String sought) {
    int wanted = Math.min(count, layout.freedoms().unknowns());
    if (wanted == 0) {
      return List.of();
    }
    double vectors = LANCZOS_VECTORS + (double) VECTORS_FOR_A_MODE * wanted;
    Heap.require(
        layout.factorBytes() + vectors * Double.BYTES * layout.freedoms().count(),
        "Finding " + sought);
    try {
      return factor.lowestEigenpairs(other, wanted, layout.work("Finding " + sought));
    } catch (ArithmeticException unproven) {
      throw new UnstableException(
          "The search for " + sought + " did not converge: " + unproven.getMessage(), List.of());
    }
  }

  public Stiffness stiffness() {
    return stiffness;
  }

  /** Warnings that go with every solution. */
  public List<String> doubts() {
    return doubts;
  }

  public Layout layout() {
    return layout;
  }

  public Solution solve(Loading loading) {
    return solve(List.of(loading)).get(0);
  }

  /** The solution of each loading. */
  public List<Solution> solve(List<Loading> loadings) {
    int working = WORKING_ARRAYS * Math.min(loadings.size(), LOADINGS_AT_ONCE);
    Heap.require(
        (double) Double.BYTES * layout.freedoms().count() * ((double) loadings.size() + working),
        "Solving " + loadings.size() + " loadings");
    List<Solution> solutions = new ArrayList<>();
    for (int from = 0; from < loadings.size(); from += LOADINGS_AT_ONCE) {
      List<Loading> block =
          loadings.subList(from, Math.min(loadings.size(), from + LOADINGS_AT_ONCE));
      List<Trial> trials =
          block.stream().map(one -> new Trial(stiffness, new Actions(one, stiffness))).toList();
      balance(trials, "Solving " + block.get(0).name());
      for (int i = 0; i < block.size(); i++) {
        List<String> warnings = new ArrayList<>(IdleLoads.in(block.get(i), layout));
        warnings.addAll(doubts);
        solutions.add(trials.get(i).finish(warnings));
      }
    }
    return solutions;
  }

  /** Solves, and solves again for whatever rounding has left unbalanced. */
  private void balance(List<Trial> all, String doing) {
    List<Trial> open = all;
    for (int pass = 0; pass < MOST_PASSES && !open.isEmpty(); pass++) {
      List<Trial> trials = open;
      layout.progress().report(doing);
      double[][] loads = trials.stream().map(Trial::unbalanced).toArray(double[][]::new);
      double[][] moves = factor.solve(loads, layout.work(doing));
      IntStream each = IntStream.range(0, moves.length);
      (layout.spans().size() < BARS_WORTH_THREADS ? each : each.parallel())
          .forEach(i -> trials.get(i).move(moves[i]));
      open = trials.stream().filter(trial -> !trial.isBalanced()).toList();
    }
  }
}
