package dev.dragoman.internal.formats.bitext;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Parallel text in a zip: a member for each language, as OPUS packs it, or one that holds both. */
final class BitextArchive {
  private static final long MOST_BYTES = 32L << 30;
  private static final int LONGEST_LICENCE = 1 << 16;

  private final Path path;
  private final ZipFile zip;
  private final Reporter reporter;

  private BitextArchive(Path path, ZipFile zip, Reporter reporter) {
    this.path = path;
    this.zip = zip;
    this.reporter = reporter;
  }

  static boolean accepts(Path path) {
    return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  static Dictionary.Credit read(
      Path path, LanguagePair pair, PairSink sink, PairSink checked, Reporter reporter)
      throws IOException {
    // Old archives do not say how their names are encoded, and only the endings matter here.
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      BitextArchive archive = new BitextArchive(path, zip, reporter);
      return new Dictionary.Credit(archive.readPairs(pair, sink, checked), archive.licence());
    } catch (ZipException | EOFException e) {
      throw new BadInputException(path + ": the archive is damaged, encrypted or cut short.", e);
    }
  }

  private String readPairs(LanguagePair pair, PairSink sink, PairSink checked) throws IOException {
    List<ZipEntry> firsts = members(name -> isIn(name, pair.first()));
    List<ZipEntry> seconds = members(name -> isIn(name, pair.second()));
    List<ZipEntry> whole = members(name -> name.matches(".*\\.(tmx|\\w*xlf|\\w*xliff|po|tsv|csv)"));
    String kind = null;
    if (!firsts.isEmpty()
        && firsts.stream()
            .map(BitextArchive::stem)
            .toList()
            .equals(seconds.stream().map(BitextArchive::stem).toList())) {
      for (int i = 0; i < firsts.size(); i++) {
        try (TextFile first = open(firsts.get(i), List.of(pair.first()));
            TextFile second = open(seconds.get(i), List.of(pair.second()))) {
          kind = BitextFile.readTwo(first, second, checked);
        }
      }
      return Objects.requireNonNull(kind);
    }
    for (ZipEntry member : whole) {
      try (TextFile file = open(member, pair.languages())) {
        kind = BitextFile.readOne(file, pair, sink, checked, reporter);
      }
    }
    if (kind == null) {
      throw new BadInputException(
          path
              + ": expected members whose names differ only in ending in ."
              + pair.first()
              + " and ."
              + pair.second()
              + ", or TMX, XLIFF, PO, TSV or CSV files.");
    }
    return kind;
  }

  private static boolean isIn(String name, Language language) {
    return name.contains(".")
        && Language.find(name.substring(name.lastIndexOf('.') + 1)).equals(Optional.of(language));
  }

  private static String stem(ZipEntry member) {
    return member.getName().substring(0, member.getName().lastIndexOf('.'));
  }

  private List<ZipEntry> members(Predicate<String> wanted) {
    return zip.stream()
        .map(ZipEntry.class::cast)
        .filter(
            member ->
                !member.isDirectory()
                    && !member.getName().startsWith("__MACOSX/")
                    && wanted.test(member.getName().toLowerCase(Locale.ROOT)))
        .sorted(Comparator.comparing(ZipEntry::getName))
        .toList();
  }

  private TextFile open(ZipEntry member, List<Language> languages) throws IOException {
    Path name = Path.of(path + "!" + member.getName().replaceAll("[^ -~]", "_"));
    if (member.getSize() > MOST_BYTES) {
      throw new BadInputException(name + ": a member may be 32 GB when it is unpacked.");
    }
    InputStream bytes =
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(member))
            .setMaxCount(member.getSize())
            .get();
    return TextFile.open(name, bytes, languages, reporter);
  }

  private String licence() throws IOException {
    String licence = Licences.NOT_STATED;
    for (ZipEntry member :
        Stream.of("licen[cs]e", "readme")
            .flatMap(name -> members(each -> each.matches(name + "(\\.\\w+)?")).stream())
            .toList()) {
      try (InputStream in = zip.getInputStream(member)) {
        licence =
            Licences.firstOf(
                licence, Licences.in(new String(in.readNBytes(LONGEST_LICENCE), UTF_8)));
      }
    }
    return licence;
  }
}
