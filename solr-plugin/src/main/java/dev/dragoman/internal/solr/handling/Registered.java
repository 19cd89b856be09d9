package dev.dragoman.internal.solr.handling;

import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.SearchHandler;
import org.jspecify.annotations.Nullable;

/** Tells which of Dragoman's parts a core has. */
public final class Registered {
  /** A component that makes glosses. */
  public interface Glossing {}

  private Registered() {}

  /** Whether the handler at a path makes glosses. */
  public static boolean glosses(SolrCore core, @Nullable String path) {
    return path != null
        && core.getRequestHandler(path) instanceof SearchHandler search
        && search.getComponents().stream().anyMatch(Glossing.class::isInstance);
  }
}
