package network.foodsharing.oauth.bootstrap.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import network.foodsharing.oauth.application.port.SetupProblem;
import network.foodsharing.oauth.bootstrap.config.Settings;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.file.PrivateFiles;
import network.foodsharing.oauth.persistence.file.TextFiles;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;

/** The texts of a certificate chain and its key, both in PEM form. */
record TlsFiles(Settings.Tls paths, String chain, Secret key) {
  /** The store exists only in memory, but must have a password. */
  static final String PASSWORD = "in-memory";

  private static final String CERTIFICATE = "OAUTH_TLS_CERTIFICATE";
  private static final String KEY = "OAUTH_TLS_KEY";

  static TlsFiles read(Settings.Tls paths) {
    return new TlsFiles(
        paths, text(paths.certificate(), CERTIFICATE), new Secret(text(paths.key(), KEY)));
  }

  KeyStore keyStore() {
    Certificate[] certificates = certificates();
    PrivateKey privateKey = privateKey();
    if (!belongTogether(privateKey, certificates[0].getPublicKey())) {
      throw problem(
          paths.key(), KEY, "is not the key of the first certificate in " + paths.certificate());
    }
    try {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      store.setKeyEntry("server", privateKey, PASSWORD.toCharArray(), certificates);
      return store;
    } catch (GeneralSecurityException | IOException e) {
      throw problem(
          paths.certificate(),
          CERTIFICATE,
          "must hold the server's certificate and then its issuers in order");
    }
  }

  private Certificate[] certificates() {
    try {
      Certificate[] found =
          CertificateFactory.getInstance("X.509")
              .generateCertificates(new ByteArrayInputStream(chain.getBytes(UTF_8)))
              .toArray(Certificate[]::new);
      if (found.length > 0) {
        return found;
      }
    } catch (GeneralSecurityException e) {
      // The sentence below says it.
    }
    throw problem(
        paths.certificate(),
        CERTIFICATE,
        "must hold only certificates in PEM form, as fullchain.pem does");
  }

  private PrivateKey privateKey() {
    try (PEMParser parser = new PEMParser(new StringReader(key.value()))) {
      for (Object block = parser.readObject(); block != null; block = parser.readObject()) {
        if (block instanceof PEMKeyPair pair) {
          return new JcaPEMKeyConverter().getPrivateKey(pair.getPrivateKeyInfo());
        } else if (block instanceof PrivateKeyInfo info) {
          return new JcaPEMKeyConverter().getPrivateKey(info);
        }
      }
    } catch (IOException | RuntimeException e) {
      // The sentence below says it.
    }
    throw problem(
        paths.key(),
        KEY,
        "must hold a private key in PEM form without a passphrase, as privkey.pem does");
  }

  private static boolean belongTogether(PrivateKey key, PublicKey certified) {
    try {
      Signature signature =
          Signature.getInstance(
              switch (key.getAlgorithm()) {
                case "RSA" -> "SHA256withRSA";
                case "EC" -> "SHA256withECDSA";
                default -> key.getAlgorithm();
              });
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(certified);
      return signature.verify(signed);
    } catch (GeneralSecurityException e) {
      return false;
    }
  }

  private static String text(Path file, String variable) {
    try {
      return TextFiles.read(file);
    } catch (IOException e) {
      throw problem(file, variable, "cannot be read (" + PrivateFiles.reason(e) + ")");
    }
  }

  private static SetupProblem problem(Path file, String variable, String fault) {
    return new SetupProblem(file + ", named in " + variable + ", " + fault + ".");
  }
}
