package network.foodsharing.oauth.rest.jose;

import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** Lets the benchmark sign as the server does, which only this package can. */
public final class SigningProbe {
  private SigningProbe() {}

  public static String sign(RsaSigner signer, String payload) throws JoseException {
    JsonWebSignature signature = signer.newSignature();
    signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
    signature.setPayload(payload);
    return signer.sign(signature);
  }
}
