package dev.dragoman.similarity;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.examples.ExampleQuery;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.LocalFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlanQueries;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.planning.Planner;
import dev.dragoman.internal.planning.Relaxation;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.internal.windows.WindowedQuery;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.jspecify.annotations.Nullable;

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
  public static final int DEFAULT_MAX_TERMS = 500;

  private final Settings settings;
  private final boolean relax;
  private final boolean syntax;

  private final PlanQueries queries;

  /** A query, and what became of its words. */
  public record Result(Query query, TranslationReport report) {}

  private CrossLanguageParser(Builder builder) {
    syntax = builder.syntax;

    Map<String, Float> boosts = new LinkedHashMap<>();
    Map<String, Language> languages = new HashMap<>();
    for (SearchField field : builder.fields.values()) {
      boosts.put(field.name(), field.boost());
      if (field.language() != null) {
        languages.put(field.name(), field.language());
      }
    }
    settings =
        new Settings(
            builder.from,
            builder.analyzer,
            boosts,
            languages,
            List.of(),
            Set.of(),
            Map.copyOf(builder.translators),
            0,
            builder.requireAll,
            builder.minShouldMatch,
            builder.maxTerms,
            builder.similarSpellings,
            builder.context,
            List.copyOf(builder.choices),
            builder.match,
            Set.of(),
            false,
            true,
            List.of(),
            false,
            Map.of());
    relax = builder.relax;
    queries =
        new PlanQueries(builder.analyzer) {
          @Override
          protected @Nullable Query untranslated(Plan plan) throws IOException {
            return plan instanceof Plan.Fielded fielded
                ? new QueryBuilder(settings.analyzer())
                    .createPhraseQuery(
                        fielded.field(),
                        fielded
                            .clause()
                            .substring(fielded.field().length() + 1)
                            .replaceAll("^\"|\"$", ""))
                : super.untranslated(plan);
          }
        };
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
    IndexFacts facts = factsOf(reader);
    Settings settings = this.settings.with(Set.of(), translations);
    PlannedText all = plan(text, settings, facts);
    Set<String> leftOut =
        !relax
            ? Set.of()
            : Relaxation.choose(
                all.dispensable(),
                words ->
                    new IndexSearcher(reader)
                            .count(
                                resultOf(
                                        words.isEmpty()
                                            ? all
                                            : plan(text, settings.leavingOut(words), facts))
                                    .query())
                        > 0);
    return resultOf(leftOut.isEmpty() ? all : plan(text, settings.leavingOut(leftOut), facts));
  }

  /**
   * Makes a query for documents like the examples, which are in this parser's language, from so
   * many of their words.
   */
  public Result like(List<String> examples, RelevanceModel model, int words, IndexReader reader)
      throws IOException {
    return resultOf(
        ExampleQuery.build(
            examples,
            new Relevance(model.alpha(), model.lambda()),
            words,
            settings,
            factsOf(reader)));
  }

  private IndexFacts factsOf(IndexReader reader) {
    return new LocalFacts(
        reader, (from, to) -> Objects.requireNonNull(settings.translators().get(to)).table());
  }

  private Result resultOf(PlannedText planned) throws IOException {
    try {
      return new Result(new WindowedQuery(queries.of(planned.hits())), planned.report());
    } catch (IndexSearcher.TooManyClauses e) {
      throw new BadInputException(
          "The query has too many quotations or field:value clauses; the limit is "
              + e.getMaxClauseCount()
              + " clauses.",
          e);
    }
  }

  private PlannedText plan(String text, Settings own, IndexFacts facts) throws IOException {
    QuerySyntax.checkLength(text, LONGEST_QUERY);
    return Planner.plan(
        syntax ? QuerySyntax.parse(text, settings.fields()::containsKey) : QuerySyntax.plain(text),
        List.of(),
        own,
        facts);
  }

  /** Builds a {@link CrossLanguageParser}. Not thread-safe. */
  public static final class Builder {
    private final Language from;
    private final Analyzer analyzer;
    private final Map<String, SearchField> fields = new LinkedHashMap<>();
    private final Map<Language, Translator> translators = new HashMap<>();

    private boolean requireAll;
    private IntUnaryOperator minShouldMatch = count -> 0;
    private int maxTerms = DEFAULT_MAX_TERMS;
    private boolean similarSpellings = true;
    private boolean syntax = true;
    private @Nullable Boolean context;
    private Match match = Match.NORMAL;
    private boolean relax;
    private final List<Choice> choices = new ArrayList<>();

    /** Starts a parser for queries in a language, with the query analyzer of the fields. */
    public Builder(Language from, Analyzer analyzer) {
      this.from = from;
      this.analyzer = analyzer;
    }

    /** Adds a field. If its language is not the query's, it needs a translator. */
    public Builder addField(SearchField field) {
      fields.put(field.name(), field);
      return this;
    }

    /**
     * Adds the translator for the fields in its target language. One from {@link Pack#paraphraser}
     * expands the query in its own language.
     */
    public Builder addTranslator(Translator translator) {
      if (!translator.source().equals(from)) {
        throw new IllegalArgumentException(
            "Queries are in " + from + ", but the translator is from " + translator.source());
      }
      translators.put(translator.target(), translator);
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
      if (maxTerms < 1) {
        throw new BadInputException("maxTerms must be 1 or more, not " + maxTerms + ".");
      }
      this.maxTerms = maxTerms;
      return this;
    }

    /** Sets whether terms spelled like a source word are searched too. By default they are. */
    public Builder setSimilarSpellings(boolean similarSpellings) {
      this.similarSpellings = similarSpellings;
      return this;
    }

    /**
     * Sets whether translations that occur with the other words' translations count for more. By
     * default they do if several words are required.
     */
    public Builder setContext(boolean context) {
      this.context = context;
      return this;
    }

    /** Sets how likely a translation must be to make a document a hit. */
    public Builder setMatch(Match match) {
      this.match = match;
      return this;
    }

    /**
     * Sets whether the least surely translated word is left out where all required words together
     * find nothing in the reader. Numbers, codes and words with a + never are. By default none is.
     */
    public Builder setRelax(boolean relax) {
      this.relax = relax;
      return this;
    }

    /** Pins or drops a translation. */
    public Builder addChoice(Choice choice) {
      choices.add(choice);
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
        if (language != null && !language.equals(from) && !translators.containsKey(language)) {
          throw new IllegalStateException(
              "The field " + field.name() + " needs a translator from " + from + " to " + language);
        }
      }
      return new CrossLanguageParser(this);
    }
  }
}
