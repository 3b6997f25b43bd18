package io.github.fpaths.checker.statistics;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The statistics of a class in a claim. Each is a sum of multiples of <b>atoms</b>, of the size n,
 * and of 1, as in {@code n-1-asc}. An atom is a name or {@code occ(…)}, which the class defines.
 *
 * @param names as they were written
 * @param factors by atom, what a gain of 1 in it adds to each statistic. It may be nothing, as in
 *     {@code max-max}, which still is undefined where its atom is
 * @param ofSize the same for the size
 * @param constant what every object has beyond those
 */
public record Statistics(
    List<String> names, Map<String, Marks> factors, Marks ofSize, Marks constant) {
  public static final Statistics NONE = new Statistics(List.of(), Map.of(), Marks.NONE, Marks.NONE);

  private static final int MAX_STATISTICS = 32;
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TERM =
      Pattern.compile(
          "([-+]?)(?:(?:(\\d{1,3})\\*?)?(occ\\([^()]++\\)|[a-z][a-z\\d]*+)|(\\d{1,6}+))");

  /**
   * Reads their names.
   *
   * @throws Refusal if one is no such sum
   */
  public static Statistics of(List<String> names) {
    Refusal.unless(names.size() <= MAX_STATISTICS, "it has too many statistics");
    Map<String, Marks> factors = new TreeMap<>();
    Marks constant = Marks.NONE;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Matcher term = TERM.matcher(name);
      for (int at = 0; at == 0 || at < name.length(); at = term.end()) {
        Refusal.unless(
            name.length() <= MAX_LENGTH
                && term.region(at, name.length()).lookingAt()
                && (at == 0 || !term.group(1).isEmpty()),
            Text.quote(name) + " is no sum of statistics");
        String digits = term.group(term.group(3) == null ? 4 : 2);
        Marks own =
            Marks.of(i).times(Integer.parseInt(term.group(1) + (digits == null ? 1 : digits)));
        if (term.group(3) == null) {
          constant = constant.plus(own);
        } else {
          factors.merge(term.group(3), own, Marks::plus);
        }
      }
    }
    Marks ofSize = factors.getOrDefault("n", Marks.NONE);
    factors.remove("n");
    return new Statistics(
        List.copyOf(names), Collections.unmodifiableMap(factors), ofSize, constant);
  }

  public Set<String> atoms() {
    return factors.keySet();
  }

  /** Nothing, if no statistic has the atom. */
  public Marks ofAtom(String atom) {
    return factors.getOrDefault(atom, Marks.NONE);
  }

  /** Refuses, by name, any atom that is not among those that have a definition. */
  public void requireAmong(Set<String> defined) {
    List<String> others = new ArrayList<>(atoms());
    others.removeAll(defined);
    Refusal.unless(
        others.isEmpty(), "the checker cannot follow " + Text.echo(String.join(", ", others)));
  }
}
