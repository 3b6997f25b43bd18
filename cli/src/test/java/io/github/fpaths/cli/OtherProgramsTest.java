package io.github.fpaths.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.fpaths.cli.algebra.Claim;
import io.github.fpaths.cli.algebra.Claims;
import io.github.fpaths.cli.algebra.Program;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs what is printed for other programs in them, and compares it with the true terms. The
 * properties fpaths.pari, fpaths.sympy and fpaths.sage name the executables: see {@code
 * .ci/algebra}.
 */
@EnabledIfSystemProperty(named = "fpaths.pari", matches = ".+")
class OtherProgramsTest {
  private static final List<Claim> FOR_ALL = new ArrayList<>();
  private static final Map<Program, List<Claim>> CODE =
      new EnumMap<>(Map.of(Program.PARI, new ArrayList<>(), Program.SAGE, new ArrayList<>()));

  @BeforeAll
  static void guessFromTerms() throws IOException {
    // Tribonacci, Fibonacci, and complex, repeated, quintic and two sets of roots.
    linear(0, List.of(1, 1, 1), List.of(1, 1, 2));
    linear(1, List.of(1, 1), List.of(1, 1));
    linear(0, List.of(1, -2), List.of(1, 3));
    linear(0, List.of(0, 2, 2, -1, -2, -1), List.of(1, 0, 2, 2, 3, 6));
    linear(3, List.of(0, 0, 0, 1, 1), List.of(9, 7, 1, 0, 0, 0, 2));
    linear(0, List.of(1, 1, 1, -1, 0, -1), List.of(1, 2, 3, 5, 8, 14));
    linear(0, List.of(0, -2, -10), List.of(3, 0, -4));
    linear(-2, List.of(1, 1, 1), List.of(1, 1, 2));
    Random random = new Random(1);
    for (int order = 2; order <= 7; order++) {
      linear(
          random.nextInt(3),
          random.ints(order, -4, 5).boxed().toList(),
          random.ints(order, -9, 10).boxed().toList());
    }
    given(1, n -> BigInteger.valueOf(n * (n + 1L) * (n + 2) / 6));
    given(0, n -> BigInteger.valueOf(n / 2 + 1));
    given(0, n -> BigInteger.TWO.pow(n / 3));
    given(0, n -> product(n, 1, 1));
    given(0, n -> product(n, 1, 2));
    given(0, n -> product(n, 1, 3));
    given(0, n -> product(n, -2, -5));
    given(0, n -> product(3 * n, 1, 1).divide(product(n, 1, 1).pow(3)));
    given(
        0,
        n ->
            n % 2 == 1
                ? BigInteger.ZERO
                : product(n, 1, 1).divide(product(n / 2, 1, 1).pow(2)).pow(2));
  }

  @BeforeAll
  static void guessAndProveOfClasses() throws IOException {
    for (String name :
        List.of(
            "av:123",
            "inv:012",
            "inv:021",
            "invol:123",
            "av:123,132,3214",
            "alt:321",
            "inv:101,102,110",
            "av:1234",
            "av:123,321")) {
      guess(name + " --time 5m", 0, counts(name));
    }
    for (String name :
        List.of(
            "av:231,321",
            "av:132",
            "av:123,132,3214",
            "inv:021",
            "inv:101,102",
            "inv:101,102,110",
            "alt:321,2143",
            "invol:123",
            "catalan:021",
            "av:123,231",
            "tree",
            "dyck:udu",
            "motzkin:h@0",
            "paths(u=1,d=-1):all",
            "spec(A=3+x*A^2)",
            "spec(A=x^2*SEQ(x^3))")) {
      new Claims("prove " + name, 0, counts(name), FOR_ALL)
          .addJson(Run.of("prove " + name + " --time 5m --format json").json().get(0));
    }
    guess("rgf:all --time 5m", 0, counts("rgf:all"));
    guess("alt:all --time 5m", 0, counts("alt:all"));
    for (String selection : List.of("av:231 --by des", "av:231,321 --by des", "av:all --by des")) {
      guess(selection + " --time 5m", 0, counts(selection));
    }
  }

  /** Some have negative exponents, five variables, or thousands of terms. */
  @BeforeAll
  static void countByStatistics() throws IOException {
    for (String selection :
        List.of(
            "av:231 9 --by des",
            "av:all 7 --by asc-des,inv",
            "av:all 7 --by des,inv,maj,lrmax,rlmin",
            "perm 90 --by asc,block")) {
      JsonNode row = Run.of("count " + selection + " --polynomial --format json").json().get(0);
      Map<String, String> point = new HashMap<>();
      row.get("variables").forEach(name -> point.put(name.asText(), "" + (point.size() + 2)));
      // With this factor, no exponent is negative.
      int scale = 7;
      BigInteger value = BigInteger.ZERO;
      for (JsonNode line : Run.of("count " + selection + " --format json").json()) {
        BigInteger term = new BigInteger(line.get("count").asText()).shiftLeft(scale);
        for (int i = 0; i < point.size(); i++) {
          int exponent = line.get(row.get("statistics").get(i).asText()).asInt();
          BigInteger power = BigInteger.valueOf(i + 2L).pow(Math.abs(exponent));
          term = exponent < 0 ? term.divide(power) : term.multiply(power);
        }
        value = value.add(term);
      }
      FOR_ALL.add(
          new Claim(
              "count " + selection,
              "",
              row.get("polynomial").asText(),
              point,
              List.of("2^" + scale),
              value.toString(),
              "1/2"));
    }
  }

  /** Some have a period, a condition, or a negative upper number. Most points count nothing. */
  @BeforeAll
  static void sumBinomials() throws IOException {
    for (String selection :
        List.of(
            "fpath",
            "fpath --by height,north,aone",
            "motzkin:all --by occ(h)",
            "dyck:all --by returns,occ(u)",
            "spec(A*SEQ(x^2);A=x+2*x^2*t*A^3*SEQ(x)) --by t")) {
      JsonNode sum =
          Run.of("spec " + selection + " --format json").json().get(0).get("binomial_sum");
      int marks = sum.get("variables").size() - 1;
      for (int n = sum.get("from").asInt(); n <= 5; n++) {
        Map<String, String> counts = new HashMap<>();
        for (String line : Run.of("count " + selection + " " + n).lines()) {
          int last = line.lastIndexOf(' ') + 1;
          counts.put(line.substring(0, last), line.substring(last));
        }
        for (int code = 0; code < Math.pow(6, marks); code++) {
          Map<String, String> point = new HashMap<>(Map.of("n", "" + n));
          StringBuilder key = new StringBuilder();
          for (int i = 1, rest = code; i <= marks; i++, rest /= 6) {
            point.put(sum.get("variables").get(i).asText(), "" + rest % 6);
            key.append(rest % 6).append(' ');
          }
          String count = counts.getOrDefault(key.toString(), "0");
          CODE.get(Program.PARI)
              .add(
                  new Claim(
                      "spec " + selection,
                      "",
                      sum.get("expression").asText(),
                      point,
                      List.of("1"),
                      count,
                      "1/10^100"));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyExpressionGivesTheTrueTerms(Program program, @TempDir Path folder) throws Exception {
    String executable = System.getProperty("fpaths." + format(program), "");
    assumeTrue(!executable.isEmpty());
    List<Claim> claims = new ArrayList<>(FOR_ALL);
    claims.addAll(CODE.getOrDefault(program, List.of()));
    // These two must fail: by a wrong value, and by a notation that no program has.
    for (String wrong : List.of("n + 1/10^50", "sum(r, n)")) {
      claims.add(new Claim("a test", "", wrong, Map.of("n", "2"), List.of("1"), "2", "1/10^100"));
    }
    List<String> answers = program.answers(executable, claims, folder);
    assertThat(
            IntStream.range(0, claims.size())
                .filter(i -> answers.get(i).equals("ok") == claims.get(i).source().equals("a test"))
                .mapToObj(
                    i ->
                        claims.get(i).source()
                            + ": "
                            + claims.get(i).expression()
                            + " at n = "
                            + claims.get(i).point().get("n")
                            + ": "
                            + answers.get(i)
                            + "\n"))
        .as("failures among %d claims", claims.size())
        .isEmpty();
  }

  private static String format(Program program) {
    return program.name().toLowerCase(Locale.ROOT);
  }

  private static void guess(String input, int offset, IntFunction<BigInteger> term)
      throws IOException {
    String command = "guess " + input + " --format ";
    List<JsonNode> rows = Run.of(command + "json").json();
    assertThat(rows).as(command).anyMatch(row -> row.get("status").asText().equals("conjecture"));
    rows.forEach(new Claims(command + "json", offset, term, FOR_ALL)::addJson);
    CODE.forEach(
        (program, claims) -> {
          String code = Run.of(command + format(program)).out();
          rows.forEach(
              row ->
                  new Claims(command + format(program), offset, term, claims).addCode(code, row));
        });
  }

  /** The command gets 30 terms, and is held to later ones too. */
  private static void given(int offset, IntFunction<BigInteger> term) throws IOException {
    String terms =
        IntStream.range(offset, offset + 30)
            .mapToObj(n -> term.apply(n).toString())
            .collect(joining(","));
    guess(terms + " --offset=" + offset, offset, term);
  }

  private static void linear(int offset, List<Integer> factors, List<Integer> first)
      throws IOException {
    List<BigInteger> terms = new ArrayList<>(first.stream().map(BigInteger::valueOf).toList());
    given(
        offset,
        n -> {
          while (terms.size() <= n - offset) {
            terms.add(
                IntStream.range(0, factors.size())
                    .mapToObj(
                        i ->
                            terms
                                .get(terms.size() - 1 - i)
                                .multiply(BigInteger.valueOf(factors.get(i))))
                    .reduce(BigInteger.ZERO, BigInteger::add));
          }
          return terms.get(n - offset);
        });
  }

  /** Of so many numbers in an arithmetic progression. */
  private static BigInteger product(int count, long first, long step) {
    return IntStream.range(0, count)
        .mapToObj(k -> BigInteger.valueOf(first + k * step))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The counts of a class, or with --by des, their polynomial at {@link Claims#T}. */
  private static IntFunction<BigInteger> counts(String selection) {
    Map<Integer, BigInteger> known = new HashMap<>();
    return size ->
        known.computeIfAbsent(
            size,
            n ->
                Run.of("count " + selection.replaceFirst("$| (?=--)", " " + n + " "))
                    .lines()
                    .stream()
                    .map(line -> line.split(" ", -1))
                    .map(
                        cells ->
                            new BigInteger(cells[cells.length - 1])
                                .multiply(
                                    BigInteger.valueOf(Claims.T)
                                        .pow(cells.length == 1 ? 0 : Integer.parseInt(cells[0]))))
                    .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
