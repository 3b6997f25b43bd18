package io.github.fpaths.checker.grammars;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.PathDefinition.Forbidden;
import io.github.fpaths.checker.statistics.Marks;
import io.github.fpaths.checker.statistics.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The statistics of lattice paths, by what adds to them. This is where the checker defines them.
 *
 * @param factors what each occurrence of some steps in a row adds
 * @param ofRise what each unit of the final height adds
 * @param ofLastDescent what each step after the last rising one adds
 */
record PathGains(Map<Forbidden, Marks> factors, Marks ofRise, Marks ofLastDescent) {
  /** The statistics of the paper's paths that count factors. */
  private static final Map<String, Map<String, List<String>>> OF_FAMILIES =
      Map.of(
          "schroder",
          Map.of("hox", List.of("h@0"), "hdd", List.of("h", "dd"), "peak", List.of("ud")),
          "bicolored",
          Map.of("dasc", List.of("uu"), "bval", List.of("ubu", "rbu"), "last", List.of()));

  /** For the class with a name, which may be a family's, and its definition. */
  static PathGains of(String name, PathDefinition paths, Statistics statistics) {
    Map<String, List<String>> counted = OF_FAMILIES.get(name);
    if (counted == null) {
      counted = ofAnyPaths(paths, statistics);
    }
    statistics.requireAmong(counted.keySet());
    Map<Forbidden, Marks> factors = new LinkedHashMap<>();
    for (String atom : statistics.atoms()) {
      for (String text : counted.getOrDefault(atom, List.of())) {
        Forbidden factor = PathDefinition.pattern(text, paths.steps());
        Refusal.unless(!factor.letters().contains("-"), "a pattern with a dash is not counted");
        factors.merge(factor, statistics.ofAtom(atom), Marks::plus);
      }
    }
    return new PathGains(factors, statistics.ofAtom("final"), statistics.ofAtom("last"));
  }

  private static Map<String, List<String>> ofAnyPaths(PathDefinition paths, Statistics statistics) {
    List<String> peaks = new ArrayList<>();
    List<String> valleys = new ArrayList<>();
    List<String> returns = new ArrayList<>();
    paths
        .steps()
        .forEach(
            (letter, step) -> {
              if (step.rise() != 0) {
                returns.add(letter + "@" + -step.rise());
              }
              paths
                  .steps()
                  .forEach(
                      (next, other) -> {
                        if (step.rise() * other.rise() < 0) {
                          (step.rise() > 0 ? peaks : valleys).add("" + letter + next);
                        }
                      });
            });
    Map<String, List<String>> all =
        new LinkedHashMap<>(
            Map.of("peaks", peaks, "valleys", valleys, "returns", returns, "final", List.of()));
    for (String atom : statistics.atoms()) {
      if (atom.startsWith("occ(")) {
        all.put(atom, List.of(atom.substring("occ(".length(), atom.length() - 1)));
      }
    }
    return all;
  }
}
