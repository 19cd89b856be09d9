package dev.dragoman.internal.text;

import java.io.Reader;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;

/** An analyzer taken apart, so that each of its steps can be shown. A step may do nothing. */
public record AnalysisSteps(
    List<UnaryOperator<Reader>> charFilters,
    Supplier<Tokenizer> tokenizer,
    List<UnaryOperator<TokenStream>> filters) {}
