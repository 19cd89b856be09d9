package dev.dragoman.internal.solr.cloud;

import dev.dragoman.internal.plan.TranslatedClauses;
import java.io.IOException;

/** The planning of one query, which may be done again when more is known. */
public interface Planning {
  Planned plan() throws IOException;

  /** A plan, and what tells the response of it once it is the final one. */
  record Planned(TranslatedClauses addition, Runnable report) {}
}
