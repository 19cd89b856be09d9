package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.CrossLanguageParser;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;

/** How the queries of one language are planned. */
public record Settings(
    Language from,
    Analyzer analyzer,
    float tie,
    boolean requireAll,
    IntUnaryOperator minShouldMatch,
    int maxTerms,
    boolean similarSpellings,
    boolean context,
    List<Choice> choices,
    CrossLanguageParser.FieldSyntax fieldSyntax) {}
