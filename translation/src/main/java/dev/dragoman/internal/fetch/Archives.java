package dev.dragoman.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.io.FileBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Takes the wanted files out of a Debian package, a tar archive, or one compressed file. */
final class Archives {
  /** The most bytes that one download may hold, packed or unpacked. */
  static final long MAX_BYTES = 2L << 30;

  private static final int SIGNATURE_BYTES = 512;

  private Archives() {}

  static void unpack(Path archive, Download download, Path folder) throws IOException {
    try (InputStream in = FileBytes.open(archive)) {
      in.mark(SIGNATURE_BYTES);
      byte[] signature = in.readNBytes(SIGNATURE_BYTES);
      in.reset();
      if (ArArchiveInputStream.matches(signature, signature.length)) {
        unpack(
            payloadOf(new ArArchiveInputStream(in), folder.resolveSibling("payload")),
            download,
            folder);
      } else if (TarArchiveInputStream.matches(signature, signature.length)) {
        unpackTar(new TarArchiveInputStream(in), download, folder);
      } else if (!download.publishedName().isEmpty()
          && !new String(signature, UTF_8).strip().startsWith("<")) {
        copy(in, folder.resolve(download.publishedName()), MAX_BYTES);
      }
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("what was fetched does not hold " + download.id());
    }
  }

  private static Path payloadOf(ArArchiveInputStream debianPackage, Path payload)
      throws IOException {
    for (ArchiveEntry entry; (entry = debianPackage.getNextEntry()) != null; ) {
      if (entry.getName().startsWith("data.tar")) {
        copy(debianPackage, payload, MAX_BYTES);
        return payload;
      }
    }
    throw new IOException("the package has no data");
  }

  private static void unpackTar(TarArchiveInputStream tar, Download download, Path folder)
      throws IOException {
    long room = MAX_BYTES;
    for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
      Matcher wanted = download.wanted().matcher(entry.getName());
      if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && wanted.find()) {
        Path file = folder.resolve(wanted.group(1)).normalize();
        if (!file.startsWith(folder)) {
          throw new IOException("the archive names a path outside itself");
        }
        room -= copy(tar, file, room);
      }
    }
  }

  /** Copies a stream into a new file, and returns its size. */
  static long copy(InputStream in, Path file, long limit) throws IOException {
    Files.createDirectories(file.getParent());
    long size =
        Files.copy(
            BoundedInputStream.builder().setInputStream(in).setMaxCount(limit + 1).get(),
            file,
            StandardCopyOption.REPLACE_EXISTING);
    if (size > limit) {
      throw new IOException("it is larger than the limit of 2 GB");
    }
    return size;
  }
}
