package dev.dragoman.internal.request;

import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.Match;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks of translation. docs/queries.md has the parameters of the same names.
 *
 * @param from null if the language is to be detected
 * @param context null for where it matters most
 * @param leftOut the words that are not required
 * @param langField the field that has each document's language, if any
 * @param to the only language of that field's that is translated into, or null for all
 * @param prefix whether the last word is unfinished
 * @param translations of the whole text, as the request gives them
 * @param reported whether anybody will read the translations in the report
 */
public record Options(
    @Nullable Language from,
    int maxTerms,
    boolean spelling,
    boolean paraphrase,
    boolean expand,
    @Nullable Boolean context,
    Match match,
    List<Choice> choices,
    boolean relax,
    Set<String> leftOut,
    boolean reported,
    @Nullable String langField,
    @Nullable Language to,
    boolean prefix,
    Map<Language, String> translations) {}
