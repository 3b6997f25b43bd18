package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some statistics of an object, as statistics of its image under symmetries. */
public final class MirrorImages {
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

  private final Statistics statistics;
  private final List<String> symmetries;
  private final String kind;
  private final boolean permutations;

  /** The symmetries must apply to the kind. */
  MirrorImages(Statistics statistics, List<String> symmetries, String kind, boolean permutations) {
    this.statistics = statistics;
    this.symmetries = symmetries;
    this.kind = kind;
    this.permutations = permutations;
  }

  /**
   * One for each atom, in order, in a way of growing the image.
   *
   * @throws Refusal with the name of one that cannot be followed
   */
  List<Tally> tallies(Way way) {
    List<Tally> tallies = new ArrayList<>();
    for (String atom : statistics.atoms()) {
      Tally tally = isPattern(atom) ? way.tally(pattern(atom)) : way.tally(name(atom));
      if (tally == null) {
        throw new Refusal("the checker cannot follow " + Text.echo(atom) + " in this way");
      }
      tallies.add(tally);
    }
    return tallies;
  }

  /** Whether the checker has a definition of each in a way of growing the image. */
  public boolean areFollowedBy(Way way) {
    try {
      return tallies(way).size() == statistics.atoms().size();
    } catch (Refusal e) {
      return false;
    }
  }

  /** Whether both are the same sums of statistics of a nonempty image. */
  public boolean areSameAs(MirrorImages other) {
    return sums().equals(other.sums());
  }

  /** The factors of each name and pattern, of n and of 1. */
  private Map<Object, Marks> sums() {
    Map<Object, Marks> sums =
        new HashMap<>(Map.of("n", statistics.ofSize(), "1", statistics.constant()));
    for (String atom : statistics.atoms()) {
      Object image = isPattern(atom) ? pattern(atom) : name(atom);
      Marks factor = statistics.ofAtom(atom);
      // Each of the n − 1 steps of a permutation is an ascent or a descent.
      if (permutations && (image.equals("asc") || image.equals(INVERSE_ASCENTS))) {
        sums.merge("n", factor, Marks::plus);
        sums.merge("1", factor.times(-1), Marks::plus);
        sums.merge(image.equals("asc") ? "des" : "ides", factor.times(-1), Marks::plus);
      } else {
        sums.merge(image, factor, Marks::plus);
      }
    }
    return sums;
  }

  private static boolean isPattern(String atom) {
    return atom.startsWith("occ(");
  }

  private Mesh pattern(String atom) {
    Mesh image = Mesh.parse(atom.substring("occ(".length(), atom.length() - 1), permutations);
    for (String symmetry : symmetries) {
      image = image.under(symmetry);
    }
    return image;
  }

  private String name(String atom) {
    String image = atom;
    // An involution has an excedance for each of its arcs.
    for (String symmetry :
        kind.equals("invol") && atom.equals("exc") ? List.<String>of() : symmetries) {
      image =
          partner(
              image, (permutations ? OF_PERMUTATIONS : OF_SEQUENCES).getOrDefault(symmetry, ""));
      if (image == null) {
        throw new Refusal("the checker cannot follow " + Text.echo(atom) + " in a mirror image");
      }
    }
    return image;
  }

  private static @Nullable String partner(String name, String pairs) {
    for (String pair : pairs.split(",", -1)) {
      List<String> names = List.of(pair.split("=", -1));
      if (names.contains(name)) {
        return names.get(names.size() - 1 - names.indexOf(name));
      }
    }
    return null;
  }
}
