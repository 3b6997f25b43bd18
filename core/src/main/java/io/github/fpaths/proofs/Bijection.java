package io.github.fpaths.proofs;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.Family;
import io.github.fpaths.formulas.Passage;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.formulas.internal.prose.Markup;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.internal.Text;
import io.github.fpaths.proofs.internal.MapSearch;
import io.github.fpaths.proofs.internal.PaperMap;
import io.github.fpaths.proofs.internal.Study;
import io.github.fpaths.proofs.internal.bijections.TreeBijection;
import io.github.fpaths.proofs.internal.mappings.BySpecification;
import io.github.fpaths.proofs.internal.mappings.BySymmetry;
import io.github.fpaths.proofs.internal.mappings.ByThePaper;
import io.github.fpaths.proofs.internal.mappings.ByTrees;
import io.github.fpaths.proofs.internal.mappings.Mapping;
import io.github.fpaths.specifications.DerivationTree;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bijection between two classes that keeps the size, or shifts it. A {@link BijectionSearch}
 * finds one from their definitions, and the checker has then passed it for all sizes; or it is
 * {@linkplain #ofThePaper the paper's}. Immutable, and safe to share between threads.
 */
public final class Bijection<S extends Value, T extends Value> implements Passage {
  /** How a member is mapped. */
  public enum Method {
    /** By a symmetry of the square, or as itself. */
    SYMMETRY,
    /** Along isomorphic generating trees; see {@link #steps}. */
    TREES,
    /** Through a specification into which both classes decompose; see {@link #commonTree}. */
    SPECIFICATION,
    /** By the maps of Huh, Kim, Seo and Shin, through its F-path. */
    PAPER
  }

  /**
   * A node of a generating tree, with what has been built on the way to it.
   *
   * @param label its shape and labels as the bijection's proof has them, such as {@code S1(2)}; or
   *     empty for the leaf that ends a path
   * @param entries those so far, where a position may still be empty. Later steps may move and
   *     renumber them. If the rule builds a mirror image of each member, they are mirrored back.
   * @param added the positions, from 1, that were filled since the node before
   */
  public record Node(String label, List<OptionalInt> entries, List<Integer> added) {
    /** Copies the lists. */
    public Node {
      entries = List.copyOf(entries);
      added = List.copyOf(added);
    }

    /** The entries as an object is written, with {@code ?} for an empty position. */
    public String text() {
      return entries.isEmpty()
          ? "empty"
          : entries.stream()
              .map(entry -> entry.isPresent() ? Integer.toString(entry.getAsInt()) : "?")
              .collect(joining(","));
    }
  }

  /**
   * A node on the way to a member, and the node that corresponds to it on the way to the image.
   *
   * @param type the label of the type that the proof gives both; empty for roots and leaves
   * @param rank how many siblings come before each, among those with its type and its gains in size
   *     and in the kept statistics
   */
  public record Step(Node source, Node image, String type, long rank) {}

  /**
   * An atom of a {@link CommonTree}, with the places of a member and of its image to which it
   * belongs. A place is a position from 1, or a vertex in preorder, as in a witness. An atom that
   * only makes up for the shift has none in the smaller object.
   */
  public record Atom(int vertex, OptionalInt source, OptionalInt image) {}

  /** The derivation that a member and its image share, without any marks, and its leaves x. */
  public record CommonTree(DerivationTree tree, List<Atom> atoms) {
    /** Copies the list. */
    public CommonTree {
      atoms = List.copyOf(atoms);
    }
  }

  private final CombinatorialClass<S> source;
  private final CombinatorialClass<T> target;
  private final Mapping mapping;

  /** That of the source in the mapping. */
  private final int side;

  private final int shift;
  private final List<Map.Entry<String, String>> kept;

  Bijection(
      CombinatorialClass<S> source,
      CombinatorialClass<T> target,
      Mapping mapping,
      int side,
      int shift,
      List<Map.Entry<String, String>> kept) {
    this.source = source;
    this.target = target;
    this.mapping = mapping;
    this.side = side;
    this.shift = shift;
    this.kept = List.copyOf(kept);
  }

  /**
   * The paper's bijection, if the classes are two different ones of the seven families, and it
   * follows from the paper that its map keeps these pairs of statistics. It keeps those, and the
   * paper's own three.
   *
   * @throws InvalidInputException if a class does not have a statistic
   */
  public static <S extends Value, T extends Value> Optional<Bijection<S, T>> ofThePaper(
      CombinatorialClass<S> source,
      CombinatorialClass<T> target,
      List<Map.Entry<String, String>> keep) {
    List<Map.Entry<String, String>> pairs = BijectionSearch.named(source, target, keep);
    return PaperMap.between(source, target)
        .filter(paper -> !paper.source().equals(paper.target()) && paper.keeps(pairs))
        .map(
            paper ->
                new Bijection<>(
                    source,
                    target,
                    new ByThePaper(List.of((Family<?>) source, (Family<?>) target)),
                    0,
                    paper.shift(),
                    Stream.concat(pairs.stream(), paper.kept().stream()).distinct().toList()));
  }

  /** The class that it maps from. */
  public CombinatorialClass<S> source() {
    return source;
  }

  /** The class that it maps onto. */
  public CombinatorialClass<T> target() {
    return target;
  }

  /** How it maps. */
  public Method method() {
    return mapping instanceof BySymmetry
        ? Method.SYMMETRY
        : mapping instanceof ByTrees
            ? Method.TREES
            : mapping instanceof BySpecification ? Method.SPECIFICATION : Method.PAPER;
  }

  /** The size of an image, less that of its member. */
  public int shift() {
    return shift;
  }

  /** Its proof, for anyone to check. The paper's bijection has none. */
  public Optional<ProofCertificate> certificate() {
    return Optional.ofNullable(mapping.certificate()).map(ProofCertificate::new);
  }

  /**
   * The image of a member. That takes linear or quadratic time, as a rule.
   *
   * @throws io.github.fpaths.NotAMemberException if it is none
   * @throws InvalidInputException if it is too small to have an image, as under a negative shift
   */
  public T apply(S member) {
    return apply(member, Budget.unlimited());
  }

  /**
   * The same within a budget.
   *
   * @throws io.github.fpaths.OutOfTimeException if the time runs out
   */
  @SuppressWarnings("unchecked") // A mapping gives members of the other class.
  public T apply(S member, Budget budget) {
    BudgetCheck.of(budget).run();
    if (member.size() < mapping.least(side)) {
      return smallest(source.require(member, budget));
    }
    Value image = mapping.apply(side, member, budget);
    if (image == null) {
      source.require(member, budget);
      throw new IllegalStateException("a bijection does not know a member of its class");
    }
    return (T) image;
  }

  /** Below the sizes that a proof is about, only a lone member can go to a lone member. */
  private T smallest(S member) {
    int size = member.size() + shift;
    if (size >= 0
        && source.count(member.size()).equals(BigInteger.ONE)
        && target.count(size).equals(BigInteger.ONE)) {
      return target.list(size).findFirst().orElseThrow();
    }
    throw new InvalidInputException(
        Text.echo(member.toString())
            + " has no image: the bijection maps the members of "
            + source.title()
            + " from size "
            + mapping.least(side));
  }

  /**
   * How a member and its image are built together, from the roots of the two generating trees. The
   * last step holds them whole. There are no steps unless its method is {@link Method#TREES}.
   * O(n²).
   *
   * @throws io.github.fpaths.NotAMemberException if it is no member
   */
  public List<Step> steps(S member) {
    apply(member); // Refuses any other object.
    if (!(mapping instanceof ByTrees trees)) {
      return List.of();
    }
    int least = Study.basisOf(source).kind().least();
    int imageLeast = Study.basisOf(target).kind().least();
    List<TreeBijection.Pair> path =
        trees
            .from(side)
            .path(Arrays.stream(((Sequence) member).toArray()).map(e -> e - least).toArray());
    List<Step> steps = new ArrayList<>();
    TreeBijection.Pair before = path.get(0);
    for (TreeBijection.Pair pair : path) {
      Step step =
          new Step(
              node(pair.source(), before.source(), least),
              node(pair.image(), before.image(), imageLeast),
              pair.type(),
              pair.rank());
      // The edge to a leaf is worth a step only where moves are joined to it.
      if (!step.source.label.isEmpty()
          || !step.source.added.isEmpty()
          || !step.image.added.isEmpty()) {
        steps.add(step);
      }
      before = pair;
    }
    return List.copyOf(steps);
  }

  private static Node node(TreeBijection.Place place, TreeBijection.Place before, int least) {
    int latest = Arrays.stream(before.order()).max().orElse(-1);
    return new Node(
        place.label(),
        Arrays.stream(place.entries())
            .mapToObj(entry -> entry < 0 ? OptionalInt.empty() : OptionalInt.of(entry + least))
            .toList(),
        IntStream.rangeClosed(1, place.order().length)
            .filter(position -> place.order()[position - 1] > latest)
            .boxed()
            .toList());
  }

  /**
   * What a member and its image are both built from. There is none unless the method is {@link
   * Method#SPECIFICATION}, and with statistics none for an empty member or image.
   *
   * @throws io.github.fpaths.NotAMemberException if it is no member
   */
  public Optional<CommonTree> commonTree(S member, Budget budget) {
    T image = apply(member, budget);
    if (!(mapping instanceof BySpecification common) || member.size() < mapping.least(side)) {
      return Optional.empty();
    }
    BudgetCheck budgetCheck = BudgetCheck.of(budget);
    Iterator<OptionalInt> own = common.places(side, member, budgetCheck).iterator();
    Iterator<OptionalInt> its = common.places(1 - side, image, budgetCheck).iterator();
    DerivationTree tree = common.derivation(side, member, budgetCheck);
    List<Atom> atoms = new ArrayList<>();
    for (int vertex = 0; vertex < tree.vertices(); vertex++) {
      if (tree.label(vertex).equals("x")) {
        atoms.add(new Atom(vertex, own.next(), its.next()));
      }
    }
    return Optional.of(new CommonTree(tree, atoms));
  }

  /**
   * If the bijection is a plain symmetry and uses no tree, what it maps a member to: a phrase such
   * as "its reverse", or "itself".
   */
  public Optional<String> symmetry() {
    return mapping instanceof BySymmetry mirror
        ? Optional.of(mirror.from(side).describe())
        : Optional.empty();
  }

  /** The map back. */
  public Bijection<T, S> inverse() {
    return new Bijection<>(target, source, mapping, 1 - side, -shift, MapSearch.exchanged(kept));
  }

  /**
   * Statistics that correspond: each key, on a member, equals its value on the image, if neither is
   * empty.
   */
  public List<Map.Entry<String, String>> keptStatistics() {
    return kept;
  }

  /** The bijection with its proof, for a document that loads {@code amsmath}. */
  @Override
  public String toLatex() {
    return write(Markup.LATEX);
  }

  /** The same as a fragment of HTML. */
  @Override
  public String toHtml() {
    return write(Markup.HTML);
  }

  /** The bijection with its proof, as lines of text. */
  @Override
  public String toString() {
    return write(Markup.TEXT);
  }

  private String write(Markup markup) {
    Document document = new Document(markup);
    BijectionTheorem.write(this, mapping.least(side), document);
    mapping.write(side, document);
    return document.toString();
  }
}
