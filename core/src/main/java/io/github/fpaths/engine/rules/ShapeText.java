package io.github.fpaths.engine.rules;

import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.internal.Text;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says in words what a shape is. Runs are numbered from 1. */
public final class ShapeText {
  private static final String WITH = " with the current value";
  private static final String ABOVE = " above the current value";

  /** What is known of a lane and the one before it. */
  private enum Bond {
    ANY,
    SAME_SLOT,
    APART
  }

  /** Many obstructions of one type: for each lane, an interval of runs and a bond. */
  private static final class Bundle {
    final int type;
    final int[] low;
    final int[] high;
    final Bond[] bonds;

    Bundle(long obstruction, int lanes) {
      type = Obstructions.typeId(obstruction);
      low = IntStream.range(0, lanes).map(lane -> Obstructions.run(obstruction, lane)).toArray();
      high = low.clone();
      bonds = new Bond[lanes];
      Arrays.setAll(
          bonds, lane -> Obstructions.sharesSlot(obstruction, lane) ? Bond.SAME_SLOT : Bond.APART);
    }
  }

  private final Steps steps;
  private final Obstructions algebra;
  private final ShapeDraft draft;
  private final int least;
  private final boolean rises;

  /** For a kind of object whose entries count from {@code least}. */
  public ShapeText(Steps steps, Shape shape, int least) {
    this.steps = steps;
    this.least = least;
    rises = steps.has(Steps.Trait.RISES);
    algebra = new Obstructions(steps);
    draft = shape.draft(algebra, AffineForm.LABELS);
  }

  /** What the slots of each run are, beyond their number; or nothing. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    int mark = draft.cuts[ShapeDraft.MARK];
    for (int run = 0; run < draft.size(); run++) {
      if (draft.runs[run] == RunKind.FROZEN) {
        remarks.add("set aside by the caller");
      } else if (draft.runs[run] == RunKind.SUPPLY
          || (steps.has(Steps.Trait.MARK_ABOVE) && run >= mark)) {
        remarks.add("not open yet");
      } else if (steps.has(Steps.Trait.STAGES) && run < mark) {
        remarks.add("passed by the current value");
      } else if (rises) {
        remarks.add(valuesFor(run));
      } else {
        remarks.add(draft.isBarred(run) ? "not for the next entry" : "");
      }
    }
    return remarks;
  }

  private String valuesFor(int run) {
    boolean later = algebra.forbidsLetter(draft.obstructions, run, Link.LATER);
    if (algebra.forbidsLetter(draft.obstructions, run, Link.SAME)) {
      return later ? "barred" : "for larger values only";
    }
    return later ? "for the current value only" : "";
  }

  /** Sentences that say how an object grows, and what a slot is. */
  public static String growth(Steps steps, int least) {
    String mirror = steps.plan.direction.mirror();
    if (mirror.isEmpty()) {
      return steps.explanation();
    }
    String images =
        steps.plan.images().stream()
            .map(image -> image.toString(least))
            .collect(Collectors.joining(", "));
    return "The rule builds the "
        + mirror
        + " of each member"
        + (images.isEmpty() ? "" : ", which avoids " + images)
        + ". "
        + steps.explanation();
  }

  /** What later entries must avoid beside the class's patterns, and what else is remembered. */
  public List<String> facts() {
    return Stream.concat(forbidden().stream().map(phrase -> "no " + phrase), Stream.of(memory()))
        .filter(fact -> !fact.isEmpty())
        .toList();
  }

  /** What can tell it from a shape with the same remarks and facts. */
  public List<String> particulars() {
    List<String> all = new ArrayList<>();
    if (draft.age < steps.lastAge()) {
      all.add(
          draft.age == 0
              ? "no entry is placed yet"
              : "it has " + Text.count(draft.age, "move") + " behind it");
    }
    if (draft.resumed) {
      all.add("a call has just ended, and a move comes before the next");
    }
    for (int i = 0; i < steps.gains.length && draft.age > 0; i++) {
      all.add(
          "a statistic remembers the place "
              + place(draft.cuts[ShapeDraft.MEMORIES + 2 * i])
              + " and the number "
              + draft.bits[i]);
    }
    return all;
  }

  private String place(int cut) {
    return draft.size() == 0 ? "beside no slot" : cut == 0 ? "before run 1" : "after run " + cut;
  }

  /** What the kind of object remembers, or nothing. */
  private String memory() {
    if (draft.bits.length == 0 || (draft.age == 0 && steps.lastAge() > 0)) {
      return "";
    }
    return steps.memory(
        place(draft.cuts[draft.cuts.length - 2]), draft.bits[draft.bits.length - 1]);
  }

  /** What later entries must avoid beside the class's own patterns, in few phrases. */
  private List<String> forbidden() {
    Map<Bundle, LongArrayList> boxes = new LinkedHashMap<>();
    LongSet covered = new LongOpenHashSet();
    for (long obstruction : draft.sorted()) {
      // Where values rise, the remarks say what single letters are forbidden.
      if (!covered.contains(obstruction) && !(rises && algebra.type(obstruction).letters == 1)) {
        Bundle box = new Bundle(obstruction, algebra.type(obstruction).lanes);
        widen(box);
        LongArrayList members = members(box);
        covered.addAll(members);
        boxes.values().removeIf(new LongOpenHashSet(members)::containsAll);
        boxes.put(box, members);
      }
    }
    List<String> phrases = new ArrayList<>();
    boxes.forEach(
        (box, members) -> {
          String phrase = phrase(box, members);
          int twin = rises ? phrases.indexOf(twin(phrase)) : -1;
          if (twin < 0) {
            phrases.add(phrase);
          } else {
            phrases.set(twin, phrase.replace(WITH, "").replace(ABOVE, ""));
          }
        });
    return phrases;
  }

  /** Together, the two forbid their letters whatever the least of them is. */
  private static String twin(String phrase) {
    return phrase.endsWith(WITH) ? phrase.replace(WITH, ABOVE) : phrase.replace(ABOVE, WITH);
  }

  private void widen(Bundle box) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int lane = 0; lane < box.low.length; lane++) {
        Bond bond = box.bonds[lane];
        box.bonds[lane] = Bond.ANY;
        if (!isForbidden(box)) {
          box.bonds[lane] = bond;
        }
        changed |= box.bonds[lane] != bond;
      }
      for (int lane = 0; lane < box.low.length; lane++) {
        changed |= move(box, box.low, lane, -1);
        changed |= move(box, box.high, lane, 1);
      }
    }
  }

  private boolean move(Bundle box, int[] ends, int lane, int by) {
    ends[lane] += by;
    if (ends[lane] >= 0 && ends[lane] < draft.size() && isForbidden(box)) {
      return true;
    }
    ends[lane] -= by;
    return false;
  }

  private boolean isForbidden(Bundle box) {
    return members(box)
        .longStream()
        .allMatch(member -> algebra.forbids(draft.obstructions, member) || isPassed(member));
  }

  /**
   * The normal form leaves out those that need the current value behind the mark, or begin in a
   * barred run.
   */
  private boolean isPassed(long obstruction) {
    if (rises) {
      return algebra.forbidsLetter(
          draft.obstructions, algebra.firstRun(obstruction), algebra.type(obstruction).link);
    }
    return algebra.type(obstruction).link == Link.SAME
        && algebra.firstRun(obstruction) < draft.cuts[ShapeDraft.MARK];
  }

  private LongArrayList members(Bundle box) {
    LongArrayList members = new LongArrayList();
    addMembers(box, Obstructions.of(box.type), 0, members);
    return members;
  }

  private void addMembers(Bundle box, long partial, int lane, LongArrayList members) {
    if (lane == box.low.length) {
      members.add(partial);
      return;
    }
    int before = lane == 0 ? -1 : Obstructions.run(partial, lane - 1);
    int first = steps.lanes.get(steps.lowCuts(algebra.types[box.type], draft.size()), lane);
    Ties ties = algebra.types[box.type].residual.ties();
    for (int run = Math.max(Math.max(before, first), box.low[lane]); run <= box.high[lane]; run++) {
      if (run == before
          && steps.has(Steps.Trait.GAPS)
          && box.bonds[lane] != Bond.APART
          && ties.mayShare(lane)) {
        addMembers(box, Obstructions.with(partial, lane, run, true), lane + 1, members);
      }
      if ((run > before || draft.runs[run] != RunKind.SINGLE)
          && box.bonds[lane] != Bond.SAME_SLOT
          && !Ties.has(ties.joined(), lane)) {
        addMembers(box, Obstructions.with(partial, lane, run, false), lane + 1, members);
      }
    }
  }

  /** The lane of the other end of a letter's cycle, or −1 if that is already placed. */
  private static int partner(Residual residual, int letter) {
    Link link = residual.links().get(letter);
    int other = link == Link.FIXED ? letter : link == Link.CLOSES ? letter + 1 : letter - 1;
    return other < 0 ? -1 : residual.lanes().get(other);
  }

  private String tiesOf(Residual residual) {
    Ties ties = residual.ties();
    StringJoiner clauses = new StringJoiner(" and ", ", where ", "").setEmptyValue("");
    for (int lane = 0; lane < residual.lanes().size(); lane++) {
      int value = least + lane;
      boolean bottom = Ties.has(ties.bottom(), lane);
      boolean top = Ties.has(ties.top(), lane);
      if (Ties.has(ties.joined(), lane)) {
        clauses.add("no value lies between " + (value - 1) + " and " + value);
      }
      if (bottom || top) {
        clauses.add(
            value
                + " is "
                + (!top ? "the least" : !bottom ? "the greatest" : "all")
                + " that its slot gets");
      }
      if (Ties.has(ties.last(), lane)) {
        clauses.add(value + " is the last entry");
      }
    }
    return clauses.toString();
  }

  private String phrase(Bundle box, LongArrayList members) {
    Residual residual = algebra.types[box.type].residual;
    boolean byValue = rises || steps.has(Steps.Trait.STAGES);
    boolean byCycles = steps.has(Steps.Trait.CYCLES);
    int count = residual.lanes().size();
    // By value, a lane is a position, and the letters come from the largest down unless they rise.
    int[] lanes = new int[count];
    int[] values = new int[count];
    int top = least + Collections.frequency(residual.links().subList(1, count), Link.LATER);
    for (int i = count - 1, value = rises ? top : least; i >= 0; i--) {
      int place = byValue || byCycles ? residual.lanes().get(i) : i;
      lanes[place] = residual.lanes().get(i);
      values[place] = byValue ? value : least + (byCycles ? partner(residual, i) : lanes[place]);
      value += residual.links().get(i) != Link.LATER ? 0 : rises ? -1 : 1;
    }
    StringBuilder word = new StringBuilder();
    StringJoiner runs = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < count; i++) {
      boolean tiedBefore = !byCycles && i > 0 && residual.links().get(i) == Link.NEXT;
      boolean tiedAfter = !byCycles && i + 1 < count && residual.links().get(i + 1) == Link.NEXT;
      word.append(tiedAfter && !tiedBefore ? "[" : "")
          .append(values[i] < least ? "_" : values[i])
          .append(tiedBefore && !tiedAfter ? "]" : "");
      int lane = lanes[i];
      IntSummaryStatistics used =
          members
              .longStream()
              .filter(member -> !isPassed(member))
              .mapToInt(member -> Obstructions.run(member, lane) + 1)
              .summaryStatistics();
      runs.add(
          used.getMin() == used.getMax()
              ? "" + used.getMin()
              : used.getMin() + ".." + used.getMax());
    }
    StringBuilder phrase = new StringBuilder((byCycles ? "cycles " : "") + word + " in " + runs);
    for (int lane = 1; lane < box.low.length; lane++) {
      if (box.bonds[lane] != Bond.ANY) {
        phrase.append(
            byValue || byCycles
                ? " with letters " + lane + " and " + (lane + 1)
                : " with " + (lane - 1 + least) + " and " + (lane + least));
        phrase.append(box.bonds[lane] == Bond.APART ? " in different slots" : " in one slot");
      }
    }
    return phrase
        + switch (residual.links().get(0)) {
          case ANY, FIXED, CLOSES -> "";
          case NEXT -> byCycles ? "" : " from the next entry on";
          case SAME -> WITH;
          case LATER -> rises ? ABOVE : " below the current value";
        }
        + tiesOf(residual);
  }
}
