package dev.dragoman.internal.segments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;

class ReaderCacheTest {
  @Test
  void entriesGoWithTheirReaderAndNoOthers() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    new IndexWriter(directory, new IndexWriterConfig()).close();
    ReaderCache<String, String> cache = new ReaderCache<>(10, (key, value) -> 1);
    try (DirectoryReader kept = DirectoryReader.open(directory)) {
      DirectoryReader closed = DirectoryReader.open(directory);
      cache.put(kept.getReaderCacheHelper(), "word", "new");
      cache.put(closed.getReaderCacheHelper(), "word", "old");
      assertThat(cache.get(closed.getReaderCacheHelper(), "word")).isEqualTo("old");
      closed.close();
      assertThat(cache.get(closed.getReaderCacheHelper(), "word")).isNull();
      assertThat(cache.get(kept.getReaderCacheHelper(), "word")).isEqualTo("new");
    }
  }
}
