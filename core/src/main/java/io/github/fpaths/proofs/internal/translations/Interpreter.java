package io.github.fpaths.proofs.internal.translations;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.TranslationChecker;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A checked translation as two bijections: between the derivations of each class and the <b>common
 * trees</b>. These are the elements of the first class's image, times any power of x that the shift
 * asks for, plus its surplus. Immutable.
 */
public final class Interpreter {
  public final Identities identities;
  private final List<Images> images = new ArrayList<>();

  /** By class, its first symbol's image times a power of x, plus its surplus. */
  private final List<SumOfProducts> starts = new ArrayList<>();

  /** By class, the element of that power of x. */
  private final List<Element> raises = new ArrayList<>();

  /** The identity from the first class's start to the second's. */
  private final int link;

  /** For a certificate that the checker has accepted, with the grammars of its classes. */
  public Interpreter(
      Certificate certificate, List<CheckedGrammar> grammars, BudgetCheck budgetCheck) {
    Certificate.Translation translation = requireNonNull(certificate.translation());
    Function<String, NaturalPolynomial> reader =
        TranslationChecker.reader(translation, budgetCheck);
    identities = new Identities(translation, reader, budgetCheck);
    List<String> surplus = translation.surplus();
    for (int side = 0; side < 2; side++) {
      List<NaturalPolynomial> own = translation.images().get(side).stream().map(reader).toList();
      images.add(new Images(grammars.get(side), own, identities, budgetCheck));
      int raise = certificate.compared().raise(side);
      NaturalPolynomial power = NaturalPolynomial.of(BigInteger.ONE, raise);
      raises.add(
          new Element(
              identities.monomials.number(power),
              0,
              Collections.nCopies(raise, Element.X).toArray(Element[]::new)));
      NaturalPolynomial more =
          surplus == null || surplus.get(side).equals("0")
              ? NaturalPolynomial.ZERO
              : reader.apply(surplus.get(side));
      starts.add(
          new SumOfProducts(
              List.of(List.of(power, own.get(0)), List.of(more)),
              identities.monomials,
              budgetCheck));
    }
    link = identities.between(starts.get(0).sum(), starts.get(1).sum());
  }

  /** Those of the first class, 0, or of the second. */
  public Images images(int side) {
    return images.get(side);
  }

  /** The sum whose elements are the common trees. */
  public NaturalPolynomial common() {
    return starts.get(0).sum();
  }

  /** Whether the common trees are just the elements of a class's first image. */
  public boolean isDirect(int side) {
    NaturalPolynomial image = images.get(side).of(0);
    return image.equals(common()) && image.equals(starts.get(side).sum());
  }

  /** The common tree of a derivation. */
  public Element encode(int side, Element derivation, BudgetCheck budgetCheck) {
    Identities.Cases cases = new Memo();
    Element image = images.get(side).encode(derivation, cases, budgetCheck);
    Element start = starts.get(side).join(0, List.of(raises.get(side), image));
    return identities.apply(side == 0 ? -1 : link, true, start, cases, budgetCheck);
  }

  /** The derivation of a common tree that is large enough to be compared. */
  public Element decode(int side, Element tree, BudgetCheck budgetCheck) {
    Identities.Cases cases = new Memo();
    Element image = requireNonNull(start(side, tree, cases, budgetCheck));
    return images.get(side).decode(image, cases, budgetCheck);
  }

  /** The element of a class's first image for a common tree; or null, for one of its surplus. */
  public @Nullable Element start(
      int side, Element tree, Identities.Cases cases, BudgetCheck budgetCheck) {
    SumOfProducts.Choice choice =
        starts
            .get(side)
            .split(identities.apply(side == 0 ? -1 : link, false, tree, cases, budgetCheck));
    return choice.summand() == 0 ? choice.parts().get(1) : null;
  }
}
