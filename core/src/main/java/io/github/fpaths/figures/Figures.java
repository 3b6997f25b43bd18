package io.github.fpaths.figures;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.NotAMemberException;
import io.github.fpaths.Witness;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Distribution;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.internal.PatternFamily;
import io.github.fpaths.internal.Sizes;
import io.github.fpaths.internal.Text;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.rules.SuccessionRule;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.Meshes;
import io.github.fpaths.scenes.Scene;
import io.github.fpaths.scenes.WordLayout;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.specifications.Specification;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Makes pictures. Grids and labels drop away as the objects grow. */
public final class Figures {
  private static final int MAX_TRACE = 100;

  /** The most that one object's lattice takes, in points. With its marks it fits the text. */
  private static final double SPACE = Page.TEXT_WIDTH - 22;

  private Figures() {}

  /**
   * An object of a class. If it is no member, its witness is marked; and in a dot plot, the cells
   * that a mesh or vincular pattern leaves empty are shaded.
   */
  public static <T extends Value> Figure of(CombinatorialClass<T> set, T object) {
    return of(set, object, Budget.unlimited());
  }

  private static <T extends Value> Figure of(CombinatorialClass<T> set, T object, Budget budget) {
    Optional<Witness> witness = set.witness(checked(object), budget);
    Layout<T> layout = layout(set);
    Scene scene = layout.of(object, witness.map(Figures::positions).orElse(Set.of()));
    witness.ifPresent(found -> layout.shade(scene, found));
    return single(
        Text.echo(object.toString()) + (witness.isEmpty() ? ", in " : ", not in ") + set.title(),
        scene);
  }

  /** A sequence as the objects of a class are drawn, without a search for a witness. */
  public static <T extends Sequence> Figure unmarked(CombinatorialClass<T> set, T object) {
    @SuppressWarnings("unchecked") // A class has the objects of its kind.
    Layout<T> layout = (Layout<T>) basis(set).kind().layout();
    return single(Text.echo(object.toString()), layout.of(checked(object), Set.of()));
  }

  /** A pattern, with its cells shaded. Adjacent letters have a shaded column between them. */
  public static Figure of(Pattern pattern) {
    return single(
        "the pattern " + Text.echo(pattern.toString(pattern.isPermutation() ? 1 : 0)),
        Meshes.of(pattern));
  }

  /**
   * The patterns that a class avoids, side by side, each with its name.
   *
   * @throws InvalidInputException if it has none
   * @throws LimitExceededException if it has more than 100
   */
  public static Figure ofPatterns(CombinatorialClass<?> set) {
    Basis<?> basis = basis(set);
    return PatternSheets.of(set.title(), basis.patterns(), basis.kind().least());
  }

  /**
   * The first levels of a rule's tree, as many as fit a page. A dot marks a node that is an object.
   */
  public static Figure ofTree(SuccessionRule rule) {
    return GeneratingTrees.of(rule, 0);
  }

  /**
   * The same with 1 to 20 levels below the root.
   *
   * @throws LimitExceededException if that has more than 300 leaves
   */
  public static Figure ofTree(SuccessionRule rule, int levels) {
    if (levels < 1 || levels > GeneratingTrees.MAX_LEVELS) {
      throw new InvalidInputException(
          "the number of levels must be in 1.."
              + GeneratingTrees.MAX_LEVELS
              + ", but is "
              + levels);
    }
    return GeneratingTrees.of(rule, levels);
  }

  /** Any permutation, as a dot plot with its blocks boxed. */
  public static Figure of(Permutation permutation) {
    return single(
        "the permutation " + Text.echo(permutation.toString()),
        WordLayout.<Permutation>plain(1).of(checked(permutation), Set.of()));
  }

  /** Any inversion sequence, as a dot plot under its staircase. */
  public static Figure of(InversionSequence sequence) {
    return single(
        "the inversion sequence " + Text.echo(sequence.toString()),
        WordLayout.<InversionSequence>plain(0).of(checked(sequence), Set.of()));
  }

  /**
   * What a text reads as, with a witness marked whichever rule it breaks.
   *
   * @throws InvalidInputException if it cannot be read at all
   */
  public static <T extends Value> Figure ofText(CombinatorialClass<T> set, String text) {
    return ofText(set, text, Budget.unlimited());
  }

  /** The same, with a budget for the search for a witness. */
  public static <T extends Value> Figure ofText(
      CombinatorialClass<T> set, String text, Budget budget) {
    try {
      return of(set, set.parseValue(text), budget);
    } catch (NotAMemberException e) {
      Scene scene = layout(set).ofInvalid(text, positions(e.witness()));
      return single("not in " + set.title() + ": " + e.witness(), scene);
    }
  }

  /** An F-path's images in these families, side by side, each with its name. */
  public static Figure ofImages(FPath path, List<? extends Family<?>> families) {
    checked(path);
    return new Figure(
        "the images of " + Text.echo(path.toString()),
        Sheets.sideBySide(names(families), scenes(path, families)));
  }

  /** An object beside its image under a bijection, each with the name of its class. */
  public static <S extends Value, T extends Value> Figure ofImage(
      Bijection<S, T> bijection, S object) {
    return ofImage(bijection, object, Budget.unlimited());
  }

  /** The same, with a budget for testing and mapping the object. */
  public static <S extends Value, T extends Value> Figure ofImage(
      Bijection<S, T> bijection, S object, Budget budget) {
    T image = bijection.apply(checked(object), budget);
    return new Figure(
        Text.echo(object.toString()) + " and its image " + Text.echo(image.toString()),
        Sheets.sideBySide(
            List.of(caption(bijection.source()), caption(bijection.target())),
            List.of(
                layout(bijection.source()).of(object, Set.of()),
                layout(bijection.target()).of(image, Set.of()))));
  }

  /**
   * A member with some places marked, as a {@link Bijection.Atom} has them. It is not tested for
   * membership.
   */
  public static <T extends Value> Figure marked(
      CombinatorialClass<T> set, T member, Set<Integer> places) {
    return single(Text.echo(member.toString()), layout(set).of(checked(member), places));
  }

  /** The same for any derivation tree, such as a {@link Bijection.CommonTree}. */
  public static Figure marked(DerivationTree tree, Set<Integer> vertices) {
    // Every specification draws its trees alike.
    return marked(Specification.parse("x").derivations(), tree, vertices);
  }

  /** A node of a class's tree, from {@link Bijection#steps}, with its newest entries marked. */
  public static Figure ofNode(CombinatorialClass<?> set, Bijection.Node node) {
    Sizes.check(node.entries().size(), Layout.maxSize(), "a picture");
    return single(Text.echo(node.text()), scene(basis(set).kind(), node));
  }

  private static <T extends Sequence> Scene scene(ObjectKind<T> kind, Bijection.Node node) {
    Set<Integer> added = Set.copyOf(node.added());
    return node.entries().contains(OptionalInt.empty())
        ? kind.layout().ofPartial(node.entries(), added)
        : kind.layout()
            .of(kind.of(node.entries().stream().mapToInt(OptionalInt::getAsInt).toArray()), added);
  }

  /**
   * A row for each prefix of an F-path, with its images in these families and their newest parts
   * marked.
   */
  public static Figure ofTrace(FPath path, List<? extends Family<?>> families) {
    Sizes.check(path.size(), MAX_TRACE, "the picture of a trace");
    List<String> headings = new ArrayList<>();
    List<List<Scene>> rows = new ArrayList<>();
    for (int length = 0; length <= path.size(); length++) {
      headings.add(length == 0 ? "start" : length + ": " + path.step(length));
      rows.add(scenes(path.prefix(length), families));
    }
    return new Figure(
        "the construction of " + Text.echo(path.toString()),
        Sheets.table(names(families), headings, rows));
  }

  /**
   * Counts by statistics: bars for one statistic at one size, and shades for two statistics at one
   * size or for one over several sizes.
   */
  public static Figure ofDistributions(List<Distribution> distributions) {
    return Charts.of(distributions);
  }

  /**
   * How often some objects, of which there must be finitely many, pass through each place. {@link
   * HeatMap} has the numbers too.
   */
  public static <T extends Value> Figure heatMap(CombinatorialClass<T> set, Stream<T> objects) {
    return HeatMap.of(set, objects).figure();
  }

  private static <T extends Value> T checked(T object) {
    Sizes.check(object.size(), Layout.maxSize(), "a picture");
    return object;
  }

  private static Set<Integer> positions(Witness witness) {
    return Set.copyOf(witness.positions());
  }

  private static Basis<?> basis(CombinatorialClass<?> set) {
    return PatternFamily.basisOf(set)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    set.title()
                        + " is no pattern class of permutations or sequences, so it has no pattern"
                        + " to draw"));
  }

  private static Figure single(String title, Scene scene) {
    return new Figure(
        title, Plan.of(Plan.ANY_ZOOM, zoom -> Panel.fitted(scene, "", SPACE, SPACE, zoom)));
  }

  private static List<String> names(List<? extends Family<?>> families) {
    if (families.isEmpty()) {
      throw new InvalidInputException("a picture needs at least one family");
    }
    return families.stream().map(Figures::caption).toList();
  }

  private static String caption(CombinatorialClass<?> set) {
    return ((Layout.Owner<?>) set).caption();
  }

  private static List<Scene> scenes(FPath path, List<? extends Family<?>> families) {
    return families.stream().map(family -> image(family, path)).toList();
  }

  private static <T extends Value> Scene image(Family<T> family, FPath path) {
    return layout(family).of(family.fromFPath(path), Set.of());
  }

  @SuppressWarnings("unchecked") // A class lays out its own objects.
  static <T extends Value> Layout<T> layout(CombinatorialClass<T> set) {
    return ((Layout.Owner<T>) set).layout();
  }
}
