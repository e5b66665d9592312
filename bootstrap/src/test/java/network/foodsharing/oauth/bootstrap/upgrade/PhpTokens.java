package network.foodsharing.oauth.bootstrap.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import network.foodsharing.oauth.domain.secret.Secret;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.KeyParameter;

/** Makes refresh tokens as the PHP server does, for members of whom there are no samples. */
record PhpTokens(String encryptionKey) {
  String make(String id, String client, int member) throws GeneralSecurityException {
    byte[] salt = Secret.random().digest().bytes();
    byte[] iv = Arrays.copyOf(Secret.random().digest().bytes(), 16);
    PKCS5S2ParametersGenerator stretch = new PKCS5S2ParametersGenerator(new SHA256Digest());
    stretch.init(
        MessageDigest.getInstance("SHA-256").digest(encryptionKey.getBytes(UTF_8)), salt, 100_000);
    byte[] prekey = ((KeyParameter) stretch.generateDerivedParameters(256)).getKey();

    Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
    cipher.init(
        Cipher.ENCRYPT_MODE, derive(prekey, salt, "Encryption", "AES"), new IvParameterSpec(iv));
    String json =
        """
        {"client_id": "%s", "refresh_token_id": "%s", "scopes": ["openid"], "user_id": "%d", "expire_time": 2114380800}"""
            .formatted(client, id, member);
    HexFormat hex = HexFormat.of();
    String body =
        "def50200"
            + hex.formatHex(salt)
            + hex.formatHex(iv)
            + hex.formatHex(cipher.doFinal(json.getBytes(UTF_8)));
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(derive(prekey, salt, "Authentication", "HmacSHA256"));
    return body + hex.formatHex(mac.doFinal(hex.parseHex(body)));
  }

  private static SecretKeySpec derive(byte[] prekey, byte[] salt, String use, String algorithm) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(prekey, salt, ("DefusePHP|V2|KeyFor" + use).getBytes(UTF_8)));
    byte[] key = new byte[32];
    hkdf.generateBytes(key, 0, key.length);
    return new SecretKeySpec(key, algorithm);
  }
}
