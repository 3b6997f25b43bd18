package io.github.fpaths.proofs.internal.mappings;

import io.github.fpaths.checker.grammars.NaturalPolynomial;
import io.github.fpaths.checker.grammars.NaturalPolynomial.Product;
import io.github.fpaths.proofs.internal.translations.Element;
import io.github.fpaths.proofs.internal.translations.Identities;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One case of a map, found by running its rewrites on unknown objects. Where a rewrite looks into
 * an unknown, or a named identity is used, the case takes one of the possible forms. Running again
 * with every sequence of such choices gives all the cases.
 */
final class SymbolicRun implements Identities.Cases {
  /** A named identity takes one element to another. */
  record Condition(int identity, Element left, Element right) {}

  private final Identities identities;
  private final Forms forms;
  private final Set<Integer> named;

  /** The choices that are set, and the number of options at each that has been reached. */
  private final LongList script;

  private final LongList options = new LongArrayList();

  /** By unknown, the form that it has turned out to have. */
  private final List<@Nullable Element> opened = new ArrayList<>();

  private final Map<Long, String> names = new HashMap<>();
  private final Map<Integer, Integer> counts = new HashMap<>();
  final List<Condition> conditions = new ArrayList<>();

  private SymbolicRun(Identities identities, Forms forms, Set<Integer> named, LongList script) {
    this.identities = identities;
    this.forms = forms;
    this.named = named;
    this.script = script;
  }

  /**
   * The lines of all the cases, but for those that are empty; or null if there are too many.
   *
   * @param named identities that are not run. Every cycle of uses must have one
   */
  static @Nullable List<String> cases(
      Identities identities,
      Forms forms,
      Set<Integer> named,
      int most,
      Function<SymbolicRun, String> line) {
    List<String> lines = new ArrayList<>();
    LongList script = new LongArrayList();
    for (int runs = 0; runs < most; runs++) {
      SymbolicRun run = new SymbolicRun(identities, forms, named, script);
      lines.add(line.apply(run));
      int last = script.size() - 1;
      while (last >= 0 && script.getLong(last) + 1 == run.options.getLong(last)) {
        script.removeLong(last--);
      }
      if (last < 0) {
        lines.removeIf(String::isEmpty);
        return lines;
      }
      script.set(last, script.getLong(last) + 1);
    }
    return null;
  }

  private long choose(long among) {
    options.add(among);
    if (script.size() < options.size()) {
      script.add(0);
    }
    return script.getLong(options.size() - 1);
  }

  /** An element of a sum, with unknown factors. */
  Element any(NaturalPolynomial sum) {
    var term = List.copyOf(sum.terms().entrySet()).get((int) choose(sum.terms().size()));
    Product product = term.getKey();
    Element[] factors = new Element[product.weight() + product.factors().size()];
    Arrays.fill(factors, Element.X);
    for (int i = product.weight(); i < factors.length; i++) {
      factors[i] = Element.unknown(opened.size());
      opened.add(null);
    }
    return new Element(
        identities.monomials.number(product), choose(term.getValue().longValue()), factors);
  }

  @Override
  public Element open(int symbol, Element object) {
    if (!object.isUnknown()) {
      return object;
    }
    Element form = any(identities.side(symbol, true));
    opened.set((int) object.colour, form);
    return form;
  }

  @Override
  public @Nullable Element result(int identity, boolean backward, Element element) {
    if (!named.contains(identity)) {
      return null;
    }
    Element other = any(identities.side(identity, !backward));
    conditions.add(new Condition(identity, backward ? other : element, backward ? element : other));
    return other;
  }

  /** The list of an element's factors, once the run is over. Unknowns are named as they are met. */
  String text(Element element, NaturalPolynomial sum) {
    return forms.list(
        known(element),
        sum,
        (symbol, unknown) ->
            names.computeIfAbsent(
                unknown.colour,
                fresh ->
                    Forms.symbol(symbol).toLowerCase(Locale.ROOT)
                        + counts.merge(symbol, 1, Integer::sum)));
  }

  /** It recurses only as deeply as a case has looked. */
  private Element known(Element element) {
    Element form = element.isUnknown() ? opened.get((int) element.colour) : element;
    return form == null
        ? element
        : new Element(
            form.term,
            form.colour,
            Arrays.stream(form.factors).map(this::known).toArray(Element[]::new));
  }
}
