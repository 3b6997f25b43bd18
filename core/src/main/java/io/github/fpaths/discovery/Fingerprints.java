package io.github.fpaths.discovery;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.algebra.PrimeField;
import io.github.fpaths.proofs.internal.Symmetry;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.PositiveSequence;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Random linear functionals of functions on a class, by which equal functions are known. The weight
 * of an object depends on nothing but the object, so fingerprints compare across classes. There is
 * one set for each image of the class under a symmetry, the identity first, in which a function
 * moves with the objects. A collision can hide a match, and never makes one.
 */
final class Fingerprints {
  /** No more functions than this can be seen to be independent. */
  private static final int PROBES = 32;

  /** An object adds to just one probe of each block of so many. */
  private static final int BLOCK = 8;

  private final List<Symmetry> symmetries = new ArrayList<>();

  /** By image, function and probe. The last function is the constant 1. */
  private final List<long[][]> sums = new ArrayList<>();

  Fingerprints(CombinatorialClass<?> set, int functions) {
    Value empty =
        PatternFamily.basisOf(set).map(basis -> basis.kind().fromZero(new int[0])).orElse(null);
    for (Symmetry symmetry : Symmetry.candidates(set.name())) {
      if (symmetry.maps().isEmpty()
          || empty instanceof Permutation
          || (empty instanceof PositiveSequence && !symmetry.maps().contains("inverse"))) {
        symmetries.add(symmetry);
        sums.add(new long[functions + 1][PROBES]);
      }
    }
  }

  /** Values of 21 bits, weights of 16 and 3,000,000 objects fit in a long. */
  void add(Value object, int[] values) {
    int[] entries =
        object instanceof Sequence sequence
            ? sequence.toArray()
            : object.toString().chars().toArray();
    // The objects that have symmetries count from 1, and the symmetries from 0.
    Arrays.setAll(entries, i -> entries[i] - 1);
    for (int image = 0; image < sums.size(); image++) {
      long hash = hash(image == 0 ? entries : symmetries.get(image).apply(entries));
      long[][] own = sums.get(image);
      for (int block = 0; block < PROBES; block += BLOCK) {
        long random = HashCommon.murmurHash3(hash + block);
        int probe = block + (int) (random & (BLOCK - 1));
        long weight = random >>> 48;
        for (int function = 0; function < values.length; function++) {
          own[function][probe] += weight * values[function];
        }
        own[values.length][probe] += weight;
      }
    }
  }

  private static long hash(int[] entries) {
    long hash = entries.length + 1L;
    for (int entry : entries) {
      hash = HashCommon.murmurHash3(hash) + entry;
    }
    return HashCommon.murmurHash3(hash);
  }

  /** Drops the symmetries that do not map the objects so far onto themselves. */
  void keepOwnSymmetries() {
    for (int image = sums.size() - 1; image > 0; image--) {
      if (!Arrays.equals(ofOne(image), ofOne(0))) {
        symmetries.remove(image);
        sums.remove(image);
      }
    }
  }

  int images() {
    return sums.size();
  }

  long of(int image, int function, int probe) {
    return Math.floorMod(sums.get(image)[function][probe], PrimeField.FIRST_PRIME);
  }

  long[] of(int image, int function) {
    long[] print = new long[PROBES];
    Arrays.setAll(print, probe -> of(image, function, probe));
    return print;
  }

  /** The fingerprint of the constant 1, which tells the set of objects. */
  long[] ofOne(int image) {
    return of(image, sums.get(image).length - 1);
  }
}
