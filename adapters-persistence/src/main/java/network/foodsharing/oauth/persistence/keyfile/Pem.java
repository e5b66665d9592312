package network.foodsharing.oauth.persistence.keyfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;
import network.foodsharing.oauth.domain.secret.Secret;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.openssl.jcajce.JceOpenSSLPKCS8DecryptorProviderBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.jspecify.annotations.Nullable;

/**
 * RSA keys in the PEM forms that OpenSSL writes: PKCS#1 or PKCS#8, with or without a passphrase.
 */
final class Pem {
  /** The text is not the key that it should be. The message follows the file's name. */
  static final class Unusable extends Exception {
    Unusable(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private static final Pattern PRIVATE_BLOCK = Pattern.compile("-----BEGIN [A-Z ]*PRIVATE KEY");

  private Pem() {}

  static String write(String label, byte[] der) {
    String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }

  static RSAPrivateCrtKey readPrivate(String text, Optional<Secret> passphrase) throws Unusable {
    if (PRIVATE_BLOCK.matcher(text).results().count() > 1) {
      throw new Unusable("holds more than one private key: keep only the one to sign with", null);
    }
    try {
      Object block = firstBlock(text);
      if (block instanceof PEMEncryptedKeyPair || block instanceof PKCS8EncryptedPrivateKeyInfo) {
        block =
            decrypt(
                block,
                passphrase.orElseThrow(
                    () -> new Unusable("has a passphrase: set OAUTH_PRIVATE_KEY_PASS", null)));
      }
      PrivateKeyInfo info =
          block instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : (PrivateKeyInfo) block;
      RSAPrivateCrtKey key =
          (RSAPrivateCrtKey)
              KeyFactory.getInstance("RSA")
                  .generatePrivate(new PKCS8EncodedKeySpec(info.getEncoded()));
      if (!isWhole(key)) {
        throw new Unusable("is damaged: restore it from a backup", null);
      }
      return key;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new Unusable(
          "is not an RSA private key in PEM form: restore it, or make one with 'openssl genrsa'",
          e);
    }
  }

  static RSAPublicKey readPublic(String text) throws Unusable {
    try {
      byte[] der = ((SubjectPublicKeyInfo) firstBlock(text)).getEncoded();
      return (RSAPublicKey)
          KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(der));
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new Unusable(
          "is not an RSA public key in PEM form: delete it, and the next start writes it anew", e);
    }
  }

  /**
   * PEM has no checksum. A key with one wrong character can still load and match its public half,
   * and would fail only when it signs. These are the relations of RFC 8017 §3.2.
   */
  private static boolean isWhole(RSAPrivateCrtKey key) {
    BigInteger p = key.getPrimeP();
    BigInteger q = key.getPrimeQ();
    return p.multiply(q).equals(key.getModulus())
        && q.modInverse(p).equals(key.getCrtCoefficient())
        && fits(key, p, key.getPrimeExponentP())
        && fits(key, q, key.getPrimeExponentQ());
  }

  private static boolean fits(RSAPrivateCrtKey key, BigInteger prime, BigInteger exponent) {
    BigInteger order = prime.subtract(BigInteger.ONE);
    return key.getPrivateExponent().mod(order).equals(exponent)
        && key.getPublicExponent().multiply(exponent).mod(order).equals(BigInteger.ONE);
  }

  private static Object firstBlock(String text) throws IOException {
    String tidy =
        text.lines().map(line -> line.replaceAll("^\\h+|\\h+$", "")).collect(joining("\n"));
    try (PEMParser parser = new PEMParser(new StringReader(tidy))) {
      return Optional.ofNullable(parser.readObject())
          .orElseThrow(() -> new IOException("No PEM block"));
    }
  }

  private static Object decrypt(Object block, Secret passphrase) throws Unusable {
    char[] characters = passphrase.value().toCharArray();
    try {
      if (block instanceof PEMEncryptedKeyPair pair) {
        // This older format takes each character for a byte, and OpenSSL was given UTF-8.
        char[] bytes =
            new String(
                    passphrase.value().getBytes(UTF_8),
                    java.nio.charset.StandardCharsets.ISO_8859_1)
                .toCharArray();
        return pair.decryptKeyPair(new BcPEMDecryptorProvider(bytes));
      }
      return ((PKCS8EncryptedPrivateKeyInfo) block)
          .decryptPrivateKeyInfo(
              new JceOpenSSLPKCS8DecryptorProviderBuilder()
                  .setProvider(new BouncyCastleProvider())
                  .build(characters));
    } catch (IOException | OperatorCreationException | PKCSException | RuntimeException e) {
      throw new Unusable("does not open with the passphrase in OAUTH_PRIVATE_KEY_PASS", e);
    }
  }
}
