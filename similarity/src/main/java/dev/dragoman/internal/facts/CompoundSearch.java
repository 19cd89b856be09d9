package dev.dragoman.internal.facts;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.segments.SegmentCompounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.apache.lucene.index.LeafReaderContext;

/** Answers {@link Question.Compounds} from an index on this machine. */
final class CompoundSearch {
  private CompoundSearch() {}

  private record Key(Part.Kind kind, boolean last) {}

  private static final Comparator<SegmentCompounds.Holder> IN_ORDER =
      Comparator.comparing(SegmentCompounds.Holder::kind).thenComparing(holder -> !holder.last());

  static List<Question.Compounds.Family> find(
      LocalFacts index, Question.Compounds question, TermSplitter splitter) throws IOException {
    Map<Key, Map<String, Frequency>> families = new HashMap<>();
    for (LeafReaderContext leaf : index.reader().leaves()) {
      // A term may have the part twice, or under two names. It counts once, by its best place.
      Map<String, SegmentCompounds.Holder> holders = new HashMap<>();
      SegmentCompounds.forEach(
          leaf.reader(),
          question.field(),
          splitter,
          question.names(),
          holder ->
              holders.merge(
                  holder.term(),
                  PartVocabulary.mentions(holder.meanings(), question.sourceKey())
                      ? new SegmentCompounds.Holder(
                          holder.term(),
                          holder.docFreq(),
                          holder.occurrences(),
                          holder.last(),
                          Part.Kind.CONFIRMED,
                          "")
                      : holder,
                  BinaryOperator.minBy(IN_ORDER)));
      holders.forEach(
          (term, holder) ->
              families
                  .computeIfAbsent(new Key(holder.kind(), holder.last()), unused -> new HashMap<>())
                  .merge(
                      term,
                      new Frequency(holder.docFreq(), holder.occurrences()),
                      Frequency::plus));
    }
    List<Question.Compounds.Family> found = new ArrayList<>();
    for (Map.Entry<Key, Map<String, Frequency>> family : families.entrySet()) {
      Map<String, Long> visible = new HashMap<>();
      Frequency all = Frequency.NONE;
      for (Map.Entry<String, Frequency> term : family.getValue().entrySet()) {
        all = all.plus(term.getValue());
        if (index.isVisible(question.field(), term.getKey())) {
          visible.put(term.getKey(), (long) term.getValue().documents());
        }
      }
      Map<String, String> written = new TreeMap<>();
      // A term that the pack lacks costs a stored document to show.
      boolean listed =
          family.getKey().kind != Part.Kind.NOVEL && family.getKey().kind != Part.Kind.LOOSE;
      for (String term :
          LocalFacts.commonest(visible, listed ? Question.Compounds.MAX_SHOWN : 1).keySet()) {
        written.put(term, index.written(question.field(), term, splitter.written(term)));
      }
      found.add(
          new Question.Compounds.Family(
              family.getKey().kind,
              family.getKey().last,
              all,
              visible.size() > Question.Compounds.MAX_TERMS
                  ? LocalFacts.commonest(visible, Question.Compounds.MAX_TERMS)
                  : visible,
              written));
    }
    return question.merge(found, List.of());
  }
}
