package io.github.fpaths.statistics.internal;

import io.github.fpaths.InvalidInputException;
import io.github.fpaths.LimitExceededException;
import io.github.fpaths.internal.Text;
import io.github.fpaths.patterns.Relation;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A sum of multiples of atoms and a constant, as in {@code asc-des+1}. An atom is a statistic's
 * name, or {@code occ(PATTERN)}, and is never negative. With a relation, the value is 1 where the
 * sum stands in it to 0, and otherwise 0; so {@code asc<=2} is a statistic, and a condition asks it
 * to be 1. The size {@code n} may stand as an atom does, but no method of counting has to track it.
 *
 * @param factors of the atoms and of n, in the order in which they were written
 */
public record Expression(Map<String, Long> factors, long constant, @Nullable Relation relation) {
  /** The name of the size. */
  public static final String SIZE = "n";

  private static final java.util.regex.Pattern TERM =
      java.util.regex.Pattern.compile(
          "([-+]?)(?:(?:(\\d++)\\*?)?(occ\\((?:[^()]|\\([^()]*+\\))*+\\)|[a-z]\\w*+)|(\\d++))");

  private static final java.util.regex.Pattern RELATION =
      java.util.regex.Pattern.compile("<=|>=|!=|<>|==|[<>=]");

  /** The spelling under which a statistic goes: in lower case, and without spaces around signs. */
  public static String normal(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    return isName(name)
        ? name
        : name.replace('−', '-')
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("≠", "!=")
            .replaceAll("\\s++(?!\\w)|(?<!\\w)\\s++", "");
  }

  /** Whether the text is one word, and so can only be a statistic's own name. */
  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetterOrDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Reads an expression in its {@link #normal} spelling. */
  public static Expression parse(String text) {
    if (isName(text)) {
      return new Expression(Map.of(text, 1L), 0, null);
    }
    if (text.length() > 1000) {
      throw new LimitExceededException("an expression has more characters than the limit, 1,000");
    }
    Map<String, Long> factors = new LinkedHashMap<>();
    long constant = 0;
    Relation relation = null;
    boolean first = true;
    for (int at = 0; first || at < text.length(); ) {
      Matcher sign = RELATION.matcher(text).region(at, text.length());
      Matcher term = TERM.matcher(text).region(at, text.length());
      if (!first && sign.lookingAt()) {
        if (relation != null) {
          throw new InvalidInputException(
              Text.quote(text) + " has two comparisons; write them apart, as in asc>=1,asc<=3");
        }
        relation = Relation.parse(sign.group());
        at = sign.end();
        first = true;
        continue;
      }
      if (!term.lookingAt() || (!first && term.group(1).isEmpty())) {
        throw new InvalidInputException(
            Text.quote(text)
                + " cannot be read from place "
                + (at + 1)
                + "; a statistic is like asc, occ(132) or asc-2*des, and a condition like asc<=2");
      }
      long factor = term.group(1).equals("-") == (relation == null) ? -1 : 1;
      if (term.group(3) == null) {
        constant += factor * number(term.group(4), 15);
      } else {
        factors.merge(
            term.group(3),
            factor * (term.group(2) == null ? 1 : number(term.group(2), 3)),
            Long::sum);
      }
      at = term.end();
      first = false;
    }
    if (factors.isEmpty()) {
      throw new InvalidInputException(Text.quote(text) + " names no statistic");
    }
    return new Expression(Collections.unmodifiableMap(factors), constant, relation);
  }

  private static long number(String digits, int most) {
    if (digits.length() > most) {
      throw new LimitExceededException(
          Text.echo(digits) + " has more digits than the limit there, " + most);
    }
    return Long.parseLong(digits);
  }

  /** The atoms of some expressions, each once. The size is not among them. */
  public static List<String> atoms(Collection<String> expressions) {
    return expressions.stream()
        .flatMap(text -> parse(normal(text)).factors.keySet().stream())
        .filter(atom -> !atom.equals(SIZE))
        .distinct()
        .toList();
  }

  /** The factor of the size. */
  public long ofSize() {
    return factors.getOrDefault(SIZE, 0L);
  }

  /** What it is on the objects of one size, which goes into the constant. */
  public Expression atSize(int size) {
    Map<String, Long> atoms = new LinkedHashMap<>(factors);
    atoms.remove(SIZE);
    return new Expression(Collections.unmodifiableMap(atoms), constant + ofSize() * size, relation);
  }

  /** At whichever of the sizes {@code from..to} its constant, times a sign, is least. */
  public Expression atLowest(int sign, int from, int to) {
    return atSize(sign * ofSize() < 0 ? to : from);
  }

  /** The value, from those of the atoms. */
  public long value(ToLongFunction<String> atoms) {
    long sum = constant;
    for (Map.Entry<String, Long> term : factors.entrySet()) {
      long atom = atoms.applyAsLong(term.getKey());
      try {
        sum = Math.addExact(sum, Math.multiplyExact(term.getValue(), atom));
      } catch (ArithmeticException e) {
        throw new LimitExceededException("the value of a statistic is past the limit, 2^63");
      }
    }
    return valueAt(sum);
  }

  /** The value, from the sum with the constant. */
  public long valueAt(long sum) {
    return relation == null ? sum : relation.holds(Long.signum(sum), 0) ? 1 : 0;
  }
}
