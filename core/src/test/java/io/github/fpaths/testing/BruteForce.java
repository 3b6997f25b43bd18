package io.github.fpaths.testing;

import io.github.fpaths.values.FPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Every object of a small size, straight from its definition, in lexicographic order. */
public final class BruteForce {
  private BruteForce() {}

  /** The F-paths of length n. */
  public static List<FPath> fpaths(int n) {
    List<FPath> paths = new ArrayList<>();
    extend(new int[n], new int[n], 0, 0, 0, paths);
    return paths;
  }

  /** Invariant: the first i steps end at (x,y). As 0 ≤ x ≤ y ≤ n, no step leaves the box tried. */
  private static void extend(int[] as, int[] bs, int i, int x, int y, List<FPath> paths) {
    int n = as.length;
    if (i == n) {
      paths.add(FPath.of(as, bs));
      return;
    }
    for (int a = 0; a <= n; a++) {
      for (int b = -n; b <= 1; b++) {
        if (isStep(a, b) && x + a <= y + b) {
          as[i] = a;
          bs[i] = b;
          extend(as, bs, i + 1, x + a, y + b, paths);
        }
      }
    }
  }

  /** Whether (a,b) is in F. */
  public static boolean isStep(int a, int b) {
    return (a >= 1 && b <= 1) || (a == 0 && b == 1);
  }

  /** The arrays whose entry at index i is in 0..bound(i)−1. */
  public static List<int[]> tuples(int length, IntUnaryOperator bound) {
    List<int[]> tuples = List.of(new int[length]);
    for (int i = 0; i < length; i++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] tuple : tuples) {
        for (int entry = 0; entry < bound.applyAsInt(i); entry++) {
          int[] next = tuple.clone();
          next[i] = entry;
          longer.add(next);
        }
      }
      tuples = longer;
    }
    return tuples;
  }

  /** The inversion sequences of length n. */
  public static List<int[]> inversionSequences(int n) {
    return tuples(n, i -> i + 1);
  }

  /** The permutations of 1..n. */
  public static List<int[]> permutations(int n) {
    List<int[]> permutations = new ArrayList<>();
    for (int[] code : tuples(n, i -> n - i)) {
      List<Integer> unused = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
      permutations.add(Arrays.stream(code).map(index -> unused.remove(index)).toArray());
    }
    return permutations;
  }

  /** The words of one length, ordered as the alphabet is. */
  public static List<String> words(String alphabet, int length) {
    List<String> words = List.of("");
    for (int i = 0; i < length; i++) {
      words = words.stream().flatMap(w -> alphabet.chars().mapToObj(c -> w + (char) c)).toList();
    }
    return words;
  }

  /**
   * The paths from (0,0) to (2n,0) that never go below the axis, where u rises, h runs level for
   * two units, and any other letter falls.
   */
  public static List<String> excursions(String alphabet, int n) {
    List<String> words = new ArrayList<>();
    walk(alphabet, "", 2 * n, 0, words);
    return words;
  }

  private static void walk(String alphabet, String word, int left, int y, List<String> words) {
    if (y < 0 || y > left) {
      return;
    }
    if (left == 0) {
      words.add(word);
      return;
    }
    for (int i = 0; i < alphabet.length(); i++) {
      char step = alphabet.charAt(i);
      walk(alphabet, word + step, left - (step == 'h' ? 2 : 1), y + StepLetters.rise(step), words);
    }
  }
}
