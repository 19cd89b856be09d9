package dev.dragoman.internal.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a dictd database: an index of offsets, and the articles that they point to. */
public final class DictdReader implements DictionaryReader {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(index|dict)(\\.(dz|gz|bz2|xz))?$");
  private static final Pattern CODES = Pattern.compile("(?:^|[^a-z])([a-z]{2,3})-([a-z]{2,3})$");
  private static final int LONGEST_ARTICLE = 1 << 22;

  private final Path index;
  private final Path articles;
  private final LanguagePair languages;
  private final boolean mueller;
  private final Reporter reporter;

  private record Location(long offset, int length, long line) {}

  /** Takes either file of the database; the pair stands in if its name gives no languages. */
  public DictdReader(Path file, LanguagePair pair, Reporter reporter) {
    String name = SUFFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    boolean isIndex = TextFile.plainName(file).endsWith(".index");
    this.index = isIndex ? file : sibling(file, name + ".index");
    this.articles = isIndex ? sibling(file, name + ".dict") : file;
    this.mueller = name.startsWith("mueller");
    this.languages =
        mueller ? LanguagePair.parse("en-ru") : languagesIn(name.toLowerCase(Locale.ROOT), pair);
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

  private static Path sibling(Path file, String name) {
    return Stream.of("", ".dz", ".gz")
        .map(suffix -> file.resolveSibling(name + suffix))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + ": a dictd dictionary is two files, and "
                        + name
                        + " is not beside this one."));
  }

  private static LanguagePair languagesIn(String name, LanguagePair fallback) {
    Matcher codes = CODES.matcher(name);
    boolean named =
        codes.find()
            && Language.find(codes.group(1)).isPresent()
            && Language.find(codes.group(2)).isPresent();
    return named
        ? new LanguagePair(Language.of(codes.group(1)), Language.of(codes.group(2)))
        : fallback;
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
    List<Location> locations = readIndex();
    try (InputStream in = TextFile.openBytes(articles)) {
      long position = 0;
      for (Location location : locations) {
        // Several headwords may share an article.
        if (location.offset >= position) {
          String article = readArticle(in, location.offset - position, location);
          position = location.offset + location.length;
          add(
              mueller ? MuellerArticle.parse(article) : FreeDictArticle.parse(article),
              location.line,
              entries);
        }
      }
    }
  }

  private static void add(Article article, long line, Entries entries) throws IOException {
    for (String headword : article.headwords()) {
      for (int sense = 0; sense < article.senses().size(); sense++) {
        for (String translation : article.senses().get(sense)) {
          entries.add(headword, translation, Entries.weightOfSense(sense), line);
        }
      }
    }
  }

  private String readArticle(InputStream in, long gap, Location location) {
    try {
      in.skipNBytes(gap);
      byte[] bytes = in.readNBytes(location.length);
      if (bytes.length < location.length) {
        throw new EOFException();
      }
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IOException e) {
      throw new BadInputException(
          index,
          location.line,
          "the article that this line points to in "
              + articles.getFileName()
              + " is missing, damaged or not UTF-8.");
    }
  }

  private List<Location> readIndex() throws IOException {
    List<Location> locations = new ArrayList<>();
    try (TextFile file = TextFile.open(index, languages.languages(), reporter)) {
      for (String line; (line = file.readLine()) != null; ) {
        if (line.isBlank() || line.startsWith("00database") || line.startsWith("00-database")) {
          continue;
        }
        String[] cells = line.stripTrailing().split("\t");
        if (cells.length < 3
            || number(cells[1]) < 0
            || number(cells[2]) < 0
            || number(cells[2]) > LONGEST_ARTICLE) {
          throw file.fault(
              "expected a headword, an offset and a length of at most 4 MB, separated by tabs.");
        }
        locations.add(new Location(number(cells[1]), (int) number(cells[2]), file.lineNumber()));
      }
    }
    locations.sort(Comparator.comparingLong(Location::offset));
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
