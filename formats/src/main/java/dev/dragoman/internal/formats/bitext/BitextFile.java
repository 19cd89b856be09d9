package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.LanguageOrder;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.formats.gettext.Catalogue;
import dev.dragoman.internal.formats.tables.Columns;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parallel text in any format that can be read.
 *
 * @param path the file, or the first language's file of two
 * @param secondPath the second language's file, if each has its own
 */
public record BitextFile(Path path, @Nullable Path secondPath) implements Bitext {
  private static final String BARS = "|||";
  private static final int SAMPLE_LINES = 50;

  public BitextFile {
    FileBytes.requireFile(path);
    if (secondPath != null) {
      FileBytes.requireFile(secondPath);
    }
  }

  /**
   * Takes one file; two files with a comma between; or what {@code X.en} and {@code X.de} share.
   */
  public static BitextFile parse(String name, LanguagePair pair) {
    if (!Files.exists(Path.of(name))) {
      String[] two = name.split(",");
      if (two.length == 2) {
        return new BitextFile(Path.of(two[0]), Path.of(two[1]));
      }
      if (Files.exists(Path.of(name + "." + pair.first()))) {
        return new BitextFile(
            Path.of(name + "." + pair.first()), Path.of(name + "." + pair.second()));
      }
    }
    return new BitextFile(Path.of(name), null);
  }

  @Override
  public Path ownFile() {
    return path;
  }

  @Override
  public String name() {
    return path.getFileName() + (secondPath == null ? "" : " and " + secondPath.getFileName());
  }

  @Override
  public Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    LanguageOrder order =
        new LanguageOrder(pair, path + (secondPath == null ? "" : " and " + secondPath));
    PairSink checked =
        (first, second, line) -> {
          order.add(first, second);
          sink.accept(first, second, line);
        };
    Dictionary.Credit credit =
        secondPath == null && BitextArchive.accepts(path)
            ? BitextArchive.read(path, pair, sink, checked, reporter)
            : new Dictionary.Credit(readPlain(pair, sink, checked, reporter), Licences.NOT_STATED);
    order.check();
    return credit;
  }

  private String readPlain(LanguagePair pair, PairSink sink, PairSink checked, Reporter reporter)
      throws IOException {
    if (secondPath == null && Catalogue.isMo(path)) {
      Catalogue.readMo(path, new MessagePairs(path, pair, checked));
      return "gettext";
    }
    try (TextFile file =
        TextFile.open(
            path, secondPath == null ? pair.languages() : List.of(pair.first()), reporter)) {
      if (secondPath == null) {
        return readOne(file, pair, sink, checked, reporter);
      }
      try (TextFile other = TextFile.open(secondPath, List.of(pair.second()), reporter)) {
        return readTwo(file, other, checked);
      }
    }
  }

  /** Pairs whose order the file does not state go to the sink that checks it. */
  static String readOne(
      TextFile file, LanguagePair pair, PairSink sink, PairSink checked, Reporter reporter)
      throws IOException {
    if (TextFile.plainName(file.path()).matches(".*\\.(tmx|\\w*xlf|\\w*xliff)")
        || file.peekText().matches("(?is)<(\\?xml|!doctype|!--|tmx|xliff).*")) {
      return new TranslationMemoryReader(file, pair, sink).read();
    }
    if (Catalogue.isPo(file)) {
      Catalogue.readPo(file, new MessagePairs(file.path(), pair, checked));
      return "gettext";
    }
    List<String> sample = file.peek(SAMPLE_LINES).stream().filter(line -> !line.isBlank()).toList();
    return 2 * sample.stream().filter(line -> line.contains(BARS)).count() >= sample.size()
        ? readBars(file, checked)
        : readTable(file, pair, checked, reporter);
  }

  static String readTwo(TextFile first, TextFile second, PairSink sink) throws IOException {
    long[] lengths = new long[2];
    boolean uneven = false;
    while (true) {
      String left = first.readLine();
      String right = second.readLine();
      if (left == null && right == null) {
        break;
      }
      lengths[0] = first.lineNumber();
      lengths[1] = second.lineNumber();
      if (left != null && right != null) {
        sink.accept(left, right, first.lineNumber());
      } else {
        // Editors add empty lines at the end.
        uneven |= !Objects.requireNonNullElse(left, right).isBlank();
      }
    }
    if (uneven) {
      throw new BadInputException(
          first.path()
              + " has "
              + lengths[0]
              + " lines, but "
              + second.path()
              + " has "
              + lengths[1]
              + ". Line-aligned files must have the same length.");
    }
    return "line-aligned text";
  }

  private static String readBars(TextFile file, PairSink sink) throws IOException {
    for (String line; (line = file.readLine()) != null; ) {
      String[] sides = line.split(Pattern.quote(BARS), -1);
      if (sides.length > 2 || (sides.length < 2 && !line.isBlank())) {
        throw file.fault(
            "expected 'source ||| target'."
                + (sides.length > 2 ? " For a Moses table, use --phrase-table." : ""));
      }
      sink.accept(sides[0], sides.length > 1 ? sides[1] : "", file.lineNumber());
    }
    return "parallel text";
  }

  /** Columns after the first two, such as scores and ids, are passed over. */
  private static String readTable(
      TextFile file, LanguagePair pair, PairSink sink, Reporter reporter) throws IOException {
    boolean tabs = file.peek(SAMPLE_LINES).stream().anyMatch(line -> line.contains("\t"));
    // Sentences have commas of their own, so only a file that says it is CSV is cut at them.
    if (!tabs
        && !file.peekText().isEmpty()
        && !TextFile.plainName(file.path()).matches(".*\\.(csv|tsv)")) {
      throw new BadInputException(
          file.path(),
          1,
          "expected two columns with a tab or ||| between them. Name two line-aligned files with a"
              + " comma between them.");
    }
    Rows rows = new Rows(file, tabs ? "\t" : ";,|", reporter);
    List<String> row = rows.next();
    Optional<Columns> header = row == null ? Optional.empty() : Columns.ofHeader(row, pair, rows);
    Columns columns = header.orElse(Columns.PLAIN);
    for (row = header.isPresent() ? rows.next() : row; row != null; row = rows.next()) {
      if (!tabs && header.isEmpty() && row.size() > 2 && Rows.number(row.get(2)).isEmpty()) {
        throw rows.fault(
            "expected two columns, but found "
                + row.size()
                + ". Quote a cell that holds the separator.");
      }
      sink.accept(
          Columns.cell(row, columns.first()),
          Columns.cell(row, columns.second()),
          rows.lineNumber());
    }
    return "parallel text";
  }
}
