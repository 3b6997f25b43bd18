package io.github.fpaths.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.fpaths.Budget;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.classes.Family;
import io.github.fpaths.families.Families;
import io.github.fpaths.values.FPath;
import io.github.fpaths.values.Permutation;
import io.github.fpaths.values.Step;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final int SIZE = 3;
  private static final List<FPath> SAMPLES = Samples.draw(List.of(30), new SplittableRandom(1));

  private static List<Verdict> run(int threads, Family<?>... substitutes) {
    List<Verdict> verdicts = new ArrayList<>();
    Verifier.verify(
        List.of(substitutes),
        SIZE,
        SAMPLES,
        Budget.unlimited().withThreads(threads),
        verdicts::add);
    return verdicts;
  }

  /** The family with {@code after} applied after φ, and {@code before} before ψ. */
  private static Family<?> altered(
      Family<?> family, UnaryOperator<FPath> after, UnaryOperator<FPath> before) {
    InvocationHandler handler =
        (proxy, method, args) -> {
          try {
            return switch (method.getName()) {
              case "toFPath" -> after.apply((FPath) method.invoke(family, args));
              case "fromFPath" -> family.fromFPath(before.apply((FPath) args[0]));
              default -> method.invoke(family, args);
            };
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return (Family<?>)
        Proxy.newProxyInstance(
            Family.class.getClassLoader(), new Class<?>[] {Family.class}, handler);
  }

  private static Verdict find(List<Verdict> verdicts, String claim) {
    List<Verdict> found = verdicts.stream().filter(v -> v.claim().startsWith(claim)).toList();
    assertThat(found).as(claim).hasSize(1);
    return found.get(0);
  }

  @Test
  void confirmsEveryNumberedStatementAndEveryCorrection() {
    List<Verdict> verdicts = run(2);
    assertThat(verdicts)
        .allSatisfy(
            v -> {
              assertThat(v.counterexample()).as(v.claim()).isEmpty();
              assertThat(v.exhaustiveCases()).as(v.claim()).isPositive();
            });
    assertThat(
            verdicts.stream()
                .map(Verdict::statement)
                .filter(s -> !s.matches("Section.*|Supplement"))
                .distinct()
                .map(s -> s.replaceAll("[a-z ]", "")))
        .containsExactly(
            ("T1.1 D2.1 T2.2 R2.3 E2.4 E2.5 T2.6 P2.7 L3.1 E3.2 T3.3 E3.4 R3.5 E4.1 T4.2 R4.3 E4.4"
                 + " T4.5 P4.6 E5.1 T5.2 P5.3 T1 T2 L6.1 T6.2 C6.3 T3 R6.4 E6.5 E7.1 D7.2 L7.3 D7.4"
                 + " E7.5 L7.6 D7.7 E7.8 P7.9")
                .split(" ", -1));
    assertThat(find(verdicts, "phi_S is a bijection").exhaustiveCases()).isEqualTo(1 + 2 + 6 + 21);
    assertThat(find(verdicts, "phi_S is a bijection").randomCases()).isPositive();
    Map.of(
            "(prmx - max - 1, omit", "at 0: omit is 1, not 0",
            "a_n(*,*,m)", "at n = 0: a_n(*,*,0) is 0, not 1",
            "the six permutations", "at 2,3,1: phi is (0,1)(2,1), not (0,1)(1,0)",
            "weights up to", "at n = 2: the number of trees is 7, not 6",
            "the last summand in inv021", "at 0,0: ",
            "rho rotates", "at rnbrbnnn: ",
            "each shape is as common", "at n = 0: ",
            "prmx(g) - max(g)", "at 0,0 and 0,1: ")
        .forEach(
            (claim, counterexample) -> {
              assertThat(find(verdicts, claim).status()).isEqualTo(Verdict.Status.CORRECTED);
              assertThat(find(verdicts, claim).erratum().orElseThrow()).contains(counterexample);
            });
  }

  @Test
  void findsTheSmallestCounterexampleToAMapThatIsNoBijection() {
    // From length 3 on, φ forgets whether the last step was (1,1) or (0,1).
    UnaryOperator<FPath> merge =
        q ->
            q.size() >= 3 && q.step(q.size()).equals(new Step(1, 1))
                ? Families.FPATH.sum(q.prefix(q.size() - 1), FPath.EMPTY)
                : q;
    Family<?> wrong = altered(Families.INV102, merge, q -> q);
    List<Verdict> verdicts = run(1, wrong);
    assertThat(find(verdicts, "phi_I is a bijection").counterexample())
        .contains("0,0,0,1: psi of phi is 0,0,0,0, not 0,0,0,1");
    assertThat(find(verdicts, "phi_J is a bijection").status()).isEqualTo(Verdict.Status.HOLDS);
    assertThat(run(7, wrong).toString()).isEqualTo(verdicts.toString());
  }

  @Test
  void tellsAnotherBijectionFromThePapers() {
    List<Verdict> verdicts =
        run(
            2,
            Families.all().stream()
                .skip(1)
                .map(family -> altered(family, FPath::involution, FPath::involution))
                .toArray(Family<?>[]::new));
    assertThat(verdicts)
        .filteredOn(v -> v.statement().equals("Theorem 1.1"))
        .hasSize(6)
        .allMatch(v -> v.status() == Verdict.Status.HOLDS);
    assertThat(find(verdicts, "phi_P follows").counterexample())
        .contains("uudd: phi is (0,1)(2,1), not (0,1)(1,0)");
    assertThat(verdicts)
        .filteredOn(
            v ->
                v.statement().equals("Table 1")
                    || v.claim().endsWith("(height, north, aone)")
                    || v.claim().matches("p[hs]i_. (follows|sends|appends|reads) .*"))
        .hasSize(6 + 6 + 8)
        .allMatch(v -> v.status() == Verdict.Status.FAILS);
  }

  @Test
  void findsMapsThatAreWrongOrThrowOnlyAtLargeSizes() {
    UnaryOperator<FPath> twist = q -> q.size() >= 17 ? q.involution() : q;
    UnaryOperator<FPath> overflow =
        q -> {
          if (q.size() >= 23) {
            throw new LimitExceededException("too deep");
          }
          return q;
        };
    List<Verdict> verdicts =
        run(2, altered(Families.PERM, twist, twist), altered(Families.TREE, q -> q, overflow));
    Verdict twisted = find(verdicts, "phi_S follows");
    assertThat(twisted.randomCases()).isPositive();
    assertThat(Permutation.parse(twisted.counterexample().orElseThrow().split(":", 2)[0]).size())
        .isEqualTo(18);
    String[] thrown =
        find(verdicts, "phi_T is a bijection").counterexample().orElseThrow().split(": ", 2);
    assertThat(FPath.parse(thrown[0]).size()).isEqualTo(23);
    assertThat(thrown[1]).isEqualTo("threw LimitExceededException: too deep");
  }

  @Test
  void aCorrectionThatCorrectsNothingFails() {
    Verdict verdict =
        Check.of("Lemma", "true", trial -> {})
            .printedAs("also true", trial -> {})
            .run(0, List.of(), new Meter(Budget.unlimited()));
    assertThat(verdict.status()).isEqualTo(Verdict.Status.FAILS);
  }

  @Test
  void whatStopsTheWorkIsNoCounterexample() {
    RuntimeException cancel = new IllegalStateException("cancelled");
    Budget budget =
        Budget.unlimited()
            .withProgress(
                progress -> {
                  if (progress.done() > 100) {
                    throw cancel;
                  }
                });
    List<Verdict> verdicts = new ArrayList<>();
    assertThatThrownBy(() -> Verifier.verify(List.of(), SIZE, SAMPLES, budget, verdicts::add))
        .isSameAs(cancel);
    assertThat(verdicts).noneMatch(v -> v.status() == Verdict.Status.FAILS);
  }
}
