package io.github.fpaths.specifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.fpaths.Budget;
import io.github.fpaths.InvalidInputException;
import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.classes.Query;
import io.github.fpaths.internal.BudgetCheck;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded specifications against naive listing and the checker, and known ones against the OEIS. */
class RandomSpecificationsTest {
  private static final int MAX_SIZE = 7;
  private static final BigInteger FEW = BigInteger.valueOf(120);
  private static final List<String> CONDITIONS =
      List.of("t=1", "t<=1", "t+2*u<3", "t>=2", "t-u=0", "t!=u", "occ(a)-t>0", "2-t=1", "u+3=1");

  @Test
  void someAgreeWithTheirDefinitions() {
    check(new Random(1), 30);
  }

  @Test
  @Tag("slow")
  void manyAgreeWithTheirDefinitions() {
    check(new Random(2), 600);
  }

  private static void check(Random random, int trials) {
    int accepted = 0;
    int illFounded = 0;
    for (int trial = 0; trial < trials; trial++) {
      NaiveSpecification naive = NaiveSpecification.random(random);
      String fault = fault(naive.name());
      if (naive.hasBarrenSymbol()) {
        assertThat(fault).as(naive.name()).contains("no derivation");
      } else if (IntStream.range(0, naive.symbols()).anyMatch(i -> isRefused(naive.name(i)))) {
        assertThat(fault).as(naive.name()).contains("not well founded");
        illFounded++;
      } else {
        checkMembers(naive, random);
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThan(trials / 4);
    assertThat(illFounded).isGreaterThan(trials / 10);
  }

  private static String fault(String name) {
    try {
      return Specification.parse(name).name();
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }

  private static CheckedGrammar checked(String name) {
    return Grammars.of(name, BudgetCheck.of(Budget.unlimited()));
  }

  private static boolean isRefused(String name) {
    try {
      checked(name);
      return false;
    } catch (Refusal e) {
      return true;
    }
  }

  private static void checkMembers(NaiveSpecification naive, Random random) {
    Specification specification = Specification.parse(naive.name().replace(" ", ""));
    assertThat(specification.name()).isEqualTo(naive.name());
    CombinatorialClass<DerivationTree> set = specification.derivations();
    List<BigInteger> counts = counts(set, 0, MAX_SIZE);
    assertThat(counts).as(set.name()).isEqualTo(series(checked(set.name())));
    for (int size = 0; size <= MAX_SIZE && isSmall(naive, size); size++) {
      List<DerivationTree> members = set.list(size).toList();
      assertThat(members.stream().map(Object::toString).toList())
          .as(set.name())
          .isEqualTo(naive.members(size));
      assertThat(counts.get(size)).isEqualTo(members.size());
      for (int rank = 0; rank < members.size(); rank++) {
        DerivationTree member = members.get(rank);
        assertThat(set.parse(member.toString())).isEqualTo(member);
        assertThat(set.parse(member.toLatex())).isEqualTo(member);
        assertThat(set.rank(member)).as("%s in %s", member, set).isEqualTo(rank);
        assertThat(set.unrank(size, BigInteger.valueOf(rank))).isEqualTo(member);
      }
      if (specification.marks().size() == 2) {
        checkCondition(set, size, CONDITIONS.get(random.nextInt(CONDITIONS.size())), members);
      }
    }
  }

  /** The naive listing keeps the trees of every symbol. */
  private static boolean isSmall(NaiveSpecification naive, int size) {
    return IntStream.range(0, naive.symbols())
        .mapToObj(i -> Specification.parse(naive.name(i)).derivations().count(size))
        .allMatch(count -> count.compareTo(FEW) <= 0);
  }

  private static void checkCondition(
      CombinatorialClass<DerivationTree> set, int size, String text, List<DerivationTree> members) {
    Query query = Query.all().by("u", "t-occ(a)").where(text);
    assertThat(set.count(size, query))
        .as("%s in %s", text, set)
        .isEqualTo(set.count(size, query.using(CountMethod.LIST)));
    Map.Entry<String, Long> condition = query.conditions().entrySet().iterator().next();
    List<DerivationTree> matches =
        members.stream()
            .filter(
                tree ->
                    set.statistic(condition.getKey()).valueOn(tree).orElseThrow()
                        == condition.getValue())
            .toList();
    assertThat(set.list(size, query.conditions()).toList()).isEqualTo(matches);
    assertThat(set.samples(size, query.conditions(), new Random(1)).limit(5).toList())
        .hasSize(matches.isEmpty() ? 0 : 5)
        .allMatch(matches::contains);
  }

  private static List<BigInteger> counts(CombinatorialClass<?> set, int from, int to) {
    List<BigInteger> counts = new ArrayList<>();
    set.count(from, to, Query.all(), Budget.unlimited(), one -> counts.add(one.total()));
    return counts;
  }

  /** Iterates the equations until nothing changes. */
  private static List<BigInteger> series(CheckedGrammar grammar) {
    BigInteger[][] series = new BigInteger[grammar.symbols().size()][];
    Arrays.setAll(series, symbol -> monomial(BigInteger.ZERO, 0));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int symbol = 0; symbol < series.length; symbol++) {
        BigInteger[] sum = monomial(BigInteger.ZERO, 0);
        for (CheckedGrammar.Term term : grammar.symbols().get(symbol)) {
          BigInteger[] product =
              term.factors().stream()
                  .map(factor -> series[factor])
                  .reduce(monomial(term.colours(), term.weight()), RandomSpecificationsTest::times);
          Arrays.setAll(sum, n -> sum[n].add(product[n]));
        }
        changed |= !Arrays.equals(sum, series[symbol]);
        series[symbol] = sum;
      }
    }
    return List.of(series[0]);
  }

  private static BigInteger[] monomial(BigInteger factor, int power) {
    BigInteger[] series = new BigInteger[MAX_SIZE + 1];
    Arrays.setAll(series, n -> n == power ? factor : BigInteger.ZERO);
    return series;
  }

  private static BigInteger[] times(BigInteger[] left, BigInteger[] right) {
    BigInteger[] product = monomial(BigInteger.ZERO, 0);
    for (int i = 0; i <= MAX_SIZE; i++) {
      for (int j = 0; i + j <= MAX_SIZE; j++) {
        product[i + j] = product[i + j].add(left[i].multiply(right[j]));
      }
    }
    return product;
  }

  @Test
  void publishedCountsAgree() throws IOException {
    Path file = Path.of(System.getProperty("fpaths.root", "."), "../shared/data/paths.tsv");
    assumeTrue(Files.exists(file), "no published counts at " + file);
    List<String[]> rows =
        Files.readAllLines(file).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[1].startsWith("spec("))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      List<BigInteger> terms = Arrays.stream(row[3].split(",", -1)).map(BigInteger::new).toList();
      int first = Integer.parseInt(row[2]);
      assertThat(counts(Specification.parse(row[1]).derivations(), first, first + terms.size() - 1))
          .as(row[0])
          .isEqualTo(terms);
    }
  }
}
