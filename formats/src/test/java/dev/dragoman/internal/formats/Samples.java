package dev.dragoman.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.formats.bitext.BitextFile;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.collections.SourceDocument;
import dev.dragoman.internal.formats.dictionaries.DictionaryFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small files into a folder, and reads them as the commands do. */
public final class Samples {
  public static final LanguagePair EN_DE = LanguagePair.parse("en-de");
  public static final List<String> EN =
      List.of(
          "The baker opens the shop at dawn.",
          "A cat sleeps on the warm oven.",
          "The bread is sold by noon.");
  public static final List<String> DE =
      List.of(
          "Der Bäcker öffnet den Laden im Morgengrauen.",
          "Eine Katze schläft auf dem warmen Ofen.",
          "Das Brot ist bis Mittag verkauft.");
  public static final List<String> FR =
      List.of(
          "Le boulanger ouvre la boutique à l'aube.",
          "Un chat dort sur le four chaud.",
          "Le pain est vendu avant midi.");
  public static final List<String> PAIRS =
      IntStream.range(0, 3).mapToObj(i -> EN.get(i) + "=" + DE.get(i)).toList();

  public final List<String> warnings = new ArrayList<>();
  private final Path folder;

  public Samples(Path folder) {
    this.folder = folder;
  }

  /** The row three times, with {EN}, {DE}, {FR} and # for each sentence and its number. */
  public static String rows(String row) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                row.replace("{EN}", EN.get(i))
                        .replace("{DE}", DE.get(i))
                        .replace("{FR}", FR.get(i))
                        .replace("#", Integer.toString(i + 1))
                    + "\n")
        .collect(Collectors.joining());
  }

  public Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  /** Takes each member's name and then its text. */
  public Path zip(String name, String... members) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (int i = 0; i < members.length; i += 2) {
        out.putNextEntry(new ZipEntry(members[i]));
        out.write(members[i + 1].getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }

  /** An e-book of these chapters. */
  public Path epub(String... chapters) throws IOException {
    List<String> members = new ArrayList<>(List.of("mimetype", "application/epub+zip"));
    StringBuilder spine = new StringBuilder("<package>");
    for (int i = 0; i < chapters.length; i++) {
      members.addAll(List.of(i + ".html", chapters[i]));
      spine.append(
          "<item id='#' href='#.html' media-type='application/xhtml+xml'/><itemref idref='#'/>"
              .replace("#", Integer.toString(i)));
    }
    members.addAll(
        List.of(
            "a.opf",
            spine + "</package>",
            "META-INF/container.xml",
            "<container><rootfile full-path='a.opf'/></container>"));
    return zip("a.epub", members.toArray(String[]::new));
  }

  /** The record of a WARC file for a page that a server sent in an encoding such as gzip. */
  public static byte[] warcRecord(String name, String encoding, byte[] page) {
    String http =
        "HTTP/1.1 200 OK\r\nContent-Type: text/html; charset=utf-8\r\nContent-Encoding: "
            + encoding
            + "\r\n\r\n"
            + new String(page, ISO_8859_1);
    return String.join(
            "\r\n",
            "WARC/1.1",
            "WARC-Type: response",
            "WARC-Target-URI: http://example.org/" + name,
            "Content-Type: application/http; msgtype=response",
            "Content-Length: " + http.length(),
            "",
            http,
            "",
            "")
        .getBytes(ISO_8859_1);
  }

  public List<String> entries(Path file) throws IOException {
    List<String> entries = new ArrayList<>();
    DictionaryFile.of(file)
        .read(
            EN_DE,
            (first, second, weight, line) ->
                entries.add(first + "=" + second + (weight == 1 ? "" : "^" + weight)),
            warnings::add);
    return entries;
  }

  public List<String> pairs(Object file, LanguagePair pair) throws IOException {
    List<String> pairs = new ArrayList<>();
    BitextFile.parse(file.toString(), pair)
        .read(pair, (first, second, line) -> pairs.add(first + "=" + second), warnings::add);
    return pairs;
  }

  public List<String> pairs(String name, String text) throws IOException {
    return pairs(write(name, text), EN_DE);
  }

  public List<SourceDocument> documents(Path file) throws IOException {
    List<SourceDocument> documents = new ArrayList<>();
    new DocumentFiles(null, warnings::add).read(file, documents::add);
    return documents;
  }

  public String text(Path file) throws IOException {
    return documents(file).get(0).fields().path("text").asText();
  }
}
