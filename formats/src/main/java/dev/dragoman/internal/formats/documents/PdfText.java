package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.checks.FileKind;
import dev.dragoman.internal.io.FileBytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/**
 * Gets the text of a PDF, without page numbers, running heads and contents, and with its lines
 * joined.
 */
final class PdfText {
  private static final long MAX_BYTES = 512L << 20;
  private static final int MAX_PAGES = 20_000;

  private PdfText() {}

  static DocumentText read(Path path, Reporter reporter) {
    try (PDDocument pdf = load(path)) {
      requireSmall(path, pdf);
      List<List<PdfLine>> pages = PdfLines.of(pdf);
      PdfMargins.remove(pages);
      String text = Hyphens.join(PdfParagraphs.of(pages));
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

  private static PDDocument load(Path path) throws IOException {
    if (FileKind.ofBytes(path) == FileKind.PDF) {
      return Loader.loadPDF(path.toFile());
    }
    try (InputStream unpacked = FileBytes.open(path)) {
      return Loader.loadPDF(unpacked.readNBytes((int) MAX_BYTES));
    }
  }

  /**
   * PDFBox unpacks a stream into memory, so they are measured first. Pictures are never unpacked.
   */
  private static void requireSmall(Path path, PDDocument pdf) throws IOException {
    long left = MAX_BYTES;
    for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
      if (left > 0
          && pdf.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
          && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        left -= unpackedSize(stream, left);
      }
    }
    if (left <= 0 || pdf.getNumberOfPages() > MAX_PAGES) {
      throw new BadInputException(
          path
              + ": this is over the limit for a PDF, which may have "
              + MAX_PAGES
              + " pages and unpack to "
              + (MAX_BYTES >> 20)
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

  /** Chinese and Japanese lines are joined without a space. */
  private static String unwrapped(String text) {
    return DocumentText.paragraphs(
        Stream.of(text.replaceAll("(?<=[、-鿿！-～])\n(?=[、-鿿！-～])", "").split("\n\n")));
  }
}
