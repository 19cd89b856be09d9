package dev.dragoman.internal.solr.update;

import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;

/** Changes each added document, and answers a bad one with a 400 that names it. */
public abstract class DocumentProcessor extends UpdateRequestProcessor {
  protected DocumentProcessor(UpdateRequestProcessor next) {
    super(next);
  }

  protected abstract void change(SolrInputDocument document) throws IOException;

  /** An update in place has only the fields that it changes. */
  protected void checkInPlace(AddUpdateCommand command) throws IOException {}

  @Override
  public final void processAdd(AddUpdateCommand command) throws IOException {
    try {
      if (command.isInPlaceUpdate()) {
        checkInPlace(command);
      } else {
        change(command.getSolrInputDocument());
      }
    } catch (BadInputException e) {
      throw new SolrException(
          ErrorCode.BAD_REQUEST, "Document " + command.getPrintableId() + ": " + e.getMessage());
    }
    super.processAdd(command);
  }
}
