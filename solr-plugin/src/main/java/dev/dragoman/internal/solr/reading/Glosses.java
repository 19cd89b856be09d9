package dev.dragoman.internal.solr.reading;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.gloss.Gloss;
import dev.dragoman.internal.gloss.Glosser;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.jspecify.annotations.Nullable;

/** Glosses the passages of one response in the asker's language. Not thread-safe. */
final class Glosses {
  private final Language asker;
  private final Set<String> queryKeys;
  private final PackFolder.Lease lease;
  private final Map<Language, Optional<Glosser>> glossers = new HashMap<>();
  private final Map<Language, Map<String, String>> stored = new HashMap<>();
  private final Set<String> adapted = new HashSet<>();

  Glosses(Language asker, Set<String> queryKeys, PackFolder.Lease lease) {
    this.asker = asker;
    this.queryKeys = queryKeys;
    this.lease = lease;
  }

  /** Empty for the asker's own language, and for one that no pack leads from. */
  private Optional<Glosser> glosser(Language language) {
    return glossers.computeIfAbsent(
        language,
        unused -> {
          try {
            return language.equals(asker)
                ? Optional.empty()
                : Optional.of(new Glosser(lease.translator(language, asker, false), queryKeys));
          } catch (BadInputException | IOException reportedByTheQuery) {
            return Optional.empty();
          }
        });
  }

  /** Looks all the passages' sentences up at once. */
  void recall(List<Passage> passages, Memory memory) throws IOException {
    for (Map.Entry<Language, List<Passage>> own :
        passages.stream()
            .filter(passage -> !passage.language().equals(asker))
            .collect(Collectors.groupingBy(Passage::language))
            .entrySet()) {
      List<String> sentences =
          own.getValue().stream().flatMap(passage -> passage.sentences().stream()).toList();
      Map<String, String> known =
          new HashMap<>(memory.translations(new LanguagePair(own.getKey(), asker), sentences));
      if (glosser(own.getKey()).isPresent()) {
        Map<String, String> similar =
            memory.adaptations(
                lease.translator(own.getKey(), asker, false),
                sentences.stream().filter(each -> !known.containsKey(each)).toList());
        adapted.addAll(similar.keySet());
        known.putAll(similar);
      }
      stored.put(own.getKey(), known);
    }
  }

  /** The keys of a text's words in the asker's language, as far as they can be had. */
  Set<String> meaning(Language language, String text) {
    return glosser(language)
        .map(
            glosser ->
                glosser.gloss(text).phrases().stream().flatMap(piece -> piece.keys().stream()))
        .orElseGet(() -> WordSplitter.of(language).contentWords(text).stream().map(Word::key))
        .collect(Collectors.toSet());
  }

  /** Null if the passage needs no gloss, or can have none. */
  @Nullable NamedList<Object> describe(Passage passage) {
    Optional<Glosser> glosser = glosser(passage.language());
    if (glosser.isEmpty()) {
      return null;
    }
    Map<String, String> known = stored.getOrDefault(passage.language(), Map.of());
    StringBuilder text = new StringBuilder();
    List<NamedList<Object>> phrases = new ArrayList<>();
    boolean whole = !known.isEmpty();
    boolean changed = false;
    int from = 0;
    for (String sentence : known.isEmpty() ? List.of(passage.text()) : passage.sentences()) {
      // The splitter changes the white space of a sentence that was wrapped.
      int start = Math.max(from, passage.text().indexOf(sentence, from));
      from = Math.min(passage.text().length(), start + sentence.length());
      String translation = known.get(sentence);
      whole &= translation != null;
      changed |= adapted.contains(sentence);
      int before = phrases.size();
      for (Gloss.Piece piece :
          translation != null
              ? inPieces(translation, from - start)
              : glosser.get().gloss(passage.text().substring(start, from)).phrases()) {
        NamedList<Object> phrase = new SimpleOrderedMap<>();
        phrase.add(
            "text",
            ((translation == null || phrases.size() == before) && Gloss.isSpaced(text, piece.text())
                    ? " "
                    : "")
                + piece.text());
        phrase.add("start", start + piece.start());
        phrase.add("end", start + piece.end());
        phrase.add(
            "match",
            !piece.keys().isEmpty()
                && (!Collections.disjoint(piece.keys(), queryKeys)
                    || (translation == null
                        && !passage
                            .marked()
                            .get(start + piece.start(), start + piece.end())
                            .isEmpty())));
        text.append(phrase.get("text"));
        phrases.add(phrase);
      }
    }
    NamedList<Object> gloss = new SimpleOrderedMap<>();
    gloss.add("field", passage.field());
    gloss.add("lang", passage.language().code());
    gloss.add("source", passage.text());
    gloss.add("text", text.toString());
    gloss.add("memory", whole && !changed);
    gloss.add("adapted", changed);
    gloss.add("phrases", phrases);
    return gloss;
  }

  /**
   * A stored translation, cut around the query's words. Each piece stands for the whole sentence.
   */
  private List<Gloss.Piece> inPieces(String translation, int length) {
    List<Gloss.Piece> pieces = new ArrayList<>();
    int done = 0;
    for (Word word : WordSplitter.of(asker).contentWords(translation)) {
      if (queryKeys.contains(word.key()) && word.start() >= done) {
        pieces.add(
            new Gloss.Piece(0, length, translation.substring(done, word.start()), List.of()));
        pieces.add(new Gloss.Piece(0, length, word.text(), List.of(word.key())));
        done = word.end();
      }
    }
    pieces.add(new Gloss.Piece(0, length, translation.substring(done), List.of()));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return pieces;
  }
}
