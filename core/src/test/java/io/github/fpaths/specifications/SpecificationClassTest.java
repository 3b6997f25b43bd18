package io.github.fpaths.specifications;

import static io.github.fpaths.specifications.NaiveSpecification.sum;

import io.github.fpaths.classes.ClassContract;
import io.github.fpaths.classes.CombinatorialClass;
import io.github.fpaths.classes.CountMethod;
import io.github.fpaths.specifications.NaiveSpecification.Name;
import io.github.fpaths.specifications.NaiveSpecification.Seq;
import io.github.fpaths.specifications.NaiveSpecification.Sum;
import io.github.fpaths.statistics.Statistic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

class SpecificationClassTest {
  abstract static class Contract extends ClassContract<DerivationTree> {
    private final NaiveSpecification naive;
    private final CombinatorialClass<DerivationTree> set;

    Contract(int maxSize, Sum... equations) {
      this(maxSize, new NaiveSpecification(List.of(equations)));
    }

    private Contract(int maxSize, NaiveSpecification naive) {
      super(Specification.parse(naive.name()).derivations(), maxSize);
      this.naive = naive;
      this.set = Specification.parse(naive.name()).derivations();
    }

    @Override
    protected List<DerivationTree> expectedMembers(int size) {
      return naive.members(size).stream().map(DerivationTree::parse).toList();
    }

    @Override
    protected Map<String, Long> expectedStatistics(DerivationTree member) {
      return set.statistics().stream()
          .map(Statistic::name)
          .collect(
              Collectors.toMap(
                  name -> name, name -> NaiveSpecification.statistic(name, member.toString())));
    }

    @Override
    protected boolean covers(CountMethod method, Set<String> statistics) {
      return method == CountMethod.AUTO
          || method == CountMethod.LIST
          || (method == CountMethod.SERIES && !statistics.contains("height"));
    }
  }

  @Nested
  class WithSequencesColoursAndSeveralOfSizeZero extends Contract {
    WithSequencesColoursAndSeveralOfSizeZero() {
      super(
          3,
          sum("", "t", "x A B"),
          new Sum(List.of(List.of(new Seq(sum("x u", "2 x x A"))), List.of(new Name("x")))));
    }
  }

  @Nested
  @Tag("slow")
  class WithGapsAndNoneOfSizeZero extends Contract {
    WithGapsAndNoneOfSizeZero() {
      super(9, sum("x", "x", "x A t A"));
    }
  }
}
