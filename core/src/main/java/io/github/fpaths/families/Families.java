package io.github.fpaths.families;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.bicolored.BicoloredFamily;
import io.github.fpaths.families.fpath.FPathFamily;
import io.github.fpaths.families.inv021.Inv021Family;
import io.github.fpaths.families.inv102.Inv102Family;
import io.github.fpaths.families.perm.PermFamily;
import io.github.fpaths.families.schroder.SchroderFamily;
import io.github.fpaths.families.tree.TreeFamily;
import io.github.fpaths.internal.Text;
import io.github.fpaths.values.BicoloredPath;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.SchroderPath;
import io.github.fpaths.values.Value;
import io.github.fpaths.values.WeightedTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The seven families, by name. */
public final class Families {
  private static final List<Family<?>> REGISTERED = new ArrayList<>();

  /** F-paths, the hub. */
  public static final Family<FPath> FPATH = register(new FPathFamily());

  /** Schröder paths without triple descents. */
  public static final Family<SchroderPath> SCHRODER = register(new SchroderFamily());

  /** Restricted bicolored Dyck paths. */
  public static final Family<BicoloredPath> BICOLORED = register(new BicoloredFamily());

  /** Permutations that avoid 2341, 2431 and 3241. */
  public static final Family<Permutation> PERM = register(new PermFamily());

  /** Inversion sequences that avoid 101 and 102. */
  public static final Family<InversionSequence> INV102 = register(new Inv102Family());

  /** Inversion sequences that avoid 101 and 021. */
  public static final Family<InversionSequence> INV021 = register(new Inv021Family());

  /** Weighted ordered trees. */
  public static final Family<WeightedTree> TREE = register(new TreeFamily());

  private Families() {}

  private static <T extends Value> Family<T> register(Family<T> family) {
    REGISTERED.add(family);
    return family;
  }

  /** Every family, in the paper's order. */
  public static List<Family<?>> all() {
    return Collections.unmodifiableList(REGISTERED);
  }

  /**
   * The family of this name, in any letter case.
   *
   * @throws InvalidInputException with a suggestion, if there is none
   */
  public static Family<?> named(String name) {
    for (Family<?> family : REGISTERED) {
      if (family.name().equalsIgnoreCase(name.strip())) {
        return family;
      }
    }
    throw new InvalidInputException(
        Text.unknown("family", name, REGISTERED.stream().map(Family::name).toList()));
  }
}
