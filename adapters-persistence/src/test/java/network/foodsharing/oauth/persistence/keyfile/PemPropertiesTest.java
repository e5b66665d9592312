package network.foodsharing.oauth.persistence.keyfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.interfaces.RSAPrivateCrtKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import network.foodsharing.oauth.domain.secret.Secret;
import network.foodsharing.oauth.persistence.Damage;

class PemPropertiesTest {
  private static final RSAPrivateCrtKey KEY = seededKey(1);
  private static final String TEXT = Pem.write("PRIVATE KEY", KEY.getEncoded());

  @Provide
  Arbitrary<Damage> damages() {
    return Damage.within("ABab01+/=-: \n");
  }

  @Property(tries = 100, seed = "20260201")
  void lineLengthsLineEndsAndMarginsChangeNothing(
      @ForAll @IntRange(min = 1, max = 500) int groups,
      @ForAll boolean windows,
      @ForAll @Chars({' ', '\t', '\u00A0'}) @StringLength(max = 4) String margin)
      throws Pem.Unusable {
    String body =
        Base64.getMimeEncoder(4 * groups, new byte[] {'\n'}).encodeToString(KEY.getEncoded());
    String text = "\n-----BEGIN PRIVATE KEY-----\n" + body + "\n-----END PRIVATE KEY-----\n";

    assertThat(
            Pem.readPrivate(
                text.replace("\n", margin + (windows ? "\r\n" : "\n") + margin), Optional.empty()))
        .isEqualTo(KEY);
  }

  @Property(tries = 500, seed = "20260201")
  void aDamagedPrivateKeyIsRefusedOrStillTheSameKey(@ForAll("damages") Damage damage) {
    try {
      assertThat(numbers(Pem.readPrivate(damage.applyTo(TEXT), Optional.empty())))
          .isEqualTo(numbers(KEY));
    } catch (Pem.Unusable refusal) {
      assertThat(refusal.getMessage()).hasLineCount(1).contains("restore it");
    }
  }

  @Property(tries = 500, seed = "20260201")
  void anyBytesUnderAnyLabelAreRefused(@ForAll byte[] der, @ForAll("labels") String label) {
    String text = Pem.write(label, der);

    assertThatThrownBy(() -> Pem.readPrivate(text, Optional.of(new Secret("pass"))))
        .isInstanceOf(Pem.Unusable.class);
    assertThatThrownBy(() -> Pem.readPublic(text)).isInstanceOf(Pem.Unusable.class);
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.of(
        "PRIVATE KEY",
        "RSA PRIVATE KEY",
        "ENCRYPTED PRIVATE KEY",
        "EC PRIVATE KEY",
        "PUBLIC KEY",
        "RSA PUBLIC KEY",
        "CERTIFICATE",
        "OPENSSH PRIVATE KEY",
        "");
  }

  @Example
  void endlessNestingIsRefused() {
    String text = Pem.write("PRIVATE KEY", HexFormat.of().parseHex("3080".repeat(50_000)));

    assertThatThrownBy(() -> Pem.readPrivate(text, Optional.empty()))
        .isInstanceOf(Pem.Unusable.class);
  }

  @Example
  void aKeyAppendedToAnotherIsNotSilentlyIgnored() {
    String both = TEXT + Pem.write("PRIVATE KEY", seededKey(2).getEncoded());

    assertThatThrownBy(() -> Pem.readPrivate(both, Optional.empty()))
        .hasMessageStartingWith("holds more than one private key");
  }

  private static List<Object> numbers(RSAPrivateCrtKey key) {
    return List.of(
        key.getModulus(),
        key.getPublicExponent(),
        key.getPrivateExponent(),
        key.getPrimeP(),
        key.getPrimeQ(),
        key.getPrimeExponentP(),
        key.getPrimeExponentQ(),
        key.getCrtCoefficient());
  }

  private static RSAPrivateCrtKey seededKey(long seed) {
    try {
      SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
      random.setSeed(seed);
      KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
      generator.initialize(2048, random);
      return (RSAPrivateCrtKey) generator.generateKeyPair().getPrivate();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
