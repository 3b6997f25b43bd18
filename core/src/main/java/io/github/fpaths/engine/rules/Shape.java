package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.engine.machines.Steps;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A state without the lengths of its labelled runs. Immutable. */
public final class Shape {
  private final RunKind[] runs;
  private final long[] obstructions;
  private final int[] cuts;
  private final long[] bits;
  private final int age;
  private final int barred;
  private final boolean resumed;
  private final int hash;

  Shape(ShapeDraft draft) {
    runs = draft.runs.clone();
    obstructions = draft.sorted();
    cuts = draft.cuts.clone();
    bits = draft.bits;
    age = draft.age;
    barred = draft.barred;
    resumed = draft.resumed;
    hash =
        Objects.hash(
            Arrays.hashCode(obstructions),
            Arrays.hashCode(cuts),
            Arrays.hashCode(bits),
            draft.all(RunKind.SINGLE),
            runs.length);
  }

  public List<RunKind> runs() {
    return List.of(runs);
  }

  /** The number of its labels. */
  public int labels() {
    return Collections.frequency(runs(), RunKind.LABELLED);
  }

  /**
   * A letter of an obstruction, with the ties of them all. Its slot and its lane count from 0 among
   * those of the others.
   */
  public record Letter(Link link, int run, int slot, int lane, Ties ties) {
    /** A whole obstruction. */
    public Letter(Link link, int run) {
      this(link, run, 0, 0, Ties.NONE);
    }
  }

  /** Its obstructions, each with its letters in the order of their coming. */
  public List<List<Letter>> obstructions(Steps steps) {
    List<List<Letter>> all = new ArrayList<>();
    for (long obstruction : obstructions) {
      Residual residual = steps.types[Obstructions.typeId(obstruction)].residual;
      List<Letter> letters = new ArrayList<>();
      for (int lane : residual.lanes()) {
        long slot =
            IntStream.rangeClosed(1, lane)
                .filter(i -> !Obstructions.sharesSlot(obstruction, i))
                .count();
        Link link = residual.links().get(letters.size());
        letters.add(
            new Letter(
                link, Obstructions.run(obstruction, lane), (int) slot, lane, residual.ties()));
      }
      all.add(letters);
    }
    return all;
  }

  /** The number of runs before the mark. */
  public int mark() {
    return cuts[ShapeDraft.MARK];
  }

  /**
   * The number of runs before the cut of the last memory, which is the kind's own if it has one.
   */
  public int lastCut() {
    return cuts[cuts.length - 2];
  }

  public long lastBits() {
    return bits[bits.length - 1];
  }

  public int age() {
    return age;
  }

  public boolean isBarred(int run) {
    return (barred >> run & 1) != 0;
  }

  /** The draft whose labels are the unknowns from this one on. */
  ShapeDraft draft(Obstructions algebra, int firstLabel) {
    AffineForm[] lengths = new AffineForm[runs.length];
    for (int run = 0, label = firstLabel; run < runs.length; run++) {
      lengths[run] =
          runs[run] == RunKind.LABELLED
              ? AffineForm.unknown(label++)
              : runs[run] == RunKind.SINGLE ? AffineForm.ONE : AffineForm.ZERO;
    }
    ShapeDraft draft =
        new ShapeDraft(
            algebra, runs.clone(), lengths, new LongOpenHashSet(obstructions), cuts.clone(), bits);
    draft.age = age;
    draft.barred = barred;
    draft.resumed = resumed;
    return draft;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that
        && Arrays.equals(runs, that.runs)
        && Arrays.equals(obstructions, that.obstructions)
        && Arrays.equals(cuts, that.cuts)
        && Arrays.equals(bits, that.bits)
        && age == that.age
        && barred == that.barred
        && resumed == that.resumed;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
