package network.foodsharing.oauth.rest.jose;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import network.foodsharing.oauth.application.port.SealedKeyPairs;
import network.foodsharing.oauth.domain.secret.Secret;
import org.jose4j.jws.JsonWebSignature;
import org.junit.jupiter.api.Test;

class EcSignerTest {
  private static final byte[] MASTER = new byte[32];

  @Test
  void theJdkStandsInForANativeProviderThatDoesNotLoadAndBothUseTheSameKeys() throws Exception {
    KeyPair rsa = rsa();
    EcSigner preferred = new EcSigner(RsaSigner.preferringNative(rsa), MASTER);
    EcSigner fallback =
        new EcSigner(
            RsaSigner.preferring(
                () -> {
                  throw new UnsatisfiedLinkError("built for another machine");
                },
                rsa),
            MASTER);
    SealedKeyPairs.Made made = preferred.make();

    assertThat(providerOf(fallback)).isEqualTo("SunEC");
    assertThat(providerOf(preferred))
        .isEqualTo(
            AmazonCorrettoCryptoProvider.INSTANCE.getLoadingError() == null
                ? "AmazonCorrettoCryptoProvider"
                : "SunEC");
    for (EcSigner signer : List.of(preferred, fallback)) {
      JsonWebSignature signature = signer.newSignature();
      signature.setAlgorithmHeaderValue("ES256");
      signature.setPayload("payload");
      signature.setKey(signer.open(made.sealedPrivateKey()).orElseThrow());
      for (EcSigner verifier : List.of(preferred, fallback)) {
        JsonWebSignature check = verifier.newSignature();
        check.setCompactSerialization(signature.getCompactSerialization());
        check.setKey(made.key());
        assertThat(check.verifySignature()).isTrue();
      }
    }
  }

  @Test
  void aPrivateKeyOpensWithItsEncryptionKeyOnlyAndAsNothingElse() throws Exception {
    RsaSigner rsa = RsaSigner.onJdk(rsa());
    String sealed = new EcSigner(rsa, MASTER).make().sealedPrivateKey();

    assertThat(new EcSigner(rsa, Secret.random().digest().bytes()).open(sealed)).isEmpty();
    assertThat(Seals.forNewSecrets(MASTER).open(sealed)).isEmpty();
  }

  private static String providerOf(EcSigner signer) {
    return assertThat(signer.newSignature())
        .extracting("providerCtx.suppliedKeyProviderContext.signatureProvider")
        .actual()
        .toString();
  }

  private static KeyPair rsa() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    return generator.generateKeyPair();
  }
}
