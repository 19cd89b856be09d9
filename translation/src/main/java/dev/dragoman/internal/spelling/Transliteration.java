package dev.dragoman.internal.spelling;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.ENDING_COST;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.LETTER_WORTH;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.MIN_PER_LETTER;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.MIN_SPELLING_SCORE;

import com.ibm.icu.text.Normalizer2;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells a name in the other script, in either direction: a beam search over the rules that keeps
 * only what can begin a word of some vocabulary. Immutable and thread-safe.
 */
public final class Transliteration {
  /** The most letters that one character stands for. */
  public static final int MAX_WIDTH = 6;

  private static final int MAX_WORD_LENGTH = 24;
  private static final int BEAM = 20;
  private static final int MAX_TRIES = 250;

  private static final int MAX_ENDING_LENGTH = 3;

  private final Map<String, List<Step>> toLatin = new HashMap<>();
  private final Map<String, List<Step>> fromLatin = new HashMap<>();

  private record Step(String text, float score) {}

  /** The words that may come out. */
  public interface Words {
    boolean mayBegin(String prefix) throws IOException;

    boolean has(String word) throws IOException;
  }

  public Transliteration(List<SoundRule> rules) {
    for (SoundRule rule : rules) {
      toLatin
          .computeIfAbsent(String.valueOf(rule.character()), unused -> new ArrayList<>())
          .add(new Step(rule.letters(), rule.score()));
      fromLatin
          .computeIfAbsent(rule.letters(), unused -> new ArrayList<>())
          .add(new Step(String.valueOf(rule.character()), rule.score()));
    }
  }

  public boolean isEmpty() {
    return toLatin.isEmpty();
  }

  /** A word as the rules know it: in lower case, and without accents or vowel signs. */
  public static String plain(String word) {
    String lower = Normalizer2.getNFKCCasefoldInstance().normalize(word).replaceFirst("['’]s$", "");
    boolean kana = lower.chars().anyMatch(Scripts::isUnspaced);
    return kana
        ? lower
        : Normalizer2.getNFDInstance()
            .normalize(lower.replace('й', '\uE000'))
            .replaceAll("[\\p{M}\\u0640ʹʺ]", "")
            .replace('\uE000', 'й')
            .replace('ة', 'ه')
            .replace('ى', 'ي');
  }

  public static boolean isLatin(String word) {
    return word.chars().allMatch(c -> c >= 'a' && c <= 'z');
  }

  /** Japanese writes sounds in katakana; its other characters stand for meanings. */
  public static boolean isSpelledBySound(String word, Language language) {
    return word.chars()
        .allMatch(c -> language.code().equals("ja") ? c >= 'ァ' && c <= 'ー' : Scripts.isForeign(c));
  }

  /** The words that the name may be, each with its score for each Latin letter. */
  public Map<String, Float> find(String name, Words words) throws IOException {
    String source = plain(name);
    boolean latin = isLatin(source);
    Map<String, Float> found = new TreeMap<>();
    if (source.length() > MAX_WORD_LENGTH
        || !(latin || source.chars().allMatch(c -> toLatin.containsKey(Character.toString(c))))) {
      return found;
    }
    Map<String, List<Step>> rules = latin ? fromLatin : toLatin;
    List<Map<String, Float>> reached =
        Stream.<Map<String, Float>>generate(HashMap::new).limit(source.length() + 1).toList();
    reached.get(0).put("", 0f);
    for (int at = 0; at <= source.length(); at++) {
      if (at == source.length() && !latin) {
        addStems(reached.get(at));
      }
      // One character that stands for no letter may come anywhere, as a long vowel's mark does.
      Map<String, Float> here = new HashMap<>();
      for (Step kept : best(reached.get(at), words)) {
        here.put(kept.text, kept.score);
        extend(kept, rules.get(""), here);
      }
      for (Step kept : best(here, words)) {
        for (int end = at + 1;
            end <= Math.min(source.length(), at + (latin ? MAX_WIDTH : 1));
            end++) {
          extend(kept, rules.get(source.substring(at, end)), reached.get(end));
        }
        int left = source.length() - at;
        float score = kept.score - left * ENDING_COST;
        int letters = latin ? source.length() : kept.text.length() + left;
        boolean complete =
            left == 0
                || (left <= MAX_ENDING_LENGTH
                    && 3 * left <= source.length()
                    && !Character.isIdeographic(source.charAt(at)));
        if (complete
            && kept.text.length() >= 2
            && score >= Math.max(MIN_SPELLING_SCORE, MIN_PER_LETTER * letters)
            && words.has(kept.text)) {
          found.merge(kept.text, score / letters, Math::max);
        }
      }
    }
    return found;
  }

  /** A stemmer may have cut letters off that the last character stands for. */
  private static void addStems(Map<String, Float> spellings) {
    Map.copyOf(spellings)
        .forEach(
            (text, score) -> {
              for (int cut = 1;
                  cut < MAX_ENDING_LENGTH && text.length() - cut > MAX_ENDING_LENGTH;
                  cut++) {
                spellings.merge(
                    text.substring(0, text.length() - cut), score - cut * LETTER_WORTH, Math::max);
              }
            });
  }

  private static void extend(Step from, @Nullable List<Step> steps, Map<String, Float> into) {
    if (steps != null) {
      for (Step step : steps) {
        into.merge(from.text + step.text, from.score + step.score, Math::max);
      }
    }
  }

  private static List<Step> best(Map<String, Float> spellings, Words words) throws IOException {
    List<Step> kept = new ArrayList<>();
    for (Map.Entry<String, Float> spelling :
        spellings.entrySet().stream()
            .sorted(
                Map.Entry.<String, Float>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MAX_TRIES)
            .toList()) {
      if (kept.size() < BEAM
          && (spelling.getKey().isEmpty() || words.mayBegin(spelling.getKey()))) {
        kept.add(new Step(spelling.getKey(), spelling.getValue()));
      }
    }
    return kept;
  }
}
