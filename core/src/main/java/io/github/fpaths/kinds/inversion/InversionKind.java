package io.github.fpaths.kinds.inversion;

import io.github.fpaths.engine.constraints.State;
import io.github.fpaths.engine.machines.Direction;
import io.github.fpaths.engine.machines.Letter;
import io.github.fpaths.engine.machines.Machine;
import io.github.fpaths.engine.machines.Plan;
import io.github.fpaths.engine.machines.SequenceDirection;
import io.github.fpaths.engine.machines.SequenceTrackers;
import io.github.fpaths.engine.machines.Steps;
import io.github.fpaths.engine.machines.Tracker;
import io.github.fpaths.engine.machines.ValueDirection;
import io.github.fpaths.kinds.FromZero;
import io.github.fpaths.scenes.Layout;
import io.github.fpaths.scenes.WordLayout;
import io.github.fpaths.values.InversionSequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All inversion sequences. */
public enum InversionKind implements FromZero {
  INSTANCE;

  @Override
  public String prefix() {
    return "inv";
  }

  @Override
  public String caption(String patterns) {
    return "I(" + patterns + ")";
  }

  @Override
  public String plural() {
    return "inversion sequences";
  }

  @Override
  public String definition() {
    return "An inversion sequence of size $n$ is a sequence $e1, e2, ..., e_n$ of integers with $0"
        + " <= e_i < i$.";
  }

  @Override
  public String noun() {
    return "an inversion sequence";
  }

  @Override
  public int nextBound(int bound, int previous, int entry) {
    return bound + 1;
  }

  @Override
  public InversionSequence parse(String text) {
    return InversionSequence.parse(text);
  }

  @Override
  public Layout<InversionSequence> layout() {
    return WordLayout.plain(0);
  }

  @Override
  public List<Direction> directions() {
    return List.of(new FromTheLeft(), new ByValue());
  }

  private record FromTheLeft() implements SequenceDirection {
    @Override
    public boolean remembers() {
      return false;
    }

    @Override
    public int open(Letter letter, State.Memory memory) {
      return letter.open + 1;
    }

    @Override
    public @Nullable Tracker tracker(String statistic) {
      return SequenceTrackers.ofInversionSequences(statistic);
    }

    /** Growing by the largest entry belongs to this plan only where there is none by value. */
    @Override
    public List<Steps> steps(Plan plan) {
      List<Steps> all = new ArrayList<>(SequenceDirection.super.steps(plan));
      if (!plan.recipe.lexicographic()
          && plan.atoms().stream().anyMatch(atom -> ValueTrackers.named(atom) == null)) {
        all.addAll(LargestSteps.all(plan));
      }
      return all;
    }
  }

  private record ByValue() implements ValueDirection {
    @Override
    public @Nullable Tracker tracker(String statistic) {
      return ValueTrackers.named(statistic);
    }

    @Override
    public Machine machine(Plan plan, int size) {
      return new ValueMachine(plan, size);
    }

    @Override
    public List<Steps> steps(Plan plan) {
      List<Steps> all = new ArrayList<>(List.of(new ValueSteps(plan)));
      all.addAll(LargestSteps.all(plan));
      return all;
    }
  }
}
