package io.github.fpaths.proofs.internal.specifications;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.certificate.Certificate;
import io.github.fpaths.checker.certificate.Certificate.Sizes;
import io.github.fpaths.proofs.internal.specifications.IdentitySearch.Identity;
import io.github.fpaths.proofs.internal.specifications.IdentitySearch.Rewrite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a bijection between two grammars. It writes the symbols of both in those of one small
 * system, and proves by unfolding that these images meet the grammars' equations.
 */
final class Translation {
  /** Each identity gets a short search first, so that the easy ones become lemmas for the rest. */
  private static final int FIRST_STEPS = 100;

  private static final int MAX_STEPS = 3000;

  private final SmallSystem system;
  private final List<List<Sum>> images = new ArrayList<>();
  private final List<Sum> surplus;
  private final Map<List<Sum>, Identity> goals = new LinkedHashMap<>();

  private Translation(SmallSystem system, List<NormalizedGrammar> grammars, Sizes sizes) {
    this.system = system;
    List<List<Integer>> numbers = grammars.stream().map(system::include).toList();
    for (int g = 0; g < grammars.size(); g++) {
      NormalizedGrammar grammar = grammars.get(g);
      List<Integer> own = numbers.get(g);
      List<Sum> image =
          IntStream.range(0, own.size())
              .mapToObj(s -> system.image(own.get(s)).map(term -> term.times(grammar.orders[s])))
              .toList();
      images.add(image);
      for (int s = 0; s < own.size(); s++) {
        Sum right = grammar.given.get(s).at(image::get);
        demand(image.get(s), right);
      }
    }
    Sum first = images.get(0).get(0).map(term -> term.shifted(sizes.raise(0)));
    Sum second = images.get(1).get(0).map(term -> term.shifted(sizes.raise(1)));
    Sum small = below(sizes.firstPower(), first.minus(second));
    surplus = List.of(small.side(-1), small.side(1));
    demand(first.plus(surplus.get(0)), second.plus(surplus.get(1)));
  }

  private void demand(Sum left, Sum right) {
    boolean isEquation =
        system.equations.entrySet().stream()
            .anyMatch(one -> Sum.symbol(one.getKey()).equals(left) && one.getValue().equals(right));
    if (!left.equals(right) && !isEquation) {
      goals.put(List.of(left, right), new Identity(left, right));
    }
  }

  /** The terms of a sum's series below a power of x. */
  private Sum below(int power, Sum sum) {
    Sum low = sum.filter(term -> term.weight < power);
    while (!low.symbols().isEmpty()) {
      low =
          low.at(
                  symbol ->
                      requireNonNull(system.equations.get(symbol))
                          .filter(term -> term.weight < power))
              .filter(term -> term.weight < power);
    }
    return low;
  }

  /** Null if none is found. The system is extended as the grammars need. */
  static Certificate.@Nullable Translation find(
      SmallSystem system, List<NormalizedGrammar> grammars, Sizes sizes, Effort effort) {
    Translation translation = new Translation(system, grammars, sizes);
    IdentitySearch unfolding = new IdentitySearch(system.equations, effort);
    List<Identity> open = new ArrayList<>(translation.goals.values());
    open.sort(Comparator.comparingInt(goal -> goal.difference.size()));
    open.removeIf(goal -> unfolding.prove(goal, FIRST_STEPS));
    while (!open.isEmpty() && unfolding.prove(open.get(0), MAX_STEPS)) {
      open.remove(0);
    }
    return open.isEmpty() ? translation.written(unfolding) : null;
  }

  private Certificate.Translation written(IdentitySearch unfolding) {
    List<Integer> symbols = List.copyOf(system.equations.keySet());
    List<Identity> all = new ArrayList<>();
    symbols.forEach(symbol -> all.add(requireNonNull(unfolding.equations.get(symbol))));
    all.addAll(goals.values());
    Map<Identity, Integer> numbers = new HashMap<>();
    all.forEach(identity -> numbers.put(identity, numbers.size()));
    List<Certificate.Identity> identities = new ArrayList<>();
    for (int i = symbols.size(); i < all.size(); i++) {
      Identity identity = all.get(i);
      List<Certificate.Rewrite> proof = new ArrayList<>();
      for (Rewrite rewrite : identity.proof) {
        int number = numbers.computeIfAbsent(rewrite.identity(), lemma -> all.size());
        if (number == all.size()) {
          all.add(rewrite.identity());
        }
        proof.add(
            new Certificate.Rewrite(
                number,
                rewrite.backward(),
                text(Sum.of(rewrite.factor(), rewrite.times()), symbols)));
      }
      identities.add(
          new Certificate.Identity(
              text(identity.left, symbols), text(identity.right, symbols), proof));
    }
    return new Certificate.Translation(
        system.equations.values().stream().map(sum -> text(sum, symbols)).toList(),
        images.stream().map(own -> own.stream().map(sum -> text(sum, symbols)).toList()).toList(),
        identities,
        surplus.stream().allMatch(Sum.ZERO::equals)
            ? null
            : surplus.stream().map(sum -> sum.size() == 0 ? "0" : text(sum, symbols)).toList());
  }

  private static String text(Sum sum, List<Integer> symbols) {
    return sum.terms().entrySet().stream()
        .map(
            term ->
                FactoredSum.text(
                    term.getValue(),
                    term.getKey(),
                    mark -> "m" + (mark + 1),
                    symbol -> "y" + symbols.indexOf(symbol)))
        .collect(joining(" + "));
  }
}
