package io.github.fpaths.checker.rules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a statistic of an object is called on its mirror image. */
final class MirrorImages {
  // No class has a statistic with such a name.
  static final String INVERSE_ASCENTS = "asc of the inverse";
  static final String ROTATED_CRIT = "crit of the rotation";

  /** By symmetry, the pairs that it exchanges. It keeps a name that stands alone. */
  private static final Map<String, String> OF_PERMUTATIONS =
      Map.of(
          "reverse",
          "asc=des,peaks,valleys,lrmax=rlmax,lrmin=rlmin,ides=" + INVERSE_ASCENTS,
          "complement",
          "asc=des,peaks=valleys,lrmax=lrmin,rlmax=rlmin,ides=" + INVERSE_ASCENTS,
          "rotation",
          "asc,des,ides,peaks=valleys,lrmax=rlmin,lrmin=rlmax,block,inv,fix,lis,cycles,depth,"
              + (INVERSE_ASCENTS + ",crit=" + ROTATED_CRIT),
          "inverse",
          "des=ides,lrmax=rlmin,lrmin,rlmax,block,inv,fix,lis,cycles,depth,asc=" + INVERSE_ASCENTS);

  private static final Map<String, String> OF_SEQUENCES =
      Map.of(
          "reverse", "asc=des,plateaus,distinct,cons,single,max,ones,sum",
          "complement", "asc=des,plateaus,distinct,cons,single",
          "rotation", "asc,des,plateaus,distinct,cons,single");

  private MirrorImages() {}

  /** Null if that has no name. The symmetry must be one that applies to the kind. */
  static @Nullable String of(String atom, String symmetry, String kind, boolean permutations) {
    // An involution has an excedance for each of its arcs.
    if (kind.equals("invol") && atom.equals("exc")) {
      return atom;
    }
    String pairs = (permutations ? OF_PERMUTATIONS : OF_SEQUENCES).getOrDefault(symmetry, "");
    for (String pair : pairs.split(",", -1)) {
      List<String> names = List.of(pair.split("=", -1));
      if (names.contains(atom)) {
        return names.get(names.size() - 1 - names.indexOf(atom));
      }
    }
    return null;
  }
}
