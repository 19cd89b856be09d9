package dev.dragoman.internal.request;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * How a text is planned when it is read in one language.
 *
 * @param translators into each language of the fields that a pack leads to
 * @param maxTerms this reading's share of the term budget
 * @param supplementsEngineQuery whether the engine's own query searches the fields that are not
 *     translated, so that the plan is only for what translations add to it
 */
public record Settings(
    Options options,
    ParsedText text,
    Schema schema,
    Language from,
    Map<Language, Translator> translators,
    int maxTerms,
    boolean supplementsEngineQuery,
    OtherLanguages others) {

  /**
   * The fields as this reading has them.
   *
   * @param languages the language of each field that has one, and that a translator leads to
   * @param slices the other languages of the fields that have several
   * @param valueFields the fields of numbers and dates, whose analyzers throw on a word
   * @param synonyms the analyzers, up to their synonyms, of the fields in the query's language
   */
  public record Schema(
      Analyzer analyzer,
      Map<String, Language> languages,
      List<FieldSlice> slices,
      Set<String> valueFields,
      Predicate<String> isStored,
      List<Analyzer> synonyms) {}

  /** Reads a word that is not in the language of the rest. */
  public interface OtherLanguages {
    /** The settings for the language that has the word; null if none of the request's has it. */
    @Nullable Settings of(String word) throws IOException;
  }

  /** Whether any field is searched through a translator. */
  public boolean translates() {
    return !schema.slices.isEmpty()
        || schema.languages.values().stream().anyMatch(translators::containsKey);
  }

  /** It costs a look at the postings, and gains most where documents must have several words. */
  public boolean usesContext() {
    return options.context != null ? options.context : text.requiresSeveral();
  }
}
