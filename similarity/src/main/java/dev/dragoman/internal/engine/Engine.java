package dev.dragoman.internal.engine;

import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.planning.Relaxation;
import dev.dragoman.internal.request.ParsedText;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** What planning one query needs of the search engine: its fields, its parser and its shards. */
public interface Engine {
  /** The facts of all shards, as far as the asker may know them. */
  IndexFacts facts();

  /** The query analyzer of all fields. */
  Analyzer analyzer();

  FieldLanguage languageOf(String field);

  /** Whether the field holds numbers or dates, so that its analyzer may refuse a word. */
  boolean holdsValues(String field);

  /** Whether the field's text is stored. */
  boolean isStored(String field);

  /** The field's analyzer up to and with its synonyms; null if it has none. */
  @Nullable Analyzer synonymsOf(String field);

  /** The text as the engine's own parser reads it. */
  ParsedText parsed();

  /** Whether the text is too much for that parser, so that the plan must take its place. */
  boolean exceedsParserLimits(boolean translates) throws IOException;

  /** Whether this node may lack a pack only because it has not finished copying. */
  boolean isCopyingPacks();

  /**
   * The words to leave out so that the query finds something, as {@link Relaxation} chooses them.
   *
   * @param dispensable the least surely translated first
   * @param planWithout the plan that does not require some words, for an engine that can search for
   *     one at once
   */
  Set<String> relax(List<String> dispensable, Replanning planWithout) throws IOException;

  /** Plans the query again. */
  interface Replanning {
    Plan without(Set<String> words) throws IOException;
  }
}
