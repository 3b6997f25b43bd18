package io.github.fpaths.internal.avoidance;

import io.github.fpaths.internal.Search;
import io.github.fpaths.internal.listing.Backtrack;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.values.Word;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The avoiders by pruned backtracking, which shares nothing with the engine: each grows from a
 * shorter one by a last letter that ends no occurrence. Permutations do not come in lexicographic
 * order.
 */
final class Avoiders<T extends Word> implements Backtrack.Tree<T> {
  private final Universe<T> universe;
  private final List<Search> searches = new ArrayList<>();

  /** The avoider of each length, written backwards. */
  private final int[][] words;

  Avoiders(Basis<T> basis, int size) {
    universe = basis.universe();
    words = new int[size + 1][];
    Arrays.setAll(words, int[]::new);
    for (Pattern pattern : basis.patterns()) {
      Pattern backwards = pattern.reverse();
      int[] letters = new int[pattern.length()];
      int tied = 1;
      for (int i = 0; i < letters.length; i++) {
        letters[i] = backwards.get(i + 1);
        tied |= backwards.isAdjacent(i + 1) ? 1 << i : 0;
      }
      searches.add(new Search(letters, tied));
    }
  }

  @Override
  public int choices(int level) {
    return level + 1;
  }

  @Override
  public boolean choose(int level, int letter) {
    int[] word = words[level + 1];
    word[0] = letter;
    int rise = universe.hasPermutations() ? 1 : 0;
    for (int i = 0; i < level; i++) {
      word[i + 1] = words[level][i] + (words[level][i] >= letter ? rise : 0);
    }
    for (Search search : searches) {
      if (search.find(word, -1) != null) {
        return false;
      }
    }
    return true;
  }

  @Override
  public T leaf() {
    return universe.fromZero(IntArrays.reverse(words[words.length - 1].clone()));
  }
}
