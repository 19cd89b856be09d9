package dev.dragoman.internal.facts;

import java.util.concurrent.atomic.LongAdder;

/** How often this process wanted a word's index terms, and how often they were cached. */
public final class TermLookups {
  public static final LongAdder ALL = new LongAdder();
  public static final LongAdder CACHED = new LongAdder();

  private TermLookups() {}
}
