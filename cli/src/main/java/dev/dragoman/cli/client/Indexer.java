package dev.dragoman.cli.client;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.io.Parallel;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/** Posts documents in batches, and names the file and line of one that Solr refuses. */
public final class Indexer {
  /** Solr indexes each request on one thread. */
  private static final int MAX_UNDER_WAY = 2;

  private static final int BATCH_DOCUMENTS = 1000;
  private static final int BATCH_CHARACTERS = 4 << 20;

  private final SolrConnection solr;
  private final Params params;
  private final Reporter reporter;
  private final List<SourceDocument> batch = new ArrayList<>();
  private final Deque<Posting> underWay = new ArrayDeque<>();
  private long batchCharacters;
  private long count;

  /** A batch that Solr is working on. */
  private record Posting(Set<String> ids, Future<?> done) {}

  public Indexer(SolrConnection solr, Reporter reporter) {
    this(solr, new Params(), reporter);
  }

  /** Sends these parameters with each batch. */
  public Indexer(SolrConnection solr, Params params, Reporter reporter) {
    this.params = params;
    this.solr = solr;
    this.reporter = reporter;
  }

  public void add(SourceDocument document) throws IOException {
    batch.add(document);
    document.fields().forEach(value -> batchCharacters += value.asText().length());
    if (batch.size() >= BATCH_DOCUMENTS || batchCharacters >= BATCH_CHARACTERS) {
      flush();
    }
  }

  /** Makes the documents searchable, and returns how many there were. */
  public long commit() throws IOException {
    flush();
    while (!underWay.isEmpty()) {
      Parallel.await(underWay.remove().done);
    }
    solr.update(Map.of("commit", Map.of()));
    return count;
  }

  private void flush() throws IOException {
    List<SourceDocument> documents = List.copyOf(batch);
    Set<String> ids =
        documents.stream()
            .map(each -> each.fields().path("id").asText())
            .collect(Collectors.toSet());
    // Of two documents with one id, the later must arrive later. So batches without ids go one by
    // one.
    while (underWay.size() == MAX_UNDER_WAY
        || underWay.stream().anyMatch(earlier -> !Collections.disjoint(earlier.ids, ids))) {
      Parallel.await(underWay.remove().done);
    }
    if (!documents.isEmpty()) {
      underWay.add(new Posting(ids, Parallel.start(() -> post(documents))));
    }
    count += batch.size();
    batch.clear();
    batchCharacters = 0;
    reporter.progress("Indexing", count, 0);
  }

  /** Solr does not always say which document it refused, so a refused batch is halved. */
  private void post(List<SourceDocument> documents) throws IOException {
    try {
      solr.update(documents.stream().map(SourceDocument::fields).toList(), params);
    } catch (BadInputException refusal) {
      if (documents.size() == 1) {
        SourceDocument document = documents.get(0);
        throw document.fault(String.valueOf(refusal.getMessage()));
      }
      post(documents.subList(0, documents.size() / 2));
      post(documents.subList(documents.size() / 2, documents.size()));
    }
  }
}
