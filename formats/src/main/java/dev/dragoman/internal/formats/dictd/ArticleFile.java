package dev.dragoman.internal.formats.dictd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The articles of a dictd or StarDict dictionary, which an index points into. */
record ArticleFile(Path index, Path articles) {
  static final int MAX_ARTICLE_LENGTH = 1 << 22;

  private static final Pattern CODES = Pattern.compile("(?:^|[^a-z])([a-z]{2,3})[-_]([a-z]{2,3})$");

  /** Where a headword's article is, and the line or entry of the index that says so. */
  record Location(String headword, long offset, int length, long line) {}

  /** Takes an article. */
  interface Visitor {
    void visit(Location location, byte[] article, boolean seenBefore) throws IOException;
  }

  /** The file of this name beside another, packed or not. */
  static Path sibling(Path file, String name) {
    return Stream.of("", ".dz", ".gz")
        .map(suffix -> file.resolveSibling(name + suffix))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + ": this dictionary is several files, and "
                        + name
                        + " is not beside this one."));
  }

  /** The languages that a name ends in, as in eng-deu. */
  static LanguagePair languagesIn(String name, LanguagePair fallback) {
    Matcher codes = CODES.matcher(name.toLowerCase(Locale.ROOT));
    boolean named =
        codes.find()
            && Language.find(codes.group(1)).isPresent()
            && Language.find(codes.group(2)).isPresent();
    return named
        ? new LanguagePair(Language.of(codes.group(1)), Language.of(codes.group(2)))
        : fallback;
  }

  /** Visits the articles in the order of the file. Several headwords may share one. */
  void read(List<Location> locations, Visitor visitor) throws IOException {
    locations.sort(Comparator.comparingLong(Location::offset));
    try (InputStream in = FileBytes.open(articles)) {
      long position = 0;
      byte[] article = {};
      for (Location location : locations) {
        boolean seenBefore = location.offset < position;
        if (!seenBefore) {
          try {
            in.skipNBytes(location.offset - position);
            article = in.readNBytes(location.length);
          } catch (IOException e) {
            throw damaged(location);
          }
          if (article.length < location.length) {
            throw damaged(location);
          }
          position = location.offset + location.length;
        }
        visitor.visit(location, article, seenBefore);
      }
    }
  }

  String decode(ByteBuffer bytes, Location location) {
    try {
      return UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      throw damaged(location);
    }
  }

  BadInputException damaged(Location location) {
    return new BadInputException(
        index,
        location.line,
        "the article that this line points to in "
            + articles.getFileName()
            + " is missing, damaged or not UTF-8.");
  }
}
