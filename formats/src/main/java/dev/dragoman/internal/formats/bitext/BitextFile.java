package dev.dragoman.internal.formats.bitext;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.formats.gettext.Catalogue;
import dev.dragoman.internal.formats.tables.PairTable;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.formats.tables.Sheet;
import dev.dragoman.internal.formats.tables.Table;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parallel text in any format that can be read.
 *
 * @param path the file, or the first language's file of two
 * @param secondPath the second language's file, if each has its own
 */
public record BitextFile(Path path, @Nullable Path secondPath) implements Bitext {
  private static final String WANTED = "parallel text";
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
    LanguageCheck order =
        new LanguageCheck(pair, path + (secondPath == null ? "" : " and " + secondPath));
    PairSink checked =
        (first, second, line) -> {
          order.add(first, second);
          sink.accept(first, second, line);
        };
    FileKind kind =
        secondPath != null
            ? FileKind.TEXT
            : FileKind.ofBytes(path)
                .require(path, WANTED, FileKind.ZIP, FileKind.MO, FileKind.XLSX);
    Dictionary.Credit credit =
        kind == FileKind.ZIP
            ? BitextArchive.read(path, pair, checked, reporter)
            : new Dictionary.Credit(readPlain(kind, pair, checked, reporter), Licences.NOT_STATED);
    order.check();
    return credit;
  }

  private String readPlain(FileKind kind, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    if (kind == FileKind.MO) {
      Catalogue.readMo(path, new MessagePairs(path, pair, sink));
      return "gettext";
    }
    if (kind == FileKind.XLSX) {
      for (Sheet sheet : Sheet.of(path, pair, reporter)) {
        readTable(sheet, pair, sink, reporter);
      }
      return "parallel text";
    }
    try (TextFile file =
        TextFile.open(
            path, secondPath == null ? pair.languages() : List.of(pair.first()), reporter)) {
      if (secondPath == null) {
        return readOne(file, pair, sink, reporter);
      }
      try (TextFile other = TextFile.open(secondPath, List.of(pair.second()), reporter)) {
        return readTwo(file, other, sink);
      }
    }
  }

  static String readOne(TextFile file, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    FileKind kind =
        FileKind.of(file)
            .require(
                file.path(),
                WANTED,
                FileKind.TMX,
                FileKind.XLIFF,
                FileKind.WORDFAST,
                FileKind.PO,
                FileKind.JSON);
    if (kind == FileKind.JSON) {
      JsonPairs.read(file, pair, sink);
      return "JSON";
    }
    if (kind == FileKind.TMX) {
      TmxReader.read(file, pair, sink);
      return "TMX";
    }
    if (kind == FileKind.XLIFF) {
      XliffReader.read(file, pair, sink, reporter);
      return "XLIFF";
    }
    if (kind == FileKind.WORDFAST) {
      WordfastReader.read(file, pair, sink, reporter);
      return "Wordfast";
    }
    if (Catalogue.isPo(file)) {
      Catalogue.readPo(file, new MessagePairs(file.path(), pair, sink));
      return "gettext";
    }
    List<String> sample = file.peek(SAMPLE_LINES).stream().filter(line -> !line.isBlank()).toList();
    return 2 * sample.stream().filter(line -> line.contains(BARS)).count() >= sample.size()
        ? readBars(file, sink)
        : readTable(rowsOf(file, reporter), pair, sink, reporter);
  }

  static String readTwo(TextFile first, TextFile second, PairSink sink) throws IOException {
    for (TextFile side : List.of(first, second)) {
      FileKind.of(side).require(side.path(), "text with a sentence a line");
    }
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

  static Rows rowsOf(TextFile file, Reporter reporter) throws IOException {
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
    return new Rows(file, tabs ? "\t" : ";,|", reporter);
  }

  private static String readTable(Table table, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    new PairTable(table, pair, true, reporter)
        .read((first, second, row) -> sink.accept(first, second, row.line()), reporter);
    return "parallel text";
  }
}
