package dev.dragoman.internal.compounds;

import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.StoredTable;
import java.util.List;

/**
 * The words of all layers of a pack. Each layer has a {@link PartVocabulary} of its own, so a new
 * lesson leaves that of the large base as it is. An id names a layer and a word in it.
 */
final class LayeredVocabulary {
  private static final int WORD_BITS = 28;

  private final List<StoredTable> layers;
  private final PartVocabulary[] vocabularies;

  LayeredVocabulary(PackTable table) {
    layers = table.layers();
    vocabularies = layers.stream().map(PartVocabulary::of).toArray(PartVocabulary[]::new);
  }

  /** The id of the word with these folded letters, in the lowest layer that has it; or -1. */
  int find(String text) {
    return find(PartVocabulary.hash(text, 0, text.length()));
  }

  /** The same by the letters' {@link PartVocabulary#hash}. */
  int find(long hash) {
    for (int layer = 0; layer < vocabularies.length; layer++) {
      int id = vocabularies[layer].find(hash);
      if (id >= 0) {
        return layer << WORD_BITS | id;
      }
    }
    return -1;
  }

  private static int inLayer(int id) {
    return id & ((1 << WORD_BITS) - 1);
  }

  /** −ln of the word's share of the lowest layer's evidence. */
  float cost(int id) {
    return vocabularies[0].logTotal() - vocabularies[id >> WORD_BITS].logEvidence(inLayer(id));
  }

  Headword headword(int id) {
    return layers.get(id >> WORD_BITS).headword(inLayer(id));
  }

  /** The word with its meanings in all layers. */
  PartVocabulary.Word word(int id) {
    int lowest = id >> WORD_BITS;
    PartVocabulary.Word word = vocabularies[lowest].word(inLayer(id), layers.get(lowest));
    for (int layer = lowest + 1; layer < layers.size(); layer++) {
      int own = layers.get(layer).idOf(word.key());
      if (own >= 0) {
        word =
            new PartVocabulary.Word(
                word.key(),
                word.meanings() + vocabularies[layer].word(own, layers.get(layer)).meanings());
      }
    }
    return word;
  }
}
