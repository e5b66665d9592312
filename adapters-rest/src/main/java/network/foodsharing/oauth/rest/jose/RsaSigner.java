package network.foodsharing.oauth.rest.jose;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Security;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.function.Supplier;
import org.jose4j.jca.ProviderContext;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The private key, in the fastest provider that works on this machine. */
public final class RsaSigner {
  private static final Logger LOG = LoggerFactory.getLogger(RsaSigner.class);

  private final PrivateKey privateKey;
  private final RSAPublicKey publicKey;
  private final Provider provider;
  private final ProviderContext providers = new ProviderContext();

  private RsaSigner(KeyPair keys, Provider provider) throws GeneralSecurityException {
    // The native provider signs twice as fast with a key object of its own.
    this.privateKey =
        KeyFactory.getInstance("RSA", provider)
            .generatePrivate(new PKCS8EncodedKeySpec(keys.getPrivate().getEncoded()));
    this.publicKey = (RSAPublicKey) keys.getPublic();
    this.provider = provider;
    providers.getSuppliedKeyProviderContext().setSignatureProvider(provider.getName());
  }

  public static RsaSigner preferringNative(KeyPair keys) {
    return preferring(RsaSigner::corretto, keys);
  }

  public static RsaSigner onJdk(KeyPair keys) {
    LOG.info("Signing with the JDK, which is several times slower than the native provider");
    try {
      return new RsaSigner(keys, Security.getProvider("SunRsaSign"));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has RSA", e);
    }
  }

  static RsaSigner preferring(Supplier<Provider> candidate, KeyPair keys) {
    try {
      Provider provider = candidate.get();
      RsaSigner signer = new RsaSigner(keys, provider);
      LOG.info(
          "Signing with the native provider {} {}", provider.getName(), provider.getVersionStr());
      return signer;
    } catch (GeneralSecurityException | RuntimeException | LinkageError e) {
      LOG.warn("The native provider does not work on this machine: {}", e.getMessage());
      return onJdk(keys);
    }
  }

  public RSAPublicKey publicKey() {
    return publicKey;
  }

  /** The RFC 7638 thumbprint. */
  public String keyId() {
    return new RsaJsonWebKey(publicKey).calculateBase64urlEncodedThumbprint("SHA-256");
  }

  /** The provider that has turned out to work. */
  Provider provider() {
    return provider;
  }

  JsonWebSignature newSignature() {
    JsonWebSignature signature = new JsonWebSignature();
    signature.setProviderContext(providers);
    return signature;
  }

  String sign(JsonWebSignature signature) throws JoseException {
    signature.setKey(privateKey);
    return signature.getCompactSerialization();
  }

  private static Provider corretto() {
    AmazonCorrettoCryptoProvider provider = AmazonCorrettoCryptoProvider.INSTANCE;
    provider.assertHealthy();
    // Last in the list: it serves only those who ask for it by name.
    Security.addProvider(provider);
    return provider;
  }
}
