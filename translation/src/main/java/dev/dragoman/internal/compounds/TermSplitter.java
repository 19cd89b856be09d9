package dev.dragoman.internal.compounds;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.PackTable;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an index term into the words of a pack: the likeliest way under a unigram model, and then
 * each part again. The result depends on the term and the pack alone, so all shards agree.
 * Thread-safe.
 */
public final class TermSplitter {
  private static final int MAX_LETTERS = 60;
  private static final int MIN_LETTERS = 3;

  /** Beside an unknown rest, a shorter part is too often there by chance. */
  private static final int MIN_LETTERS_BESIDE_UNKNOWN = 4;

  // In nats, as the words' own costs are.
  private static final float LINK_COST = 1;
  private static final float SHORT_PART_COST = 3;
  private static final float UNKNOWN_COST = 22;
  private static final float UNKNOWN_LETTER_COST = 0.5f;

  /** What may stand after a part. */
  private static final Map<String, List<String>> LINKS =
      Map.of(
          "de", List.of("s", "es", "n", "en", "e", "er", "ens"),
          "nl", List.of("s", "e", "en", "n", "er", "eren"),
          "sv", List.of("s", "a", "e", "o", "u"),
          "da", List.of("s", "e", "r"),
          "no", List.of("s", "e"),
          "fi", List.of("n", "en", "in", "s", "den", "ien"),
          "ja", List.of("ー"));

  /** The words of two letters that make compounds, folded. Others are too often there by chance. */
  private static final Map<String, List<String>> SHORT_WORDS =
      Map.of(
          "de",
          List.of("ol", "ei"),
          "nl",
          List.of("ei", "ui"),
          "sv",
          List.of("is", "te", "ol", "ko"),
          "da",
          List.of("is", "te", "ol", "ko"),
          "no",
          List.of("is", "te", "ol"),
          "fi",
          List.of("yo"));

  private final PackTable table;
  private final LayeredVocabulary vocabulary;
  private final String[] links;
  private final List<String> shortWords;

  /** A stretch of the term, and its word; -1 if it has none. */
  private record Piece(int from, int to, int id) {}

  private TermSplitter(PackTable table) {
    this.table = table;
    this.vocabulary = new LayeredVocabulary(table);
    this.links = LINKS.getOrDefault(table.source().code(), List.of("s")).toArray(String[]::new);
    this.shortWords = SHORT_WORDS.getOrDefault(table.source().code(), List.of());
  }

  /** Whether the language writes words together, so that its terms may have parts. */
  public static boolean splits(Language language) {
    return language.joinsCompounds()
        || language.code().equals("ja")
        || language.code().equals("zh");
  }

  /** The splitter for the language that a table leads into. It is good while the pack is open. */
  public static TermSplitter into(TranslationTable table) {
    return table instanceof PivotTable pivot
        ? into(pivot.second())
        : new TermSplitter((PackTable) table.reversed());
  }

  /** The same for the language that a table leads from. */
  public static TermSplitter from(TranslationTable table) {
    return table instanceof PivotTable pivot
        ? from(pivot.first())
        : new TermSplitter((PackTable) table.reversed().reversed());
  }

  public String identity() {
    return table.identity();
  }

  public Language language() {
    return table.source();
  }

  /**
   * The parts of a term whose folded letters pass a test, at every depth; none if it is no
   * compound.
   */
  public List<Part> split(String term, Predicate<String> wanted) {
    if (term.length() > MAX_LETTERS || !PartVocabulary.isWord(term)) {
      return List.of();
    }
    String text = PartVocabulary.fold(term, table.source());
    int id = vocabulary.find(text);
    List<Part> parts = new ArrayList<>();
    // Most unknown pairs of Chinese characters are the end of one word and the start of the next.
    if (id >= 0 || text.length() > 2 || !table.source().code().equals("zh")) {
      addParts(text, new Piece(0, text.length(), id), "", null, wanted, parts);
    }
    return parts;
  }

  /**
   * Cuts a written word once, into parts as the pack writes them; none if it is no compound. The
   * key of a part that the pack lacks is its letters.
   */
  public List<Phrase> cut(String word) {
    String text = PartVocabulary.fold(word, table.source());
    if (text.length() > MAX_LETTERS || !PartVocabulary.isWord(text)) {
      return List.of();
    }
    List<Phrase> parts = new ArrayList<>();
    for (Piece piece : bestSplit(text, 0, text.length(), vocabulary.find(text) < 0)) {
      String letters = text.substring(piece.from, piece.to);
      Headword known =
          piece.id < 0 ? new Headword(letters, List.of(letters), 0) : vocabulary.headword(piece.id);
      parts.add(
          new Phrase(
              known.key(),
              known.forms().stream()
                  .filter(form -> PartVocabulary.fold(form, table.source()).equals(letters))
                  .findFirst()
                  .orElse(known.forms().get(0))));
    }
    return parts;
  }

  /**
   * An index term as a word. It may be a folded stem, so it is put together of the pack's forms.
   */
  public String written(String term) {
    String text = PartVocabulary.fold(term, table.source());
    if (text.length() > MAX_LETTERS
        || !PartVocabulary.isWord(text)
        || Scripts.isUnspaced(text.charAt(0))) {
      return term;
    }
    int id = vocabulary.find(text);
    StringBuilder word = new StringBuilder();
    int done = 0;
    for (Piece piece :
        id >= 0
            ? List.of(new Piece(0, text.length(), id))
            : bestSplit(text, 0, text.length(), true)) {
      String form =
          written(text.substring(piece.from, piece.to), piece.id, piece.to == text.length());
      word.append(text, done, piece.from).append(done == 0 ? form : form.toLowerCase(Locale.ROOT));
      done = piece.to;
    }
    word.append(text, done, text.length());
    return table.source().capitalizesNouns() && id < 0
        ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
        : word.toString();
  }

  /** Only the last part gets its ending back. */
  private String written(String letters, int id, boolean last) {
    if (id < 0) {
      return letters;
    }
    for (String form : vocabulary.headword(id).forms()) {
      for (int end = 1; end <= form.length(); end++) {
        if (PartVocabulary.fold(form.substring(0, end), table.source()).equals(letters)) {
          return last ? form : form.substring(0, end);
        }
      }
    }
    return letters;
  }

  private void addParts(
      String text,
      Piece whole,
      String outer,
      Part.@Nullable Kind outerKind,
      Predicate<String> wanted,
      List<Part> parts) {
    // Every Han character is a word, even one that a small glossary lacks.
    List<Piece> pieces =
        bestSplit(
            text,
            whole.from,
            whole.to,
            whole.id < 0 || Character.isIdeographic(text.charAt(whole.from)));
    if (pieces.isEmpty()) {
      return;
    }
    String own = whole.id < 0 ? "" : vocabulary.word(whole.id).meanings();
    String meanings = outer.isEmpty() ? own : outer + own;
    boolean loose = outerKind == Part.Kind.LOOSE || pieces.stream().anyMatch(piece -> piece.id < 0);
    for (Piece piece : pieces) {
      String letters = text.substring(piece.from, piece.to);
      if (!wanted.test(letters)) {
        continue;
      }
      PartVocabulary.Word word = piece.id < 0 ? null : vocabulary.word(piece.id);
      Part.Kind kind =
          word == null || own.isEmpty()
              ? loose ? Part.Kind.LOOSE : Part.Kind.NOVEL
              : outerKind != Part.Kind.OPAQUE
                      && Stream.of(word.meanings().split(" "))
                          .anyMatch(key -> PartVocabulary.mentions(own, key))
                  ? Part.Kind.TRANSPARENT
                  : Part.Kind.OPAQUE;
      parts.add(
          new Part(
              word == null || word.key().equals(letters)
                  ? List.of(letters)
                  : List.of(word.key(), letters),
              piece.to == text.length(),
              kind,
              meanings));
      if (word != null) {
        addParts(text, piece, meanings, kind, wanted, parts);
      }
    }
  }

  /** The cheapest way through two or more words. At either end, one may be unknown if allowed. */
  private List<Piece> bestSplit(String text, int from, int to, boolean unknownAllowed) {
    float[] costs = new float[to + 1];
    @Nullable Piece[] last = new Piece[to + 1];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    costs[from] = 0;
    int besideUnknown = Character.isIdeographic(text.charAt(from)) ? 1 : MIN_LETTERS_BESIDE_UNKNOWN;
    for (int start = from; start < to; start++) {
      if (unknownAllowed
          && start - from >= besideUnknown
          && unknownCost(start - from) < costs[start]) {
        costs[start] = unknownCost(start - from);
        last[start] = new Piece(from, start, -1);
      }
      if (costs[start] == Float.POSITIVE_INFINITY) {
        continue;
      }
      Piece before = last[start];
      boolean han = Character.isIdeographic(text.charAt(start));
      boolean unspaced = Scripts.isUnspaced(text.charAt(start));
      int shortest = before != null && before.id < 0 ? besideUnknown : han ? 1 : 2;
      long hash = PartVocabulary.hash(text, start, Math.min(to, start + shortest - 1));
      for (int end = start + shortest;
          end <= Math.min(to, start + PartVocabulary.MAX_LETTERS);
          end++) {
        hash = PartVocabulary.extend(hash, text.charAt(end - 1));
        boolean possible =
            end - start < to - from
                && (end - start >= MIN_LETTERS
                    || unspaced
                    || shortWords.contains(text.substring(start, end)));
        int id = possible ? vocabulary.find(hash) : -1;
        if (id >= 0) {
          float cost =
              costs[start]
                  + vocabulary.cost(id)
                  + (han
                      ? 0
                      : SHORT_PART_COST
                          * Math.max(0, MIN_LETTERS + (unspaced ? 0 : 1) - (end - start)));
          relax(costs, last, end, cost, new Piece(start, end, id));
          for (String link : links) {
            if (end + link.length() < to && text.startsWith(link, end)) {
              relax(costs, last, end + link.length(), cost + LINK_COST, new Piece(start, end, id));
            }
          }
        }
      }
      if (unknownAllowed
          && before != null
          && before.id >= 0
          && before.to - before.from >= besideUnknown
          && to - start >= besideUnknown) {
        relax(costs, last, to, costs[start] + unknownCost(to - start), new Piece(start, to, -1));
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (Piece piece = last[to]; piece != null; piece = last[piece.from]) {
      pieces.add(0, piece);
    }
    return pieces;
  }

  private static float unknownCost(int letters) {
    return UNKNOWN_COST + UNKNOWN_LETTER_COST * letters;
  }

  private static void relax(
      float[] costs, @Nullable Piece[] last, int end, float cost, Piece piece) {
    if (cost < costs[end]) {
      costs[end] = cost;
      last[end] = piece;
    }
  }
}
