package io.github.fpaths.report;

import io.github.fpaths.Budget;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.classes.Query;
import io.github.fpaths.families.Families;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.figures.Figures;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.paths.PathClass;
import io.github.fpaths.paths.ShortPatterns;
import io.github.fpaths.paths.definition.Mirror;
import io.github.fpaths.paths.definition.PathDefinition;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.proofs.BijectionSearch;
import io.github.fpaths.proofs.EquationProof;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.proofs.internal.prose.DefinitionProse;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Other classes with the same counts: by symmetry, by a bijection, by an equation, or so far as was
 * counted.
 */
final class EquinumerousPart {
  private static final int MAX_CLASSES = 8;
  private static final int MAX_PATH_CLASSES = 4;
  private static final int MAX_BIJECTIONS = 3;
  private static final int EXAMPLE_SIZE = 9;

  /** In characters. A longer proof is for a machine to read. */
  private static final int LONGEST_PROOF = 10_000;

  /** Counts are compared up to each of these sizes in turn. */
  private static final List<Integer> SIZES = List.of(8, 11, 15);

  private static final String COMPARING = "the search for classes with the same counts";
  private static final String PROVING = "the search for bijections";
  private static final String SOLVING = "the search for the equations of other classes";

  private final CombinatorialClass<?> set;
  private final List<BigInteger> counts;
  private final int compared;
  private final List<CombinatorialClass<?>> unproved = new ArrayList<>();
  private final List<CombinatorialClass<?>> sameEquation = new ArrayList<>();
  private final List<Consumer<Page>> bijections = new ArrayList<>();

  private final List<String> checkedImages = new ArrayList<>();
  private final List<String> otherImages = new ArrayList<>();

  /** Whether more classes have the same counts than are named. */
  private boolean more;

  private EquinumerousPart(CombinatorialClass<?> set, List<BigInteger> counts) {
    this.set = set;
    this.counts = counts;
    compared = Math.min(counts.size() - 1, SIZES.get(SIZES.size() - 1));
  }

  static Part of(
      CombinatorialClass<?> set,
      List<BigInteger> counts,
      Optional<AlgebraicEquation> equation,
      Schedule time) {
    EquinumerousPart part = new EquinumerousPart(set, counts);
    PatternFamily.basisOf(set).ifPresent(basis -> part.mirror(basis, time));
    if (part.compared >= SIZES.get(0)) {
      time.share(0.4).attempt(COMPARING, part::search).ifPresent(more -> part.more = more);
    }
    part.biject(time.share(equation.isPresent() ? 0.6 : 1));
    equation.ifPresent(own -> part.solve(own, time));

    String ending =
        part.ending(time)
            + time.interruption(PROVING, SOLVING).map(sentences -> " " + sentences).orElse("");
    return new Part(Part.Topic.EQUINUMEROUS, page -> part.write(ending, page));
  }

  private void mirror(Basis<?> basis, Schedule time) {
    for (Basis<?> image : basis.mirrorImages()) {
      boolean checked =
          time.attempt(
                  "the check of symmetries",
                  budget ->
                      Symmetry.between(basis.className(), image.className(), BudgetCheck.of(budget))
                          != null)
              .orElse(false);
      (checked ? checkedImages : otherImages).add("`" + image.className() + "`");
    }
  }

  /** Says where classes were sought, and how that ended. */
  private String ending(Schedule time) {
    if (compared < SIZES.get(0)) {
      return "No other class was compared with this one: that needs the counts up to size "
          + SIZES.get(0)
          + ", and they were taken only up to size "
          + compared
          + ".";
    }
    boolean none = unproved.isEmpty() && sameEquation.isEmpty() && bijections.isEmpty();
    return time.interruption(COMPARING)
        .orElse(
            "Classes with the same counts were sought among those that avoid "
                + Candidates.RANGE
                + ". They were also sought among "
                + ShortPatterns.RANGE
                + "."
                + (more
                    ? " Only the first "
                        + MAX_CLASSES
                        + " classes of sequences, and the first "
                        + MAX_PATH_CLASSES
                        + " of paths, were taken."
                    : none
                        ? " No other was found."
                        : " Of those that are mirror images, or have the same members of size "
                            + Candidates.SIZE
                            + ", one is named."));
  }

  /** Says whether it stopped for having enough. */
  private boolean search(Budget budget) {
    BigInteger count = counts.get(Candidates.SIZE);
    boolean morePaths = take(Candidates.paths(set, count, budget), MAX_PATH_CLASSES, budget);
    return take(Candidates.of(set, count, budget).stream(), MAX_CLASSES, budget) || morePaths;
  }

  /** Takes so many that agree, and says whether there is another. */
  private boolean take(
      Stream<? extends CombinatorialClass<?>> candidates, int most, Budget budget) {
    int full = unproved.size() + most;
    for (Iterator<? extends CombinatorialClass<?>> rest = candidates.iterator(); rest.hasNext(); ) {
      CombinatorialClass<?> other = rest.next();
      if (!(set instanceof Family && other instanceof Family) && agrees(other, budget)) {
        if (unproved.size() == full) {
          return true;
        }
        unproved.add(other);
      }
    }
    return false;
  }

  private boolean agrees(CombinatorialClass<?> other, Budget budget) {
    for (int size : SIZES) {
      int last = Math.min(size, compared);
      List<BigInteger> theirs = new ArrayList<>();
      other.count(0, last, Query.all(), budget, at -> theirs.add(at.total()));
      if (!theirs.equals(counts.subList(0, last + 1))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Each search may take half of what is left, so that a quick one after a slow one has its turn.
   */
  private void biject(Schedule time) {
    // Only between sequences can trees match, which may keep statistics too.
    unproved.sort(Comparator.comparing(PathClass.class::isInstance));
    for (CombinatorialClass<?> other : List.copyOf(unproved)) {
      if (bijections.size() < MAX_BIJECTIONS) {
        time.share(unproved.indexOf(other) + 1 == unproved.size() ? 1 : 0.45)
            .attempt(PROVING, budget -> BijectionSearch.of(set, other, List.of(), 0, budget))
            .flatMap(BijectionSearch::bijection)
            .ifPresent(
                bijection -> {
                  unproved.remove(other);
                  bijections.add(describe(bijection, time));
                });
      }
    }
  }

  private void solve(AlgebraicEquation own, Schedule time) {
    for (CombinatorialClass<?> other : List.copyOf(unproved)) {
      EquationProof proof =
          EquationProof.of(
              other,
              time.share(unproved.indexOf(other) + 1 == unproved.size() ? 1 : 0.45).budget());
      if (proof.equation().isPresent()) {
        // Another equation refutes the conjecture.
        unproved.remove(other);
        proof.equation().filter(own::equals).ifPresent(same -> sameEquation.add(other));
      } else if (proof.ranOutOfTime()) {
        time.ranOut(SOLVING);
      }
    }
  }

  private <S extends Value, T extends Value> Consumer<Page> describe(
      Bijection<S, T> bijection, Schedule time) {
    Optional<S> example = example(bijection.source(), time);
    List<String> kept =
        bijection.keptStatistics().stream()
            .map(pair -> "`" + pair.getKey() + "` to `" + pair.getValue() + "`")
            .toList();
    String words =
        "There is a bijection that keeps the size, from this class to "
            + named(bijection.target())
            + "."
            + example
                .map(
                    member ->
                        " For example, it maps "
                            + String.join(
                                " to ", MembersPart.spelt(List.of(member, bijection.apply(member))))
                            + ".")
                .orElse("");
    String title = "the bijection to `" + bijection.target().title() + "`";
    return page -> {
      page.statement(Status.PROVED, Status.CHECKED, words);
      if (!kept.isEmpty()) {
        page.statement(
            Status.PROVED,
            Status.CHECKED,
            "On nonempty members that bijection takes " + Text.listed(kept) + ".");
      }
      if (bijection.toString().length() <= LONGEST_PROOF) {
        page.supplement(title, bijection);
      } else {
        page.paragraph("The command `fpaths biject` prints " + title + ", with its proof.");
      }
    };
  }

  private <S extends Value> Optional<S> example(CombinatorialClass<S> source, Schedule time) {
    int size = MembersPart.inhabited(counts, EXAMPLE_SIZE);
    return time.attempt(
            "the choice of an example",
            budget -> source.samples(size, Map.of(), new Random(1), budget).findFirst())
        .flatMap(member -> member);
  }

  private static String named(CombinatorialClass<?> other) {
    if (other instanceof PathClass paths) {
      return "`" + paths.title() + "` (" + paths.caption() + ")";
    }
    Basis<?> basis = PatternFamily.basisOf(other).orElseThrow();
    return "`"
        + other.title()
        + "` ("
        + (basis.patterns().isEmpty() ? "all " : "")
        + basis.kind().plural()
        + ")";
  }

  private void write(String ending, Page page) {
    symmetries(Status.PROVED, Status.CHECKED + ", by symmetry", checkedImages, page);
    symmetries(Status.DERIVED, "by symmetry", otherImages, page);
    if (set instanceof PathClass own) {
      mirror(own.paths(), page);
    }
    if (set instanceof Family) {
      families(page);
    }
    bijections.forEach(bijection -> bijection.accept(page));
    if (!sameEquation.isEmpty()) {
      page.statement(Status.PROVED, Status.CHECKED + ", by their equations", same(sameEquation));
    }
    if (!unproved.isEmpty()) {
      page.statement(Status.CONJECTURED, "from the counts up to size " + compared, same(unproved));
    }
    page.paragraph(ending);
  }

  private static String same(List<CombinatorialClass<?>> others) {
    return "At every size, this class has as many members as "
        + (others.size() > 1 ? "each of " : "")
        + Text.listed(others.stream().map(EquinumerousPart::named).toList())
        + ".";
  }

  private static void symmetries(Status status, String grounds, List<String> images, Page page) {
    if (!images.isEmpty()) {
      page.statement(
          status,
          grounds,
          "Reflections and rotations of the plots map this class onto "
              + Text.listed(images)
              + ".");
    }
  }

  private static void mirror(PathDefinition paths, Page page) {
    Mirror.of(paths)
        .filter(image -> !Set.copyOf(image.patterns()).equals(Set.copyOf(paths.patterns())))
        .ifPresent(
            image ->
                page.statement(
                    Status.DERIVED,
                    "by symmetry",
                    "Reading each path from right to left maps this class onto `"
                        + image.name()
                        + "`."));
  }

  private static void families(Page page) {
    page.statement(
        Status.PROVED,
        "by Huh, Kim, Seo and Shin",
        "This is one of the seven families of their paper, Bijections on pattern avoiding inversion"
            + " sequences and related objects. The F-paths of length $n$ are in bijection with each"
            + " of these:");
    page.items(
        Families.all().stream()
            .skip(1)
            .map(
                one ->
                    "`"
                        + one.title()
                        + "` at size $"
                        + (one.sizeOffset() == 0 ? "n" : "n + 1")
                        + "$: "
                        + DefinitionProse.comparisons(one.definition())
                        + ".")
            .toList());
    page.figure(
        List.of(
            Figures.ofImages(Families.FPATH.sample(EXAMPLE_SIZE, new Random(1)), Families.all())),
        "An F-path and its six images.");
  }
}
