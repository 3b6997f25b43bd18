package io.github.fpaths.specifications;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A specification that is built and not read. It writes out the texts of its trees from the
 * definition, in rank order. Its symbols are A, B, C, and so on.
 */
public final class NaiveSpecification {
  sealed interface Factor {}

  /** The atom, a mark or a symbol. */
  record Name(String name) implements Factor {}

  record Colours(int number) implements Factor {}

  record Seq(Factor item) implements Factor {}

  record Sum(List<List<Factor>> terms) implements Factor {}

  private static final int UNREACHED = 1000;

  private final List<Sum> equations;
  private final Map<String, Integer> least = new HashMap<>();
  private final Map<List<Object>, List<String>> known = new HashMap<>();

  NaiveSpecification(List<Sum> equations) {
    this.equations = equations;
    for (int round = 0; round < equations.size(); round++) {
      for (int i = 0; i < equations.size(); i++) {
        least.put(symbol(i), least(equations.get(i)));
      }
    }
  }

  /** A sum of terms such as "x A A", with one letter or digit for each factor. */
  static Sum sum(String... terms) {
    List<List<Factor>> all = new ArrayList<>();
    for (String term : terms) {
      all.add(
          term.chars()
              .filter(c -> c != ' ')
              .<Factor>mapToObj(
                  c ->
                      Character.isDigit(c) ? new Colours(c - '0') : new Name(Character.toString(c)))
              .toList());
    }
    return new Sum(all);
  }

  /** It need not be well founded. */
  public static NaiveSpecification random(Random random) {
    int symbols = 1 + random.nextInt(3);
    return new NaiveSpecification(
        IntStream.range(0, symbols).mapToObj(i -> randomSum(symbols, 0, random)).toList());
  }

  private static Sum randomSum(int symbols, int depth, Random random) {
    List<List<Factor>> terms = new ArrayList<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      List<Factor> term = new ArrayList<>();
      for (int factors = random.nextInt(4); factors > 0; factors--) {
        Factor factor = randomFactor(symbols, depth, random);
        term.addAll(Collections.nCopies(random.nextInt(6) == 0 ? 2 : 1, factor));
      }
      terms.add(term);
    }
    return new Sum(terms);
  }

  private static Factor randomFactor(int symbols, int depth, Random random) {
    return switch (random.nextInt(depth < 2 ? 12 : 10)) {
      case 0, 1, 2, 3 -> new Name("x");
      case 4, 5, 6 -> new Name(symbol(random.nextInt(symbols)));
      case 7 -> new Name("t");
      case 8 -> new Name("u");
      case 9 -> new Colours(2 + random.nextInt(2));
      case 10 -> new Seq(randomFactor(symbols, depth + 1, random));
      default -> randomSum(symbols, depth + 1, random);
    };
  }

  private static String symbol(int number) {
    return Character.toString('A' + number);
  }

  private static boolean isSymbol(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  public String name() {
    return name(0);
  }

  /** With this symbol as the class. */
  String name(int start) {
    return IntStream.range(0, equations.size())
        .mapToObj(i -> symbol(i) + " = " + text(equations.get(i)))
        .collect(
            Collectors.joining("; ", start == 0 ? "spec(" : "spec(" + symbol(start) + "; ", ")"));
  }

  int symbols() {
    return equations.size();
  }

  boolean hasBarrenSymbol() {
    return least.containsValue(UNREACHED);
  }

  private static String text(Sum sum) {
    return sum.terms.stream().map(NaiveSpecification::text).collect(Collectors.joining(" + "));
  }

  private static String text(List<Factor> term) {
    List<String> powers = new ArrayList<>();
    for (int i = 0; i < term.size(); ) {
      int from = i;
      while (i < term.size() && term.get(i).equals(term.get(from))) {
        i++;
      }
      powers.add(factorText(term.get(from)) + (i - from > 1 ? "^" + (i - from) : ""));
    }
    return powers.isEmpty() ? "1" : String.join("*", powers);
  }

  private static String factorText(Factor factor) {
    if (factor instanceof Seq seq) {
      return "SEQ(" + factorText(seq.item) + ")";
    }
    if (factor instanceof Sum sum) {
      return "(" + text(sum) + ")";
    }
    return factor instanceof Name name ? name.name : Integer.toString(((Colours) factor).number);
  }

  private int least(Factor factor) {
    if (factor instanceof Name name) {
      return isSymbol(name.name)
          ? least.getOrDefault(name.name, UNREACHED)
          : name.name.equals("x") ? 1 : 0;
    }
    return factor instanceof Sum sum
        ? sum.terms.stream().mapToInt(this::least).reduce(UNREACHED, Math::min)
        : 0;
  }

  private int least(List<Factor> term) {
    return term.stream().mapToInt(this::least).sum();
  }

  List<String> members(int size) {
    return trees(new Name("A"), size);
  }

  private List<String> trees(Factor factor, int size) {
    List<String> trees = known.get(List.of(factor, size));
    if (trees == null) {
      trees = fresh(factor, size);
      known.put(List.of(factor, size), trees);
    }
    return trees;
  }

  private List<String> fresh(Factor factor, int size) {
    if (factor instanceof Colours colours) {
      return IntStream.rangeClosed(1, size == 0 ? colours.number : 0)
          .mapToObj(Integer::toString)
          .toList();
    }
    if (factor instanceof Seq seq) {
      return items(seq.item, size).stream().map(items -> "[" + items + "]").toList();
    }
    if (factor instanceof Sum sum) {
      return vertices("", sum, size);
    }
    String name = ((Name) factor).name;
    if (isSymbol(name)) {
      return vertices(name, equations.get(name.charAt(0) - 'A'), size);
    }
    return size == least(factor) ? List.of(name) : List.of();
  }

  private List<String> vertices(String name, Sum sum, int size) {
    List<String> looks = sum.terms.stream().map(NaiveSpecification::look).toList();
    List<String> all = new ArrayList<>();
    for (int i = 0; i < looks.size(); i++) {
      String number = Collections.frequency(looks, looks.get(i)) > 1 ? (i + 1) + ":" : "";
      for (String children : products(sum.terms.get(i), size)) {
        String inner = number + children;
        all.add(inner.isEmpty() && !name.isEmpty() ? name : name + "(" + inner + ")");
      }
    }
    return all;
  }

  private static String look(List<Factor> term) {
    return term.stream()
        .map(factor -> factor instanceof Name name ? name.name : factor.getClass().getName())
        .collect(Collectors.joining(" "));
  }

  private List<String> products(List<Factor> term, int size) {
    if (term.isEmpty()) {
      return size == 0 ? List.of("") : List.of();
    }
    List<Factor> rest = term.subList(1, term.size());
    List<String> all = new ArrayList<>();
    for (int first = least(term.get(0)); first + least(rest) <= size; first++) {
      List<String> rests = products(rest, size - first);
      if (!rests.isEmpty()) {
        join(trees(term.get(0), first), rests, all);
      }
    }
    return all;
  }

  private List<String> items(Factor item, int size) {
    List<String> all = new ArrayList<>(size == 0 ? List.of("") : List.of());
    for (int first = 1; first <= size; first++) {
      join(trees(item, first), items(item, size - first), all);
    }
    return all;
  }

  private static void join(List<String> firsts, List<String> rests, List<String> all) {
    for (String first : firsts) {
      rests.forEach(rest -> all.add(rest.isEmpty() ? first : first + "," + rest));
    }
  }

  /** From the text alone. */
  static long statistic(String name, String tree) {
    if (!name.equals("height")) {
      char letter = name.length() == 1 ? name.charAt(0) : Character.toUpperCase(name.charAt(4));
      return tree.chars().filter(c -> c == letter).count();
    }
    List<Boolean> open = new ArrayList<>();
    long height = 0;
    for (int i = 0; i < tree.length(); i++) {
      char c = tree.charAt(i);
      if (Character.isUpperCase(c)) {
        height = Math.max(height, Collections.frequency(open, true));
      } else if (c == '(') {
        open.add(i > 0 && Character.isUpperCase(tree.charAt(i - 1)));
      } else if (c == ')') {
        open.remove(open.size() - 1);
      }
    }
    return height;
  }
}
