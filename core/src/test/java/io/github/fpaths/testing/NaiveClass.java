package io.github.fpaths.testing;

import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The permutations or inversion sequences that avoid what some {@link NaiveMatcher}s read. */
public record NaiveClass(boolean permutations, List<String> patterns) {
  /** Reads {@code av:} or {@code inv:}, and then patterns with spaces between them. */
  public static NaiveClass of(String text) {
    return new NaiveClass(
        text.startsWith("av:"), List.of(text.substring(text.indexOf(':') + 1).split(" ", -1)));
  }

  /** The name, as commands take it. */
  public String name() {
    return (permutations ? "av:" : "inv:") + String.join(",", patterns);
  }

  /** The number of members of each size in 0..last. */
  public List<BigInteger> counts(int last) {
    long[] counts = new long[last + 1];
    visit(last, word -> counts[word.length]++);
    return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList();
  }

  /** The members of a size, in lexicographic order. */
  public List<int[]> members(int size) {
    List<int[]> members = new ArrayList<>();
    visit(size, members::add);
    return members.stream().filter(word -> word.length == size).sorted(Arrays::compare).toList();
  }

  /** The statistics of a nonempty member. */
  public Map<String, Long> statistics(int[] word) {
    return permutations
        ? NaiveStatistics.of(Permutation.of(word))
        : NaiveStatistics.of(InversionSequence.of(word));
  }

  private void visit(int last, Consumer<int[]> action) {
    grow(new int[0], last, patterns.stream().map(NaiveMatcher::new).toList(), action);
  }

  /** A member without its last letter is a member, once a permutation is renumbered. */
  private void grow(int[] word, int last, List<NaiveMatcher> matchers, Consumer<int[]> action) {
    for (NaiveMatcher matcher : matchers) {
      if (matcher.occursIn(word)) {
        return;
      }
    }
    action.accept(word);
    int n = word.length;
    for (int choice = 0; n < last && choice <= n; choice++) {
      int[] longer = Arrays.copyOf(word, n + 1);
      longer[n] = permutations ? choice + 1 : choice;
      for (int i = 0; permutations && i < n; i++) {
        longer[i] += word[i] > choice ? 1 : 0;
      }
      grow(longer, last, matchers, action);
    }
  }
}
