package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_TAUGHT_WORD;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes source words of a text that is in the fields' own language: a translation of the whole
 * query.
 */
final class TaughtWords {

  private static final Scores CERTAIN = new Scores(1, 1, 1, 1);

  private final EntryFinder entries;
  private final TranslationTable table;
  private final Set<String> queryKeys;

  /** The fields are all in one other language than the query, whose words have these keys. */
  TaughtWords(EntryFinder entries, Set<String> queryKeys) {
    this.entries = entries;
    this.table = Objects.requireNonNull(entries.lexicon()).translator().table();
    this.queryKeys = queryKeys;
  }

  /**
   * One source word for each distinct word, which finds its inflections and the compounds with it.
   */
  List<SourceWord> sourceWordsOf(String text, SourceWord.Use use) throws IOException {
    QueryWords read = QueryWords.of(text, table.target(), true, table.reversed()::evidence);
    Map<String, SourceWord> sourceWords = new LinkedHashMap<>();
    for (Word word : read.words) {
      if (!sourceWords.containsKey(word.key()) && !read.negating.containsKey(word)) {
        SourceWord sourceWord =
            new SourceWord(
                word,
                use,
                read.doubtful.contains(word) || read.negated.containsKey(word),
                false,
                null);
        add(sourceWord, Kind.WORD, new Phrase(word.key(), word.text()), 1);
        List<Phrase> parts =
            TermSplitter.splits(table.target())
                    && word.text().length() > (Scripts.isUnspaced(word.key().charAt(0)) ? 2 : 5)
                ? TermSplitter.into(table).cut(word.text())
                : List.of();
        if (parts.stream().allMatch(part -> table.reversed().evidence(part.key()) > 0)) {
          for (Phrase part : parts) {
            add(sourceWord, Kind.PART, part, PART_OF_TAUGHT_WORD);
          }
        }
        sourceWords.put(word.key(), sourceWord);
      }
    }
    return List.copyOf(sourceWords.values());
  }

  private void add(SourceWord sourceWord, Kind kind, Phrase word, double share) throws IOException {
    TranslationTable back = table.reversed();
    List<TableRow> meanings = back.rows(word, 0.01);
    Headword listed = back.ceiling(word.key());
    List<String> forms = new ArrayList<>(List.of(word.form()));
    if (listed != null && listed.key().equals(word.key())) {
      forms.addAll(listed.forms());
      forms.removeAll(back.otherWords(word.key(), List.of(word.form())));
    }
    // A compound is likelier if the pack translates it with the word that the query has.
    String meant =
        meanings.stream()
            .map(row -> row.target().key())
            .filter(queryKeys::contains)
            .findFirst()
            .orElse(meanings.isEmpty() ? word.key() : meanings.get(0).target().key());
    Arc arc =
        new Arc(
            kind,
            word.form(),
            meant,
            0,
            1,
            List.of(
                new TableRow(
                    new Headword(word.key(), forms.isEmpty() ? List.of(word.form()) : forms, 1),
                    CERTAIN,
                    true,
                    TableRow.Trust.TAUGHT)),
            1,
            Arc.Basis.FIXED);
    sourceWord.add(entries.find(WordLookup.of(arc, sourceWord.word)), share);
  }
}
