package io.github.fpaths.proofs.internal.members;

import io.github.fpaths.checker.grammars.CheckedGrammar;
import io.github.fpaths.checker.grammars.CheckedGrammar.Action;
import io.github.fpaths.checker.grammars.CheckedGrammar.Child;
import io.github.fpaths.checker.grammars.CheckedGrammar.Edge;
import io.github.fpaths.checker.grammars.CheckedGrammar.Slot;
import io.github.fpaths.checker.grammars.CheckedGrammar.Term;
import io.github.fpaths.checker.grammars.Grammars;
import io.github.fpaths.checker.rules.CheckedRule;
import io.github.fpaths.checker.rules.Move;
import io.github.fpaths.engine.machines.Direction;
import io.github.fpaths.engine.tables.ObjectBuilder;
import io.github.fpaths.formulas.internal.prose.Document;
import io.github.fpaths.internal.BudgetCheck;
import io.github.fpaths.kinds.ObjectKind;
import io.github.fpaths.kinds.avoidance.Basis;
import io.github.fpaths.proofs.internal.prose.RuleProse;
import io.github.fpaths.rules.internal.actions.Replay;
import io.github.fpaths.rules.internal.actions.RuleTrace;
import io.github.fpaths.rules.internal.transcripts.Transcript;
import io.github.fpaths.values.Sequence;
import io.github.fpaths.values.Value;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The members of a pattern class, as the moves of a rule. The k-th atom is the k-th entry placed.
 */
final class RuleMembers extends ActionMembers {
  /** A rule with more shapes is too long to read. */
  private static final int MAX_SHAPES = 16;

  private final Basis<?> basis;
  private final ObjectKind<Sequence> kind;
  private final Transcript transcript;
  private final Replay replay;
  private final boolean countsDown;

  /** The letter of each move in a word. Moves of different shapes may be equal. */
  private final IdentityHashMap<Move, String> names = new IdentityHashMap<>();

  @SuppressWarnings("unchecked") // A class has the objects of its kind.
  RuleMembers(Basis<?> basis, CheckedGrammar grammar, Transcript transcript) {
    super(grammar);
    this.basis = basis;
    kind = (ObjectKind<Sequence>) basis.kind();
    this.transcript = transcript;
    replay = new Replay(transcript);
    countsDown = findCountdown();
    for (CheckedRule.Shape shape : transcript.rule.shapes()) {
      shape.moves().forEach(move -> names.put(move, "m" + (names.size() + 1)));
    }
  }

  @Override
  @Nullable Spelling spell(Value object, BudgetCheck budgetCheck) {
    Sequence sequence = (Sequence) object;
    if (kind.fault(sequence.toArray()).isPresent()) {
      return null;
    }
    ObjectBuilder builder = replay.builder(object.size());
    List<Action> actions = RuleTrace.of(transcript, builder, kind.toZero(sequence), budgetCheck);
    if (actions == null || object.size() == 0) {
      return actions == null ? null : new Spelling(actions, IntList.of());
    }
    int[] built = builder.entries();
    int[] order = builder.order();
    int[] positions = IntStream.range(0, order.length).toArray();
    IntArrays.mergeSort(positions, (one, other) -> Integer.compare(order[one], order[other]));
    Direction direction = transcript.grammar.steps().plan.direction;
    Arrays.setAll(positions, i -> 1 + direction.originalPosition(built, positions[i]));
    return new Spelling(actions, IntArrayList.wrap(positions));
  }

  @Override
  Value build(List<Action> actions, int size, BudgetCheck budgetCheck) {
    return kind.fromZero(size == 0 ? new int[0] : replay.entries(actions, size, budgetCheck));
  }

  /** Whether slots follow a last stop, as they do if a statistic counts its label. */
  private boolean findCountdown() {
    BitSet seen = new BitSet();
    Deque<Term> after = new ArrayDeque<>();
    grammar
        .symbols()
        .forEach(terms -> terms.stream().filter(RuleMembers::ends).forEach(after::add));
    while (!after.isEmpty() && !(after.peek().action() instanceof Slot)) {
      for (int symbol : after.pop().factors()) {
        if (!seen.get(symbol)) {
          seen.set(symbol);
          after.addAll(grammar.symbols().get(symbol));
        }
      }
    }
    return !after.isEmpty();
  }

  private static boolean ends(Term term) {
    return term.action() instanceof Edge edge && edge.move().to() == Move.WHOLE;
  }

  @Override
  String letters(Action action) {
    if (action instanceof Child child) {
      Move move = transcript.rule.shapes().get(child.shape()).moves().get(child.move());
      int period = move.periods().stream().map(Move.Period::before).toList().indexOf(true);
      return names.get(move)
          + (period < 0 ? "" : (" " + RuleProse.unknown(period)).repeat(child.before()));
    } else if (action instanceof Edge edge) {
      boolean ends = edge.move().to() == Move.WHOLE && countsDown;
      return ends ? "end" : names.getOrDefault(edge.move(), "");
    }
    return action instanceof Slot slot ? RuleProse.unknown(slot.period()) : "";
  }

  @Override
  public boolean explain(String shapes, Document document) {
    CheckedRule rule = transcript.rule;
    if (rule.shapes().size() > MAX_SHAPES) {
      return false;
    }
    RuleProse prose = new RuleProse(transcript, basis, shapes);
    prose.write(document);
    document.section(
        "Words",
        "Write a member of `"
            + basis.className()
            + "` as the word of its moves, with the names below."
            + (rule.labels() == 0
                ? ""
                : Grammars.isReadByNodes(rule)
                    ? " Where a move names its slot by a letter, write that letter after it, as"
                        + " often as its value says."
                    : " Where the parent has a letter that the child lacks, write that letter after"
                        + " the move, as often as its value says.")
            + (countsDown
                ? " The word closes with `end`. Any letters after that count down the last label."
                : ""));
    for (int shape = 0; shape < rule.shapes().size(); shape++) {
      for (Move move : rule.shapes().get(shape).moves()) {
        document.line("`" + names.get(move) + "`: ", prose.move(shape, move));
      }
    }
    return true;
  }
}
