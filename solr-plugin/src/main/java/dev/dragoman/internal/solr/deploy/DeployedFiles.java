package dev.dragoman.internal.solr.deploy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.Digests;
import dev.dragoman.internal.io.FileStamp;
import dev.dragoman.translation.DamagedPackException;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;

/** The files of a node's pack folder that can be deployed. No other name is ever resolved. */
public final class DeployedFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "([a-z]{2,3})-([a-z]{2,3})\\.(pack|staged\\.pack|glossary\\.[ct]sv)|never-translate\\.txt");
  private static final long MAX_BYTES = 8L << 30;
  private static final int CHUNK_BYTES = 4 << 20;
  private static final Map<Path, Map.Entry<FileStamp, String>> DIGESTS = new ConcurrentHashMap<>();

  private final Path folder;

  public DeployedFiles(Path folder) {
    this.folder = folder;
  }

  private static Matcher parse(String name) {
    Matcher matcher = NAME.matcher(name);
    if (!matcher.matches()) {
      throw new BadInputException(
          "'"
              + name
              + "' is not a file that can be deployed, such as en-de.pack, en-de.glossary.tsv or"
              + " never-translate.txt.");
    }
    return matcher;
  }

  private Path path(String name) {
    return folder.resolve(parse(name).group());
  }

  /** The file's SHA-256, or "" if there is none. */
  public String digest(String name) throws IOException {
    Path file = path(name);
    if (!Files.exists(file)) {
      return "";
    }
    FileStamp stamp = FileStamp.of(file);
    Map.Entry<FileStamp, String> known = DIGESTS.get(file);
    if (known == null || !known.getKey().equals(stamp)) {
      known = Map.entry(stamp, Digests.sha256(file));
      DIGESTS.put(file, known);
    }
    return known.getValue();
  }

  /** The SHA-256 of each file that can be deployed, by name. */
  public Map<String, String> digests() throws IOException {
    Map<String, String> digests = new TreeMap<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (NAME.matcher(name).matches()) {
        digests.put(name, digest(name));
      }
    }
    return digests;
  }

  /** The file's bytes from an offset on, as many as one answer should carry; none at its end. */
  public byte[] chunk(String name, long offset) throws IOException {
    if (offset < 0 || !Files.exists(path(name))) {
      throw new BadInputException("This node has no such part of " + name + ".");
    }
    try (SeekableByteChannel channel = Files.newByteChannel(path(name))) {
      return Channels.newInputStream(channel.position(offset)).readNBytes(CHUNK_BYTES);
    }
  }

  /** Takes a file in under a hidden name, and gives it its own only once it has proved whole. */
  void install(String name, String digest, InputStream content) throws IOException {
    Matcher parts = parse(name);
    removeAbandoned();
    Path temporary = folder.resolve(".incoming-" + UUID.randomUUID());
    try {
      if (Files.copy(
              BoundedInputStream.builder().setInputStream(content).setMaxCount(MAX_BYTES).get(),
              temporary)
          == MAX_BYTES) {
        throw new BadInputException(name + " is larger than the limit of 8 GB.");
      }
      if (!Digests.sha256(temporary).equals(digest)) {
        throw new BadInputException(
            name + " did not arrive whole: its SHA-256 is not the one given.");
      }
      if (name.endsWith(".pack")) {
        verify(temporary, name, LanguagePair.parse(parts.group(1) + "-" + parts.group(2)));
      }
      AtomicFile.replace(temporary, path(name));
      if (!reversed(name).equals(name)) {
        Files.deleteIfExists(path(reversed(name)));
      }
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * A pack's name with the pair's languages in the other order, which the file takes the place of.
   */
  static String reversed(String name) {
    return name.replaceFirst("^([a-z]{2,3})-([a-z]{2,3})\\.pack", "$2-$1.pack");
  }

  private static void verify(Path file, String name, LanguagePair pair) throws IOException {
    try (Pack pack = Pack.open(file)) {
      pack.verify();
      if (!pack.info().pair().sameLanguages(pair)) {
        throw new BadInputException(
            name + " holds " + pack.info().pair() + ", not the pair it is named for.");
      }
    } catch (DamagedPackException e) {
      throw new BadInputException(String.valueOf(e.getMessage()).replace(file.toString(), name), e);
    }
  }

  /** A node that was killed while it copied leaves a part behind. */
  private void removeAbandoned() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".incoming-*")) {
      for (Path part : parts) {
        if (part.toFile().lastModified()
            < System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1)) {
          Files.deleteIfExists(part);
        }
      }
    }
  }
}
