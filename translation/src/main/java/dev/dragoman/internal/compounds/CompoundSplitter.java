package dev.dragoman.internal.compounds;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.Inflections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a word into parts that a pack knows. Of all the ways, it takes the one with the fewest and
 * best attested parts.
 */
public final class CompoundSplitter {
  private static final int MAX_WORD_LENGTH = 48;
  private static final int MIN_PART_LENGTH = 3;
  private static final int MIN_COMPOUND_LENGTH = 7;

  /** What each part costs, against the logarithm of its evidence: more than evidence can repay. */
  private static final double PART_COST = 12;

  /** A part may be noise if it has less evidence than this, and far less than another part has. */
  private static final float BARELY_SEEN = 5;

  private static final float TIMES_RARER = 10;

  private final TranslationTable table;

  private record Split(List<Phrase> parts, double cost) {}

  public CompoundSplitter(TranslationTable table) {
    this.table = table;
  }

  /** The parts, or none if the word does not come apart. */
  public List<Phrase> split(Word word) {
    boolean unspaced = Scripts.isUnspaced(word.key().codePointAt(0));
    String text = unspaced ? word.key() : word.text();
    boolean compound =
        table.source().joinsCompounds()
            && text.length() >= MIN_COMPOUND_LENGTH
            && text.chars().allMatch(Character::isLetter);
    if (text.length() > MAX_WORD_LENGTH || !(unspaced || compound)) {
      return List.of();
    }
    @Nullable Split[] best = new Split[text.length() + 1];
    best[0] = new Split(List.of(), 0);
    for (int start = 0; start < text.length(); start++) {
      Split before = best[start];
      for (int end = start + 1; before != null && end <= text.length(); end++) {
        Phrase part =
            end - start == text.length()
                ? null
                : part(text.substring(start, end), unspaced, end == text.length());
        if (part != null) {
          double cost = before.cost + PART_COST - Math.log1p(table.evidence(part.key()));
          Split rival = best[end];
          if (rival == null || cost < rival.cost) {
            best[end] =
                new Split(Stream.concat(before.parts.stream(), Stream.of(part)).toList(), cost);
          }
        }
      }
    }
    Split whole = best[text.length()];
    return whole != null && (unspaced || areWords(text, whole.parts, table))
        ? whole.parts
        : List.of();
  }

  /** Whether the parts that a text was cut into are real words, and the last is no ending. */
  public static boolean areWords(String text, List<Phrase> parts, TranslationTable table) {
    if (parts.isEmpty()
        || Inflections.of(table.source()).isSuffix(parts.get(parts.size() - 1).form())) {
      return false;
    }
    double most = parts.stream().mapToDouble(part -> table.evidence(part.key())).max().orElse(0);
    for (Phrase part : parts) {
      float evidence = table.evidence(part.key());
      // A large pack has scraps of words, and rare words whose stems fit anywhere.
      if (evidence > 0
          && evidence < Math.min(BARELY_SEEN, most / TIMES_RARER)
          && (part.form().length() <= MIN_PART_LENGTH || !isWrittenIn(text, part))) {
        return false;
      }
    }
    return true;
  }

  /** A part may lose its last letter in a compound. */
  private static boolean isWrittenIn(String text, Phrase part) {
    String form = part.form().toLowerCase(Locale.ROOT);
    return text.toLowerCase(Locale.ROOT).contains(form.substring(0, form.length() - 1));
  }

  private @Nullable Phrase part(String text, boolean unspaced, boolean last) {
    if (unspaced) {
      // A kana or two is a sound, not a word; a Han character has a meaning.
      boolean meaningful =
          text.length() >= MIN_PART_LENGTH || text.codePoints().anyMatch(Character::isIdeographic);
      return meaningful && table.evidence(text) > 0 ? new Phrase(text, text) : null;
    }
    if (text.length() < MIN_PART_LENGTH) {
      return null;
    }
    Phrase part = Phrase.of(text, table.source());
    if (part != null && table.evidence(part.key()) > 0) {
      return part;
    }
    // The linking s of "Verteidigungslinie" belongs to neither part.
    return !last && text.endsWith("s")
        ? part(text.substring(0, text.length() - 1), false, true)
        : null;
  }
}
