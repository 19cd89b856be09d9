package dev.dragoman.internal.formats.dictd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a dictd database: an index of offsets, and the articles that they point to. */
public final class DictdReader implements DictionaryReader {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(index|dict)(\\.(dz|gz|bz2|xz))?$");
  private static final Pattern ABOUT = Pattern.compile("00-?database-?(.*)");

  private final ArticleFile files;
  private final LanguagePair languages;
  private final boolean mueller;
  private final Reporter reporter;

  private String licence = Licences.NOT_STATED;

  /** Takes either file of the database; the pair stands in if its name gives no languages. */
  public DictdReader(Path file, LanguagePair pair, Reporter reporter) {
    String name = SUFFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    boolean isIndex = TextFile.plainName(file).endsWith(".index");
    this.files =
        new ArticleFile(
            isIndex ? file : ArticleFile.sibling(file, name + ".index"),
            isIndex ? ArticleFile.sibling(file, name + ".dict") : file);
    this.mueller = name.startsWith("mueller");
    this.languages = mueller ? LanguagePair.parse("en-ru") : ArticleFile.languagesIn(name, pair);
    this.reporter = reporter;
  }

  public static boolean accepts(Path file) {
    String name = TextFile.plainName(file);
    return name.endsWith(".index")
        || (name.endsWith(".dict")
            && (!name.equalsIgnoreCase(String.valueOf(file.getFileName()))
                || Files.exists(
                    file.resolveSibling(
                        SUFFIX
                            .matcher(String.valueOf(file.getFileName()))
                            .replaceFirst(".index")))));
  }

  /** The terms that a database states, without reading its entries. */
  public static String licenceOf(Path index) throws IOException {
    DictdReader reader = new DictdReader(index, LanguagePair.parse("en-de"), Reporter.SILENT);
    reader.read(
        reader.readIndex().stream()
            .filter(location -> ABOUT.matcher(location.headword()).matches())
            .collect(Collectors.toCollection(ArrayList::new)),
        (first, second, weight, line) -> {});
    return reader.licence;
  }

  @Override
  public String licence() {
    return licence;
  }

  @Override
  public String kind() {
    return "dictd";
  }

  @Override
  public LanguagePair languages() {
    return languages;
  }

  @Override
  public void read(Entries entries) throws IOException {
    read(readIndex(), entries);
  }

  private void read(List<ArticleFile.Location> locations, Entries entries) throws IOException {
    files.read(
        locations,
        (location, bytes, seenBefore) -> {
          if (ABOUT.matcher(location.headword()).matches()) {
            licence = Licences.in(new String(bytes, UTF_8));
          } else if (!seenBefore) {
            String article = files.decode(ByteBuffer.wrap(bytes), location);
            (mueller ? MuellerArticle.parse(article) : FreeDictArticle.parse(article))
                .addTo(entries, location.line());
          }
        });
  }

  private List<ArticleFile.Location> readIndex() throws IOException {
    List<ArticleFile.Location> locations = new ArrayList<>();
    try (TextFile file = TextFile.open(files.index(), languages.languages(), reporter)) {
      for (String line; (line = file.readLine()) != null; ) {
        Matcher about = ABOUT.matcher(line);
        if (line.isBlank() || (about.matches() && !about.group(1).startsWith("info"))) {
          continue;
        }
        String[] cells = line.stripTrailing().split("\t");
        if (cells.length < 3
            || number(cells[1]) < 0
            || number(cells[2]) < 0
            || number(cells[2]) > ArticleFile.MAX_ARTICLE_LENGTH) {
          throw file.fault(
              "expected a headword, an offset and a length of at most 4 MB, separated by tabs.");
        }
        locations.add(
            new ArticleFile.Location(
                cells[0], number(cells[1]), (int) number(cells[2]), file.lineNumber()));
      }
    }

    return locations;
  }

  /** The value of a number in base 64, or -1. */
  private static long number(String text) {
    long value = text.isEmpty() || text.length() > 10 ? -1 : 0;
    for (int i = 0; i < text.length() && value >= 0; i++) {
      int digit = DIGITS.indexOf(text.charAt(i));
      value = digit < 0 ? -1 : value * 64 + digit;
    }
    return value;
  }
}
