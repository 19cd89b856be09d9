package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.Choice;
import dev.dragoman.translation.Translator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;

/**
 * How the queries of one language are planned.
 *
 * @param fields the fields that are searched unless a clause names others, with their boosts
 * @param languages the language of each field that has one, and that a translator leads to
 * @param valueFields the fields of numbers and dates, whose analyzers throw on a word
 * @param besideAnother whether another parser's query searches the fields that are not translated,
 *     so that the plan is only for what translations add to it
 */
public record Settings(
    Language from,
    Analyzer analyzer,
    Map<String, Float> fields,
    Map<String, Language> languages,
    Set<String> valueFields,
    Map<Language, Translator> translators,
    float tie,
    boolean requireAll,
    IntUnaryOperator minShouldMatch,
    int maxTerms,
    boolean similarSpellings,
    boolean context,
    List<Choice> choices,
    boolean besideAnother) {}
