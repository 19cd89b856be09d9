package dev.dragoman.internal.request;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.Match;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks of translation. docs/queries.md has the parameters of the same names.
 * Immutable.
 */
public final class Options {
  public static final int DEFAULT_MAX_TERMS = 500;
  private static final float MAX_PREFER = 100;

  /** Null if the language is to be detected. */
  public final @Nullable Language from;

  /** The languages that the asker is known to read. */
  public final List<Language> hints;

  public final int maxTerms;
  public final boolean spelling;
  public final boolean paraphrase;
  public final boolean expand;

  /** Null for where it matters most. */
  public final @Nullable Boolean context;

  public final Match match;
  public final List<Choice> choices;
  public final boolean relax;

  /** The words that are not required. */
  public final Set<String> leftOut;

  /**
   * Whether anybody will read the translations in the report, and those in the query's description.
   */
  public final boolean reported;

  public final boolean explained;

  /**
   * The field that has each document's language, and the only one of those that is translated into.
   */
  public final @Nullable String langField;

  public final @Nullable Language to;

  /** Whether the last word is unfinished. */
  public final boolean prefix;

  /** What the asker's language counts, beside 1 for the others. */
  public final float prefer;

  private Options(Builder given) {
    from = given.from;
    hints = List.copyOf(given.hints);
    maxTerms = given.maxTerms;
    spelling = given.spelling;
    paraphrase = given.paraphrase;
    expand = given.expand;
    context = given.context;
    match = given.match;
    choices = List.copyOf(given.choices);
    relax = given.relax;
    leftOut = Set.copyOf(given.leftOut);
    reported = given.reported;
    explained = given.explained;
    langField = given.langField;
    to = given.to;
    prefix = given.prefix;

    prefer = given.prefer;
  }

  /** Starts with the defaults. Not thread-safe. */
  public static final class Builder {
    public @Nullable Language from;
    public final List<Language> hints = new ArrayList<>();
    public int maxTerms = DEFAULT_MAX_TERMS;
    public boolean spelling = true;
    public boolean paraphrase = true;
    public boolean expand;
    public @Nullable Boolean context;
    public Match match = Match.NORMAL;
    public final List<Choice> choices = new ArrayList<>();
    public boolean relax;
    public final Set<String> leftOut = new HashSet<>();
    public boolean reported = true;
    public boolean explained = true;
    public @Nullable String langField;
    public @Nullable Language to;
    public boolean prefix;

    public float prefer = 1;

    public Options build() {
      if (maxTerms < 1) {
        throw new BadInputException("maxTerms must be 1 or more, not " + maxTerms + ".");
      }
      if (!(prefer >= 1 / MAX_PREFER && prefer <= MAX_PREFER)) {
        throw new BadInputException("clir.prefer must be from 0.01 to 100, not " + prefer + ".");
      }
      return new Options(this);
    }
  }
}
