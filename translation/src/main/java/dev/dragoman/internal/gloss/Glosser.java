package dev.dragoman.internal.gloss;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.BIGRAM;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.IN_QUERY;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Glosses texts. It takes the longest phrases that the pack has, and chooses among their
 * translations by the query and by a bigram model: the pack's own phrases in the target language,
 * with how often each was seen. Not thread-safe.
 */
public final class Glosser {

  private static final double BEAM = 1.5;
  private static final int MAX_PHRASE_LENGTH = 4;
  private static final String WIDE = "。、，；：！？（）「」『』„«»؟،";
  private static final String PLAIN = ".,,;:!?()“”“”““”?,";

  /** Looking a word up is most of the work, and most words of a text are common ones. */
  private static final Cache<List<Object>, List<Choices.Choice>> KEPT =
      Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

  private final WordSource translator;
  private final Object pack;
  private final Set<String> queryKeys;
  private final Choices choices;
  private final SmallWords smallWords;
  private final Verbatim verbatim;
  private final TranslationTable targets;

  private record Slot(int start, int end, List<Choices.Choice> choices) {}

  /** The query's keys are those of its words, which are in the translator's target language. */
  public Glosser(WordSource translator, Set<String> queryKeys) {
    this.translator = translator;
    this.pack = translator.identity();
    this.queryKeys = queryKeys;
    this.choices = new Choices(translator);
    this.verbatim = new Verbatim(translator);
    this.smallWords = SmallWords.of(translator.source(), translator.target());
    this.targets = translator.table().reversed();
  }

  public Gloss gloss(String text) {
    List<Word> all = WordSplitter.of(translator.source()).split(text);
    List<Gloss.Piece> pieces =
        new LostNegations(translator.source(), translator.target())
            .restore(text, all, choose(slots(text, all)));
    if (translator.source().code().equals("ja") && !translator.target().code().matches("ko|tr")) {
      pieces = PostOrder.reorder(text, pieces);
    }
    List<Gloss.Piece> shown = new ArrayList<>();
    boolean starts = true;
    for (Gloss.Piece piece : pieces) {
      String words = piece.text();
      if (!words.isEmpty()) {
        shown.add(
            starts && !Verbatim.hasInnerCapital(words) && words.matches("(?s)[^_@./]*\\.?")
                ? new Gloss.Piece(
                    piece.start(),
                    piece.end(),
                    Character.toUpperCase(words.charAt(0)) + words.substring(1),
                    piece.keys())
                : piece);
        starts = ".!?".indexOf(words.charAt(words.length() - 1)) >= 0;
      }
    }
    return new Gloss(shown);
  }

  private List<Slot> slots(String text, List<Word> words) {
    NavigableMap<Integer, Gloss.Piece> untouched = verbatim.find(text, words);
    List<Slot> slots = new ArrayList<>();
    int done = 0;
    int kept = 0;
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      done = addUntouched(text, done, untouched.headMap(word.end(), false), slots);
      if (word.start() < done || word.text().isEmpty()) {
        continue;
      }
      boolean first = done == 0 || text.substring(done, word.start()).matches("(?s).*[.!?:\n].*");
      addMarks(text, done, word.start(), slots);
      kept = word.content() ? Math.max(kept - 1, translator.keptLength(text, word)) : kept;
      String small = smallWords.get(word.text());
      Slot slot =
          !word.content() || !small.isEmpty()
              ? plain(word.start(), word.end(), small)
              : kept > 0
                  ? new Slot(
                      word.start(), word.end(), List.of(Choices.asWritten(word.text(), word)))
                  : longest(
                      text,
                      words,
                      i,
                      first,
                      untouched.isEmpty() ? text.length() : untouched.firstKey());
      slots.add(slot);
      done = slot.end;
    }
    addMarks(text, addUntouched(text, done, untouched, slots), text.length(), slots);
    return slots;
  }

  /** Moves the pieces into the slots, and returns where the last one ends. */
  private static int addUntouched(
      String text, int from, NavigableMap<Integer, Gloss.Piece> pieces, List<Slot> slots) {
    int done = from;
    for (Gloss.Piece piece : pieces.values()) {
      addMarks(text, done, piece.start(), slots);
      slots.add(
          new Slot(
              piece.start(),
              piece.end(),
              List.of(new Choices.Choice(piece.text(), piece.keys(), 0))));
      done = piece.end();
    }
    pieces.clear();
    return done;
  }

  private static Slot plain(int start, int end, String text) {
    return new Slot(start, end, List.of(new Choices.Choice(text, List.of(), 0)));
  }

  private static void addMarks(String text, int start, int end, List<Slot> slots) {
    StringBuilder marks = new StringBuilder();
    text.substring(start, end)
        .strip()
        .chars()
        .forEach(c -> marks.append(WIDE.indexOf(c) < 0 ? (char) c : PLAIN.charAt(WIDE.indexOf(c))));
    if (!marks.isEmpty()) {
      slots.add(plain(start, end, marks.toString()));
    }
  }

  private Slot longest(
      String text, List<Word> words, int first, boolean firstOfSentence, int limit) {
    Word head = words.get(first);
    Slot best = null;
    String key = head.key();
    for (int last = first + 1, count = 1;
        last < Math.min(words.size(), first + MAX_PHRASE_LENGTH + 1)
            && words.get(last).end() <= limit
            && !Phrase.isBroken(text, words.get(last - 1), words.get(last));
        last++) {
      if (words.get(last).content()) {
        key = Phrase.joinKeys(key, words.get(last).key());
        if (!translator.table().hasKeyStartingWith(key) && translator.fixedRows(key) == null) {
          break;
        }
        Phrase phrase = new Phrase(key, text.substring(head.start(), words.get(last).end()));
        List<Choices.Choice> own = choices.of(phrase, ++count);
        best = own.isEmpty() ? best : new Slot(head.start(), words.get(last).end(), own);
      }
    }
    return best != null
        ? best
        : new Slot(
            head.start(),
            head.end(),
            KEPT.get(
                List.of(pack, head.text(), head.key(), firstOfSentence),
                unused -> choices.of(head, firstOfSentence)));
  }

  /** The best path through the choices. Function words do not part neighbours; punctuation does. */
  private List<Gloss.Piece> choose(List<Slot> slots) {
    List<Way> paths = List.of(new Way(null, null, "", 0));
    for (Slot slot : slots) {
      WorkLimit.check();
      List<Way> next = new ArrayList<>();
      for (Choices.Choice choice : slot.choices) {
        Gloss.Piece piece = new Gloss.Piece(slot.start, slot.end, choice.text(), choice.keys());
        if (choice.keys().isEmpty()) {
          boolean parts = !choice.text().isEmpty() && !Character.isLetter(choice.text().charAt(0));
          paths.forEach(
              path -> next.add(new Way(path, piece, parts ? "" : path.lastKey, path.score)));
          continue;
        }
        double own = choice.score() + (queryKeys.containsAll(choice.keys()) ? IN_QUERY : 0);
        boolean open = paths.size() > 1 || slot.choices.size() > 1;
        next.add(
            paths.stream()
                .map(
                    path ->
                        new Way(
                            path,
                            piece,
                            choice.keys().get(choice.keys().size() - 1),
                            path.score
                                + own
                                + (open ? bigram(path.lastKey, choice.keys().get(0)) : 0)))
                .max(Comparator.comparingDouble(Way::score))
                .orElseThrow());
      }
      double best = next.stream().mapToDouble(Way::score).max().orElseThrow();
      paths = next.stream().filter(path -> path.score > best - BEAM).toList();
    }
    Deque<Gloss.Piece> pieces = new ArrayDeque<>();
    for (Way path = Collections.max(paths, Comparator.comparingDouble(Way::score));
        path != null && path.piece != null;
        path = path.before) {
      pieces.push(path.piece);
    }
    return List.copyOf(pieces);
  }

  private record Way(
      @Nullable Way before, Gloss.@Nullable Piece piece, String lastKey, double score) {}

  /** Either order counts, since languages differ in where the adjective stands. */
  private double bigram(String one, String other) {
    if (one.isEmpty() || other.isEmpty()) {
      return 0;
    }
    return one.equals(other)
        ? -1
        : BIGRAM
            * Math.log1p(
                targets.evidence(Phrase.joinKeys(one, other))
                    + targets.evidence(Phrase.joinKeys(other, one)));
  }
}
