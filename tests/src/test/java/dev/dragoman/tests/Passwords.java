package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/** The security of the tests' servers. Everybody's password is "secret". */
final class Passwords {
  static final String ADMIN = "admin:secret";
  static final String READER = "reader:secret";

  private Passwords() {}

  static String securityJson() throws NoSuchAlgorithmException {
    MessageDigest sha = MessageDigest.getInstance("SHA-256");
    Base64.Encoder base64 = Base64.getEncoder();
    return """
    {"authentication": {"class": "solr.BasicAuthPlugin", "credentials": {"admin": "%s", "reader": "%1$s"}},
     "authorization": {"class": "solr.RuleBasedAuthorizationPlugin", "user-role": {"admin": ["admin"], "reader": ["reader"]},
      "permissions": [{"name": "read", "role": ["admin", "reader"]}, {"name": "all", "role": "admin"}]}}\
    """
        .formatted(
            base64.encodeToString(sha.digest(sha.digest("saltsecret".getBytes(UTF_8))))
                + " "
                + base64.encodeToString("salt".getBytes(UTF_8)));
  }

  /** The options that put a Solr from this installation under a security manager. */
  static List<String> securityManager(Path installation) {
    return List.of(
        "-Djava.security.manager",
        "-Djava.security.policy=" + Passwords.class.getResource("security.policy"),
        "-Dtest.installation=" + installation);
  }
}
