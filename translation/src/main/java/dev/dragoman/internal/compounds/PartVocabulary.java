package dev.dragoman.internal.compounds;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.StoredRow;
import dev.dragoman.internal.store.StoredTable;
import dev.dragoman.internal.text.Scripts;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The single words of one language of a pack, by the letters that they have inside an index term,
 * whichever analyzer made that. It holds no pack open, so each call is given the table.
 * Thread-safe.
 */
public final class PartVocabulary {
  static final int MAX_LETTERS = 18;

  private static final int MAX_FORMS = 6;
  private static final int MAX_MEANINGS = 8;
  private static final double MIN_MEANING_STRENGTH = 0.05;
  private static final int MIN_MENTIONED_INSIDE = 4;

  /** A stemmer takes more off a word that ends a long term. This stands in for the term's start. */
  private static final String ANY_START = "balotam";

  private static final int MIN_RESTEMMED = 5;
  private static final int MAX_RESTEMMED = 11;
  private static final Pattern GERMAN_UMLAUT = Pattern.compile("e(?<=[ao]e|(?<![aeq])ue)");

  private static final Cache<String, PartVocabulary> BY_PACK =
      Caffeine.newBuilder()
          .softValues()
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  private final Language language;
  private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();

  /** Most letters are no word. This tells so without a cache miss in the large map. */
  private final BloomFilter known;

  private final float[] logEvidence;
  private final float logTotal;

  /**
   * Keys and meanings are read when first needed. Any thread may write one, as all write the same.
   */
  private final @Nullable Word[] words;

  record Word(String key, String meanings) {}

  private PartVocabulary(StoredTable table) {
    language = table.source();
    logEvidence = new float[table.size()];
    words = new Word[table.size()];
    ids.defaultReturnValue(-1);
    double total = 0;
    for (int id = 0; id < logEvidence.length; id++) {
      Headword word = table.headword(id);
      logEvidence[id] = (float) Math.log(word.evidence());
      total += word.evidence();
      if (word.key().length() <= MAX_LETTERS && word.key().indexOf(' ') < 0) {
        for (String letters : namesOf(word.key(), word.forms(), language)) {
          int rival = ids.get(hash(letters, 0, letters.length()));
          if (rival < 0 || logEvidence[id] > logEvidence[rival]) {
            ids.put(hash(letters, 0, letters.length()), id);
          }
        }
      }
    }
    logTotal = (float) Math.log(total);
    ids.trim();
    known = new BloomFilter(ids.size());
    ids.keySet().forEach((long hash) -> known.add(HashCommon.mix(hash)));
  }

  /** Takes a table from the language whose words are wanted. */
  static PartVocabulary of(StoredTable table) {
    return BY_PACK.get(table.identity(), unused -> new PartVocabulary(table));
  }

  /** The {@link Part#names} under which a word is found. */
  public static List<String> namesOf(String key, List<String> forms, Language language) {
    Set<String> names = new LinkedHashSet<>(List.of(key));
    for (String form : forms.subList(0, Math.min(MAX_FORMS, forms.size()))) {
      if (isWord(form)) {
        names.add(fold(form, language));
      }
    }
    if (key.length() >= MIN_RESTEMMED
        && key.length() <= MAX_RESTEMMED
        && !Scripts.isUnspaced(key.charAt(0))
        && isWord(forms.get(0))) {
      Phrase inside = Phrase.of(ANY_START + forms.get(0).toLowerCase(Locale.ROOT), language);
      if (inside != null && inside.key().length() >= ANY_START.length() + MIN_MENTIONED_INSIDE) {
        names.add(inside.key().substring(ANY_START.length()));
      }
    }
    return List.copyOf(names);
  }

  public static boolean isWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Takes out all that analyzers may or may not have taken out: case, accents, and German ae. */
  public static String fold(String text, Language language) {
    if (text.isEmpty() || Scripts.isUnspaced(text.charAt(0))) {
      return text;
    }
    String folded = Scripts.toAscii(text.toLowerCase(Locale.ROOT));
    return language.code().equals("de")
            && (folded.contains("ae") || folded.contains("oe") || folded.contains("ue"))
        ? GERMAN_UMLAUT.matcher(folded).replaceAll("")
        : folded;
  }

  static long hash(String text, int from, int to) {
    long hash = 0xCBF29CE484222325L;
    for (int i = from; i < to; i++) {
      hash = extend(hash, text.charAt(i));
    }
    return hash;
  }

  /** The hash of the same letters and one more. */
  static long extend(long hash, char letter) {
    return (hash ^ letter) * 0x100000001B3L;
  }

  /** The id of the word whose folded letters have this {@link #hash}, or -1. */
  int find(long hash) {
    return known.mayHold(HashCommon.mix(hash)) ? ids.get(hash) : -1;
  }

  float logEvidence(int id) {
    return logEvidence[id];
  }

  float logTotal() {
    return logTotal;
  }

  Word word(int id, StoredTable table) {
    Word word = words[id];
    if (word == null) {
      List<StoredRow> rows = table.storedRows(id);
      StringBuilder meanings = new StringBuilder(" ");
      for (StoredRow row : rows.subList(0, Math.min(MAX_MEANINGS, rows.size()))) {
        if (row.scores().strength() >= MIN_MEANING_STRENGTH * rows.get(0).scores().strength()) {
          meanings.append(table.reversed().key(row.target())).append(' ');
        }
      }
      word = new Word(table.key(id), meanings.toString());
      words[id] = word;
    }
    return word;
  }

  /** Whether keys, with spaces around each, have a key as a word, or as the part of one. */
  public static boolean mentions(String meanings, String key) {
    return !key.isEmpty()
        && meanings.contains(
            key.length() >= MIN_MENTIONED_INSIDE || Scripts.isUnspaced(key.charAt(0))
                ? key
                : " " + key + " ");
  }
}
