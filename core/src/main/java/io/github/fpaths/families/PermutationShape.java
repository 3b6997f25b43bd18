package io.github.fpaths.families;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.values.Permutation;
import java.util.List;

/**
 * Which of the four shapes of Lemma 3.1 a (2341,2431,3241)-avoiding permutation of length n + 1
 * has.
 *
 * @param number 1 for z = n and z &lt; w; 2 for z &lt; n and z &lt; w; 3 for z = n and z &gt; w; 4
 *     for z &lt; n and z &gt; w
 * @param x the position of n + 1
 * @param y the position of z, or 0 if x = 1
 * @param z the largest entry before position x, or 0 if x = 1
 * @param w the least entry from position x on
 */
public record PermutationShape(int number, int x, int y, int z, int w) {
  /** Refuses numbers that no shape has. */
  public PermutationShape {
    if (number < 1 || number > 4 || y < 0 || y >= x || z < x - 1 || w < x - 1 || w > x) {
      throw new InvalidInputException(
          "no permutation has shape " + number + " with (x,y,z,w) = " + List.of(x, y, z, w));
    }
  }

  /** The shape of a nonempty member of {@link Families#PERM}. O(n). */
  public static PermutationShape of(Permutation pi) {
    int n = Families.PERM.require(pi).size() - 1;
    if (n < 0) {
      throw new InvalidInputException("the empty permutation has no shape");
    }
    int x = 1;
    int y = 0;
    int z = 0;
    for (; pi.get(x) <= n; x++) {
      if (pi.get(x) > z) {
        y = x;
        z = pi.get(x);
      }
    }
    int w = n + 1;
    for (int i = x; i <= n + 1; i++) {
      w = Math.min(w, pi.get(i));
    }
    return new PermutationShape((z == n ? 1 : 2) + (z > w ? 2 : 0), x, y, z, w);
  }

  /** The paper's π̂: the member that is one shorter, and whose F-path lacks the last step. O(n). */
  public static Permutation hat(Permutation pi) {
    PermutationShape shape = of(pi);
    int[] hat = new int[pi.size() - 1];
    for (int i = 1; i <= hat.length; i++) {
      if (i < shape.x) {
        hat[i - 1] = i == shape.y ? shape.x - 1 : pi.get(i);
      } else {
        hat[i - 1] = pi.get(i + 1) + (i <= shape.z ? 1 : 0);
      }
    }
    return Permutation.of(hat);
  }
}
