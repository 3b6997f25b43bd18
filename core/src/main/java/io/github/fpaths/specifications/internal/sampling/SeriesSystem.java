package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The fewest series that the structure of a specification allows, each a constant or a sum of
 * shifted products of two others. They count by {@link Cores excess}, in units of {@link #step}.
 * Series 0 is the constant 1, and a term without a shift has only earlier series as factors.
 *
 * <p>For A = x + x·B·A and B = x + x·A·B, there is one more: S = 1 + y·S·S, with a step of 2.
 */
final class SeriesSystem {
  /** Merging is given up after so many terms in all its rounds. */
  private static final long MAX_MERGING = 20_000_000;

  private static final Comparator<Term> ORDER =
      Comparator.comparingInt(Term::shift)
          .thenComparingInt(Term::left)
          .thenComparingInt(Term::right);

  /** The product y^shift·left·right of two series. */
  record Term(int shift, int left, int right) {}

  /** A series is its constant if it has no terms. Those go with the number of times they occur. */
  record Equation(long constant, Map<Term, Integer> terms) {}

  final List<Equation> all = new ArrayList<>();

  /** The greatest common divisor of all excesses, or 1 if they are all 0. */
  final int step;

  private final NormalForm form;
  private final Cores cores;
  private final BudgetCheck budgetCheck;

  // A draft is a core that needs a series, before equal ones are merged. Draft 0 is the constant 1.
  private final IntArrayList nodes = IntArrayList.of(-1);
  private final int[] draftOfCore;
  private final List<List<Term>> drafts = new ArrayList<>(List.of(List.of()));
  private final int[] seriesOfDraft;

  /** For a well-founded specification whose root is live. */
  SeriesSystem(NormalForm form, Cores cores, BudgetCheck budgetCheck) {
    this.form = form;
    this.cores = cores;
    this.budgetCheck = budgetCheck;
    draftOfCore = new int[form.nodes().size()];
    draft(form.root());
    while (drafts.size() < nodes.size()) {
      drafts.add(expand(nodes.getInt(drafts.size())));
    }
    step =
        Math.max(
            1,
            drafts.stream()
                .flatMap(List::stream)
                .mapToInt(Term::shift)
                .reduce(0, ArithmeticUtils::gcd));
    int[] classes = merge();
    int[] numbers = new int[drafts.size()];
    seriesOfDraft = new int[drafts.size()];
    for (int draft : inOrder()) {
      boolean fresh = numbers[classes[draft]] == 0;
      if (fresh) {
        all.add(new Equation(0, Map.of()));
        numbers[classes[draft]] = all.size();
      }
      seriesOfDraft[draft] = numbers[classes[draft]] - 1;
    }
    for (int draft = 0; draft < drafts.size(); draft++) {
      all.set(seriesOfDraft[draft], equation(draft, seriesOfDraft));
    }
  }

  private int draft(int node) {
    int core = cores.of(node);
    if (draftOfCore[core] == 0 && !cores.isUnit(core)) {
      draftOfCore[core] = nodes.size();
      nodes.add(core);
    }
    return draftOfCore[core];
  }

  private List<Term> expand(int core) {
    budgetCheck.after(1);
    if (form.nodes().get(core) instanceof Union union) {
      return Arrays.stream(cores.liveOptions(core))
          .map(union.options()::get)
          .mapToObj(option -> term(option, cores.least(option) - cores.least(core)))
          .toList();
    }
    return form.nodes().get(core) instanceof Atom ? List.of() : List.of(term(core, 0));
  }

  private Term term(int node, int shift) {
    return form.nodes().get(cores.of(node)) instanceof Product product
        ? new Term(shift, draft(product.left()), draft(product.right()))
        : new Term(shift, draft(node), 0);
  }

  /** With each draft replaced by its name, and in an order that equal sums share. */
  private Equation equation(int draft, int[] names) {
    budgetCheck.after(1 + drafts.get(draft).size());
    Map<Term, Integer> terms = new TreeMap<>(ORDER);
    for (Term term : drafts.get(draft)) {
      int left = names[term.left];
      int right = names[term.right];
      terms.merge(
          new Term(term.shift / step, Math.max(left, right), Math.min(left, right)),
          1,
          Integer::sum);
    }
    long constant =
        draft == 0
            ? 1
            : form.nodes().get(nodes.getInt(draft)) instanceof Atom atom ? atom.colours() : 0;
    return new Equation(constant, terms);
  }

  /** The coarsest classes of drafts within which all equations read the same, by refinement. */
  private int[] merge() {
    long terms = drafts.stream().mapToLong(draft -> 1 + draft.size()).sum();
    int[] classes = new int[drafts.size()];
    int count = 1;
    for (long work = 0; work < MAX_MERGING; work += terms) {
      Map<Equation, Integer> numbers = new HashMap<>();
      int[] finer = new int[classes.length];
      for (int draft = 0; draft < finer.length; draft++) {
        finer[draft] = numbers.computeIfAbsent(equation(draft, classes), fresh -> numbers.size());
      }
      if (numbers.size() == count) {
        return finer;
      }
      count = numbers.size();
      classes = finer;
    }
    return IntStream.range(0, drafts.size()).toArray();
  }

  /**
   * Each draft after the factors of its terms without a shift. A cycle would not be well founded.
   */
  private int[] inOrder() {
    int[][] factors = new int[drafts.size()][];
    Arrays.setAll(
        factors,
        draft ->
            drafts.get(draft).stream()
                .filter(term -> term.shift == 0)
                .flatMapToInt(term -> IntStream.of(term.left, term.right))
                .toArray());
    return Graphs.postorder(factors);
  }

  /** The series of the root, of a factor of a core, or of an option whose core is no product. */
  int series(int node) {
    return seriesOfDraft[draftOfCore[cores.of(node)]];
  }

  /** Those of a core that has a series: one for each live option of a union, in order. */
  List<Term> terms(int core) {
    return expand(core).stream()
        .map(
            term ->
                new Term(term.shift / step, seriesOfDraft[term.left], seriesOfDraft[term.right]))
        .toList();
  }
}
