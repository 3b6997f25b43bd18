package io.github.fpaths.checker.certificate;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A proof, as it is stored: the names of these components are the keys of the file. Nothing in it
 * is believed before it is checked. docs/certificates.md describes the format.
 */
public record Certificate(
    String format,
    int version,
    Claim claim,
    List<Part> classes,
    @Nullable Sizes sizes,
    @Nullable Matching matching,
    @Nullable Translation translation,
    @Nullable Relation relation) {
  public static final String FORMAT = "fpaths certificate";

  /** The latest. */
  public static final int VERSION = 2;

  /** In the lowest version that can hold it, so that as many releases as possible read it. */
  public static Certificate of(Claim claim, List<Part> classes, @Nullable Matching matching) {
    int version =
        new Certificate(FORMAT, VERSION, claim, classes, null, matching, null, null).leastVersion();
    return new Certificate(FORMAT, version, claim, classes, null, matching, null, null);
  }

  public static Certificate of(List<Part> classes, Translation translation) {
    return new Certificate(
        FORMAT, VERSION, Claim.TRANSLATION, classes, null, null, translation, null);
  }

  public static Certificate of(List<Part> classes, Relation relation) {
    return new Certificate(FORMAT, VERSION, Claim.RELATION, classes, null, null, null, relation);
  }

  /** The same claim about other sizes than all. */
  public Certificate at(Sizes compared) {
    return compared.equals(Sizes.ALL)
        ? this
        : new Certificate(
            FORMAT, VERSION, claim, classes, compared, matching, translation, relation);
  }

  /** The sizes that it speaks of. */
  public Sizes compared() {
    return sizes == null ? Sizes.ALL : sizes;
  }

  /**
   * The lowest version that has all that it uses. Version 2 brought grammars, statistics, shifts,
   * meshes, growing by the largest entry, calls in sequences and exits with labels.
   */
  public int leastVersion() {
    return claim == Claim.TRANSLATION
            || claim == Claim.SAME_GRAMMAR
            || sizes != null
            || classes.stream().anyMatch(part -> part.statistics != null)
            || translation != null
            || claim == Claim.RELATION
            || relation != null
            || classes.stream().anyMatch(Part::hasMesh)
            || classes.stream().anyMatch(part -> part.rule != null && part.rule.needsVersion2())
            || classes.stream()
                .anyMatch(part -> part.solution != null && part.solution.symbols != null)
        ? 2
        : 1;
  }

  /** What is proved. All but the first say that two classes are equinumerous, and why. */
  public enum Claim {
    EQUATION,
    SYMMETRY,
    SAME_EQUATION,
    ISOMORPHISM,
    TRANSLATION,
    RELATION,
    SAME_GRAMMAR
  }

  /**
   * A claim about two classes sets size n of the first against size n + shift of the second,
   * wherever neither is below {@code from}.
   */
  public record Sizes(int shift, int from) {
    public static final Sizes ALL = new Sizes(0, 0);

    /** The most that either number may be, without its sign. */
    public static final int MAX = 100;

    /** The power of x by which a class's series must be raised, so that those sizes meet. */
    public int raise(int part) {
      return Math.max(0, part == 0 ? shift : -shift);
    }

    /** The first power of x at which the raised series must agree. */
    public int firstPower() {
      return Math.abs(shift) + from;
    }
  }

  /**
   * A class. If it needs a rule, the symmetries turn it into the one that the rule grows.
   *
   * @param statistics of the class itself, before any symmetry. The claim is then about their joint
   *     distribution, and those of two classes correspond in order
   */
  public record Part(
      String name,
      @Nullable List<String> statistics,
      List<String> symmetries,
      @Nullable Rule rule,
      @Nullable Solution solution) {
    /** One that needs no rule, and has no solution yet. */
    public static Part of(String name, List<String> by) {
      return new Part(name, by.isEmpty() ? null : by, List.of(), null, null);
    }

    /** Its statistics, or none. */
    public List<String> by() {
      return statistics == null ? List.of() : statistics;
    }

    /** The inverse of a vincular pattern is a mesh too. */
    private boolean hasMesh() {
      return name.contains("{") || (name.contains("[") && symmetries.contains("inverse"));
    }

    public Part with(Solution found) {
      return new Part(name, statistics, symmetries, rule, found);
    }
  }

  /** {@code exits} are the shapes in which a frame returns to its caller. */
  public record Rule(String growth, Outcome root, List<Shape> shapes, List<Description> exits) {
    private boolean needsVersion2() {
      return growth.endsWith("largest entry")
          || exits.stream()
              .anyMatch(
                  exit -> !growth.endsWith("insertion encoding") || exit.runs.matches(".*[lL].*"));
    }
  }

  /** A state without the lengths of its runs. */
  public record Description(String runs, int phase, List<String> obstructions) {}

  /** A shape makes a call, or else has an outcome for each move, and in a frame for its exit. */
  public record Shape(
      Description state, List<Outcome> moves, @Nullable Outcome exit, @Nullable Call call) {}

  /** {@code returns} goes by the number of the frame's exit. */
  public record Call(Outcome frame, Map<Integer, Outcome> returns) {}

  /**
   * What a state is. With {@code to}, that shape, where {@code runs} has the shape's run for each
   * of the state's, or −1. With {@code split}, one of two {@code cases}: that run has one slot, or
   * more. With neither, a state of which no object can come.
   */
  public record Outcome(
      @Nullable Integer to,
      @Nullable List<Integer> runs,
      @Nullable Integer split,
      @Nullable List<Outcome> cases) {
    public static final Outcome DEAD = new Outcome(null, null, null, null);
  }

  /**
   * The series of every shape or symbol, and the equation that follows for the class.
   *
   * @param forward whether a series counts the ways from the root to a node, and not its futures
   * @param symbols if the solution is of a grammar or has bases, for each symbol or unknown the
   *     place of its series
   * @param bases if the rule's calls hand labels back or are read forward, by exit and then by
   *     label
   * @param change a polynomial Q in u1, if the series are in variables s with u = s·Q(0)/Q(s). It
   *     then has bases too
   */
  public record Solution(
      boolean forward,
      List<Root> generators,
      List<Series> series,
      Root equation,
      @Nullable List<Integer> symbols,
      @Nullable List<List<Basis>> bases,
      @Nullable String change) {
    /** Without bases or a change of variables. */
    public static Solution of(
        boolean forward,
        List<Root> generators,
        List<Series> series,
        Root equation,
        @Nullable List<Integer> symbols) {
      return new Solution(forward, generators, series, equation, symbols, null, null);
    }
  }

  /** The series u1^j·Q(0)/Q for each j below a size, where Q is a product of polynomials. */
  public record Basis(List<String> denominator, int size) {}

  /** The one power series that is a root of a polynomial and begins with these terms. */
  public record Root(String polynomial, List<String> terms) {}

  /**
   * The series of a shape for an exit, where −1 is the whole object. In a solution with symbols,
   * {@code shape} is its place.
   */
  public record Series(int shape, int exit, String numerator, List<String> denominator) {}

  /**
   * An isomorphism of two trees.
   *
   * @param joined whether the moves that keep the size are joined to the next one
   * @param types by shape, of the first tree and then of the second, the type of its nodes
   */
  public record Matching(boolean joined, List<Typing> types) {}

  /**
   * With {@code test}, one of two {@code cases}: that form of the labels is negative, or it is not.
   * Otherwise, the node of a {@code shape} with these {@code labels}. A form is a constant, and
   * then a factor for each label.
   */
  public record Typing(
      @Nullable List<Integer> test,
      @Nullable List<Typing> cases,
      @Nullable Integer shape,
      @Nullable List<List<Integer>> labels) {}

  /**
   * A bijection between two grammars, through a system of equations in the symbols y0, y1, ….
   *
   * @param images for each grammar, a sum for each of its symbols
   * @param identities their numbers follow those of the system's equations
   * @param surplus for each grammar, objects too small to be compared, which are added to its first
   *     symbol's image once that is {@linkplain Sizes#raise raised}
   */
  public record Translation(
      List<String> system,
      List<List<String>> images,
      List<Identity> identities,
      @Nullable List<String> surplus) {}

  /**
   * The nodes of two rules as linear combinations of the series f(1), f(2), … of a common rule.
   *
   * @param images for each class, rational functions in which t1^m stands for f(m)
   */
  public record Relation(List<Term> rule, List<List<Series>> images) {}

  /**
   * For each choice of {@code kept} natural numbers with the sum i, and {@code dropped} ones with
   * the sum j, f(from + i + j) has the term times·x^weight·f(into + i).
   */
  public record Term(int times, int weight, int from, int into, int kept, int dropped) {}

  /** Two sums, and the rewrites that turn the left into the right. */
  public record Identity(String left, String right, List<Rewrite> proof) {}

  /** Replaces factor·left of an identity by factor·right, or the other way round. */
  public record Rewrite(int identity, boolean backward, String factor) {}
}
