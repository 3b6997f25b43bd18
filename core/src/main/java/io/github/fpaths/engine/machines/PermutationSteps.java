package io.github.fpaths.engine.machines;

import io.github.fpaths.engine.constraints.ConstraintType;
import io.github.fpaths.engine.constraints.Residual;
import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.constraints.Ties;
import io.github.fpaths.patterns.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grows a permutation from left to right. */
public final class PermutationSteps extends Steps {
  private enum Slots {
    /** Gaps that need never be used, so that every prefix is an object. */
    SITES(Set.of(Trait.GAPS)),
    /** The insertion encoding. */
    GAPS(Set.of(Trait.GAPS, Trait.MUST_FILL, Trait.CALLS)),
    /** For lexicographic order. */
    UNUSED_VALUES(Set.of(Trait.MUST_FILL));

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    final Set<Trait> traits;

    Slots(Set<Trait> traits) {
      this.traits = traits;
    }
  }

  private final Slots kind;
  private final @Nullable Restriction restriction;

  private final int[] anchored;

  /** Null unless a pattern has a mesh. */
  private final @Nullable TiedMoves tiedMoves;

  private PermutationSteps(
      Plan plan,
      ConstraintType.Table table,
      List<Residual> anchored,
      Slots kind,
      @Nullable Restriction restriction) {
    super(plan, table, restriction != null, kind.traits);
    this.anchored = anchored.stream().mapToInt(table::idOf).toArray();
    tiedMoves = plan.partials.size() > 0 ? new TiedMoves(types, lanes) : null;
    this.kind = kind;
    this.restriction = restriction;
  }

  /** Each way that suits a plan. A restriction may depend on the position only up to 2. */
  public static List<Steps> all(Plan plan, @Nullable Restriction restriction) {
    if (plan.partials.size() > 0) {
      return plan.recipe.lexicographic() ? List.of() : withMeshes(plan, restriction);
    }
    return (plan.recipe.lexicographic()
            ? Stream.of(Slots.UNUSED_VALUES)
            : Stream.of(Slots.SITES, Slots.GAPS))
        .<Steps>map(kind -> new PermutationSteps(plan, plan.table, List.of(), kind, restriction))
        .toList();
  }

  /** None, unless they are all bivincular. */
  private static List<Steps> withMeshes(Plan plan, @Nullable Restriction restriction) {
    List<Residual> permanent = new ArrayList<>();
    List<Residual> anchored = new ArrayList<>();
    for (Pattern pattern : plan.images()) {
      Residual residual = Residual.bivincular(pattern);
      if (residual == null) {
        return List.of();
      }
      (residual.isAnchored() ? anchored : permanent).add(residual);
    }
    ConstraintType.Table table = new ConstraintType.Table(permanent, anchored);
    return (Arrays.stream(table.types).anyMatch(PermutationSteps::looksAhead)
            ? Stream.of(Slots.GAPS)
            : Stream.of(Slots.SITES, Slots.GAPS))
        .<Steps>map(kind -> new PermutationSteps(plan, table, anchored, kind, restriction))
        .toList();
  }

  /** Whether a match needs some gap to stay empty, which active sites do not say. */
  private static boolean looksAhead(ConstraintType type) {
    Ties ties = type.residual.ties();
    return Ties.has(ties.bottom() | ties.top() | ties.last(), type.first);
  }

  @Override
  public int[] initialTypes() {
    return anchored.clone();
  }

  @Override
  public String name() {
    return switch (kind) {
      case SITES -> "by active sites";
      case GAPS -> "by the insertion encoding";
      case UNUSED_VALUES -> "by unused values";
    };
  }

  @Override
  public String explanation() {
    return "Entries are added from left to right. "
        + switch (kind) {
          case SITES ->
              "A slot is an active site: a gap between the values so far in which a later entry may"
                  + " lie. An entry splits its slot in two, and slot 1.5 lies between the values 1"
                  + " and 2.";
          case GAPS ->
              "A slot is a gap between the values so far that must get at least one more. An entry"
                  + " may leave a slot below itself, and one above. Slot 1.5 lies between the"
                  + " values 1 and 2.";
          case UNUSED_VALUES -> "A slot is an unused value.";
        }
        + (anchored.length == 0
            ? ""
            : " A pattern that is shaded in its first column or an outer row does not start anew"
                + " among the later entries: the shapes say what is left of it.");
  }

  @Override
  public int firstSlots() {
    return kind == Slots.UNUSED_VALUES ? -1 : 1;
  }

  @Override
  public int lastAge() {
    return restriction == null ? super.lastAge() : 2;
  }

  @Override
  public int variants() {
    return kind == Slots.GAPS ? 4 : 1;
  }

  @Override
  public String variant(int variant) {
    return kind == Slots.GAPS
        ? ", leaving "
            + List.of("no slot", "a slot below", "a slot above", "two slots").get(variant)
        : "";
  }

  private int parts(int variant) {
    return kind == Slots.SITES ? 3 : variant;
  }

  @Override
  public boolean step(int age, State from, int slot, int variant, State to) {
    int parts = parts(variant);
    boolean placed =
        tiedMoves == null
            ? placeInGap(from, age + 1, slot, parts, restriction, ENOUGH, to)
            : (restriction == null || restriction.admits(age + 1, slot, from))
                && tiedMoves.place(from, slot, parts, to)
                && noteInGap(from, age + 1, slot, parts, restriction, to);
    return placed && track(from, to);
  }

  @Override
  public boolean isWhole(int age, State state) {
    return restriction == null || restriction.isWhole(age, state);
  }

  @Override
  public String memory(String cut, long bits) {
    return restriction == null ? "" : restriction.memory(cut, bits);
  }

  @Override
  public List<int[]> movesTo(int[] entries) {
    List<int[]> moves = Row.insertions(entries);
    for (int i = 0; kind != Slots.GAPS && i < entries.length; i++) {
      moves.get(i)[0] = kind == Slots.SITES ? moves.get(i)[0] : entries[i];
      moves.get(i)[1] = 0;
    }
    return moves;
  }

  @Override
  public PartialObject newObject(int size) {
    Row row = new Row();
    IntArrayList values = new IntArrayList();
    boolean gaps = has(Trait.GAPS);
    return new PartialObject() {
      @Override
      public IntList start() {
        return new IntArrayList(IntStream.range(0, gaps ? 1 : size).toArray());
      }

      @Override
      public void place(IntList slots, int slot, int variant) {
        if (gaps) {
          row.insert(slots, slot, parts(variant));
        } else {
          values.add(slots.removeInt(slot));
        }
      }

      @Override
      public String name(int slot, int least) {
        return gaps ? row.name(slot) : Integer.toString(slot + least);
      }

      @Override
      public int[] entries() {
        return gaps ? row.places() : values.toIntArray();
      }
    };
  }
}
