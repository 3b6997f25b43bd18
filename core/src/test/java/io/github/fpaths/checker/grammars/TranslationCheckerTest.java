package io.github.fpaths.checker.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.fpaths.Budget;
import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Identity;
import io.github.fpaths.checker.certificate.Certificate.Rewrite;
import io.github.fpaths.checker.certificate.Certificate.Translation;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.BudgetCheck;
import java.util.List;
import org.junit.jupiter.api.Test;

class TranslationCheckerTest {
  private static final List<String> GEOMETRIC = List.of("1 + x*y0", "1 + 2*x*y1");
  private static final Rewrite UNFOLD = new Rewrite(0, false, "1");

  /** For spec(A = 1 + x*A) with its own image, and a second class with one symbol. */
  private static String verdict(List<String> system, String other, String image, Identity... all) {
    BudgetCheck budgetCheck = BudgetCheck.of(Budget.unlimited());
    try {
      TranslationChecker.check(
          List.of(Grammars.of("spec(A = 1 + x*A)", budgetCheck), Grammars.of(other, budgetCheck)),
          new Translation(system, List.of(List.of("y0"), List.of(image)), List.of(all), null),
          Certificate.Sizes.ALL,
          budgetCheck);
      return "holds";
    } catch (Refusal e) {
      return e.getMessage();
    }
  }

  @Test
  void unfoldingTwiceIsABijection() {
    Identity twice =
        new Identity("y0", "1 + x + x^2*y0", List.of(UNFOLD, new Rewrite(0, false, "x")));
    assertThat(verdict(GEOMETRIC, "spec(A = 1 + x + x^2*A)", "y0", twice)).isEqualTo("holds");
    assertThat(verdict(GEOMETRIC, "spec(A = 1 + x + x^3*A)", "y0", twice)).contains("no identity");
  }

  @Test
  void anIdentityMayUseItselfAtSmallerSizes() {
    Identity induction =
        new Identity(
            "y1",
            "y0 + x*y0*y1",
            List.of(
                new Rewrite(1, false, "1"),
                new Rewrite(2, false, "x"),
                new Rewrite(0, true, "1"),
                new Rewrite(0, true, "x*y1")));
    assertThat(verdict(GEOMETRIC, "spec(B = 1 + x*B)", "y0", induction)).isEqualTo("holds");
  }

  @Test
  void noIdentityMayRestOnItselfAtOneSize() {
    Identity one = new Identity("y0", "1 + 2*x*y0", List.of(new Rewrite(3, false, "1")));
    Identity other = new Identity("y0", "1 + 2*x*y0", List.of(new Rewrite(2, false, "1")));
    assertThat(verdict(GEOMETRIC, "spec(A = 1 + 2*x*A)", "y0", one, other))
        .contains("rests on itself");
  }

  @Test
  void nothingIsSubtracted() {
    Identity there = new Identity("x", "x", List.of(UNFOLD, new Rewrite(0, true, "1")));
    assertThat(verdict(GEOMETRIC, "spec(B = 1 + x*B)", "y0", there)).contains("is not there");
  }

  @Test
  void theImagesOfTheClassesMustAgree() {
    assertThat(verdict(GEOMETRIC, "spec(A = 1 + 2*x*A)", "y1")).contains("different images");
  }

  @Test
  void theSystemMustBeGuarded() {
    assertThat(verdict(List.of("1 + x*y0", "1 + y1"), "spec(B = 1 + x*B)", "y0"))
        .contains("a number plus terms with x");
  }
}
