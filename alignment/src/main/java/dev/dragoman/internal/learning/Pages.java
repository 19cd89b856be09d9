package dev.dragoman.internal.learning;

import dev.dragoman.internal.io.SpillingList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/** Gathers pages, on disk if they are many. A page replaces an earlier one with its id. */
public final class Pages {
  private final List<Page> added = new SpillingList<>(new Codec());
  private final Object2IntOpenHashMap<String> places = new Object2IntOpenHashMap<>();

  public void add(Page page) {
    places.put(page.id(), added.size());
    added.add(page);
  }

  public Set<String> ids() {
    return places.keySet();
  }

  /** The pages so far in no order, each changed as it is read. */
  public List<Page> list(UnaryOperator<Page> change) {
    List<Page> all = added;
    int[] current = places.values().toIntArray();
    return SpillingList.view(current.length, i -> change.apply(all.get(current[i])));
  }

  private static final class Codec implements SpillingList.Codec<Page> {
    @Override
    public void write(Page page, DataOutput out) throws IOException {
      out.writeString(page.id());
      out.writeString(page.title());
      out.writeString(page.text());
      out.writeMapOfStrings(page.keys());
    }

    @Override
    public Page read(DataInput in) throws IOException {
      return new Page(in.readString(), in.readString(), in.readString(), in.readMapOfStrings());
    }
  }
}
