package dev.dragoman.internal.learning.audit;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the glossary rows whose translation is in no document. Such a row hides the pack's own. */
final class GlossaryCheck {
  private final SiteSearch.Request search;
  private final LanguagePair pair;

  private record Row(String term, String translation, long line) {}

  /** Checks for visitors of the pair's first language, in fields of its second. */
  GlossaryCheck(SiteSearch.Request search, LanguagePair pair, List<String> fields) {
    this.search = search.with("qf", String.join(" ", fields));
    this.pair = pair;
  }

  /** A warning for each such row in a pack folder's glossaries of the pair. */
  List<String> warnings(Path packs, Reporter reporter) throws IOException {
    List<String> warnings = new ArrayList<>();
    for (LanguagePair columns : List.of(pair, pair.reversed())) {
      for (String ending : List.of(".glossary.tsv", ".glossary.csv")) {
        Path file = packs.resolve(columns + ending);
        if (Files.isRegularFile(file)) {
          check(file, columns, warnings, reporter);
        }
      }
    }
    return warnings;
  }

  private void check(Path file, LanguagePair columns, List<String> warnings, Reporter reporter)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    try {
      DictionaryFile.of(file)
          .read(
              columns,
              (first, second, weight, line) ->
                  rows.add(
                      columns.equals(pair)
                          ? new Row(first, second, line)
                          : new Row(second, first, line)),
              reporter);
    } catch (BadInputException e) {
      warnings.add(String.valueOf(e.getMessage()));
      return;
    }
    int done = 0;
    for (Row row : rows) {
      if (!isInIndex(row)) {
        warnings.add(
            "%s, line %s: no document has '%s', the translation of '%s'."
                .formatted(file.getFileName(), row.line, row.translation, row.term));
      }
      reporter.progress("Checking " + file.getFileName(), ++done, rows.size());
    }
  }

  private boolean isInIndex(Row row) throws IOException {
    Response written =
        search
            .with("q", '"' + Topics.asWords(row.translation) + '"')
            .with("defType", "edismax")
            .send();
    if (written.hits() > 0) {
      return true;
    }
    // It may occur only inside compounds.
    String wanted = row.translation.toLowerCase(Locale.ROOT);
    return search.forAllWordsOf(row.term).with("clir.from", pair.first()).send().spans().stream()
        .flatMap(Response.Span::translations)
        .anyMatch(each -> each.searched() && each.text().toLowerCase(Locale.ROOT).contains(wanted));
  }
}
