package network.foodsharing.oauth.bootstrap.harness;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import java.security.Provider;
import java.security.Security;

/**
 * Has this JVM make its RSA keys natively, and changes nothing else. Without the optimizing
 * compiler, the JDK can take a minute for one of 4096 bits.
 */
final class NativeRsaKeys extends Provider {
  private static final long serialVersionUID = 1;

  private NativeRsaKeys() {
    super("NativeRsaKeys", "1", "RSA key generation for tests");
  }

  static void preferWhereTheyLoad() {
    if (AmazonCorrettoCryptoProvider.INSTANCE.getLoadingError() == null) {
      Security.insertProviderAt(new NativeRsaKeys(), 1);
    }
  }

  @Override
  public Service getService(String type, String algorithm) {
    return type.equals("KeyPairGenerator") && algorithm.equals("RSA")
        ? AmazonCorrettoCryptoProvider.INSTANCE.getService(type, algorithm)
        : null;
  }
}
