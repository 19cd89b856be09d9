package dev.dragoman.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, read line by line whatever its compression, encoding and line ends. Every
 * fault is a {@link BadInputException} that names the file. Not thread-safe.
 */
public final class TextFile implements Closeable {
  /** The most characters in a line: room for a book as one line of JSON. */
  public static final int MAX_LINE_LENGTH = 32 << 20;

  static final int HEAD_BYTES = 1 << 20;

  /** Stands for undecodable bytes until their line is reached; a noncharacter, so not in texts. */
  private static final String UNDECODABLE = "\uFDD0";

  private static final Pattern NOT_TEXT = Pattern.compile("PK\3\4|%PDF-|\u00D0\u00CF\u0011");
  private static final Pattern COMPRESSED = Pattern.compile("\\.(gz|dz|bz2|xz|zst)$");

  private final Path path;
  private final Charset charset;
  private final Reader reader;
  private final boolean returnsEndLines;
  private final char[] buffer = new char[1 << 14];
  private final List<String> peeked = new ArrayList<>();
  private int position;
  private int limit;
  private boolean afterReturn;
  private long linesRead;

  private TextFile(Path path, InputStream bytes, Charset charset, boolean returnsEndLines) {
    this.returnsEndLines = returnsEndLines;
    this.path = path;
    this.charset = charset;
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .replaceWith(UNDECODABLE)
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    Reader decoded = new InputStreamReader(bytes, decoder);
    this.reader =
        plainName(path).matches(".*\\.(x?html?|md|markdown)")
            ? new WithoutInlineData(decoded)
            : decoded;
  }

  /** Opens a file. The languages it is in, where known, tell legacy encodings apart. */
  public static TextFile open(Path path, List<Language> languages, Reporter reporter)
      throws IOException {
    return open(path, FileBytes.open(path), languages, reporter);
  }

  /** Opens bytes that are no file of their own, such as a member of an archive, under a name. */
  public static TextFile open(
      Path path, InputStream content, List<Language> languages, Reporter reporter)
      throws IOException {
    InputStream bytes =
        content.markSupported() ? content : new BufferedInputStream(content, 1 << 16);
    try {
      bytes.mark(HEAD_BYTES);
      byte[] head = readHead(path, bytes);
      bytes.reset();
      if (NOT_TEXT.matcher(new String(head, 0, Math.min(head.length, 8), ISO_8859_1)).lookingAt()) {
        throw new BadInputException(
            path
                + ": this is an archive, PDF or office file, not text. Unpack it, or save it as"
                + " UTF-8 text or CSV.");
      }
      Charset charset = Encoding.of(path, head, languages, reporter);
      return new TextFile(path, bytes, charset, endsLinesWithReturns(new String(head, charset)));
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(bytes);
      throw e;
    }
  }

  /** Where lines end in a line feed, a lone carriage return was pasted into one of them. */
  private static boolean endsLinesWithReturns(String head) {
    int feeds = 0;
    int returns = 0;
    for (int i = 0; i < head.length(); i++) {
      feeds += head.charAt(i) == '\n' ? 1 : 0;
      returns += head.charAt(i) == '\r' && !head.startsWith("\n", i + 1) ? 1 : 0;
    }
    return returns > (head.endsWith("\n") && feeds > 1 ? 4 * feeds : feeds);
  }

  private static byte[] readHead(Path path, InputStream bytes) {
    try {
      return bytes.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw FileBytes.unreadable(path, e);
    }
  }

  /** The file's name in lower case, without a compression suffix. */
  public static String plainName(Path path) {
    return COMPRESSED
        .matcher(String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT))
        .replaceFirst("");
  }

  public Path path() {
    return path;
  }

  /** The number of the line that {@link #readLine} returned last, from 1. */
  public long lineNumber() {
    return linesRead - peeked.size();
  }

  /** A fault in the line that was read last. */
  public BadInputException fault(String reason) {
    return new BadInputException(path, lineNumber(), reason);
  }

  /** The next line without its line end, or null after the last. */
  public @Nullable String readLine() {
    return peeked.isEmpty() ? nextLine() : peeked.remove(0);
  }

  /** Up to so many of the coming lines, which stay to be read. */
  public List<String> peek(int lines) {
    String line;
    while (peeked.size() < lines && (line = nextLine()) != null) {
      peeked.add(line);
    }
    return List.copyOf(peeked.subList(0, Math.min(lines, peeked.size())));
  }

  /** The first coming line that is not blank, stripped; empty if there is none nearby. */
  public String peekText() {
    return peek(50).stream().filter(line -> !line.isBlank()).findFirst().orElse("").strip();
  }

  /** The rest of the file as one text, which may be as long as one line. */
  public String readAll() {
    StringBuilder text = new StringBuilder();
    for (String line; (line = readLine()) != null; ) {
      requireShort(text.append(line).append('\n'), "text");
    }
    return text.toString();
  }

  /** The rest of the file for a parser, with a line feed after each line. */
  public Reader asReader() {
    return asReader(line -> line);
  }

  /** The same, with each line changed first. */
  Reader asReader(UnaryOperator<String> change) {
    return new Reader() {
      private String line = "";
      private int next;

      @Override
      public int read(char[] target, int offset, int length) {
        if (next == line.length()) {
          String read = readLine();
          if (read == null) {
            return -1;
          }
          line = change.apply(read) + '\n';
          next = 0;
        }
        int count = Math.min(length, line.length() - next);
        line.getChars(next, next + count, target, offset);
        next += count;
        return count;
      }

      @Override
      public void close() {}
    };
  }

  private @Nullable String nextLine() {
    StringBuilder line = new StringBuilder();
    while (fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < limit
          && buffer[position] != '\n'
          && (buffer[position] != '\r' || !returnsEndLines)) {
        position++;
      }
      requireShort(line.append(buffer, start, position - start), "line");
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        return checked(line.toString());
      }
    }
    return line.isEmpty() ? null : checked(line.toString());
  }

  private void requireShort(StringBuilder text, String what) {
    if (text.length() > MAX_LINE_LENGTH) {
      throw new BadInputException(
          path,
          linesRead + 1,
          "the " + what + " is longer than the limit of " + MAX_LINE_LENGTH + " characters.");
    }
  }

  private String checked(String read) {
    linesRead++;
    int end = read.length();
    while (end > 0 && read.charAt(end - 1) == '\r') {
      end--;
    }
    String line = read.substring(0, end).replace('\r', ' ');
    if (line.contains(UNDECODABLE)) {
      throw new BadInputException(
          path,
          linesRead,
          "these bytes are not valid " + charset + ". Save the whole file as UTF-8.");
    }
    // Files joined with cat keep their marks, so any line may begin with one.
    return line.startsWith("\uFEFF") ? line.replaceFirst("^\uFEFF+", "") : line;
  }

  private boolean fill() {
    if (position == limit) {
      try {
        position = 0;
        limit = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw FileBytes.unreadable(path, e);
      }
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
