package io.github.fpaths.checker.rules;

import static java.util.stream.Collectors.joining;

import io.github.fpaths.checker.certificate.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Letters that a future may contain, in the order of their coming. Each lies in a run. Its slot and
 * its place are ranks among the word's own; places tell apart the letters within one gap.
 *
 * <p>For example, {@code ANY:1.0.0 ANY:1.0.1} is a rising pair in one slot of run 1, at any time.
 * With {@code ANY:1.1.1} for its second letter, the two lie in different slots of that run.
 */
final class Word {
  private static final int LONGEST = 9;
  private static final Pattern LETTER =
      Pattern.compile("(ANY|NEXT|SAME|LATER|FIXED|CLOSES):([12]?\\d)\\.(\\d)\\.(\\d)(b?j?t?l?)");

  /** {@code ties} has the {@link Tie#bit} of each. */
  record Letter(Link link, int run, int slot, int place, int ties) {
    boolean is(Tie tie) {
      return (ties & tie.bit()) != 0;
    }

    /** The same letter elsewhere. */
    Letter at(int newRun, int newSlot, int newPlace) {
      return new Letter(link, newRun, newSlot, newPlace, ties);
    }

    Letter tied(int others) {
      return new Letter(link, run, slot, place, others);
    }

    @Override
    public String toString() {
      StringBuilder text = new StringBuilder(link + ":" + run + "." + slot + "." + place);
      Stream.of(Tie.values()).filter(this::is).forEach(tie -> text.append(tie.symbol()));
      return text.toString();
    }
  }

  final List<Letter> letters;

  /** The set of its runs. */
  final long runs;

  /** The letters, a character for each part. */
  private final String key;

  /** Slots and places may have any numbers from 0 to 62 that keep their order. */
  Word(List<Letter> given) {
    long slots = 0;
    long places = 0;
    long used = 0;
    for (Letter letter : given) {
      slots |= 1L << letter.slot;
      places |= 1L << letter.place;
      used |= 1L << letter.run;
    }
    runs = used;
    letters = new ArrayList<>(given.size());
    StringBuilder parts = new StringBuilder();
    for (Letter letter : given) {
      int slot = Long.bitCount(slots & ((1L << letter.slot) - 1));
      int place = Long.bitCount(places & ((1L << letter.place) - 1));
      // A slot that gets a letter gets a least one, and a greatest. So that tie alone says nothing.
      boolean idle =
          given.size() == 1
              && letter.link == Link.ANY
              && (letter.ties == Tie.BOTTOM.bit() || letter.ties == Tie.TOP.bit());
      int ties = idle ? 0 : letter.ties;
      letters.add(new Letter(letter.link, letter.run, slot, place, ties));
      parts.append((char) (16 * letter.link.ordinal() + ties)).append((char) letter.run);
      parts.append((char) slot).append((char) place);
    }
    key = parts.toString();
  }

  /** A letter in each of some different runs; the first has the link. */
  static Word of(Link link, int... runs) {
    List<Letter> letters = new ArrayList<>();
    for (int run : runs) {
      letters.add(new Letter(letters.isEmpty() ? link : Link.ANY, run, run, run, 0));
    }
    return new Word(letters);
  }

  /** Reads letters such as {@code ANY:2.0.1}: link, run, slot, place and any ties. */
  static Word parse(String text) {
    List<Letter> letters = new ArrayList<>();
    for (String letter : text.split(" ", -1)) {
      Matcher parts = LETTER.matcher(letter);
      Refusal.unless(letters.size() < LONGEST && parts.matches(), "an obstruction cannot be read");
      letters.add(
          new Letter(
              Link.valueOf(parts.group(1)),
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)),
              Stream.of(Tie.values())
                  .filter(tie -> parts.group(5).indexOf(tie.symbol()) >= 0)
                  .mapToInt(Tie::bit)
                  .sum()));
    }
    return new Word(letters);
  }

  Letter first() {
    return letters.get(0);
  }

  Word map(UnaryOperator<Letter> change) {
    List<Letter> changed = new ArrayList<>(letters);
    changed.replaceAll(change);
    return new Word(changed);
  }

  Word withFirst(Link link) {
    List<Letter> changed = new ArrayList<>(letters);
    changed.set(0, new Letter(link, first().run, first().slot, first().place, first().ties));
    return new Word(changed);
  }

  /** With the very next letter before it, in a run that it does not use. */
  Word after(int run) {
    List<Letter> longer = new ArrayList<>(List.of(new Letter(Link.NEXT, run, 20, 20, 0)));
    for (Letter letter : letters) {
      int shift = letter.run < run ? 0 : 21;
      longer.add(letter.at(letter.run, letter.slot + shift, letter.place + shift));
    }
    return new Word(longer);
  }

  /** What is left once the first letter is placed. Those joined to it now end their slots. */
  List<Letter> rest() {
    List<Letter> rest = new ArrayList<>(letters.subList(1, letters.size()));
    rest.replaceAll(
        letter ->
            isJoined(first(), letter)
                ? letter.tied((letter.ties & ~Tie.JOINED.bit()) | Tie.BOTTOM.bit())
                : isJoined(letter, first()) ? letter.tied(letter.ties | Tie.TOP.bit()) : letter);
    return rest;
  }

  private static boolean isJoined(Letter lower, Letter upper) {
    return upper.is(Tie.JOINED) && upper.place == lower.place + 1;
  }

  /** Whether its ties let another letter lie in a run of one slot, just below this place. */
  boolean hasRoom(int run, int cut) {
    for (Letter letter : letters) {
      boolean blocks =
          letter.place < cut
              ? letter.is(Tie.TOP)
              : letter.is(Tie.BOTTOM) || (letter.place == cut && letter.is(Tie.JOINED));
      if (blocks && letter.run == run) {
        return false;
      }
    }
    return true;
  }

  /** Whether its letters can have their ties, given their slots and their order. */
  boolean hasSoundTies() {
    for (int i = 0; i < letters.size(); i++) {
      Letter own = letters.get(i);
      boolean below = hasInSlot(own.slot, own.place - 1);
      if (own.is(below ? Tie.BOTTOM : Tie.JOINED)
          || (own.is(Tie.TOP) && hasInSlot(own.slot, own.place + 1))
          || (own.is(Tie.LAST) && i < letters.size() - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasInSlot(int slot, int place) {
    return letters.stream().anyMatch(letter -> letter.slot == slot && letter.place == place);
  }

  boolean hasTies() {
    return letters.stream().anyMatch(letter -> letter.ties != 0);
  }

  /** Whether a pattern speaks of the start or of the first slot, so that it cannot lie anywhere. */
  boolean isAnchored() {
    return first().link == Link.NEXT
        || letters.stream().anyMatch(letter -> letter.is(Tie.BOTTOM) || letter.is(Tie.TOP));
  }

  /** Whether every future that contains this word contains that obstruction. */
  boolean contains(Word other) {
    return (other.runs & ~runs) == 0 && embeds(other, true, new int[other.letters.size()], 0);
  }

  /** The same for a pattern, which may lie in any slots. */
  boolean containsPattern(Word pattern) {
    return embeds(pattern, false, new int[pattern.letters.size()], 0);
  }

  private boolean embeds(Word other, boolean located, int[] chosen, int count) {
    if (count == chosen.length) {
      return true;
    }
    Letter wanted = other.letters.get(count);
    Link link = null;
    for (int i = count == 0 ? 0 : chosen[count - 1] + 1;
        i + chosen.length - count <= letters.size();
        i++) {
      Letter own = letters.get(i);
      link = link == null ? own.link : link.then(own.link);
      boolean fits =
          (wanted.link == Link.ANY || wanted.link == link)
              && (wanted.ties & ~own.ties) == 0
              && (!located || own.run == wanted.run);
      for (int j = 0; fits && j < count; j++) {
        Letter before = letters.get(chosen[j]);
        Letter its = other.letters.get(j);
        fits =
            Integer.compare(own.place, before.place) == Integer.compare(wanted.place, its.place)
                && (!isJoined(its, wanted) || isJoined(before, own))
                && (!isJoined(wanted, its) || isJoined(own, before))
                && (!located || (own.slot == before.slot) == (wanted.slot == its.slot));
      }
      chosen[count] = i;
      if (fits && embeds(other, located, chosen, count + 1)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return letters.stream().map(Letter::toString).collect(joining(" "));
  }
}
