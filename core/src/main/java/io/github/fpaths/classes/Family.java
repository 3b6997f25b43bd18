package io.github.fpaths.classes;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Step;
import io.github.fpaths.values.Value;
import java.util.List;

/**
 * A class in bijection with F-paths, by the maps of Huh, Kim, Seo and Shin, <i>Bijections on
 * pattern avoiding inversion sequences and related objects</i>.
 *
 * <p>Every map, sum and decomposition takes O(n) time, and throws {@link NotAMemberException} for
 * an object outside the family. Rank order is that of the F-paths, so the maps keep ranks. A sample
 * takes O(n) expected time, also under conditions on height, north and aone.
 */
public interface Family<T extends Value> extends CombinatorialClass<T> {
  /** How members are written, in a phrase. */
  String notation();

  /** A member's size less the length of its F-path: 0 or 1. */
  int sizeOffset();

  /**
   * The paper's φ.
   *
   * @throws InvalidInputException for the empty object, where {@link #sizeOffset} is 1
   */
  FPath toFPath(T member);

  /** The paper's ψ, the inverse of φ. */
  T fromFPath(FPath path);

  /** The case of the paper's construction that builds a member whose F-path ends in this step. */
  String caseOf(Step step);

  /** The direct sum of one or more members, by the paper's definition for this family. */
  T sum(List<T> summands);

  /** The direct sum of two members. */
  default T sum(T left, T right) {
    return sum(List.of(left, right));
  }

  /** The unique indecomposable summands, in order. An object without an F-path has none. */
  List<T> decompose(T member);

  /** The involution φ_F, carried over to this family. */
  default T involution(T member) {
    return fromFPath(toFPath(member).involution());
  }
}
