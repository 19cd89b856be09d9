package dev.dragoman.internal.formats.bitext;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Parallel text in a zip: a member for each language, as OPUS packs it, or one that holds both. */
final class BitextArchive {
  private static final int MAX_LICENCE_LENGTH = 1 << 16;

  private final Path path;
  private final Zip zip;
  private final Reporter reporter;

  private BitextArchive(Path path, Zip zip, Reporter reporter) {
    this.path = path;
    this.zip = zip;
    this.reporter = reporter;
  }

  static Dictionary.Credit read(Path path, LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    try (Zip zip = new Zip(path)) {
      BitextArchive archive = new BitextArchive(path, zip, reporter);
      return new Dictionary.Credit(archive.readPairs(pair, sink), archive.licence());
    } catch (ZipException | EOFException e) {
      throw new BadInputException(path + ": the archive is damaged, encrypted or cut short.", e);
    }
  }

  private String readPairs(LanguagePair pair, PairSink sink) throws IOException {
    List<String> firsts = zip.members(name -> isIn(name, pair.first()));
    List<String> seconds = zip.members(name -> isIn(name, pair.second()));
    List<String> whole =
        zip.members(name -> name.matches(".*\\.(tmx|\\w*xlf|\\w*xliff|po|tsv|csv)"));
    String kind = null;
    if (!firsts.isEmpty()
        && firsts.stream()
            .map(BitextArchive::stem)
            .toList()
            .equals(seconds.stream().map(BitextArchive::stem).toList())) {
      for (int i = 0; i < firsts.size(); i++) {
        try (TextFile first = open(firsts.get(i), List.of(pair.first()));
            TextFile second = open(seconds.get(i), List.of(pair.second()))) {
          kind = BitextFile.readTwo(first, second, sink);
        }
      }
      return Objects.requireNonNull(kind);
    }
    for (String member : whole) {
      try (TextFile file = open(member, pair.languages())) {
        kind = BitextFile.readOne(file, pair, sink, reporter);
      }
    }
    if (kind == null) {
      throw new BadInputException(
          path
              + ": expected members whose names differ only in ending in ."
              + pair.first()
              + " and ."
              + pair.second()
              + ", or TMX, XLIFF, PO, TSV or CSV files. An archive inside an archive is not"
              + " opened.");
    }
    return kind;
  }

  private static boolean isIn(String name, Language language) {
    return name.contains(".")
        && Language.find(name.substring(name.lastIndexOf('.') + 1)).equals(Optional.of(language));
  }

  private static String stem(String member) {
    return member.substring(0, member.lastIndexOf('.'));
  }

  private TextFile open(String member, List<Language> languages) throws IOException {
    return TextFile.open(zip.nameOf(member), zip.open(member), languages, reporter);
  }

  private String licence() throws IOException {
    String licence = Licences.NOT_STATED;
    for (String member :
        Stream.of("licen[cs]e", "readme")
            .flatMap(name -> zip.members(each -> each.matches(name + "(\\.\\w+)?")).stream())
            .toList()) {
      try (InputStream in = zip.open(member)) {
        licence =
            Licences.firstOf(
                licence, Licences.in(new String(in.readNBytes(MAX_LICENCE_LENGTH), UTF_8)));
      }
    }
    return licence;
  }
}
