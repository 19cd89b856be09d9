package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.update.UpdateHandler;

/**
 * Keeps {@code clir} out of delete-by-query. Each replica would translate by its own packs and the
 * terms that it has committed, and so delete other documents than a search finds.
 */
final class Deletions {
  private static final String UPDATES = UpdateHandler.class.getPackageName() + ".";

  private Deletions() {}

  /**
   * Solr tells a parser nothing of its caller, and a deletion may come by any handler or script.
   */
  static void refuse() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    boolean searching = info != null && info.getResponseBuilder() != null;
    if (!searching
        && StackWalker.getInstance()
            .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith(UPDATES)))) {
      throw new BadInputException(
          "A clir query cannot delete documents, because replicas may translate it differently."
              + " Search with it, and delete the hits by id.");
    }
  }
}
