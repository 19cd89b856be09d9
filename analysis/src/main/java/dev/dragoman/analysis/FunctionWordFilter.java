package dev.dragoman.analysis;

import com.ibm.icu.text.Normalizer2;
import dev.dragoman.internal.text.WordLists;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ja.JapaneseAnalyzer;
import org.apache.lucene.analysis.ja.tokenattributes.PartOfSpeechAttribute;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Gives function words and question words the type {@link #TYPE}. It runs before case is folded,
 * because capitals tell "US" and "WHO" from "us" and "who".
 */
final class FunctionWordFilter extends TokenFilter {
  static final String TYPE = "<FUNCTION>";

  private static final int MAX_ACRONYM_LENGTH = 3;
  private static final Map<List<Object>, Set<String>> LISTS = new ConcurrentHashMap<>();

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final @Nullable PartOfSpeechAttribute japaneseTag;
  private final Set<String> words;

  FunctionWordFilter(TokenStream input, Language language, AnalysisVersion version) {
    super(input);
    words = LISTS.computeIfAbsent(List.of(language, version), unused -> load(language, version));
    japaneseTag =
        hasAttribute(PartOfSpeechAttribute.class)
            ? getAttribute(PartOfSpeechAttribute.class)
            : null;
  }

  private static Set<String> load(Language language, AnalysisVersion version) {
    Set<String> words = new HashSet<>();
    for (Object word : LanguageTable.profile(language, version).stopWords().get()) {
      words.add(fold(new String((char[]) word)));
    }
    for (String word : WordLists.words("function-words-" + language + ".txt")) {
      if (word.startsWith("-")) {
        words.remove(fold(word.substring(1)));
      } else {
        words.add(fold(word));
      }
    }
    return words;
  }

  private static String fold(String word) {
    return Normalizer2.getNFKCCasefoldInstance().normalize(word).replace('’', '\'');
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    if (hasFunctionTag() || (!isAcronym() && !isMonth() && words.contains(fold(term.toString())))) {
      type.setType(TYPE);
    }
    return true;
  }

  private boolean hasFunctionTag() {
    String tag = japaneseTag == null ? null : japaneseTag.getPartOfSpeech();
    return tag != null && JapaneseAnalyzer.getDefaultStopTags().contains(tag);
  }

  static boolean isContent(TypeAttribute type) {
    return !TYPE.equals(type.type());
  }

  private boolean isAcronym() {
    boolean capitals = term.length() > 1 && term.length() <= MAX_ACRONYM_LENGTH;
    for (int i = 0; capitals && i < term.length(); i++) {
      capitals = Character.isUpperCase(term.charAt(i));
    }
    return capitals;
  }

  /** The one English function word that is commonly a noun when it has a capital. */
  private boolean isMonth() {
    return "May".contentEquals(term);
  }
}
