package io.github.fpaths.checker.rules;

import io.github.fpaths.checker.certificate.Refusal;
import io.github.fpaths.checker.rules.Appending.Raising;
import io.github.fpaths.checker.rules.Word.Letter;
import io.github.fpaths.checker.statistics.Statistics;
import io.github.fpaths.internal.BudgetCheck;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A class as its name defines it, or its image under symmetries that keep every count. */
public final class Definition {
  private static final int MAX_LETTERS = 28;
  private static final int MAX_PATTERNS = 1000;
  private static final Set<String> PERMUTATIONS = Set.of("av", "alt", "altdown", "invol");

  private final String kind;

  private final Set<Mesh> patterns;

  /** Whether alternating permutations are read from the right. */
  private final boolean rotated;

  /** Those that were applied, in turn. */
  private final List<String> symmetries;

  private Definition(String kind, Set<Mesh> patterns, boolean rotated, List<String> symmetries) {
    this.symmetries = symmetries;
    this.kind = kind;
    this.patterns = patterns;
    this.rotated = rotated;
  }

  /** Reads a name such as {@code av:132,2[41]3,231{10,03}} or {@code inv:all}. */
  public static Definition of(String name, List<String> symmetries) {
    String[] parts = name.split(":", -1);
    Refusal.unless(
        parts.length == 2
            && parts[0].matches("av|alt|altdown|invol|inv|asc|wasc|catalan|rgf|cay|word[1-9]\\d?"),
        "the checker knows no such kind of object");
    List<String> texts = parts[1].equals("all") ? List.of() : patternsIn(parts[1]);
    Set<Mesh> patterns = new LinkedHashSet<>();
    for (String pattern : texts) {
      patterns.add(Mesh.parse(pattern, PERMUTATIONS.contains(parts[0])));
    }
    // A reader would take av:1,3,2,4 for one pattern.
    Refusal.unless(
        texts.size() < 2 || texts.stream().allMatch(text -> text.length() > 1),
        "a pattern of one letter may only stand alone");
    Definition image = new Definition(parts[0], patterns, false, List.of());
    for (String symmetry : symmetries) {
      image = image.under(symmetry);
    }
    return image;
  }

  /** A comma in braces lies between cells. */
  private static List<String> patternsIn(String list) {
    List<String> texts = new ArrayList<>();
    boolean inBraces = false;
    for (int at = 0, start = 0; at <= list.length(); at++) {
      if (at == list.length() || (list.charAt(at) == ',' && !inBraces)) {
        Refusal.unless(texts.size() < MAX_PATTERNS, "a class has too many patterns");
        texts.add(list.substring(start, at));
        start = at + 1;
      } else {
        inBraces = list.charAt(at) == '{' || (inBraces && list.charAt(at) != '}');
      }
    }
    return texts;
  }

  private static Letter letter(Link link, int place) {
    return new Letter(link, 0, place, place, 0);
  }

  private boolean isClassical() {
    return patterns.stream().allMatch(pattern -> pattern.shaded().isEmpty());
  }

  private Definition under(String symmetry) {
    boolean alternating = kind.startsWith("alt");
    boolean free = kind.equals("av") || kind.equals("cay") || kind.startsWith("word");
    boolean applies =
        switch (symmetry) {
          case "reverse" -> free;
          case "complement" -> free || alternating;
          case "rotation" -> free || PERMUTATIONS.contains(kind);
          case "inverse" -> kind.equals("av") || kind.equals("invol");
          default -> false;
        };
    Refusal.unless(applies, "a symmetry does not apply to the class");
    Set<Mesh> images = new LinkedHashSet<>();
    for (Mesh pattern : patterns) {
      images.add(pattern.under(symmetry));
    }
    boolean flips = alternating && symmetry.equals("complement");
    return new Definition(
        flips ? (kind.equals("alt") ? "altdown" : "alt") : kind,
        images,
        rotated != (alternating && symmetry.equals("rotation")),
        Stream.concat(symmetries.stream(), Stream.of(symmetry)).toList());
  }

  /** The statistics of the class itself, as they are seen on this image. */
  public MirrorImages statistics(Statistics statistics) {
    return new MirrorImages(statistics, symmetries, kind, PERMUTATIONS.contains(kind));
  }

  /** From the largest value down, each from the left. A letter's place is now its position. */
  private static Word byValue(Mesh pattern) {
    List<Letter> letters = new ArrayList<>();
    for (int value = pattern.length() - 1; value >= 0; value--) {
      Link link = letters.isEmpty() ? Link.ANY : Link.LATER;
      for (int i = 0; i < pattern.length(); i++) {
        if (pattern.values().get(i) == value) {
          letters.add(letter(link, i));
          link = Link.SAME;
        }
      }
    }
    return new Word(letters);
  }

  /** From the least value up, each from the left or from the right. */
  private static Word byLargest(Mesh pattern, boolean fromTheLeft) {
    Mesh upsideDown = pattern.complement();
    return fromTheLeft
        ? byValue(upsideDown)
        : byValue(upsideDown.reverse()).map(old -> letter(old.link(), 9 - old.place()));
  }

  /** Whether both have the same kind and patterns. */
  public boolean isSameAs(Definition other) {
    return hasKindOf(other) && patterns.equals(other.patterns);
  }

  /** Whether both are one class of permutations, as each pattern of either implies the other's. */
  public boolean isEquivalentTo(Definition other, BudgetCheck budgetCheck) {
    return hasKindOf(other)
        && PERMUTATIONS.contains(kind)
        && forbidsAll(other.patterns, budgetCheck)
        && other.forbidsAll(patterns, budgetCheck);
  }

  private boolean hasKindOf(Definition other) {
    return kind.equals(other.kind) && rotated == other.rotated;
  }

  /** An involution that contains a pattern contains its inverse too. */
  private boolean forbidsAll(Set<Mesh> others, BudgetCheck budgetCheck) {
    for (Mesh other : others) {
      budgetCheck.run();
      if (!other.impliesOneOf(patterns)
          && !(kind.equals("invol") && other.inverse().impliesOneOf(patterns))) {
        return false;
      }
    }
    return true;
  }

  /** The way of growing that has this name. */
  public Way way(String growth, BudgetCheck budgetCheck) {
    Way way = way(growth);
    way.budgetCheck = budgetCheck;
    return way;
  }

  private Way way(String growth) {
    List<Word> words = patterns.stream().map(Mesh::word).toList();
    String letters = kind.replaceAll("\\D", "");
    int step = kind.equals("av") ? 0 : kind.equals("alt") ? Insertion.UP : Insertion.DOWN;
    return switch (kind.replaceAll("\\d", "") + " " + growth) {
      case "av by active sites", "alt by active sites", "altdown by active sites" ->
          new Insertion(words, false, rotated ? 0 : step, rotated ? step : 0);
      case "av by the insertion encoding",
          "alt by the insertion encoding",
          "altdown by the insertion encoding" ->
          new Insertion(words, true, rotated ? 0 : step, rotated ? step : 0);
      case "inv from the left" -> new Appending(words, Raising.ALL, 0);
      case "asc from the left" -> new Appending(words, Raising.ASCENTS, 0);
      case "wasc from the left" -> new Appending(words, Raising.WEAK_ASCENTS, 0);
      case "rgf from the left" -> new Appending(words, Raising.RECORDS, 0);
      case "catalan from the left" -> new Climbing(words);
      case "word from the left", "word from the left, with each letter apart" -> {
        Refusal.unless(
            Integer.parseInt(letters) <= MAX_LETTERS,
            "the checker knows words on at most " + MAX_LETTERS + " letters");
        yield new Appending(words, Raising.NONE, Integer.parseInt(letters));
      }
      case "inv by value", "cay by value" -> {
        Refusal.unless(isClassical(), "only classical patterns can be followed by value");
        yield new ByValue(patterns.stream().map(Definition::byValue).toList(), kind.equals("cay"));
      }
      case "inv by the rightmost largest entry", "inv by the leftmost largest entry" -> {
        Refusal.unless(isClassical(), "only classical patterns can be followed by value");
        boolean fromTheLeft = growth.contains("rightmost");
        yield new ByLargest(
            patterns.stream().map(pattern -> byLargest(pattern, fromTheLeft)).toList(),
            fromTheLeft);
      }
      case "invol by cycles" -> {
        Refusal.unless(
            isClassical() && words.stream().allMatch(word -> word.letters.size() <= 4),
            "only classical patterns of up to 4 letters can be followed by cycles");
        yield new ByCycles(words);
      }
      default -> throw new Refusal("the class does not grow in that way");
    };
  }
}
