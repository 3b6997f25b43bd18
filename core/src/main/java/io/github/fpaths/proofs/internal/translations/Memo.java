package io.github.fpaths.proofs.internal.translations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what identities gave, while one object is mapped. An identity may walk down a long
 * branch, and the next term of the grammar walk down nearly the same one, which would take
 * quadratic time. Equal objects of symbols are made the same, so that they are compared in constant
 * time.
 */
final class Memo implements Identities.Cases {
  /** Then it begins afresh, which changes no result. */
  private static final int MAX_ENTRIES = 1 << 20;

  /** An element for some use, by its term and colour and the identities of its factors. */
  private record Key(int use, Element element) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && use == that.use
          && element.term == that.element.term
          && element.colour == that.element.colour
          && Arrays.equals(element.factors, that.element.factors);
    }

    @Override
    public int hashCode() {
      int own = 31 * (31 * use + element.term) + Long.hashCode(element.colour);
      return 31 * own + Arrays.hashCode(element.factors);
    }
  }

  private static final int OBJECT = -1;

  private final Map<Key, Element> known = new HashMap<>();

  private static Key key(int identity, boolean backward, Element element) {
    return new Key(2 * identity + (backward ? 1 : 0), element);
  }

  @Override
  public Element close(Element object) {
    forgetIfFull();
    return known.computeIfAbsent(new Key(OBJECT, object), Key::element);
  }

  @Override
  public @Nullable Element result(int identity, boolean backward, Element element) {
    return known.get(key(identity, backward, element));
  }

  @Override
  public void note(int identity, boolean backward, Element given, Element result) {
    forgetIfFull();
    known.put(key(identity, backward, given), result);
    known.put(key(identity, !backward, result), given);
  }

  private void forgetIfFull() {
    if (known.size() >= MAX_ENTRIES) {
      known.clear();
    }
  }
}
