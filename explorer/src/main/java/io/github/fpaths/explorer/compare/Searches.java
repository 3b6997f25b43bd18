package io.github.fpaths.explorer.compare;

import io.github.fpaths.Budget;
import io.github.fpaths.Progress;
import io.github.fpaths.proofs.BijectionSearch;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Recent searches for bijections. One takes seconds, and several panels need its result. */
public final class Searches {
  private static final int REMEMBERED = 64;

  private record Key(String first, String second, List<Map.Entry<String, String>> keep) {}

  private final Set<Key> underWay = new HashSet<>();
  private final Map<Key, BijectionSearch<?, ?>> done =
      new LinkedHashMap<>(REMEMBERED, 1, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Key, BijectionSearch<?, ?>> eldest) {
          return size() > REMEMBERED;
        }
      };

  BijectionSearch<?, ?> of(ClassPair pair, List<Map.Entry<String, String>> keep, Budget budget) {
    Key key = new Key(pair.first().name(), pair.second().name(), keep);
    BijectionSearch<?, ?> search = recallOrClaim(key, budget);
    if (search == null) {
      try {
        search = search(pair, keep, budget);
      } finally {
        release(key, search);
      }
    }
    return search;
  }

  /** With a shift, if the counts ask for one. */
  private static BijectionSearch<?, ?> search(
      ClassPair pair, List<Map.Entry<String, String>> keep, Budget budget) {
    BijectionSearch<?, ?> plain = BijectionSearch.of(pair.first(), pair.second(), keep, budget);
    OptionalInt shift = plain.suggestedShift();
    return shift.isEmpty()
        ? plain
        : BijectionSearch.of(pair.first(), pair.second(), keep, shift.getAsInt(), budget);
  }

  /** Waits while another task makes the same search. Null if the caller is to make it. */
  private synchronized @Nullable BijectionSearch<?, ?> recallOrClaim(Key key, Budget budget) {
    while (!done.containsKey(key) && !underWay.add(key)) {
      budget.report(new Progress(0, 0, 0, "steps"));
      try {
        wait(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return done.get(key);
  }

  private synchronized void release(Key key, @Nullable BijectionSearch<?, ?> search) {
    underWay.remove(key);
    if (search != null) {
      done.put(key, search);
    }
    notifyAll();
  }
}
