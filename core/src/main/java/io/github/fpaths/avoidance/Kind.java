package io.github.fpaths.avoidance;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.alternating.AlternatingKind;
import io.github.fpaths.kinds.ascent.AscentKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.kinds.catalan.CatalanKind;
import io.github.fpaths.kinds.cayley.CayleyKind;
import io.github.fpaths.kinds.inversion.InversionKind;
import io.github.fpaths.kinds.involution.InvolutionKind;
import io.github.fpaths.kinds.partition.PartitionKind;
import io.github.fpaths.kinds.permutation.PermutationKind;
import io.github.fpaths.kinds.word.WordKind;
import io.github.fpaths.patterns.Pattern;
import io.github.fpaths.patterns.Relation;
import io.github.fpaths.values.InversionSequence;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.PositiveSequence;
import io.github.fpaths.values.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of object in which patterns are avoided, and the registry of them all. Its classes are
 * ranked in lexicographic order. Immutable.
 */
public final class Kind<T extends Sequence> {
  private static final List<Kind<?>> REGISTERED = new ArrayList<>();

  /** {@code av:} */
  public static final Kind<Permutation> PERMUTATIONS = register(PermutationKind.INSTANCE);

  /** {@code inv:} */
  public static final Kind<InversionSequence> INVERSION_SEQUENCES =
      register(InversionKind.INSTANCE);

  /** {@code asc:}, whose entries are each at most one more than the ascents before them. */
  public static final Kind<InversionSequence> ASCENT_SEQUENCES = register(AscentKind.STRICT);

  /** {@code wasc:}, the same with weak ascents. */
  public static final Kind<InversionSequence> WEAK_ASCENT_SEQUENCES = register(AscentKind.WEAK);

  /** {@code catalan:}, whose entries are each at most one more than the one before. */
  public static final Kind<InversionSequence> CATALAN_WORDS = register(CatalanKind.INSTANCE);

  /** {@code rgf:}, as restricted growth functions. */
  public static final Kind<PositiveSequence> SET_PARTITIONS = register(PartitionKind.INSTANCE);

  /** {@code cay:}, which have every value from 1 to their largest. */
  public static final Kind<PositiveSequence> CAYLEY_PERMUTATIONS = register(CayleyKind.INSTANCE);

  /** {@code alt:}, with π₁ &lt; π₂ &gt; π₃ …. */
  public static final Kind<Permutation> UP_DOWN_PERMUTATIONS = register(AlternatingKind.UP_DOWN);

  /** {@code altdown:}, with π₁ &gt; π₂ &lt; π₃ …. */
  public static final Kind<Permutation> DOWN_UP_PERMUTATIONS = register(AlternatingKind.DOWN_UP);

  /** {@code invol:} */
  public static final Kind<Permutation> INVOLUTIONS = register(InvolutionKind.INSTANCE);

  /**
   * {@code fishburn:}, the permutations with no ascent a, b that a − 1 follows. They avoid the
   * bivincular pattern (231,{1},{1}).
   */
  public static final Kind<Permutation> FISHBURN_PERMUTATIONS =
      register(
          new Kind<>(PermutationKind.INSTANCE, "fishburn", List.of("231{01,10,11,12,13,21,31}")));

  final ObjectKind<T> objects;
  private final String name;

  /** The patterns that the name stands for. They are read on use, to keep start-up short. */
  private final List<String> implied;

  private Kind(ObjectKind<T> objects) {
    this(objects, objects.prefix(), List.of());
  }

  private Kind(ObjectKind<T> objects, String name, List<String> implied) {
    this.objects = objects;
    this.name = name;
    this.implied = implied;
  }

  private static <T extends Sequence> Kind<T> register(ObjectKind<T> objects) {
    return register(new Kind<>(objects));
  }

  private static <T extends Sequence> Kind<T> register(Kind<T> kind) {
    REGISTERED.add(kind);
    return kind;
  }

  /** {@code word3:} and the like: all sequences with entries in 1..letters. */
  public static Kind<PositiveSequence> words(int letters) {
    return new Kind<>(new WordKind(letters));
  }

  /**
   * The kind with this name, in any letter case, if there is one.
   *
   * @throws InvalidInputException for words without a positive number of letters
   */
  public static Optional<Kind<?>> named(String name) {
    String prefix = name.strip().toLowerCase(Locale.ROOT);
    if (prefix.matches("word(-?\\d{1,9})?")) {
      return Optional.of(words(prefix.equals("word") ? 0 : Integer.parseInt(prefix.substring(4))));
    }
    return REGISTERED.stream().filter(kind -> kind.name().equals(prefix)).findFirst();
  }

  /** The names of the kinds, with word3 for the words on any number of letters. */
  public static List<String> names() {
    return Stream.concat(REGISTERED.stream(), Stream.of(words(3))).map(Kind::name).toList();
  }

  /** What stands before the colon in the name of a class. */
  public String name() {
    return name;
  }

  /** The class of all its objects. */
  public CombinatorialClass<T> all() {
    return avoiding(List.of());
  }

  /** The objects that avoid these patterns, each as {@link Pattern#parse} reads it. */
  public CombinatorialClass<T> avoiding(String... patterns) {
    return avoiding(Arrays.stream(patterns).map(Pattern::parse).toList());
  }

  /**
   * The objects that avoid these patterns. If that is one of the paper's classes, it is a {@link
   * Family}.
   *
   * @throws InvalidInputException for a mesh on a sequence, or a repeated letter in a permutation
   */
  public CombinatorialClass<T> avoiding(Collection<Pattern> patterns) {
    Basis<T> basis =
        Basis.of(
            objects,
            Stream.concat(patterns.stream(), implied.stream().map(Pattern::parse)).toList());
    List<Pattern> listed = listed(basis.patterns());
    String list = listed.isEmpty() ? "all" : new Basis<>(objects, listed).spelt(",");
    return Classes.of(name + ":" + list, basis);
  }

  /** Those of a class's patterns that its name lists. */
  List<Pattern> listed(List<Pattern> patterns) {
    List<Pattern> listed = new ArrayList<>(patterns);
    implied.stream().map(Pattern::parse).forEach(listed::remove);
    return listed;
  }

  CombinatorialClass<T> avoiding(Relation first, Relation second, Relation third) {
    return avoiding(
        "(" + first + "," + second + "," + third + ")", Relation.patterns(first, second, third));
  }

  /** Under a name that has relations in place of the patterns. */
  CombinatorialClass<T> avoiding(String relations, Collection<Pattern> patterns) {
    return Classes.of(name() + ":" + relations, Basis.of(objects, patterns));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kind<?> that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
