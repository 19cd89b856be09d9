package dev.dragoman.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import opennlp.tools.util.Version;
import opennlp.tools.util.ext.ExtensionLoader;

/**
 * OpenNLP's models name their factories by class. In the Solr plugin, OpenNLP is relocated to keep
 * clear of Solr's older one, so those names are rewritten as a model is read.
 */
public final class OpenNlpArchive {
  /** In two pieces, or the relocation would change it too. */
  private static final String PUBLISHED = String.join(".", "opennlp", "tools", "");

  private static final String ACTUAL = Version.class.getPackageName().replaceFirst("util$", "");

  private OpenNlpArchive() {}

  public static InputStream open(byte[] model) throws IOException {
    if (ACTUAL.equals(PUBLISHED)) {
      return new ByteArrayInputStream(model);
    }
    ExtensionLoader.registerAllowedPackage(ACTUAL);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(model));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        byte[] content = in.readNBytes(ModelFile.MAX_BYTES);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            entry.getName().matches(".*\\.(properties|featuregen|xml)")
                ? new String(content, UTF_8).replace(PUBLISHED, ACTUAL).getBytes(UTF_8)
                : content);
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
