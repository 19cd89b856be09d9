package dev.dragoman.internal.table;

import dev.dragoman.internal.store.Phrase;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;

/** Collects how the keys of one side are written, and gives back the commonest ways. */
final class Forms implements Closeable {
  private static final int MOST_OF_A_WORD = 12;
  private static final int MOST_OF_A_PHRASE = 3;

  private final Spill spill;

  Forms(Directory scratch) throws IOException {
    spill = new Spill(scratch);
  }

  void add(Phrase phrase, double count) throws IOException {
    spill.put(phrase.key()).put(phrase.form()).putFloat(count).endRecord();
  }

  void sort() throws IOException {
    spill.sort();
  }

  /** The forms of a key. Keys must be asked for in byte order. */
  List<String> of(String key) throws IOException {
    BytesRef wanted = new BytesRef(key);
    while (spill.hasRecord() && new BytesRef(spill.peekText()).compareTo(wanted) < 0) {
      spill.next();
    }
    Map<String, Double> counts = new LinkedHashMap<>();
    for (; spill.take(key); spill.next()) {
      counts.merge(spill.text(), (double) spill.fields().getFloat(), Double::sum);
    }
    Set<String> seen = new HashSet<>();
    List<String> forms =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .reversed()
                    .thenComparingInt(form -> form.getKey().length()))
            .map(Map.Entry::getKey)
            .filter(form -> seen.add(form.toLowerCase(Locale.ROOT)))
            .limit(key.contains(" ") ? MOST_OF_A_PHRASE : MOST_OF_A_WORD)
            .toList();
    return forms.isEmpty() ? List.of(key) : forms;
  }

  @Override
  public void close() throws IOException {
    spill.close();
  }
}
