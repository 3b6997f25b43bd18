package io.github.fpaths.cli.theorems;

import static io.github.fpaths.cli.io.Json.object;

import io.github.fpaths.formulas.AlgebraicNumber;
import io.github.fpaths.formulas.Asymptotics;
import io.github.fpaths.formulas.BinomialSum;
import io.github.fpaths.formulas.ClosedForm;
import io.github.fpaths.formulas.Formula;
import io.github.fpaths.formulas.Moments;
import io.github.fpaths.formulas.ResidueClass;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.formulas.internal.closedforms.Portable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The keys for what follows from an equation. A part that was not found has none. */
public final class SolutionJson {
  private SolutionJson() {}

  public static Map<String, Object> of(Solution solution) {
    Map<String, Object> json = object();
    solution.radicals().ifPresent(form -> json.put("radicals", form.toString()));
    solution.closedForm().ifPresent(form -> json.put("closed_form", of(form)));
    solution.asymptotics().ifPresent(growth -> json.put("asymptotics", of(growth)));
    return json;
  }

  /** Where there is only one statistic, its rates also stand by themselves. */
  static Map<String, Object> of(List<Moments> moments, boolean alone) {
    Map<String, Object> json = object();
    if (!moments.isEmpty()) {
      json.putAll(alone ? rates(moments.get(0)) : Map.of());
      json.put("moments", moments.stream().map(SolutionJson::of).toList());
    }
    return json;
  }

  private static Map<String, Object> of(Moments moments) {
    Map<String, Object> json = object("statistic", moments.statistic());
    json.putAll(rates(moments));
    json.putAll(
        object(
            "mean_polynomial", moments.meanRate().minimalPolynomial(),
            "variance_polynomial", moments.varianceRate().minimalPolynomial(),
            "normal", moments.isNormal()));
    return json;
  }

  private static Map<String, Object> rates(Moments moments) {
    return object(
        "mean_rate", moments.meanRate().value().stripTrailingZeros().toPlainString(),
        "variance_rate", moments.varianceRate().value().stripTrailingZeros().toPlainString());
  }

  static Map<String, Object> of(Optional<BinomialSum> found) {
    return found
        .map(
            sum ->
                object(
                    "binomial_sum",
                    object(
                        "expression", sum.expression(),
                        "variables", sum.variables(),
                        "from", sum.from(),
                        "indices", sum.indices(),
                        "formula", sum.equation().toString(),
                        "statement", sum.statement().toString())))
        .orElse(Map.of());
  }

  private static Map<String, Object> of(ClosedForm form) {
    return object(
        "expression", Portable.of(form),
        "from", form.from(),
        "roots", form.roots().stream().map(Formula::toString).toList(),
        "formula", form.equation().toString());
  }

  private static Map<String, Object> of(Asymptotics growth) {
    AlgebraicNumber rate = growth.growthRate();
    Map<String, Object> json =
        object(
            "mu",
            rate.value().toPlainString(),
            "mu_polynomial",
            rate.minimalPolynomial(),
            "factorials",
            growth.factorials());
    rate.radicals().ifPresent(exact -> json.put("mu_radicals", exact.toString()));
    growth
        .leadingTerm()
        .ifPresent(
            term ->
                json.putAll(
                    object(
                        "formula", term.formula().toString(),
                        "expression", Portable.of(term.formula(), rate),
                        "constant", digits(term.constant()),
                        "alternating", digits(term.alternating()),
                        "exponent", term.exponent().toString(),
                        "period", term.period(),
                        "residue", term.residue())));
    if (!growth.residueClasses().isEmpty()) {
      json.put(
          "residue_classes", growth.residueClasses().stream().map(one -> of(one, rate)).toList());
    }
    return json;
  }

  private static Map<String, Object> of(ResidueClass one, AlgebraicNumber rate) {
    return object(
        "period", one.period(),
        "residue", one.residue(),
        "formula", one.formula().toString(),
        "expression", Portable.of(one.formula(), rate));
  }

  /** The last digits of a double may be wrong. */
  private static String digits(double constant) {
    return BigDecimal.valueOf(constant).round(new MathContext(10)).stripTrailingZeros().toString();
  }
}
