package dev.dragoman.internal.segments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Accountable;
import org.junit.jupiter.api.Test;

class SegmentBudgetTest {
  private final SegmentBudget budget = new SegmentBudget(100);
  private int built;

  private static DirectoryReader index() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(List.of());
    }
    return DirectoryReader.open(directory);
  }

  private Accountable sixtyBytesFor(DirectoryReader reader) throws IOException {
    return budget.get(
        reader.leaves().get(0).reader(),
        "words",
        Accountable.class,
        () -> {
          built++;
          return () -> 60;
        });
  }

  @Test
  void whatDoesNotFitIsNotBuiltAgainUntilThereIsRoom() throws IOException {
    try (DirectoryReader second = index()) {
      try (DirectoryReader first = index()) {
        assertThat(sixtyBytesFor(first)).isSameAs(sixtyBytesFor(first)).isNotNull();
        assertThat(sixtyBytesFor(second)).isNull();
        assertThat(sixtyBytesFor(second)).isNull();
        assertThat(built).isEqualTo(2);
      }
      assertThat(sixtyBytesFor(second)).isNotNull();
    }
  }
}
