package dev.dragoman.internal.request;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.Match;
import dev.dragoman.translation.Translator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * How the queries of one language are planned.
 *
 * @param fields the fields that are searched unless a clause names others, with their boosts
 * @param languages the language of each field that has one, and that a translator leads to
 * @param slices the other languages of the fields that have several
 * @param valueFields the fields of numbers and dates, whose analyzers throw on a word
 * @param context whether the words choose among each other's translations; null for where it
 *     matters most
 * @param leftOut the words and parts that are not required, since all together find nothing
 * @param besideAnother whether another parser's query searches the fields that are not translated,
 *     so that the plan is only for what translations add to it
 * @param reported whether the report lists the translations
 * @param synonyms the analyzers, up to their synonyms, of the searched fields in the query's
 *     language
 * @param prefix whether the last word is unfinished
 */
public record Settings(
    Language from,
    Analyzer analyzer,
    Map<String, Float> fields,
    Map<String, Language> languages,
    List<FieldSlice> slices,
    Set<String> valueFields,
    Map<Language, Translator> translators,
    float tie,
    boolean requireAll,
    IntUnaryOperator minShouldMatch,
    int maxTerms,
    boolean similarSpellings,
    @Nullable Boolean context,
    List<Choice> choices,
    Match match,
    Set<String> leftOut,
    boolean besideAnother,
    boolean reported,
    List<Analyzer> synonyms,
    boolean prefix,
    Map<Language, String> translations) {
  /** Enough optional words that any {@code mm} which asks for two shows it. */
  private static final int MANY_WORDS = 100;

  /** Whether {@code mm} lets a document match by a single one of the optional words. */
  public boolean requiresOneWordAtMost() {
    return requiresOneWordAtMost(minShouldMatch);
  }

  public static boolean requiresOneWordAtMost(IntUnaryOperator minShouldMatch) {
    return minShouldMatch.applyAsInt(MANY_WORDS) <= 1;
  }

  /** Whether any field is searched through a translator. */
  public boolean translates() {
    return !slices.isEmpty() || languages.values().stream().anyMatch(translators::containsKey);
  }

  /** It costs a look at the postings, and gains most where documents must have several words. */
  public boolean usesContext() {
    return context != null ? context : requireAll || !requiresOneWordAtMost();
  }

  public Settings leavingOut(Set<String> words) {
    return with(words, translations);
  }

  public Settings with(Set<String> words, Map<Language, String> translations) {
    return new Settings(
        from,
        analyzer,
        fields,
        languages,
        slices,
        valueFields,
        translators,
        tie,
        requireAll,
        minShouldMatch,
        maxTerms,
        similarSpellings,
        context,
        choices,
        match,
        words,
        besideAnother,
        reported,
        synonyms,
        prefix,
        translations);
  }
}
