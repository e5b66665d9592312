package network.foodsharing.oauth.rest.jose;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Security;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import network.foodsharing.oauth.application.port.Seal;
import network.foodsharing.oauth.application.port.SealedKeyPairs;
import network.foodsharing.oauth.domain.secret.Secret;
import org.jose4j.jca.ProviderContext;
import org.jose4j.jwk.EcJwkGenerator;
import org.jose4j.jwk.EllipticCurveJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.keys.EllipticCurves;
import org.jose4j.lang.JoseException;

/** Makes and uses P-256 keys: natively if the RSA key is used so, and otherwise with the JDK. */
public final class EcSigner implements SealedKeyPairs {
  private final Provider provider;
  private final ProviderContext providers = new ProviderContext();
  private final Seal<Secret> seal;

  public EcSigner(RsaSigner rsa, byte[] masterKey) {
    this.provider =
        rsa.provider().getService("KeyFactory", "EC") == null
            ? Security.getProvider("SunEC")
            : rsa.provider();
    this.seal = Seals.forSigningKeys(masterKey);
    providers.getSuppliedKeyProviderContext().setSignatureProvider(provider.getName());
  }

  @Override
  public Made make() {
    try {
      EllipticCurveJsonWebKey made = EcJwkGenerator.generateJwk(EllipticCurves.P256);
      Secret privateKey =
          new Secret(Base64.getEncoder().encodeToString(made.getPrivateKey().getEncoded()));
      return new Made(
          made.calculateBase64urlEncodedThumbprint("SHA-256"),
          made.getPublicKey(),
          seal.seal(privateKey));
    } catch (JoseException e) {
      throw new IllegalStateException("Every JDK has P-256", e);
    }
  }

  @Override
  public Optional<PrivateKey> open(String sealedPrivateKey) {
    return seal.open(sealedPrivateKey).map(this::load);
  }

  JsonWebSignature newSignature() {
    JsonWebSignature signature = new JsonWebSignature();
    signature.setProviderContext(providers);
    return signature;
  }

  /** As an object of the provider's own, which it would otherwise make for each signature. */
  private PrivateKey load(Secret encoded) {
    try {
      return KeyFactory.getInstance("EC", provider)
          .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(encoded.value())));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("A key that we sealed is no EC key", e);
    }
  }
}
