package io.github.fpaths.cli.theorems;

import static io.github.fpaths.cli.io.Json.object;

import io.github.fpaths.Explanation;
import io.github.fpaths.formulas.Solution;
import io.github.fpaths.proofs.AlgebraicEquation;
import io.github.fpaths.proofs.Bijection;
import io.github.fpaths.proofs.BijectionSearch;
import io.github.fpaths.proofs.DistributionEquation;
import io.github.fpaths.proofs.DistributionProof;
import io.github.fpaths.proofs.EquationProof;
import io.github.fpaths.proofs.EquivalenceProof;
import io.github.fpaths.proofs.ProofCertificate;
import io.github.fpaths.proofs.SpecificationProof;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Proofs and searches for them, as JSON objects. Under {@code rests_on}, each key that states a
 * result has what must be trusted for it. A solution is empty if the time ran out before it.
 */
public final class ProofJson {
  public static final String CHECKER = "checker";
  static final String ENGINE = "engine";

  /** Code that works on a checked result, and is not itself checked. */
  static final String DERIVATION = "derivation";

  private ProofJson() {}

  public static Map<String, Object> of(EquationProof proof, Optional<Solution> solution) {
    Map<String, Object> json =
        object(
            "class",
            proof.className(),
            "verdict",
            proof.equation().isPresent() ? "proved" : "unknown");
    Map<String, Object> grounds = object();
    proof.equation().ifPresent(equation -> add(equation, solution, json, grounds));
    List<String> equations = proof.functionalEquations();
    if (!equations.isEmpty()) {
      grounds.put("functional_equations", proof.hasCheckedRule() ? CHECKER : ENGINE);
    }
    json.putAll(object("functional_equations", equations, "attempts", proof.attempts()));
    return ended(json, grounds, proof.ranOutOfTime() || solution.isEmpty(), proof.explanation());
  }

  public static Map<String, Object> of(DistributionProof proof) {
    Map<String, Object> json =
        object(
            "class", proof.className(),
            "statistics", proof.statistics(),
            "verdict", proof.equation().isPresent() ? "proved" : "unknown");
    Map<String, Object> grounds = object();
    proof.equation().ifPresent(equation -> add(equation, json, grounds));
    derived(SolutionJson.of(proof.moments(), proof.statistics().size() == 1), json, grounds);
    derived(SolutionJson.of(proof.binomialSum()), json, grounds);
    List<String> equations = proof.functionalEquations();
    if (!equations.isEmpty()) {
      grounds.put("functional_equations", CHECKER);
    }
    json.putAll(object("functional_equations", equations, "attempts", proof.attempts()));
    return ended(json, grounds, proof.ranOutOfTime(), proof.explanation());
  }

  public static Map<String, Object> of(EquivalenceProof proof, Optional<Solution> solution) {
    Map<String, Object> json =
        object("classes", proof.classNames(), "verdict", name(proof.verdict()));
    Map<String, Object> grounds = object();
    if (proof.verdict() != EquivalenceProof.Verdict.UNKNOWN) {
      grounds.put("verdict", proof.difference().isPresent() ? ENGINE : CHECKER);
    }
    if (!proof.statistics().isEmpty()) {
      json.put(
          "keeps",
          proof.statistics().stream()
              .map(pair -> List.of(pair.getKey(), pair.getValue()))
              .toList());
    }
    if (proof.shift() != 0) {
      json.put("shift", proof.shift());
    }
    proof.method().ifPresent(method -> json.put("method", name(method)));
    proof.equation().ifPresent(equation -> add(equation, solution, json, grounds));
    proof
        .difference()
        .ifPresent(
            at ->
                json.putAll(object("size", at.size(), "counts", List.of(at.first(), at.second()))));
    if (!proof.differingValues().isEmpty()) {
      json.put("values", proof.differingValues());
    }
    json.put("attempts", proof.attempts());
    return ended(json, grounds, proof.ranOutOfTime() || solution.isEmpty(), proof.explanation());
  }

  public static Map<String, Object> of(SpecificationProof proof) {
    Map<String, Object> json =
        object("class", proof.className(), "found", proof.specification().isPresent());
    Map<String, Object> grounds = object();
    if (!proof.statistics().isEmpty()) {
      json.put("statistics", proof.statistics());
    }
    proof
        .specification()
        .ifPresent(
            found -> {
              json.putAll(
                  object(
                      "spec",
                      found.name(),
                      "symbols",
                      found.symbols().size(),
                      "bijective",
                      proof.isBijective()));
              grounds.put("spec", CHECKER);
            });
    derived(SolutionJson.of(proof.binomialSum()), json, grounds);
    json.put("attempts", proof.attempts());
    return ended(json, grounds, proof.ranOutOfTime(), proof.explanation());
  }

  public static Map<String, Object> of(
      ProofCertificate.Theorem theorem, Optional<Solution> solution) {
    ProofCertificate.Check check = theorem.check();
    Map<String, Object> json =
        object(
            "classes",
            check.classes(),
            "verdict",
            !check.holds() ? "refused" : check.classes().size() == 1 ? "proved" : "equal");
    theorem
        .scope()
        .ifPresent(
            scope ->
                json.putAll(
                    object(
                        "statistics",
                        scope.statistics().stream()
                            .map(one -> object("class", one.getKey(), "by", one.getValue()))
                            .toList(),
                        "shift",
                        scope.shift(),
                        "from",
                        scope.from())));
    Map<String, Object> grounds = object("verdict", CHECKER);
    check.equation().ifPresent(equation -> add(equation, solution, json, grounds));
    theorem.distribution().ifPresent(equation -> add(equation, json, grounds));
    json.put("report", check.report());
    return ended(json, grounds, solution.isEmpty(), Optional.empty());
  }

  public static Map<String, Object> ofInterruptedCheck() {
    return interrupted(object("verdict", "unknown"));
  }

  public static Map<String, Object> of(Bijection<?, ?> map) {
    Map<String, Object> json =
        object("from", map.source().title(), "to", map.target().title(), "found", true);
    json.putAll(object("method", name(map.method()), "shift", map.shift()));
    json.put(
        "keeps",
        map.keptStatistics().stream()
            .map(pair -> List.of(pair.getKey(), pair.getValue()))
            .toList());
    json.putAll(object("description", map.toString(), "attempts", List.of()));
    String grounds = map.method() == Bijection.Method.PAPER ? "paper" : CHECKER;
    return ended(json, object("bijection", grounds, "keeps", grounds), false, Optional.empty());
  }

  public static Map<String, Object> ofFailure(
      String source, String target, BijectionSearch<?, ?> search) {
    Map<String, Object> json =
        object("from", source, "to", target, "found", false, "attempts", search.attempts());
    return ended(json, object(), false, search.explanation());
  }

  public static Map<String, Object> ofInterruptedSearch(String source, String target) {
    return interrupted(object("from", source, "to", target, "found", false, "attempts", List.of()));
  }

  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Adds the keys that the result of every search has. */
  public static Map<String, Object> ended(
      Map<String, Object> json,
      Map<String, Object> grounds,
      boolean interrupted,
      Optional<Explanation> why) {
    json.putAll(object("rests_on", grounds, "interrupted", interrupted));
    why.ifPresent(one -> json.putAll(object("explanation", one.meaning(), "advice", one.advice())));
    return json;
  }

  /** The same for one that the time ended with nothing to show. */
  static Map<String, Object> interrupted(Map<String, Object> json) {
    return ended(json, object(), true, Optional.empty());
  }

  private static void add(
      DistributionEquation equation, Map<String, Object> json, Map<String, Object> grounds) {
    json.putAll(
        object(
            "variables", equation.variables(),
            "terms", equation.firstPolynomials().stream().map(Object::toString).toList(),
            "equation", equation.toString(),
            "expression", equation.toExpression(),
            "factored", equation.factored().toString()));
    grounds.put("equation", CHECKER);
    equation
        .radicals()
        .ifPresent(
            form -> {
              json.put("radicals", form.toString());
              grounds.put("radicals", DERIVATION);
            });
  }

  private static void add(
      AlgebraicEquation equation,
      Optional<Solution> solution,
      Map<String, Object> json,
      Map<String, Object> grounds) {
    json.putAll(
        object(
            "coefficients", equation.coefficients(),
            "terms", equation.firstTerms(),
            "equation", equation.toString(),
            "expression", equation.toExpression(),
            "factored", equation.factored().toString()));
    grounds.put("equation", CHECKER);
    derived(SolutionJson.of(solution.orElse(Solution.NONE)), json, grounds);
  }

  private static void derived(
      Map<String, Object> derived, Map<String, Object> json, Map<String, Object> grounds) {
    json.putAll(derived);
    derived.keySet().forEach(key -> grounds.put(key, DERIVATION));
  }
}
