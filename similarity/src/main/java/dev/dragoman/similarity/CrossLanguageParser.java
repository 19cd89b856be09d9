package dev.dragoman.similarity;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.engine.LuceneEngine;
import dev.dragoman.internal.engine.Packs;
import dev.dragoman.internal.engine.QueryPlanning;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.Query;

/**
 * Parses what a person typed in one language into a query on fields in any others. The syntax is
 * edismax's, and no text is a syntax error.
 *
 * <pre>{@code
 * Query query = new CrossLanguageParser.Builder(english, analyzer)
 *     .addField(new SearchField("text", german, 1))
 *     .addTranslator(pack.translator(english))
 *     .build()
 *     .parse("who built the cathedral", reader)
 *     .query();
 * }</pre>
 *
 * <p>The query holds only terms of the reader that it was parsed for. Immutable and thread-safe.
 */
public final class CrossLanguageParser {
  /** The most characters in a query: about thirty pages. */
  public static final int LONGEST_QUERY = 100_000;

  /** The default budget of index terms in a query. */
  public static final int DEFAULT_MAX_TERMS = Options.DEFAULT_MAX_TERMS;

  private final Options options;
  private final Packs.Given packs;
  private final Analyzer analyzer;
  private final Map<String, SearchField> fields;
  private final Map<String, Float> boosts = new LinkedHashMap<>();
  private final boolean syntax;
  private final boolean requireAll;
  private final IntUnaryOperator minShouldMatch;

  /** A query, and what became of its words. */
  public record Result(Query query, TranslationReport report) {}

  private CrossLanguageParser(Builder builder) {
    options = builder.options.build();
    packs = new Packs.Given(builder.from, Map.copyOf(builder.translators));
    analyzer = builder.analyzer;
    fields = Map.copyOf(builder.fields);
    builder.fields.forEach((name, field) -> boosts.put(name, field.boost()));
    syntax = builder.syntax;
    requireAll = builder.requireAll;
    minShouldMatch = builder.minShouldMatch;
  }

  /**
   * Parses and translates a query.
   *
   * @throws BadInputException if the text is longer than {@link #LONGEST_QUERY}, or has more
   *     quotations and fielded clauses than Lucene allows clauses
   */
  public Result parse(String text, IndexReader reader) throws IOException {
    return parse(text, Map.of(), reader);
  }

  /** The same with translations of the whole text, such as a translation service gives. */
  public Result parse(String text, Map<Language, String> translations, IndexReader reader)
      throws IOException {
    QuerySyntax.checkLength(text, LONGEST_QUERY);
    LuceneEngine engine =
        engineFor(
            syntax ? QuerySyntax.parse(text, fields::containsKey) : QuerySyntax.plain(text),
            translations,
            reader);
    QueryPlanning.Result planned = new QueryPlanning(engine, options, packs).plan();
    return new Result(engine.queryOf(planned.addition().hits()), planned.report());
  }

  /**
   * Makes a query for documents like the examples, which are in this parser's language, from so
   * many of their words.
   */
  public Result like(List<String> examples, RelevanceModel model, int words, IndexReader reader)
      throws IOException {
    LuceneEngine engine = engineFor(List.of(), Map.of(), reader);
    PlannedText planned =
        new QueryPlanning(engine, options, packs)
            .like(
                Map.of(packs.from(), examples),
                new Relevance(model.alpha(), model.lambda()),
                words,
                options.maxTerms);
    return new Result(engine.queryOf(planned.hits()), planned.report());
  }

  private LuceneEngine engineFor(
      List<QuerySyntax.Clause> clauses, Map<Language, String> translations, IndexReader reader) {
    return new LuceneEngine(
        reader,
        new LocalFacts(reader, (from, to) -> packs.translator(from, to, false).table()),
        analyzer,
        fields,
        new ParsedText(
            clauses,
            List.of(),
            translations,
            boosts,
            boosts.keySet(),
            true,
            0,
            requireAll,
            minShouldMatch));
  }

  /** Builds a {@link CrossLanguageParser}. Not thread-safe. */
  public static final class Builder {
    private final Language from;
    private final Analyzer analyzer;
    private final Map<String, SearchField> fields = new LinkedHashMap<>();
    private final Map<List<Language>, Translator> translators = new HashMap<>();

    private boolean requireAll;
    private IntUnaryOperator minShouldMatch = count -> 0;
    private boolean syntax = true;
    private final Options.Builder options = new Options.Builder();

    /** Starts a parser for queries in a language, with the query analyzer of the fields. */
    public Builder(Language from, Analyzer analyzer) {
      this.from = from;
      options.from = from;
      this.analyzer = analyzer;
    }

    /** Adds a field. If its language is not the query's, it needs a translator. */
    public Builder addField(SearchField field) {
      fields.put(field.name(), field);
      return this;
    }

    /**
     * Adds the translator for the fields in its target language. One from {@link Pack#paraphraser}
     * expands the query in its own language. One from another language than the query's is for
     * single words of that language, such as the English one in "password ändern".
     */
    public Builder addTranslator(Translator translator) {
      translators.put(List.of(translator.source(), translator.target()), translator);
      if (translator.source().equals(from)) {
        options.expand |= translator.target().equals(from);
      } else {
        options.hints.add(translator.source());
      }
      return this;
    }

    /** Sets whether words with no operator are all required. By default they are not. */
    public Builder setRequireAll(boolean requireAll) {
      this.requireAll = requireAll;
      return this;
    }

    /** Sets how many optional source words must match, given how many there are. */
    public Builder setMinShouldMatch(IntUnaryOperator minShouldMatch) {
      this.minShouldMatch = minShouldMatch;
      return this;
    }

    /** Sets the most index terms in a query. Lucene's limit on clauses applies as well. */
    public Builder setMaxTerms(int maxTerms) {
      options.maxTerms = maxTerms;
      return this;
    }

    /** Sets whether terms spelled like a source word are searched too. By default they are. */
    public Builder setSimilarSpellings(boolean similarSpellings) {
      options.spelling = similarSpellings;
      return this;
    }

    /**
     * Sets whether translations that occur with the other words' translations count for more. By
     * default they do if several words are required.
     */
    public Builder setContext(boolean context) {
      options.context = context;
      return this;
    }

    /** Sets how likely a translation must be to make a document a hit. */
    public Builder setMatch(Match match) {
      options.match = match;
      return this;
    }

    /**
     * Sets whether the least surely translated word is left out where all required words together
     * find nothing in the reader. Numbers, codes and words with a + never are. By default none is.
     */
    public Builder setRelax(boolean relax) {
      options.relax = relax;
      return this;
    }

    /** Pins or drops a translation. */
    public Builder addChoice(Choice choice) {
      options.choices.add(choice);
      return this;
    }

    /** Sets whether operators are read, as they are by default. Turn it off for pasted text. */
    public Builder setSyntax(boolean syntax) {
      this.syntax = syntax;
      return this;
    }

    public CrossLanguageParser build() {
      for (SearchField field : fields.values()) {
        Language language = field.language();
        if (language != null
            && !language.equals(from)
            && !translators.containsKey(List.of(from, language))) {
          throw new IllegalStateException(
              "The field " + field.name() + " needs a translator from " + from + " to " + language);
        }
      }
      return new CrossLanguageParser(this);
    }
  }
}
