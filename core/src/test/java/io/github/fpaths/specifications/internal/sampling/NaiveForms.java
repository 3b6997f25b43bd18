package io.github.fpaths.specifications.internal.sampling;

import io.github.fpaths.specifications.internal.NormalForm;
import io.github.fpaths.specifications.internal.NormalForm.Atom;
import io.github.fpaths.specifications.internal.NormalForm.Node;
import io.github.fpaths.specifications.internal.NormalForm.Product;
import io.github.fpaths.specifications.internal.NormalForm.Union;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A specification with its counts and derivations, from the definitions. */
final class NaiveForms {
  final NormalForm form;
  private final Map<List<Integer>, BigInteger> counts = new HashMap<>();

  /**
   * From the sums that A, B, … stand for. A term is a row of symbols, x and numbers of colours. The
   * first factor is an atom of positive size, unless all symbols are later ones.
   */
  NaiveForms(String... sums) {
    NormalForm.Builder builder = new NormalForm.Builder();
    Arrays.stream(sums).forEach(sum -> builder.union());
    for (int symbol = 0; symbol < sums.length; symbol++) {
      List<Integer> options = new ArrayList<>();
      for (String term : sums[symbol].split(" \\+ ", -1)) {
        options.add(
            builder.product(Stream.of(term.split(" ")).map(f -> node(builder, f)).toList()));
      }
      builder.define(symbol, options);
    }
    form = builder.build(0);
  }

  private static int node(NormalForm.Builder builder, String factor) {
    char first = factor.charAt(0);
    return first == 'x'
        ? builder.atom(factor.length(), 1)
        : first >= 'A' ? first - 'A' : builder.atom(0, Long.parseLong(factor));
  }

  static String[] random(Random random) {
    String[] sums = new String[1 + random.nextInt(4)];
    for (int symbol = 0; symbol < sums.length; symbol++) {
      List<String> terms = new ArrayList<>();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        int weight = random.nextInt(4);
        int least = weight == 0 ? symbol + 1 : 0;
        StringBuilder term = new StringBuilder(weight == 0 ? "1" : "x".repeat(weight));
        for (int factors = random.nextInt(4); factors > 0 && least < sums.length; factors--) {
          term.append(' ').append((char) ('A' + least + random.nextInt(sums.length - least)));
        }
        terms.add(term + List.of("", "", "", " x", " 3").get(random.nextInt(5)));
      }
      sums[symbol] = String.join(" + ", terms);
    }
    return sums;
  }

  /** Ask for the sizes in order, to keep the recursion shallow. */
  BigInteger count(int size) {
    return count(form.root(), size);
  }

  private BigInteger count(int number, int size) {
    Node node = form.nodes().get(number);
    if (node instanceof Atom atom) {
      return BigInteger.valueOf(atom.size() == size ? atom.colours() : 0);
    }
    BigInteger count = counts.get(List.of(number, size));
    if (count == null) {
      count = BigInteger.ZERO;
      if (node instanceof Product product) {
        for (int left : splits(product, size)) {
          count =
              count.add(count(product.left(), left).multiply(count(product.right(), size - left)));
        }
      } else {
        for (int option : ((Union) node).options()) {
          count = count.add(count(option, size));
        }
      }
      counts.put(List.of(number, size), count);
    }
    return count;
  }

  private int[] splits(Product product, int size) {
    return IntStream.rangeClosed(0, size)
        .filter(left -> count(product.left(), left).signum() > 0)
        .toArray();
  }

  List<List<Long>> derivations(int size) {
    return derivations(form.root(), size);
  }

  private List<List<Long>> derivations(int number, int size) {
    Node node = form.nodes().get(number);
    List<List<Long>> all = new ArrayList<>();
    if (count(number, size).signum() == 0) {
      return all;
    } else if (node instanceof Atom atom) {
      LongStream.range(0, atom.colours())
          .forEach(colour -> all.add(atom.colours() == 1 ? List.of() : List.of(colour)));
    } else if (node instanceof Product product) {
      for (int left : splits(product, size)) {
        for (List<Long> second : derivations(product.right(), size - left)) {
          derivations(product.left(), left).forEach(first -> all.add(joined(first, second)));
        }
      }
    } else {
      List<Integer> options = ((Union) node).options();
      for (int i = 0; i < options.size(); i++) {
        for (List<Long> rest : derivations(options.get(i), size)) {
          all.add(joined(List.of((long) i), rest));
        }
      }
    }
    return all;
  }

  private static List<Long> joined(List<Long> first, List<Long> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
