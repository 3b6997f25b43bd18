package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks a bijection between the derivations of two grammars. Each of their symbols has an image, a
 * sum in the symbols of a common system, and the images meet the grammar's equations by identities.
 * An identity is proved by rewrites, each of which is a bijection; none subtracts.
 */
public final class TranslationChecker {
  private static final Pattern FACTOR =
      Pattern.compile("(?:([1-9]\\d{0,29})|x|y(\\d{1,6}))(?:\\^(\\d{1,5}))?");
  private static final Pattern MARK = Pattern.compile("m([1-9]\\d?)(?:\\^(-?\\d{1,5}))?");

  private record Identity(NaturalPolynomial left, NaturalPolynomial right) {}

  private final int symbols;

  /** The system's equations come first. */
  private final List<Identity> identities = new ArrayList<>();

  private final BudgetCheck budgetCheck;

  private TranslationChecker(Certificate.Translation translation, BudgetCheck budgetCheck) {
    this.budgetCheck = budgetCheck;
    symbols = translation.system().size();
    for (String text : translation.system()) {
      NaturalPolynomial sum = parse(text);
      List<Product> unguarded = sum.terms().keySet().stream().filter(t -> t.weight() == 0).toList();
      Refusal.unless(
          !unguarded.isEmpty() && unguarded.stream().allMatch(term -> term.factors().isEmpty()),
          "an equation of the system is not a number plus terms with x");
      identities.add(new Identity(NaturalPolynomial.symbol(identities.size()), sum));
    }
    for (Certificate.Identity identity : translation.identities()) {
      identities.add(new Identity(parse(identity.left()), parse(identity.right())));
    }
  }

  /** Checks that the first symbols of these grammars have the same image, at the sizes compared. */
  public static void check(
      List<CheckedGrammar> grammars,
      Certificate.Translation translation,
      Sizes sizes,
      BudgetCheck budgetCheck) {
    TranslationChecker checker = new TranslationChecker(translation, budgetCheck);
    checker.checkProofs(translation.identities());
    List<NaturalPolynomial> classes = new ArrayList<>();
    for (int i = 0; i < grammars.size(); i++) {
      CheckedGrammar grammar = grammars.get(i);
      List<String> images = Refusal.item(translation.images(), i, "list of images");
      classes.add(
          Refusal.in("class " + i, () -> checker.checkImages(grammar, images))
              .times(NaturalPolynomial.of(BigInteger.ONE, sizes.raise(i)), budgetCheck)
              .plus(checker.surplus(translation.surplus(), i, sizes), budgetCheck));
    }
    Refusal.unless(
        classes.get(0).equals(classes.get(1))
            || checker.identities.contains(new Identity(classes.get(0), classes.get(1))),
        "the classes have different images");
  }

  /** Reads the sums of a translation, for those who carry it out. */
  public static Function<String, NaturalPolynomial> reader(
      Certificate.Translation translation, BudgetCheck budgetCheck) {
    return new TranslationChecker(translation, budgetCheck)::parse;
  }

  private NaturalPolynomial surplus(@Nullable List<String> texts, int part, Sizes sizes) {
    String text = texts == null ? "0" : Refusal.item(texts, part, "surplus");
    NaturalPolynomial sum = text.equals("0") ? NaturalPolynomial.ZERO : parse(text);
    Refusal.unless(
        sum.terms().keySet().stream()
            .allMatch(term -> term.factors().isEmpty() && term.weight() < sizes.firstPower()),
        "a surplus reaches the sizes that are compared");
    return sum;
  }

  /** The proofs are one induction on the size. At one size, none may rest on itself. */
  private void checkProofs(List<Certificate.Identity> claimed) {
    List<List<Integer>> atOneSize = new ArrayList<>(Collections.nCopies(symbols, List.of()));
    for (int i = symbols; i < identities.size(); i++) {
      Identity identity = identities.get(i);
      List<Certificate.Rewrite> proof = claimed.get(i - symbols).proof();
      atOneSize.add(Refusal.in("identity " + i, () -> follow(identity, proof)));
    }
    Refusal.unless(GrammarBuilder.isAcyclic(atOneSize), "an identity rests on itself");
  }

  /** Gives the identities that it uses with a factor that may have the size 0. */
  private List<Integer> follow(Identity identity, List<Certificate.Rewrite> proof) {
    List<Integer> atOneSize = new ArrayList<>();
    NaturalPolynomial sum = identity.left;
    for (Certificate.Rewrite rewrite : proof) {
      Identity used = Refusal.item(identities, rewrite.identity(), "identity");
      NaturalPolynomial factor = parse(rewrite.factor());
      sum =
          sum.without(factor.times(rewrite.backward() ? used.right : used.left, budgetCheck))
              .plus(
                  factor.times(rewrite.backward() ? used.left : used.right, budgetCheck),
                  budgetCheck);
      if (factor.hasTermWithoutX()) {
        atOneSize.add(rewrite.identity());
      }
    }
    Refusal.unless(sum.equals(identity.right), "its rewrites do not lead to its right side");
    return atOneSize;
  }

  /** Gives the image of the first symbol. */
  private NaturalPolynomial checkImages(CheckedGrammar grammar, List<String> texts) {
    Refusal.unless(texts.size() == grammar.symbols().size(), "it has another number of symbols");
    List<NaturalPolynomial> images = texts.stream().map(this::parse).toList();
    Set<Identity> proved = new HashSet<>(identities);
    BitSet nullable = grammar.nullable(budgetCheck);
    for (int s = 0; s < images.size(); s++) {
      NaturalPolynomial sum = NaturalPolynomial.ZERO;
      for (Term term : grammar.symbols().get(s)) {
        NaturalPolynomial product =
            NaturalPolynomial.of(term.colours(), term.weight())
                .times(NaturalPolynomial.of(term.marks()), budgetCheck);
        for (int factor : term.factors()) {
          product = product.times(images.get(factor), budgetCheck);
        }
        sum = sum.plus(product, budgetCheck);
      }
      NaturalPolynomial image = images.get(s);
      Refusal.unless(
          image.equals(sum) || proved.contains(new Identity(image, sum)),
          "no identity says that the images meet the equation of symbol " + s);
      Refusal.unless(
          image.hasTermWithoutX() == nullable.get(s),
          "symbol " + s + " and its image differ at size 0");
    }
    return images.get(0);
  }

  /** Reads a sum such as {@code m1 + 2*x*m2^-1*y0^2}, where m1, m2, … mark the statistics. */
  private NaturalPolynomial parse(String text) {
    NaturalPolynomial sum = NaturalPolynomial.ZERO;
    for (String term : text.split(" \\+ ", -1)) {
      NaturalPolynomial product = NaturalPolynomial.ONE;
      for (String factor : term.split("\\*", -1)) {
        product = product.times(factor(factor), budgetCheck);
      }
      sum = sum.plus(product, budgetCheck);
    }
    return sum;
  }

  private NaturalPolynomial factor(String text) {
    Matcher mark = MARK.matcher(text);
    if (mark.matches()) {
      int exponent = mark.group(2) == null ? 1 : Integer.parseInt(mark.group(2));
      return NaturalPolynomial.of(Marks.of(Integer.parseInt(mark.group(1)) - 1).times(exponent));
    }
    Matcher factor = FACTOR.matcher(text);
    Refusal.unless(factor.matches(), "a sum cannot be read");
    int symbol = factor.group(2) == null ? -1 : Integer.parseInt(factor.group(2));
    Refusal.unless(symbol < symbols, "the system has no symbol " + symbol);
    NaturalPolynomial base =
        factor.group(1) != null
            ? NaturalPolynomial.of(new BigInteger(factor.group(1)), 0)
            : symbol < 0
                ? NaturalPolynomial.of(BigInteger.ONE, 1)
                : NaturalPolynomial.symbol(symbol);
    return base.power(factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3)), budgetCheck);
  }
}
