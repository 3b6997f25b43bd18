package io.github.fpaths.verify;

import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.WeightedTree;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Every object of a size, by backtracking on its definition. No map, formula or membership test of
 * the families takes part, and the order is fixed.
 */
final class BruteForce {
  private static final Pattern RESTRICTED = Pattern.compile("(u+r*b+)*u+r*");

  private BruteForce() {}

  /** In rank order. */
  static void fpaths(int n, Consumer<FPath> sink) {
    fpaths(new int[n], new int[n], 0, 0, sink);
  }

  private static void fpaths(int[] a, int[] b, int i, int height, Consumer<FPath> sink) {
    if (i == a.length) {
      sink.accept(FPath.of(a, b));
      return;
    }
    for (a[i] = 0; a[i] <= height + 1; a[i]++) {
      for (b[i] = a[i] == 0 ? 1 : a[i] - height; b[i] <= 1; b[i]++) {
        fpaths(a, b, i + 1, height + b[i] - a[i], sink);
      }
    }
  }

  static void schroderPaths(int semilength, Consumer<SchroderPath> sink) {
    new Walks(
            "u",
            "h",
            "d",
            word -> !word.endsWith("ddd"),
            word -> sink.accept(SchroderPath.of(word)))
        .extend("", 2 * semilength, 0);
  }

  static void bicoloredPaths(int semilength, Consumer<BicoloredPath> sink) {
    Consumer<String> restricted =
        word -> {
          if (RESTRICTED.matcher(word).matches()) {
            sink.accept(BicoloredPath.of(word));
          }
        };
    // The two factors only prune: the form has neither.
    new Walks("u", "", "rb", word -> !word.endsWith("br") && !word.endsWith("ru"), restricted)
        .extend("", 2 * semilength, 0);
  }

  /** The words in east steps r and b and north steps n, weakly below y = x, that keep a rule. */
  static void coloredPaths(int semilength, Predicate<String> rule, Consumer<String> sink) {
    new Walks("rb", "", "n", rule, sink).extend("", 2 * semilength, 0);
  }

  /** Words that end at height 0, never go below it, and keep a rule at every prefix. */
  private record Walks(
      String ups, String levels, String downs, Predicate<String> rule, Consumer<String> sink) {
    void extend(String word, int width, int height) {
      if (height < 0 || height > width || !rule.test(word)) {
        return;
      }
      if (width == 0) {
        sink.accept(word);
        return;
      }
      append(word, ups, width - 1, height + 1);
      append(word, levels, width - 2, height);
      append(word, downs, width - 1, height - 1);
    }

    private void append(String word, String letters, int width, int height) {
      for (int i = 0; i < letters.length(); i++) {
        extend(word + letters.charAt(i), width, height);
      }
    }
  }

  static void permutations(int length, Patterns patterns, Consumer<Permutation> sink) {
    permutations(new int[0], length, patterns, sink);
  }

  /** The prefix is kept reduced, so no branch dies for lack of values. */
  private static void permutations(
      int[] prefix, int length, Patterns patterns, Consumer<Permutation> sink) {
    int k = prefix.length;
    if (k == length) {
      sink.accept(Permutation.of(prefix));
      return;
    }
    for (int last = 1; last <= k + 1; last++) {
      int[] longer = new int[k + 1];
      for (int i = 0; i < k; i++) {
        longer[i] = prefix[i] < last ? prefix[i] : prefix[i] + 1;
      }
      longer[k] = last;
      if (!patterns.endAt(longer, k)) {
        permutations(longer, length, patterns, sink);
      }
    }
  }

  static void inversionSequences(int length, Patterns patterns, Consumer<InversionSequence> sink) {
    inversionSequences(new int[length], 0, patterns, sink);
  }

  private static void inversionSequences(
      int[] e, int i, Patterns patterns, Consumer<InversionSequence> sink) {
    if (i == e.length) {
      sink.accept(InversionSequence.of(e));
      return;
    }
    for (e[i] = 0; e[i] <= i; e[i]++) {
      if (!patterns.endAt(e, i)) {
        inversionSequences(e, i + 1, patterns, sink);
      }
    }
  }

  static void trees(int edges, Consumer<WeightedTree> sink) {
    trees(new int[edges + 1], new int[edges + 1], 0, 1, sink);
  }

  /** Fills in vertex v in preorder, when so many vertices have a parent but no place yet. */
  private static void trees(
      int[] outdegrees, int[] weights, int v, int awaited, Consumer<WeightedTree> sink) {
    if (awaited == 0) {
      if (v == outdegrees.length) {
        sink.accept(WeightedTree.of(outdegrees, weights));
      }
      return;
    }
    for (int degree = 0; v + awaited + degree <= outdegrees.length; degree++) {
      outdegrees[v] = degree;
      int heaviest = v == 0 ? 0 : degree;
      for (weights[v] = Math.min(1, heaviest); weights[v] <= heaviest; weights[v]++) {
        trees(outdegrees, weights, v + 1, awaited - 1 + degree, sink);
      }
    }
  }
}
