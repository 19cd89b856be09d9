package dev.dragoman.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a repository for Solr's package manager. The build runs this file as it is. */
final class Repository {
  private static final String JAR = "dragoman-solr.jar";
  private static final Pattern KEY =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([\\w+/=\\s]+)-----END");

  private Repository() {}

  /** Takes the key, the plugin's jar, its version, the configset, and the folder to write. */
  public static void main(String[] args) throws IOException, GeneralSecurityException {
    RSAPrivateCrtKey key = readKey(Path.of(args[0]));
    Path jar = Path.of(args[1]);
    Path folder = Files.createDirectories(Path.of(args[4]));
    Files.copy(jar, folder.resolve(JAR), StandardCopyOption.REPLACE_EXISTING);
    Files.write(
        folder.resolve("publickey.der"),
        KeyFactory.getInstance("RSA")
            .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()))
            .getEncoded());

    // It is the one algorithm that Solr verifies.
    Signature signature = Signature.getInstance("SHA1withRSA");
    signature.initSign(key);
    signature.update(Files.readAllBytes(jar));
    try (JarFile plugin = new JarFile(jar.toFile())) {
      Files.writeString(
          folder.resolve("repository.json"),
          """
          [{"name": "dragoman", "description": "Cross-language search", "versions": [
            {"version": "%s", "date": "%s", "artifacts": [{"url": "%s", "sig": "%s"}], "manifest": %s}]}]
          """
              .formatted(
                  args[2],
                  LocalDate.now(ZoneOffset.UTC),
                  JAR,
                  Base64.getEncoder().encodeToString(signature.sign()),
                  new String(
                      plugin.getInputStream(plugin.getEntry("manifest.json")).readAllBytes(),
                      UTF_8)));
    }
    copyConfigset(Path.of(args[3]), Files.createDirectories(folder.resolve("configset")));
  }

  private static RSAPrivateCrtKey readKey(Path file) throws IOException {
    Matcher pem =
        KEY.matcher(Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "");
    try {
      byte[] bytes = Base64.getMimeDecoder().decode(pem.find() ? pem.group(1) : "");
      return (RSAPrivateCrtKey)
          KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(bytes));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      System.err.println(
          file
              + ": this is no unencrypted RSA key in PKCS #8. Make one with: openssl genpkey"
              + " -algorithm RSA -out key.pem");
      System.exit(2);
      throw new IllegalStateException(e);
    }
  }

  /** Classes get the package's name. Solr cannot take a cache's regenerator from a package. */
  private static void copyConfigset(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.writeString(
            to.resolve(file.getFileName().toString()),
            Files.readString(file)
                .replaceAll(" autowarmCount=\"\\d+\"\\s+regenerator=\"[^\"]+\"", "")
                .replace("\"dev.dragoman.", "\"dragoman:dev.dragoman."));
      }
    }
  }
}
