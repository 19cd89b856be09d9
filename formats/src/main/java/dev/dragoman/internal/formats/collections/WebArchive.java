package dev.dragoman.internal.formats.collections;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.documents.DocumentText;
import dev.dragoman.internal.io.Encoding;
import dev.dragoman.internal.io.FileBytes;
import dev.dragoman.internal.io.Skipped;
import dev.dragoman.internal.io.TextFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.HttpResponse;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.WarcConversion;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResource;
import org.netpreserve.jwarc.WarcResponse;
import org.netpreserve.jwarc.WarcTargetRecord;

/**
 * Reads the pages and texts of a WARC file. A page's address is its id, and the first capture
 * counts.
 */
final class WebArchive {
  private static final int MAX_PAGE_BYTES = 64 << 20;

  private WebArchive() {}

  private static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** A crawl has many languages, so of a language that is given, only its pages are taken. */
  static void read(
      Path path, @Nullable Language language, SourceDocument.Sink sink, Reporter reporter)
      throws IOException {
    Skipped skipped = new Skipped(path);
    Set<String> seen = new HashSet<>();
    long number = 0;
    try (WarcReader reader = new WarcReader(FileBytes.open(path))) {
      for (Optional<WarcRecord> next = nextRecord(reader, path, ++number);
          next.isPresent();
          next = nextRecord(reader, path, ++number)) {
        if (!(next.get() instanceof WarcTargetRecord record)
            || !(record instanceof WarcResponse
                || record instanceof WarcResource
                || record instanceof WarcConversion)) {
          continue;
        }
        DocumentText page;
        try {
          page = pageOf(record, language);
        } catch (TooLarge e) {
          skipped.add(
              "pages over the limit of "
                  + (MAX_PAGE_BYTES >> 20)
                  + " MB or "
                  + TextFile.MAX_LINE_LENGTH
                  + " characters",
              number);
          continue;
        } catch (IOException | IllegalArgumentException unreadable) {
          skipped.add("records that cannot be read", number);
          continue;
        }
        if (page == null || page.text().isBlank()) {
          skipped.add("records that are no page with text", number);
        } else if (language != null
            && !Language.find(page.language())
                .or(() -> LanguageDetector.detect(page.text(), Set.of()))
                .equals(Optional.of(language))) {
          skipped.add("pages in other languages than " + language.displayName(), number);
        } else if (!seen.add(record.target())) {
          skipped.add("later captures of a page", number);
        } else {
          SourceDocument document = DocumentFiles.document(page, path, record.target());
          sink.accept(new SourceDocument(document.fields(), path, number, document.alternates()));
        }
      }
    }
    skipped.report(reporter);
  }

  private static Optional<WarcRecord> nextRecord(WarcReader reader, Path path, long number) {
    try {
      return reader.next();
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          path + ": the web archive is damaged or cut short, at record " + number + ".", e);
    }
  }

  /** jwarc's own decoder of zstd may never reach the end of a page. */
  private static InputStream decoded(HttpResponse http) throws IOException {
    return http.headers().first("Content-Encoding").filter("zstd"::equalsIgnoreCase).isPresent()
        ? new ZstdCompressorInputStream(http.body().stream())
        : http.bodyDecoded().stream();
  }

  private static @Nullable DocumentText pageOf(WarcTargetRecord record, @Nullable Language language)
      throws IOException {
    HttpResponse http =
        record instanceof WarcResponse response
                && record.contentType().base().equals(MediaType.HTTP)
            ? response.http()
            : null;
    MediaType type = http == null ? record.contentType() : http.contentType();
    if (record.target() == null
        || (http != null && http.status() != 200)
        || !type.subtype().matches("html|xhtml\\+xml|plain")) {
      return null;
    }
    byte[] bytes;
    try (InputStream body = http == null ? record.body().stream() : decoded(http)) {
      bytes = body.readNBytes(MAX_PAGE_BYTES + 1);
    }
    if (bytes.length > MAX_PAGE_BYTES) {
      throw new TooLarge();
    }
    Optional<Charset> stated =
        Optional.ofNullable(type.parameters().get("charset"))
            .flatMap(Encoding::named)
            .filter(charset -> !charset.name().startsWith("UTF"));
    // The header outranks what the page declares, as a byte-order mark does.
    byte[] marked =
        stated
            .map(charset -> ("\uFEFF" + new String(bytes, charset)).getBytes(UTF_8))
            .orElse(bytes);
    try (TextFile text =
        TextFile.open(
            Path.of(
                type.subtype().equals("plain")
                    ? "page.txt"
                    : type.subtype().equals("html") ? "page.html" : "page.xhtml"),
            new ByteArrayInputStream(marked),
            language == null ? List.of() : List.of(language),
            Reporter.SILENT)) {
      return DocumentText.of(text);
    } catch (BadInputException e) {
      throw bytes.length > TextFile.MAX_LINE_LENGTH ? new TooLarge() : new IOException(e);
    }
  }
}
