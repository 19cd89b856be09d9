package dev.dragoman.internal.formats.dictd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.entries.DictionaryNotes;
import dev.dragoman.internal.formats.entries.DictionaryReader;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.entries.Licences;
import dev.dragoman.internal.formats.entries.Senses;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.text.CharacterReferences;
import dev.dragoman.translation.LanguagePair;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads a StarDict dictionary whose articles are plain text, HTML, Pango or XDXF. */
public final class StarDictReader implements DictionaryReader {
  private static final Pattern SUFFIX = Pattern.compile("(?i)\\.(ifo|idx|dict)(\\.(dz|gz))?$");
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?is)<(k|tr|ex|abr|co|kref|i|small|style|font)\\b[^>]{0,200}>.{0,2000}?</\\1>");
  private static final Pattern BREAK =
      Pattern.compile("(?i)</?(?:br|p|div|li|dtrn|def)\\b[^>]{0,200}>");
  private static final Pattern TAG = Pattern.compile("<[^<>]{0,500}>");
  private static final Pattern NUMBER = Pattern.compile("^\\s*\\d+[.)]");
  private static final int MAX_HEADWORD_LENGTH = 256;

  private final Path file;
  private final String name;
  private final LanguagePair languages;
  private final Map<String, String> info = new HashMap<>();

  /** Takes any of its files; the pair stands in if its name gives no languages. */
  public StarDictReader(Path file, LanguagePair pair, Reporter reporter) throws IOException {
    this.file = file;
    this.name = baseName(file);
    this.languages = ArticleFile.languagesIn(name, pair);
    try (TextFile text =
        TextFile.open(ArticleFile.sibling(file, name + ".ifo"), List.of(), reporter)) {
      if (!text.peekText().startsWith("StarDict")) {
        throw new BadInputException(
            text.path(), 1, "expected the line \"StarDict's dict ifo file\".");
      }
      text.readAll()
          .lines()
          .map(line -> line.split("=", 2))
          .filter(field -> field.length == 2)
          .forEach(field -> info.put(field[0].strip(), field[1].strip()));
    }
  }

  private static String baseName(Path file) {
    return SUFFIX.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  public static boolean accepts(Path file) {
    return TextFile.plainName(file).matches(".*\\.(ifo|idx)")
        || (TextFile.plainName(file).endsWith(".dict")
            && Files.exists(file.resolveSibling(baseName(file) + ".ifo")));
  }

  @Override
  public String kind() {
    return "StarDict";
  }

  @Override
  public LanguagePair languages() {
    return languages;
  }

  @Override
  public String licence() {
    return Licences.in(info.getOrDefault("description", "").replace("<br>", "\n\n"));
  }

  @Override
  public void read(Entries entries) throws IOException {
    ArticleFile files =
        new ArticleFile(
            ArticleFile.sibling(file, name + ".idx"), ArticleFile.sibling(file, name + ".dict"));
    files.read(
        readIndex(files.index()),
        (location, bytes, seenBefore) -> {
          try {
            List<DictionaryArticle.Sense> senses =
                text(files, location, ByteBuffer.wrap(bytes))
                    .lines()
                    .map(
                        line ->
                            new DictionaryArticle.Sense(
                                DictionaryNotes.split(
                                    NUMBER.matcher(line).replaceFirst(""), ",;،؛、，；"),
                                Senses.byLabels(line)))
                    .filter(sense -> !sense.translations().isEmpty())
                    .toList();
            new DictionaryArticle(List.of(location.headword()), senses)
                .addTo(entries, location.line());
          } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw files.damaged(location);
          }
        });
  }

  private List<ArticleFile.Location> readIndex(Path index) throws IOException {
    List<ArticleFile.Location> locations = new ArrayList<>();
    boolean wide = "64".equals(info.get("idxoffsetbits"));
    try (DataInputStream in = new DataInputStream(FileBytes.open(index))) {
      for (int next; (next = in.read()) >= 0; ) {
        ByteArrayOutputStream headword = new ByteArrayOutputStream();
        for (; next != 0 && headword.size() <= MAX_HEADWORD_LENGTH; next = in.readUnsignedByte()) {
          headword.write(next);
        }
        long offset = wide ? in.readLong() : Integer.toUnsignedLong(in.readInt());
        int length = in.readInt();
        if (next != 0 || offset < 0 || length < 0 || length > ArticleFile.MAX_ARTICLE_LENGTH) {
          throw new EOFException();
        }
        locations.add(
            new ArticleFile.Location(
                headword.toString(UTF_8), offset, length, locations.size() + 1L));
      }
    } catch (EOFException e) {
      throw new BadInputException(
          index
              + ": entry "
              + (locations.size() + 1)
              + " is damaged or cut short, or its article is over 4 MB.",
          e);
    }
    return locations;
  }

  /** A field of a small type letter ends in a zero, and one of a capital begins with its size. */
  private String text(ArticleFile files, ArticleFile.Location location, ByteBuffer article) {
    String types = info.getOrDefault("sametypesequence", "");
    StringBuilder text = new StringBuilder();
    for (int field = 0;
        article.hasRemaining() && (types.isEmpty() || field < types.length());
        field++) {
      char type = types.isEmpty() ? (char) article.get() : types.charAt(field);
      boolean last = field == types.length() - 1;
      int length =
          last
              ? article.remaining()
              : Character.isUpperCase(type) ? article.getInt() : toZero(article);
      ByteBuffer content = article.slice(article.position(), length);
      article.position(
          Math.min(
              article.limit(),
              article.position() + length + (Character.isUpperCase(type) ? 0 : 1)));
      if (type == 'm' || type == 'l') {
        text.append(files.decode(content, location)).append('\n');
      } else if ("ghx".indexOf(type) >= 0) {
        String marked =
            BREAK
                .matcher(
                    ASIDE
                        .matcher(withoutDefinitions(files.decode(content, location)))
                        .replaceAll(""))
                .replaceAll("\n");
        text.append(CharacterReferences.unescape(TAG.matcher(marked).replaceAll(""))).append('\n');
      }
    }
    return text.toString();
  }

  /**
   * PyGlossary gives each of FreeDict's translations a div or list item of its own, inside the div
   * of the article. The text around those defines the headword in its own language.
   */
  private static String withoutDefinitions(String html) {
    if (!html.startsWith("<div>")
        || !(html.contains("class=\"grammar\"") || html.contains("<font color=\"gray\">"))) {
      return html;
    }
    Element article = Jsoup.parseBodyFragment(html).body();
    article.select("div:has(> font.grammar:only-child):not(:has(div)), .example").remove();
    Map<Element, List<String>> senses = new LinkedHashMap<>();
    for (Element leaf : article.select("div div:not(:has(div, li))")) {
      // Translations of one sense may be the items of a list.
      Element holder = Objects.requireNonNull(leaf.parent());
      senses
          .computeIfAbsent(
              holder.nameIs("li") && holder.childNodeSize() == 1
                  ? Objects.requireNonNull(holder.parent())
                  : holder,
              unused -> new ArrayList<>())
          .add(leaf.html());
    }
    return senses.isEmpty()
        ? html
        : senses.values().stream()
            .map(sense -> String.join(", ", sense))
            .collect(Collectors.joining("<br>"));
  }

  private static int toZero(ByteBuffer article) {
    int end = article.position();
    while (end < article.limit() && article.get(end) != 0) {
      end++;
    }
    return end - article.position();
  }
}
