package network.foodsharing.oauth.rest.jose;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.KeyPair;
import java.security.KeyPairGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.Test;

class RsaSignerTest {
  @Test
  void theJdkStandsInForANativeProviderThatDoesNotLoadAndSignsTheSameBytes() throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    KeyPair keys = generator.generateKeyPair();
    RsaSigner fallback =
        RsaSigner.preferring(
            () -> {
              throw new UnsatisfiedLinkError("built for another machine");
            },
            keys);

    String signed = sign(fallback);
    JsonWebSignature check = new JsonWebSignature();
    check.setCompactSerialization(signed);
    check.setKey(keys.getPublic());
    assertThat(check.verifySignature()).isTrue();
    assertThat(fallback.newSignature())
        .extracting("providerCtx.suppliedKeyProviderContext.signatureProvider")
        .isEqualTo("SunRsaSign");
    assertThat(sign(RsaSigner.preferringNative(keys))).isEqualTo(signed);
  }

  private static String sign(RsaSigner signer) throws JoseException {
    JsonWebSignature signature = signer.newSignature();
    signature.setAlgorithmHeaderValue("RS256");
    signature.setPayload("payload");
    return signer.sign(signature);
  }
}
