package dev.dragoman.internal.formats.containers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.XmlFile;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** A zip archive or an office file, which is refused if it unpacks to too much. */
public final class Zip implements Closeable {
  private static final long MAX_MEMBER_BYTES = 32L << 30;
  private static final long MAX_PART_BYTES = 512L << 20;
  private static final int MAX_MEMBERS = 100_000;

  /** Text packs about 4 to 1 and XML 50 to 1. Only a bomb packs this well and is also large. */
  private static final int BEST_RATIO = 250;

  private static final long HARMLESS_BYTES = 32L << 20;

  private final Path path;
  private final ZipFile zip;

  /** Takes an element, and may read on to its end. */
  public interface Elements {
    void accept(XMLStreamReader xml) throws IOException, XMLStreamException;
  }

  public Zip(Path path) throws IOException {
    this.path = path;
    try {
      // Old archives do not say how their names are encoded, and only ASCII matters here.
      zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
    double unpacked = zip.stream().mapToDouble(ZipEntry::getSize).sum();
    if (zip.size() > MAX_MEMBERS
        || unpacked > Math.max(HARMLESS_BYTES, BEST_RATIO * Files.size(path))) {
      zip.close();
      throw new BadInputException(
          path
              + ": this is over the limit for archives and office files, which may have "
              + MAX_MEMBERS
              + " members and unpack to "
              + BEST_RATIO
              + " times their size.");
    }
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(path + ": the archive is damaged, encrypted or cut short.", cause);
  }

  /** The members whose names, in lower case, are wanted; in the order of their names. */
  public List<String> members(Predicate<String> wanted) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(
            name ->
                !name.endsWith("/")
                    && !name.startsWith("__MACOSX/")
                    && wanted.test(name.toLowerCase(Locale.ROOT)))
        .sorted()
        .toList();
  }

  public boolean has(String member) {
    return entry(member) != null;
  }

  /** A name beyond ASCII may be in UTF-8 without the archive saying so. */
  private @Nullable ZipEntry entry(String member) {
    ZipEntry entry = zip.getEntry(member);
    return entry != null
        ? entry
        : zip.getEntry(new String(member.getBytes(UTF_8), StandardCharsets.ISO_8859_1));
  }

  /** What messages call a member. */
  public Path nameOf(String member) {
    return Path.of(path + "!" + member.replaceAll("[^ -~]", "_"));
  }

  public InputStream open(String member) throws IOException {
    return open(member, MAX_MEMBER_BYTES);
  }

  private InputStream open(String member, long limit) throws IOException {
    ZipEntry entry = entry(member);
    if (entry == null) {
      throw new BadInputException(path + ": the file is damaged; it has no " + member + ".");
    }
    if (entry.getSize() > limit) {
      throw new BadInputException(
          nameOf(member) + ": unpacked, this is over the limit of " + (limit >> 20) + " MB.");
    }
    // The size that an archive states may be a lie.
    return BoundedInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setMaxCount(entry.getSize() + 1)
        .setOnMaxCount(
            (most, count) -> {
              throw new BadInputException(
                  nameOf(member)
                      + ": this unpacks to more than the archive states, which is the limit.");
            })
        .get();
  }

  /** Visits the outermost elements with these names in a part of an office file. */
  public void forEach(String part, Set<String> names, Elements elements) throws IOException {
    try (InputStream bytes = open(part, MAX_PART_BYTES)) {
      XmlFile.read(
          nameOf(part),
          bytes,
          (xml, blankLines) -> {
            while (xml.hasNext()) {
              if (xml.next() == XMLStreamConstants.START_ELEMENT
                  && names.contains(xml.getLocalName())) {
                elements.accept(xml);
              }
            }
          });
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** The elements with this name in a small part; none if there is no such part. */
  public List<XmlNode> elements(String part, String name) throws IOException {
    List<XmlNode> found = new ArrayList<>();
    if (has(part)) {
      forEach(part, Set.of(name), xml -> found.add(XmlNode.read(xml)));
    }
    return found;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
