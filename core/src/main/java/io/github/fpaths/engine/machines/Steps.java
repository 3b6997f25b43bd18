package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Lanes;
import io.github.fpaths.engine.constraints.Link;
import io.github.fpaths.engine.constraints.State;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The moves of one way of growing objects, for no size in particular. A step leaves its state as it
 * falls: it neither removes slots nor normalizes.
 */
public abstract class Steps extends Moves {
  /** Patterns with more different letters get no rule. */
  public static final int MAX_LANES = 8;

  /** In place of the number of letters to come: enough for any constraint. */
  protected static final int ENOUGH = 1 << 20;

  /**
   * Where values {@link Trait#RISES rise}, the last memory's bits while the stage has no letter.
   */
  public static final int WAITING = 1;

  /** A feature of a way of growing. */
  public enum Trait {
    /** A slot is a gap, which can hold several different values. */
    GAPS,
    /** An object is whole only when no slot is left. */
    MUST_FILL,
    /** Above the slots there is an endless supply of more, which open as the mark passes them. */
    SUPPLY_ABOVE,
    /** The same below them. */
    SUPPLY_BELOW,
    /** Only the slots before the mark may be used. */
    MARK_ABOVE,
    /** Letters come in stages, and only the slots from the mark on can get one in this stage. */
    STAGES,
    /**
     * Letters come in stages, from the least value up, and a new stage takes the first slot away.
     * So a forbidden slot still counts, unless all after it are forbidden too.
     */
    RISES,
    /** An object ends with moves that only add to its statistics. A proof leaves them out. */
    CLOSING,
    /** The mark cannot pass a forbidden slot. */
    KEEPS_GAPS,
    /** The letters are the points of an involution, and come a cycle at a time. */
    CYCLES,
    /** There are few slots and never more, and each is a run of its own. */
    APART,
    /** Some slots may be set aside while the others are worked on. */
    CALLS
  }

  /** The rise of each statistic in the last step. */
  public final int[] gains;

  private final Set<Trait> traits;
  private final int[] wholes;

  protected Steps(Plan plan, boolean remembers, Set<Trait> traits) {
    this(plan, plan.table, remembers, traits);
  }

  /** With constraints of its own in place of the plan's. */
  protected Steps(Plan plan, ConstraintType.Table table, boolean remembers, Set<Trait> traits) {
    this(plan, table, plan.trackers, remembers, traits);
  }

  /** With its own trackers too, one for each of the plan's atoms. */
  protected Steps(
      Plan plan,
      ConstraintType.Table table,
      List<Tracker> trackers,
      boolean remembers,
      Set<Trait> traits) {
    super(plan, table, trackers, Lanes.maxSize(table.lanes), remembers);
    wholes = table.wholes;
    this.traits = traits;
    gains = new int[trackers.size()];
  }

  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * The least length of a run of slots. Where an empty one would matter, it is a case of its own.
   */
  public final int leastRun() {
    return has(Trait.MUST_FILL) || has(Trait.KEEPS_GAPS) || has(Trait.RISES) ? 1 : 0;
  }

  /** A name of a few words. */
  public abstract String name();

  /** Sentences that say how an object grows, and what a slot is. */
  public abstract String explanation();

  /** The patterns, and the types of constraint that follow from them at every moment. */
  public final int[] permanentTypes() {
    return Arrays.stream(wholes)
        .flatMap(
            whole ->
                IntStream.of(
                    whole, types[whole].link == Link.LATER ? types[whole].released : whole))
        .distinct()
        .toArray();
  }

  /** The types that are forbidden in the first slot at the start, and not anew after each move. */
  public int[] initialTypes() {
    return new int[0];
  }

  /** The most slots of one run that a constraint of a type can need. */
  public int mostSlots(ConstraintType type) {
    return type.lanes - Integer.bitCount(type.residual.ties().joined());
  }

  /** For each lane of a type, the first of so many slots in which its letter could ever lie. */
  public long lowCuts(ConstraintType type, int slots) {
    return 0;
  }

  /** Whether a statistic can have what it needs. */
  boolean offers(Tracker.Need need) {
    return need == Tracker.Need.OPEN_SLOTS
        || (need == Tracker.Need.FILLED_SLOTS && has(Trait.MUST_FILL));
  }

  /** The number of slots at the start, or −1 if it is the size of the object. */
  public int firstSlots() {
    return 1;
  }

  /** Whether the first move can continue a stage. */
  public boolean startsInAStage() {
    return false;
  }

  /** The number of letters after which the position no longer matters. */
  public int lastAge() {
    return trackers.length > 0 ? 1 : 0;
  }

  /** The number of different moves in one slot. */
  public int variants() {
    return 1;
  }

  /** If not, the move only takes its slot away, and keeps the size. */
  public boolean placesLetter(int variant) {
    return true;
  }

  /** How a variant differs from the others, in a few words after a comma; or nothing. */
  public String variant(int variant) {
    return "";
  }

  /**
   * Places the letter that follows {@code age} others, and says whether an object can come of it.
   */
  public abstract boolean step(int age, State from, int slot, int variant, State to);

  /** Begins a stage without placing a letter, if that is a move; it opens a slot of the supply. */
  public boolean beginStage(State from, State to) {
    return false;
  }

  /** Whether a state that has no slot to fill is an object. */
  public boolean isWhole(int age, State state) {
    return true;
  }

  /** What the kind's own memory says, in a clause, given the place of its cut; or nothing. */
  public String memory(String cut, long bits) {
    return "";
  }

  /** The start of an object, which will have this size. */
  public abstract PartialObject newObject(int size);

  /**
   * The moves that build an object with these entries, as in {@link PartialObject#entries}. Each is
   * a slot, by the number that the object gives it, and a variant; or −1 twice to begin a stage.
   */
  public abstract List<int[]> movesTo(int[] entries);

  /** Whether the kind of object has a memory of its own, which then is the last. */
  public final boolean remembers() {
    return newState().memories.length > trackers.length;
  }

  /** Lets each statistic see {@link #letter}. */
  protected final boolean track(State from, State to) {
    for (int i = 0; i < gains.length; i++) {
      gains[i] = trackers[i].step().gain(letter, from.memories[i], to.memories[i]);
    }
    return true;
  }
}
