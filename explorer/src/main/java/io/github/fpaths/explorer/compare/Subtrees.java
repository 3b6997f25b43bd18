package io.github.fpaths.explorer.compare;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.figures.Figures;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The replay of a bijection through a specification: a frame for each subtree that has atoms. */
final class Subtrees {
  private Subtrees() {}

  /** Children before their parent, so that the last has the whole objects. */
  static <S extends Value, T extends Value> List<Replay.Frame> frames(
      Bijection<S, T> map, S member, T image, Bijection.CommonTree common) {
    DerivationTree tree = common.tree();
    // In preorder, a subtree is a range of vertices.
    int[] ends = IntStream.rangeClosed(1, tree.vertices()).toArray();
    for (int v = ends.length - 1; v > 0; v--) {
      ends[tree.parent(v)] = Math.max(ends[tree.parent(v)], ends[v]);
    }
    List<Replay.Frame> frames = new ArrayList<>();
    for (int root : postorder(ends)) {
      List<Bijection.Atom> atoms =
          common.atoms().stream()
              .filter(atom -> root < atom.vertex() && atom.vertex() < ends[root])
              .toList();
      if (root == 0 || !atoms.isEmpty()) {
        Set<Integer> own = places(atoms, Bijection.Atom::source);
        Set<Integer> its = places(atoms, Bijection.Atom::image);
        Set<Integer> vertices =
            IntStream.range(root, ends[root]).boxed().collect(Collectors.toSet());
        frames.add(
            new Replay.Frame(
                new Replay.Part(member, list(own), Figures.marked(map.source(), member, own)),
                new Replay.Part(image, list(its), Figures.marked(map.target(), image, its)),
                new Replay.Part(tree, "", Figures.marked(tree, vertices)),
                root == 0
                    ? "The whole tree gives the object and its image."
                    : "The marked subtree of "
                        + tree.label(root)
                        + " has "
                        + Text.count(atoms.size(), "atom")
                        + ", marked in both objects."));
      }
    }
    return frames;
  }

  private static List<Integer> postorder(int[] ends) {
    return IntStream.range(0, ends.length)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(v -> ends[v]).thenComparingInt(v -> -v))
        .toList();
  }

  private static Set<Integer> places(
      List<Bijection.Atom> atoms, Function<Bijection.Atom, OptionalInt> place) {
    Set<Integer> places = new TreeSet<>();
    atoms.forEach(atom -> place.apply(atom).ifPresent(places::add));
    return places;
  }

  private static String list(Set<Integer> places) {
    return places.stream().map(String::valueOf).collect(joining(","));
  }
}
