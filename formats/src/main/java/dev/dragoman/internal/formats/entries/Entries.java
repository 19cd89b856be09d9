package dev.dragoman.internal.formats.entries;

import java.io.IOException;

/** Takes the entries of a dictionary, in the order of its own languages. */
public interface Entries {
  /** Takes a headword and one translation, with how much it counts beside the others. */
  void add(String first, String second, float weight, long line) throws IOException;

  /** Takes a phrase that shows a word in use. It teaches its words, but is no entry. */
  default void addExample(String first, String second, long line) throws IOException {}

  /** Takes the same with the languages the other way round. */
  default Entries reversed() {
    Entries original = this;
    return new Entries() {
      @Override
      public void add(String first, String second, float weight, long line) throws IOException {
        original.add(/* first= */ second, /* second= */ first, weight, line);
      }

      @Override
      public void addExample(String first, String second, long line) throws IOException {
        original.addExample(/* first= */ second, /* second= */ first, line);
      }
    };
  }
}
