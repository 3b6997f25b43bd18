package io.github.fpaths.proofs.internal.bijections;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Typing;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.trees.Isomorphism;
import io.github.fpaths.checker.trees.TooManyCases;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.rules.internal.transcripts.Transcripts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an isomorphism between any generating tree of one class and any of another.
 *
 * <p>Trees are also tried with each move of weight 0 joined to the next. By value, all the entries
 * of one value are then one step; by the largest entry, so are going on to a value and inserting
 * it.
 */
public final class IsomorphismSearch {
  private static final int ROOT_DEPTH = 8;

  /** The last is deep enough to see a label that only counts down. */
  private static final List<Integer> DEPTHS = List.of(4, 7, 16);

  /** An isomorphism that the checker has accepted. */
  public record Found(Side first, Side second, Certificate.Matching matching, Isomorphism checked) {
    public Certificate certificate() {
      return Certificate.of(
              Certificate.Claim.ISOMORPHISM,
              List.of(first.transcript().part, second.transcript().part),
              matching)
          .at(new Certificate.Sizes(0, first.tree().rule.hasStatistics() ? 1 : 0));
    }
  }

  private record Candidate(Side side, Signatures signatures) {}

  private final List<Transcripts> rules;
  private final BudgetCheck budgetCheck;
  private final Map<List<Object>, Optional<Candidate>> trees = new HashMap<>();

  /** The pairs of trees for which more work would find nothing. */
  private final Set<List<Object>> done = new HashSet<>();

  private int compared;
  private int agreeing;

  /** The rules of both must follow equally many statistics, which are to correspond. */
  public IsomorphismSearch(Transcripts first, Transcripts second, BudgetCheck budgetCheck) {
    rules = List.of(first, second);
    this.budgetCheck = budgetCheck;
  }

  /** Gives an isomorphism, if about so much work finds one. */
  public @Nullable Found within(double allowance) {
    List<List<Candidate>> pairs = new ArrayList<>();
    for (boolean joined : List.of(false, true)) {
      List<Candidate> others = trees(rules.get(1), joined, allowance);
      for (Candidate one : trees(rules.get(0), joined, allowance)) {
        others.forEach(other -> pairs.add(List.of(one, other)));
      }
    }
    // Joining changes nothing in a tree whose every move has a weight.
    pairs.removeIf(
        pair ->
            pair.get(0).side.tree().joined
                && pair.stream().noneMatch(one -> one.side.tree().rule.hasMovesOfNoWeight()));
    compared = pairs.size();
    pairs.removeIf(
        pair ->
            IntStream.rangeClosed(1, ROOT_DEPTH)
                .anyMatch(
                    depth ->
                        pair.get(0).signatures.ofRoot(depth)
                            != pair.get(1).signatures.ofRoot(depth)));
    agreeing = pairs.size();
    pairs.sort(Comparator.comparingDouble(pair -> size(pair.get(0)) + size(pair.get(1))));
    double left = allowance;
    for (List<Candidate> pair : pairs) {
      for (int depth : DEPTHS) {
        Signatures one = pair.get(0).signatures;
        Signatures other = pair.get(1).signatures;
        if (done.contains(List.of(one, other, depth))) {
          continue;
        }
        TypeGuess guess = new TypeGuess(one, other, depth, left);
        left += (double) (one.work + other.work);
        Found found = check(pair.get(0).side, pair.get(1).side, guess.types());
        left -= (double) (one.work + other.work);
        if (found != null || guess.gaveUp()) {
          return found;
        }
        done.add(List.of(one, other, depth));
      }
    }
    return null;
  }

  private static double size(Candidate candidate) {
    return candidate.side.tree().rule.shapes().stream()
        .mapToDouble(shape -> Math.pow(6, shape.labels()))
        .sum();
  }

  private List<Candidate> trees(Transcripts all, boolean joined, double allowance) {
    return all.within(allowance).stream()
        .filter(one -> !one.rule.hasCalls() && one.rule.labels() <= Signatures.MAX_LABELS)
        .flatMap(
            one ->
                trees
                    .computeIfAbsent(
                        List.of(one, joined),
                        key ->
                            Optional.ofNullable(Side.of(one, joined, budgetCheck))
                                .map(
                                    side ->
                                        new Candidate(
                                            side, new Signatures(side.tree(), budgetCheck))))
                    .stream())
        .toList();
  }

  /** Null if the checker refuses the types, or they have more cases than it will take. */
  private @Nullable Found check(Side first, Side second, @Nullable List<Typing> types) {
    try {
      return types == null
          ? null
          : new Found(
              first,
              second,
              new Certificate.Matching(first.tree().joined, types),
              new Isomorphism(first.tree(), second.tree(), types, budgetCheck));
    } catch (Refusal | TooManyCases e) {
      return null;
    }
  }

  /** What came of it, in a sentence. */
  public String outcome() {
    if (compared == 0) {
      return "there are no two generating trees to compare";
    }
    return Text.count(compared, "pair")
        + " of generating trees: "
        + (agreeing == 0
            ? "none is isomorphic"
            : "in "
                + agreeing
                + " the first "
                + ROOT_DEPTH
                + " levels agree, but no isomorphism was found");
  }
}
