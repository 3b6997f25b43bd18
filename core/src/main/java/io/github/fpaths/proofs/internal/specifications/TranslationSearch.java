package io.github.fpaths.proofs.internal.specifications;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.OutOfTimeException;
import io.github.fpaths.checker.Checker;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Part;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.internal.specifications.Shrinker.Guess;
import io.github.fpaths.rules.internal.transcripts.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a bijection between two classes through a common specification. That is a short one of
 * either class, extended until both grammars can be written in it.
 */
public final class TranslationSearch {
  /** So many grammars of each class are tried, the smallest first. */
  private static final int MAX_TRIED = 2;

  /** After both classes have a grammar, rules are sought for so many more rounds. */
  private static final int FURTHER_ROUNDS = 3;

  /** The grammars of the two classes, and the certificate that the checker has accepted. */
  public record Found(List<GrammarSource> sources, Certificate certificate) {
    /** Null if the checker does not accept it. */
    static @Nullable Found checked(
        List<GrammarSource> sources,
        Certificate.@Nullable Translation translation,
        Sizes sizes,
        BudgetCheck budgetCheck) {
      if (translation == null) {
        return null;
      }
      Certificate certificate =
          Certificate.of(sources.stream().map(GrammarSource::part).toList(), translation).at(sizes);
      try {
        var unused = Checker.check(certificate, budgetCheck);
        return new Found(sources, certificate);
      } catch (OutOfTimeException e) {
        throw e;
      } catch (Refusal | LimitExceededException e) {
        return null;
      }
    }
  }

  private final GrammarSources first;
  private final GrammarSources second;
  private final Sizes sizes;
  private final BudgetCheck budgetCheck;
  private final Set<List<Part>> tried = new HashSet<>();
  private int further = FURTHER_ROUNDS;
  private @Nullable Found found;

  /** The same classes in the other order may give another bijection. */
  public TranslationSearch(
      GrammarSources first, GrammarSources second, Sizes sizes, Budget budget) {
    this.first = first;
    this.second = second;
    this.sizes = sizes;
    budgetCheck = BudgetCheck.of(budget);
  }

  /** Does all the work that a search may. */
  public @Nullable Found run() {
    for (int i = 0; found == null && i < Work.ROUNDS.size(); i++) {
      found = within(Work.ROUNDS.get(i));
    }
    return found;
  }

  /** With the rules that so much work finds. */
  public @Nullable Found within(double allowance) {
    if (found != null || further < 0) {
      return found;
    }
    List<GrammarSource> own = smallest(first.within(allowance));
    List<GrammarSource> its = own.isEmpty() ? List.of() : smallest(second.within(allowance));
    further -= its.isEmpty() ? 0 : 1;
    for (GrammarSource one : own) {
      for (GrammarSource other : its) {
        if (found == null && tried.add(List.of(one.part(), other.part()))) {
          found = between(one, other);
        }
      }
    }
    return found;
  }

  static List<GrammarSource> smallest(List<GrammarSource> sources) {
    return sources.stream()
        .sorted(Comparator.comparingInt(source -> source.grammar().symbols().size()))
        .limit(MAX_TRIED)
        .toList();
  }

  private @Nullable Found between(GrammarSource one, GrammarSource other) {
    List<Guess> guesses = new ArrayList<>(first.guesses(one));
    guesses.addAll(second.guesses(other));
    guesses.sort(Comparator.comparingInt(Guess::length));
    Set<String> names = new HashSet<>();
    for (Guess guess : guesses) {
      Found own =
          names.add(guess.name())
              ? Found.checked(
                  List.of(one, other),
                  Shrinker.translate(List.of(one.grammar(), other.grammar()), guess, sizes),
                  sizes,
                  budgetCheck)
              : null;
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  /** The classes that have no grammar so far. */
  public List<String> lacking() {
    return Stream.of(first, second)
        .filter(one -> one.known().isEmpty())
        .map(one -> one.name)
        .distinct()
        .toList();
  }

  /** What came of the grammars together, in a line. */
  public String outcome() {
    return tried.isEmpty()
        ? "no common specification was sought, for want of a grammar of each class"
        : "no bijection through a common specification was found, from "
            + Text.count(tried.size(), "pair")
            + " of grammars";
  }

  /** The same, after a line for each way of each class. */
  public List<String> attempts() {
    List<String> all = new ArrayList<>();
    for (GrammarSources one : List.of(first, second)) {
      one.attempts().forEach(line -> all.add(one.name + ", " + line));
    }
    all.add(outcome());
    return all;
  }
}
