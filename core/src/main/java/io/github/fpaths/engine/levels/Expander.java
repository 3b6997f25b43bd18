package io.github.fpaths.engine.levels;

import static java.util.Objects.requireNonNull;

import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Ending;
import io.github.fpaths.engine.machines.Machine;
import io.github.fpaths.internal.BudgetCheck;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One thread's share of a level: it makes every move, and hands the results to the next in batches.
 */
final class Expander {
  private static final int BATCH_WORDS = 256;
  private static final int STATES_WORTH_RENEWAL = 20_000;
  private static final int STATES_PER_CHECK = 256;

  private final boolean counting;
  private Machine machine;
  private Codec codec;
  private State from;
  private State to;
  private int[] moves;

  // For each shard of the next level: hash and factor, the key, and the count to add.
  private long[][] batches = new long[0][];
  private int[] filled = new int[0];
  private final int[] entries = new int[BATCH_WORDS];

  private @Nullable Ending ending;
  private long[] ways = new long[Ending.LETTERS];
  private Tally tally = new Tally();

  /** Nothing needs it, but the words that go into it must be fetched. */
  long fetched;

  private int seen;
  private int index;
  private CountLayout layout = CountLayout.ONE_WORD;
  private @Nullable Level next;

  /** Without {@code counting}, it only finds the states. */
  Expander(Machine machine, boolean counting) {
    this.machine = machine;
    this.counting = counting;
    codec = Codec.of(machine);
    from = machine.newState();
    to = machine.newState();
    moves = new int[machine.mostMoves() + 1];
  }

  /**
   * Gets ready for the level with this number, which has so many states and counts of this layout.
   */
  void beginLevel(int number, long states, CountLayout counts, Level target) {
    if (next == null && states > STATES_WORTH_RENEWAL) {
      // The collector packs long-lived objects of different threads into the same cache lines.
      machine = machine.plan.countingMachine(machine.size);
      codec = Codec.of(machine);
      from = machine.newState();
      to = machine.newState();
      moves = moves.clone();
      filled = filled.clone();
      ways = ways.clone();
    }
    if (next == null) {
      tally = new Tally();
      ending = counting ? machine.endingAt(number) : null;
    }
    index = number;
    layout = counts;
    next = target;
    seen = 0;
    if (batches.length < target.shards.length) {
      batches = new long[target.shards.length][BATCH_WORDS];
      filled = new int[batches.length];
    }
  }

  /** Expands the records in the first words of an array, which is not needed afterwards. */
  void expand(long[] records, int words, BudgetCheck budgetCheck) {
    Level target = requireNonNull(next);
    boolean reads = counting && machine.sizeAt(index) >= 0;
    boolean goesOn = index < machine.levels();
    for (int at = 0; at < words; at += layout.words()) {
      if (seen++ % STATES_PER_CHECK == 0) {
        budgetCheck.run();
      }
      codec.unpack(records, at, from);
      at += Codec.length(records[at]);
      if (reads && machine.accepts(index, from)) {
        tally(index, records, at);
      }
      if (ending != null) {
        tally.work += ending.count(from, ways);
        tallyAhead(layout.coefficient(records, at, 0));
      } else if (goesOn) {
        makeMoves(records, at, target);
      }
    }
  }

  private void makeMoves(long[] records, int count, Level target) {
    for (int i = 0, end = machine.candidates(index, from, moves); i < end; i++) {
      if (machine.move(index, from, moves[i] & ~Machine.TWICE, to)) {
        int twice = moves[i] & Machine.TWICE;
        tally.work +=
            (2L
                    + from.count
                    + to.count
                    + 2L * (from.partials.count + to.partials.count)
                    + target.layout.coefficients() / 16)
                << (twice / Machine.TWICE);
        int length = codec.pack(to);
        send(codec.key, length, records, count, to.gain | twice, target);
      }
    }
  }

  /** A long record is worth a visit to its shard by itself. */
  private void send(long[] key, int length, long[] records, int count, int factor, Level target) {
    long hash = Shard.hash(key, 0, length);
    int number = target.shardOf(hash);
    int words = 1 + length + layout.words();
    if (words > BATCH_WORDS / 4) {
      Shard shard = target.shards[number];
      synchronized (shard) {
        add(shard, shard.findOrAdd((int) hash, key, 0, length), length, records, count, factor);
      }
      return;
    }
    if (filled[number] + words > BATCH_WORDS) {
      flush(number);
    }
    long[] batch = batches[number];
    int at = filled[number];
    batch[at] = hash << 32 | factor;
    System.arraycopy(key, 0, batch, at + 1, length);
    for (int i = 1 + length; i < words; i++) {
      batch[at + i] = records[count + i - 1 - length];
    }
    filled[number] = at + words;
  }

  /** The factor is a power of the variable, and perhaps {@link Machine#TWICE}. */
  private void add(Shard shard, int address, int length, long[] source, int count, int factor) {
    if (counting) {
      requireNonNull(next)
          .layout
          .add(
              shard.pageOf(address),
              shard.offsetOf(address) + length,
              layout,
              source,
              count,
              factor & ~Machine.TWICE,
              factor >= Machine.TWICE);
    }
  }

  private void tally(int level, long[] records, int count) {
    for (int power = 0; power < layout.coefficients(); power++) {
      BigInteger objects = layout.coefficient(records, count, power);
      if (objects.signum() > 0) {
        tally.counts.merge(machine.values(level, from, power), objects, BigInteger::add);
      }
    }
  }

  private void tallyAhead(BigInteger prefixes) {
    for (int i = 0; i < ways.length; i++) {
      tally.ahead[i] = tally.ahead[i].add(prefixes.multiply(BigInteger.valueOf(ways[i])));
    }
  }

  private void flush(int number) {
    Shard shard = requireNonNull(next).shards[number];
    long[] batch = batches[number];
    int end = filled[number];
    int beside = 1 + layout.words();
    synchronized (shard) {
      int records = 0;
      for (int at = 0; at < end; at += beside + Codec.length(batch[at + 1])) {
        entries[records++] = shard.firstEntry((int) (batch[at] >>> 32));
      }
      long sum = 0;
      for (int i = 0; i < records; i++) {
        sum += shard.firstWord(entries[i]);
      }
      fetched += sum;
      for (int at = 0; at < end; ) {
        int length = Codec.length(batch[at + 1]);
        int address = shard.findOrAdd((int) (batch[at] >>> 32), batch, at + 1, length);
        add(shard, address, length, batch, at + 1 + length, (int) batch[at]);
        at += beside + length;
      }
    }
    filled[number] = 0;
  }

  /** Hands over what is left, and adds what it found since the level began to a tally. */
  void finishLevel(Tally all) {
    if (next == null) {
      return;
    }
    all.add(tally);
    for (int shard = 0; shard < filled.length; shard++) {
      if (filled[shard] > 0) {
        flush(shard);
      }
    }
    next = null;
  }
}
