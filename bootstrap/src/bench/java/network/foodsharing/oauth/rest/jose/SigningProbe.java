package network.foodsharing.oauth.rest.jose;

import java.security.PrivateKey;
import java.security.PublicKey;
import network.foodsharing.oauth.application.port.SealedKeyPairs;
import network.foodsharing.oauth.domain.key.SigningAlgorithm;
import network.foodsharing.oauth.domain.secret.Secret;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Lets the benchmark sign as the server does, which only this package can. */
public record SigningProbe(PublicKey publicKey, Signer signer) {
  /** Turns a payload into a JWS. */
  public interface Signer {
    String sign(String payload) throws JoseException;
  }

  public static SigningProbe of(SigningAlgorithm algorithm, RsaSigner rsa) {
    if (algorithm == SigningAlgorithm.RS256) {
      return new SigningProbe(
          rsa.publicKey(), payload -> rsa.sign(filled(rsa.newSignature(), algorithm, payload)));
    }
    EcSigner ec = new EcSigner(rsa, Secret.random().digest().bytes());
    SealedKeyPairs.Made made = ec.make();
    PrivateKey key = ec.open(made.sealedPrivateKey()).orElseThrow();
    return new SigningProbe(
        made.key(),
        payload -> {
          JsonWebSignature signature = filled(ec.newSignature(), algorithm, payload);
          signature.setKey(key);
          return signature.getCompactSerialization();
        });
  }

  public String sign(String payload) throws JoseException {
    return signer.sign(payload);
  }

  private static JsonWebSignature filled(
      JsonWebSignature signature, SigningAlgorithm algorithm, String payload) {
    signature.setAlgorithmHeaderValue(algorithm.name());
    signature.setPayload(payload);
    return signature;
  }
}
