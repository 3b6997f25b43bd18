package io.github.fpaths.sampling.internal.spaces;

import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.SequenceBased;
import io.github.fpaths.kinds.alternating.AlternatingKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.avoidance.PatternClass;
import io.github.fpaths.kinds.cayley.CayleyKind;
import io.github.fpaths.kinds.involution.InvolutionKind;
import io.github.fpaths.kinds.permutation.PermutationKind;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.values.Value;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The members of one size of a class, as the words of a {@link Space}.
 *
 * @param stages how often the empty word grows
 * @param spaces makes a space that draws from a generator
 * @param objects makes the object of a word of the last stage
 */
public record WordModel<T extends Value>(
    int stages, Function<UniformRandomProvider, Space> spaces, Function<int[], T> objects) {

  /** Whether a class has a model. The others are sampled exactly. */
  public static boolean exists(CombinatorialClass<?> set) {
    return set instanceof Family || set instanceof PatternClass;
  }

  /** If the members are {@code conditioned} on statistics, more of the moves are small. */
  public static <T extends Value> WordModel<T> of(
      CombinatorialClass<T> set, int size, boolean conditioned) {
    if (set instanceof Family<T> family) {
      return new WordModel<>(
          size - family.sizeOffset(),
          PathSpace::new,
          word -> family.fromFPath(PathSpace.path(word)));
    }
    Basis<?> basis = ((PatternClass<?>) set).basis();
    @SuppressWarnings("unchecked") // A pattern class has the objects of its kind.
    Function<int[], T> objects = word -> (T) basis.kind().fromZero(word);
    return new WordModel<>(size, spaces(basis, size, conditioned), objects);
  }

  private static Function<UniformRandomProvider, Space> spaces(
      Basis<?> basis, int size, boolean conditioned) {
    ObjectKind<?> kind = basis.kind();
    if (kind instanceof InvolutionKind) {
      SplitBasis patterns = SplitBasis.of(basis.patterns(), Pattern::isClassical);
      return random -> new InvolutionSpace(size, patterns, conditioned, random);
    }
    SplitBasis patterns = SplitBasis.of(basis.patterns(), WordModel::survivesAppending);
    if (kind instanceof PermutationKind) {
      return random -> new PermutationSpace(patterns, conditioned, random);
    }
    if (kind instanceof AlternatingKind direction) {
      boolean upFirst = direction == AlternatingKind.UP_DOWN;
      return random -> new AlternatingSpace(upFirst, patterns, conditioned, random);
    }
    if (kind instanceof CayleyKind) {
      return random -> new CayleySpace(patterns, conditioned, random);
    }
    return random ->
        new SequenceSpace((SequenceBased<?>) kind, size, patterns, conditioned, random);
  }

  /** A new last entry falls in the last column of an occurrence. */
  private static boolean survivesAppending(Pattern pattern) {
    int last = pattern.length();
    return IntStream.rangeClosed(0, last).noneMatch(row -> pattern.isShaded(last, row));
  }
}
