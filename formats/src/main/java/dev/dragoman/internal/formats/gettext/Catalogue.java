package dev.dragoman.internal.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Reads a gettext catalogue, as a PO or an MO file. */
public final class Catalogue {
  private static final Pattern FIELD =
      Pattern.compile("(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d+])?)?\\s*\"(.*)\"");
  private static final Pattern ESCAPE =
      Pattern.compile("((?:\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}))++)|\\\\(.)");
  private static final Pattern LANGUAGE = Pattern.compile("(?m)^Language: *([\\w-]+)");
  private static final Pattern CHARSET = Pattern.compile("charset=([a-zA-Z][\\w-]*)");
  private static final int MAGIC = 0x950412de;
  private static final int MAX_BYTES = 256 << 20;

  /** Takes the messages in use. */
  public interface Sink {
    /** Takes the language that the header names, before any message. */
    default void language(Language language) {}

    void message(String original, String translation, long line) throws IOException;
  }

  private Catalogue() {}

  public static boolean isPo(TextFile file) {
    return TextFile.plainName(file.path()).endsWith(".po")
        || file.peek(200).stream().anyMatch(line -> line.startsWith("msgid \""));
  }

  /** Fuzzy and obsolete entries are not in use. */
  public static void readPo(TextFile file, Sink sink) throws IOException {
    Map<String, StringBuilder> entry = new LinkedHashMap<>();
    StringBuilder field = null;
    boolean fuzzy = false;
    long start = 0;
    for (boolean more = true; more; ) {
      String read = file.readLine();
      more = read != null;
      String line = read == null ? "#" : read.strip();
      if ((line.startsWith("#") || line.startsWith("msgctxt") || line.matches("msgid[\\s\"].*"))
          && entry.keySet().stream().anyMatch(name -> name.startsWith("msgstr"))) {
        List<String> originals = values(entry, "msgid");
        if (!fuzzy || originals.equals(List.of(""))) {
          add(originals, values(entry, "msgstr"), start, sink);
        }
        entry.clear();
        fuzzy = false;
      }
      if (line.startsWith("#") || line.isEmpty()) {
        fuzzy =
            !line.startsWith("#~") && (fuzzy || (line.startsWith("#,") && line.contains("fuzzy")));
        continue;
      }
      Matcher part = FIELD.matcher(line);
      boolean matches = part.matches();
      if (matches && part.group(1) != null) {
        start = entry.isEmpty() ? file.lineNumber() : start;
        field = entry.computeIfAbsent(part.group(1), unused -> new StringBuilder());
      }
      if (!matches || field == null) {
        throw file.fault("expected msgid, msgstr or a text in quotation marks.");
      }
      field.append(
          ESCAPE
              .matcher(part.group(2))
              .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape))));
    }
    if (!entry.isEmpty()) {
      throw file.fault("the last entry has no msgstr. The file may be cut short.");
    }
  }

  /** Numbered escapes are bytes: UTF-8 if they can be, and else Latin-1. */
  private static String unescape(MatchResult escape) {
    if (escape.group(1) == null) {
      return "nrtfv".contains(escape.group(2))
          ? "\n"
          : "ab".contains(escape.group(2)) ? "" : escape.group(2);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String number : escape.group(1).substring(1).split("\\\\")) {
      bytes.write(
          number.startsWith("x")
              ? Integer.parseInt(number.substring(1), 16)
              : Integer.parseInt(number, 8));
    }
    String text = bytes.toString(UTF_8);
    return text.contains("\uFFFD") ? bytes.toString(StandardCharsets.ISO_8859_1) : text;
  }

  private static List<String> values(Map<String, StringBuilder> entry, String prefix) {
    return entry.entrySet().stream()
        .filter(field -> field.getKey().startsWith(prefix))
        .map(field -> field.getValue().toString())
        .toList();
  }

  /** A message's number stands for its line. */
  public static void readMo(Path path, Sink sink) throws IOException {
    // It is measured first, so that a file over the limit is not held in memory.
    long size;
    try (InputStream in = FileBytes.open(path)) {
      size = IOUtils.skip(in, MAX_BYTES + 1L);
    }
    if (size > MAX_BYTES) {
      throw new BadInputException(
          path + ": the MO file is over the limit of " + (MAX_BYTES >> 20) + " MB.");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size);
    try (InputStream in = FileBytes.open(path)) {
      IOUtils.readFully(in, bytes.array());
    }
    try {
      bytes.order(bytes.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      if (bytes.getInt(0) != MAGIC) {
        throw new BadInputException(path + ": this is not an MO file.");
      }
      Charset charset = UTF_8;
      for (int i = 0; i < bytes.getInt(8); i++) {
        String original = text(bytes, bytes.getInt(12), i, charset);
        String translation = text(bytes, bytes.getInt(16), i, charset);
        Matcher named = CHARSET.matcher(original.isEmpty() ? translation : "");
        charset =
            named.find() && Charset.isSupported(named.group(1))
                ? Charset.forName(named.group(1))
                : charset;
        add(
            List.of(original.substring(original.indexOf('\4') + 1).split("\0", -1)),
            List.of(translation.split("\0", -1)),
            i + 1L,
            sink);
      }
    } catch (IndexOutOfBoundsException e) {
      throw new BadInputException(path + ": the file is damaged or cut short.", e);
    }
  }

  private static String text(ByteBuffer bytes, int table, int number, Charset charset) {
    return charset
        .decode(bytes.slice(bytes.getInt(table + 8 * number + 4), bytes.getInt(table + 8 * number)))
        .toString();
  }

  /** The singular goes with the first translation, and the plural with the second. */
  private static void add(List<String> originals, List<String> translations, long line, Sink sink)
      throws IOException {
    for (int i = 0; i < Math.min(originals.size(), translations.size()); i++) {
      if (originals.get(i).isEmpty()) {
        Matcher named = LANGUAGE.matcher(translations.get(i));
        if (named.find()) {
          Language.find(named.group(1)).ifPresent(sink::language);
        }
      } else if (!translations.get(i).isEmpty()) {
        sink.message(originals.get(i), translations.get(i), line);
      }
    }
  }
}
