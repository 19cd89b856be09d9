package dev.dragoman.internal.solr.handling;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;

/** Answers bad input with a 400 and its message. */
public final class BadRequests {
  /** A part of a request's work. */
  public interface Work {
    void run() throws IOException;
  }

  private BadRequests() {}

  public static void run(Work work) {
    try {
      work.run();
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e);
    }
  }
}
