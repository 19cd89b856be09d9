package dev.dragoman.similarity;

import dev.dragoman.analysis.Language;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;

/** How the queries of one language are planned. */
record Settings(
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
