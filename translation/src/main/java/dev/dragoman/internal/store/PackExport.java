package dev.dragoman.internal.store;

import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.io.Cells;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The formats that a pack can be written out in, a headword at a time. */
public enum PackExport {
  /** {@code source ||| target ||| p(s|t) lex(s|t) p(t|s) lex(t|s) ||| ||| counts}. */
  MOSES {
    @Override
    Stream<String> lines(Headword word, List<TableRow> rows) {
      return rows.stream()
          .map(
              row -> {
                Scores scores = row.scores();
                return String.join(
                    " ||| ",
                    Tokenized.escape(oneLine(word)),
                    Tokenized.escape(oneLine(row.target())),
                    numbers(
                        scores.backward(),
                        scores.lexicalBackward(),
                        scores.forward(),
                        scores.lexicalForward()),
                    "",
                    numbers(row.target().evidence(), word.evidence()));
              });
    }
  },

  /** Source, target and p(t|s), which a build can read back as a glossary. */
  TSV {
    @Override
    Stream<String> lines(Headword word, List<TableRow> rows) {
      return rows.stream()
          .map(
              row ->
                  Cells.tabbed(
                      oneLine(word), oneLine(row.target()), numbers(row.scores().forward())));
    }
  },

  /** {@code forms => forms, translations}: only the likely ones, since synonyms have no weights. */
  SYNONYMS {
    @Override
    Stream<String> lines(Headword word, List<TableRow> rows) {
      double least = rows.get(0).scores().strength() * MIN_SYNONYM;
      Stream<String> translations =
          rows.stream()
              .filter(row -> row.scores().strength() >= least)
              .limit(MAX_SYNONYMS)
              .flatMap(row -> row.target().forms().stream());
      return Stream.of(
          synonymList(word.forms().stream())
              + " => "
              + synonymList(Stream.concat(word.forms().stream(), translations)));
    }
  };

  private static final int MAX_SYNONYMS = 5;
  private static final double MIN_SYNONYM = 0.1;

  abstract Stream<String> lines(Headword word, List<TableRow> rows);

  /** Writes one direction of a pack. */
  public void write(PackTable table, Writer out) throws IOException {
    for (Headword word = table.ceiling(""); word != null; word = table.ceiling(word.key() + '\0')) {
      for (String line : lines(word, table.rows(word.key())).toList()) {
        out.write(line);
        out.write('\n');
      }
    }
  }

  private static String oneLine(Headword word) {
    return Cells.oneLine(word.forms().get(0));
  }

  private static String synonymList(Stream<String> forms) {
    return forms
        .map(form -> Cells.oneLine(form).replaceAll("[\\\\,=#]", "\\\\$0"))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Four digits, which is what a pack keeps. */
  private static String numbers(float... values) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i -> new BigDecimal(values[i], new MathContext(4)).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }
}
