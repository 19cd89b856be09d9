package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;

/** Gets the text of a PDF, without page numbers and running heads, and with its lines joined. */
final class PdfText {
  private static final long MOST_BYTES = 512L << 20;
  private static final int MOST_PAGES = 20_000;
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("[-– ]*\\d{1,5}( ?/ ?\\d{1,5})?[-– ]*");

  private PdfText() {}

  static DocumentText read(Path path, Reporter reporter) {
    try (PDDocument pdf = Loader.loadPDF(path.toFile())) {
      requireSmall(path, pdf);
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setLineSeparator("\n");
      stripper.setParagraphEnd("\n");
      stripper.setPageEnd("\f");
      String text = Hyphens.join(withoutMargins(stripper.getText(pdf)));
      if (text.isBlank()) {
        reporter.warn(path + " has no text. If it was scanned, run it through OCR first.");
      }
      return new DocumentText(
          Objects.requireNonNullElse(pdf.getDocumentInformation().getTitle(), "").strip(),
          unwrapped(text));
    } catch (InvalidPasswordException e) {
      throw new BadInputException(path + ": the PDF has a password. Save it without one.", e);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new BadInputException(
          path + ": the PDF is damaged, cut short or nested too deeply.", e);
    }
  }

  /**
   * PDFBox unpacks a stream into memory, so they are measured first. Pictures are never unpacked.
   */
  private static void requireSmall(Path path, PDDocument pdf) throws IOException {
    long left = MOST_BYTES;
    for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
      if (left > 0
          && pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
          && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        left -= unpackedSize(stream, left);
      }
    }
    if (left <= 0 || pdf.getNumberOfPages() > MOST_PAGES) {
      throw new BadInputException(
          path
              + ": this is over the limit for a PDF, which may have "
              + MOST_PAGES
              + " pages and unpack to "
              + (MOST_BYTES >> 20)
              + " MB without its pictures.");
    }
  }

  private static long unpackedSize(COSStream stream, long most) throws IOException {
    long size = 0;
    try (InputStream raw = stream.createRawInputStream()) {
      InputStream in = raw;
      for (int layers = String.valueOf(stream.getFilters()).split("FlateDecode", -1).length - 1;
          layers > 0;
          layers--) {
        in = new InflaterInputStream(in);
      }
      byte[] buffer = new byte[1 << 16];
      for (int read; size < most && (read = in.read(buffer)) > 0; ) {
        size += read;
      }
    } catch (ZipException | EOFException e) {
      // PDFBox reads a damaged stream as far as it goes, which is what was counted.
      return size;
    }
    return size;
  }

  /** A first or last line that most pages have, but for its digits, is not part of the text. */
  private static String withoutMargins(String text) {
    List<List<String>> pages =
        Stream.of(text.split("\f"))
            .map(page -> page.strip().lines().map(String::strip).toList())
            .filter(page -> !page.isEmpty())
            .toList();
    Map<String, Long> counts =
        pages.stream()
            .flatMap(
                page ->
                    IntStream.range(0, page.size())
                        .filter(i -> isMargin(i, page))
                        .mapToObj(i -> shape(page.get(i)))
                        .distinct())
            .collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
    StringBuilder kept = new StringBuilder();
    for (List<String> page : pages) {
      String own =
          IntStream.range(0, page.size())
              .filter(
                  i -> {
                    String line = page.get(i);
                    return line.isEmpty()
                        || !isMargin(i, page)
                        || !(PAGE_NUMBER.matcher(line).matches()
                            || (page.size() > 1
                                && counts.getOrDefault(shape(line), 0L)
                                    >= Math.max(3, pages.size() * 0.4)));
                  })
              .mapToObj(page::get)
              .collect(Collectors.joining("\n"))
              .strip();
      kept.append(own).append(own.isEmpty() || Hyphens.endsSentence(own) ? "\n\n" : "\n");
    }
    return kept.toString();
  }

  private static boolean isMargin(int line, List<String> page) {
    return line == 0 || line == page.size() - 1;
  }

  private static String shape(String line) {
    return line.replaceAll("\\d+", "0");
  }

  /** PDFBox ends a paragraph at a new column and at wide spacing, also in mid-sentence. */
  private static String unwrapped(String text) {
    return DocumentText.paragraphs(
        Stream.of(
            text.replaceAll("(?<=[\\p{L},])\n+(?=\\p{Ll})", " ")
                .replaceAll("(?<=[、-鿿！-～])\n(?=[、-鿿！-～])", "")
                .split("\n\n")));
  }
}
