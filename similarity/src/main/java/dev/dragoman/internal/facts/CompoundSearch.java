package dev.dragoman.internal.facts;

import dev.dragoman.internal.compounds.Part;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.facts.IndexQuestion.Compounds.Family;
import dev.dragoman.internal.facts.IndexQuestion.Compounds.Member;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.segments.PartIndex;
import dev.dragoman.internal.segments.ReaderCache;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Answers {@link IndexQuestion.Compounds} from an index on this machine. */
final class CompoundSearch {
  private static final int BYTES_A_LIST = 200;
  private static final int BYTES_A_PLACE = 60;

  /** It outlives commits, so that only new segments are searched again. */
  private static final ReaderCache<List<Object>, List<Holders>> KEPT =
      new ReaderCache<>(
          Runtime.getRuntime().maxMemory() / 40,
          (key, holders) ->
              BYTES_A_LIST
                  + holders.stream()
                      .mapToInt(some -> BYTES_A_PLACE + Integer.BYTES * some.ids.size())
                      .sum());

  private CompoundSearch() {}

  /** How a term has the part. The best way comes first. */
  private record Place(Part.Kind kind, boolean last) {
    static final Comparator<Place> BEST_FIRST =
        Comparator.comparing(Place::kind).thenComparing(place -> !place.last);
  }

  /** The words of one segment that have the part in one way, by their numbers. */
  private record Holders(Place place, IntList ids) {}

  /** The families with all their terms, whoever may see them. */
  static List<Family> find(
      IndexReader reader, IndexQuestion.Compounds question, TermSplitter splitter)
      throws IOException {
    Map<String, Optional<Place>> places = new HashMap<>();
    Map<Place, Object2LongOpenHashMap<String>> byPlace = new TreeMap<>(Place.BEST_FIRST);
    List<Object> key = List.of(question, splitter.identity());
    for (LeafReaderContext leaf : reader.leaves()) {
      IndexReader.CacheHelper helper = leaf.reader().getCoreCacheHelper();
      PartIndex index = PartIndex.of(leaf.reader(), question.field(), splitter.language());
      List<Holders> holders = helper == null ? null : KEPT.get(helper, key);
      if (holders == null) {
        holders = holdersIn(index, question, splitter, places);
        if (helper != null) {
          KEPT.put(helper, key, holders);
        }
      }
      for (Holders some : holders) {
        Object2LongOpenHashMap<String> terms =
            byPlace.computeIfAbsent(some.place, unused -> new Object2LongOpenHashMap<>());
        some.ids.forEach((int id) -> terms.addTo(index.word(id), index.docFreq(id)));
      }
    }
    List<Family> families = new ArrayList<>();
    byPlace.forEach(
        (place, terms) -> {
          List<Member> members = new ArrayList<>(terms.size());
          terms
              .object2LongEntrySet()
              .fastForEach(term -> members.add(new Member(term.getKey(), term.getLongValue())));
          members.sort(Member.COMMONEST_FIRST);
          families.add(new Family(place.kind, place.last, members));
        });
    return families;
  }

  /** Only the terms that hold the part's letters are cut, and each once for all segments. */
  private static List<Holders> holdersIn(
      PartIndex index,
      IndexQuestion.Compounds question,
      TermSplitter splitter,
      Map<String, Optional<Place>> places) {
    List<String> patterns = PartIndex.patternsOf(question.names(), splitter.language());
    List<String> letters = patterns.stream().map(String::strip).toList();
    Predicate<String> mayHold = piece -> letters.stream().anyMatch(piece::contains);
    Map<Place, IntList> byPlace = new HashMap<>();
    for (int id : index.holding(patterns)) {
      WorkLimit.check();
      places
          .computeIfAbsent(
              index.word(id),
              term -> Optional.ofNullable(placeOf(splitter.split(term, mayHold), question)))
          .ifPresent(place -> byPlace.computeIfAbsent(place, unused -> new IntArrayList()).add(id));
    }
    return byPlace.entrySet().stream()
        .map(some -> new Holders(some.getKey(), IntList.of(some.getValue().toIntArray())))
        .toList();
  }

  /** A term may have the part twice, or under two names. It counts once, by its best place. */
  private static @Nullable Place placeOf(List<Part> parts, IndexQuestion.Compounds question) {
    Place best = null;
    for (Part part : parts) {
      if (!Collections.disjoint(part.names(), question.names())) {
        Place own =
            new Place(
                PartVocabulary.mentions(part.meanings(), question.sourceKey())
                    ? Part.Kind.CONFIRMED
                    : part.kind(),
                part.last());
        best = best == null || Place.BEST_FIRST.compare(own, best) < 0 ? own : best;
      }
    }
    return best;
  }

  /**
   * The family as another node may know it: its visible terms, and one member for all the others.
   */
  static Family disclose(Family family, IndexQuestion.Compounds question, LocalFacts index)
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
    return new Family(family.kind(), family.last(), visible);
  }
}
