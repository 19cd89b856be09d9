package dev.dragoman.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpillingListTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 100, 1_000_000})
  void itemsComeBackWhereverTheyAreKept(int room) {
    List<String> items = new Random(room).ints(500, 0, 40).mapToObj("ü"::repeat).toList();
    List<String> list =
        new SpillingList<>(
            new SpillingList.Codec<>() {
              @Override
              public void write(String item, DataOutput out) throws IOException {
                out.writeString(item);
              }

              @Override
              public String read(DataInput in) throws IOException {
                return in.readString();
              }
            },
            room);
    items.forEach(list::add);
    assertThat(list).isEqualTo(items);
  }
}
