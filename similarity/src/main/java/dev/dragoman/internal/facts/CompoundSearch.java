package dev.dragoman.internal.facts;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.facts.Question.Compounds.Family;
import dev.dragoman.internal.facts.Question.Compounds.Member;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.segments.SegmentCompounds;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;

/** Answers {@link Question.Compounds} from an index on this machine. */
final class CompoundSearch {
  private static final Comparator<Holding> BEST_PLACE_FIRST =
      Comparator.comparing((Holding term) -> term.kind).thenComparing(term -> !term.last);

  private CompoundSearch() {}

  /** A term may have the part twice, or under two names. It counts once, by its best place. */
  private static final class Holding {
    final String term;
    final int firstSegment;
    int lastSegment = -1;
    Part.Kind kind = Part.Kind.LOOSE;
    boolean last;
    long documents;
    long occurrences;

    Holding(String term, int firstSegment) {
      this.term = term;
      this.firstSegment = firstSegment;
    }

    void count(int segment, int docFreq, int termFreq) {
      if (segment != lastSegment) {
        lastSegment = segment;
        documents += docFreq;
        occurrences += termFreq;
      }
    }

    void place(SegmentCompounds.Holder holder, int segment, String sourceKey) {
      // A term has the same parts in every segment.
      if (segment == firstSegment) {
        Part.Kind own =
            PartVocabulary.mentions(holder.meanings(), sourceKey)
                ? Part.Kind.CONFIRMED
                : holder.kind();
        if (own.compareTo(kind) < 0 || (own == kind && holder.last())) {
          kind = own;
          last = holder.last();
        }
      }
    }
  }

  /** The families with all their terms, whoever may see them. */
  static List<Family> find(IndexReader reader, Question.Compounds question, TermSplitter splitter)
      throws IOException {
    long[] names = question.names().stream().mapToLong(SegmentCompounds::hash).toArray();
    Long2ObjectMap<Holding> terms = new Long2ObjectOpenHashMap<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentCompounds.forEach(
          leaf.reader(),
          question.field(),
          splitter,
          names,
          (holder, hash, docFreq, occurrences) -> {
            Holding term = terms.get(hash);
            if (term == null) {
              term = new Holding(holder.term(), leaf.ord);
              terms.put(hash, term);
            }
            term.count(leaf.ord, docFreq, occurrences);
            term.place(holder, leaf.ord, question.sourceKey());
          });
    }
    Map<Holding, List<Holding>> byPlace = new TreeMap<>(BEST_PLACE_FIRST);
    terms
        .values()
        .forEach(term -> byPlace.computeIfAbsent(term, unused -> new ArrayList<>()).add(term));
    List<Family> families = new ArrayList<>();
    byPlace.forEach(
        (first, members) -> {
          List<Member> listed = new ArrayList<>(members.size());
          long documents = 0;
          long occurrences = 0;
          for (Holding member : members) {
            documents += member.documents;
            occurrences += member.occurrences;
            listed.add(new Member(member.term, member.documents));
          }
          listed.sort(Member.COMMONEST_FIRST);
          families.add(
              new Family(
                  first.kind,
                  first.last,
                  new Frequency((double) documents, (double) occurrences),
                  listed.subList(0, Math.min(listed.size(), Question.Compounds.MAX_TERMS))));
        });
    return families;
  }

  /**
   * The family as another node may know it: its visible terms, and one member for all the others.
   */
  static Family disclose(Family family, Question.Compounds question, LocalFacts index)
      throws IOException {
    List<Member> visible = new ArrayList<>();

    long hidden = 0;
    for (Member member : family.members()) {
      if (index.isSearched(question.field(), new BytesRef(member.term()))) {
        visible.add(member);

      } else {
        hidden += member.documents();
      }
    }
    if (hidden > 0) {
      visible.add(
          Member.ofHidden(
              List.of(question.names(), family.kind().name(), family.last()).hashCode(), hidden));
      visible.sort(Member.COMMONEST_FIRST);
    }
    return new Family(family.kind(), family.last(), family.frequency(), visible);
  }
}
