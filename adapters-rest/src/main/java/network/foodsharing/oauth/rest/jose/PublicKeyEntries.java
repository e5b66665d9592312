package network.foodsharing.oauth.rest.jose;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.cert.CertificateFactory;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECFieldFp;
import java.security.spec.EllipticCurve;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import network.foodsharing.oauth.application.port.PastedKeys;
import network.foodsharing.oauth.domain.keypair.ClientKey;
import network.foodsharing.oauth.domain.registration.ClientInput;
import network.foodsharing.oauth.rest.json.Json;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.lang.JoseException;

/**
 * Turns the keys that an admin gives into entries of {@code jwks}. Each entry is written anew from
 * a public key that was read, so nothing else of the input is ever stored or shown.
 */
public final class PublicKeyEntries implements PastedKeys {
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----([^-]*+)-----END \\1-----");
  private static final Pattern PRIVATE =
      Pattern.compile("PRIVATE KEY(?: BLOCK)?-----|PuTTY-User-Key-File");
  private static final List<String> PRIVATE_MEMBERS =
      List.of("d", "p", "q", "dp", "dq", "qi", "oth", "k", "priv");
  private static final String RSA_IDENTIFIER = "300d06092a864886f70d0101010500";
  private static final ObjectReader VALUES = new ObjectMapper().readerFor(JsonNode.class);

  @Override
  public List<String> entriesIn(String pasted) {
    List<String> entries = new ArrayList<>(inJson(PEM.matcher(pasted).replaceAll("\n")));
    PEM.matcher(pasted)
        .results()
        .forEach(block -> entries.add(ofPem(block.group(1), block.group(2))));
    if (PRIVATE.matcher(pasted).find() || pasted.contains(ClientKey.PRIVATE)) {
      entries.removeIf(ClientKey.UNREADABLE::equals);
      entries.add(ClientKey.PRIVATE);
    }
    // Stand-ins come first, where a small field shows them.
    return entries.stream()
        .distinct()
        .sorted(Comparator.comparing(entry -> entry.startsWith("{")))
        .toList();
  }

  /** Of a JWK set, or of a single JWK. */
  public static List<String> entriesIn(JsonNode json) {
    JsonNode keys = json.path("keys");
    return (keys.isArray() ? keys.valueStream() : Stream.of(json))
        .map(PublicKeyEntries::ofJwk)
        .toList();
  }

  /** Line by line, if it does not read as a whole, so that one bad line costs no good one. */
  private static List<String> inJson(String text) {
    return values(text)
        .orElseGet(
            () ->
                Stream.concat(
                        text.lines()
                            .filter(line -> line.strip().startsWith("{"))
                            .flatMap(line -> values(line).stream())
                            .flatMap(List::stream),
                        Stream.of(ClientKey.UNREADABLE))
                    .toList());
  }

  private static Optional<List<String>> values(String text) {
    try (MappingIterator<JsonNode> values = VALUES.readValues(ClientInput.trim(text))) {
      return Optional.of(
          values.readAll().stream().flatMap(value -> entriesIn(value).stream()).toList());
    } catch (IOException | RuntimeException malformed) {
      return Optional.empty();
    }
  }

  private static String ofJwk(JsonNode jwk) {
    if (PRIVATE_MEMBERS.stream().anyMatch(name -> isSet(jwk.path(name)))) {
      return ClientKey.PRIVATE;
    }
    if (!jwk.has("kty")) {
      return ClientKey.UNREADABLE;
    }
    boolean verifies =
        !isSet(jwk.path("key_ops"))
            || jwk.path("key_ops").valueStream().anyMatch(use -> use.asText().equals("verify"));
    List<String> members = ClientKey.MEMBERS.getOrDefault(jwk.path("kty").asText(), List.of());
    if (!verifies || members.isEmpty()) {
      return ClientKey.UNSUITABLE;
    }
    try {
      return write(
          PublicJsonWebKey.Factory.newPublicJwk(
              ((ObjectNode) jwk).deepCopy().retain(members).toString()));
    } catch (JoseException | RuntimeException malformed) {
      return ClientKey.UNREADABLE;
    }
  }

  /** Some libraries write every member that a key could have. */
  private static boolean isSet(JsonNode member) {
    return member.isContainerNode() ? !member.isEmpty() : !member.asText("").isEmpty();
  }

  private static String ofPem(String label, String base64) {
    try {
      byte[] der = Base64.getMimeDecoder().decode(base64);
      return switch (label) {
        case "PUBLIC KEY" -> write(PublicJsonWebKey.Factory.newPublicJwk(publicKey(der)));
        case "RSA PUBLIC KEY" ->
            write(PublicJsonWebKey.Factory.newPublicJwk(publicKey(withRsaIdentifier(der))));
        case "CERTIFICATE" ->
            write(
                PublicJsonWebKey.Factory.newPublicJwk(
                    CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(der))
                        .getPublicKey()));
        default -> ClientKey.UNREADABLE;
      };
    } catch (GeneralSecurityException | JoseException | RuntimeException malformed) {
      return ClientKey.UNREADABLE;
    }
  }

  /** Wraps a key of PKCS #1, which the JDK does not read, as a SubjectPublicKeyInfo. */
  private static byte[] withRsaIdentifier(byte[] key) {
    HexFormat hex = HexFormat.of();
    String bits = "0382%04x00%s".formatted(key.length + 1, hex.formatHex(key));
    String content = RSA_IDENTIFIER + bits;
    return hex.parseHex("3082%04x%s".formatted(content.length() / 2, content));
  }

  /** Edwards keys are read too, so that they are called unsuitable and not unreadable. */
  private static PublicKey publicKey(byte[] der) throws GeneralSecurityException {
    InvalidKeySpecException failure = new InvalidKeySpecException();
    for (String type : List.of("RSA", "RSASSA-PSS", "EC", "EdDSA")) {
      try {
        return KeyFactory.getInstance(type).generatePublic(new X509EncodedKeySpec(der));
      } catch (InvalidKeySpecException ofAnotherType) {
        failure = ofAnotherType;
      }
    }
    throw failure;
  }

  private static String write(PublicJsonWebKey key) {
    Map<String, Object> members = key.toParams(JsonWebKey.OutputControlLevel.PUBLIC_ONLY);
    List<String> kept = ClientKey.MEMBERS.get(key.getKeyType());
    if (kept == null) {
      return ClientKey.UNSUITABLE;
    }
    ObjectNode jwk = Json.object();
    kept.stream()
        .filter(members::containsKey)
        .forEach(name -> jwk.put(name, String.valueOf(members.get(name))));
    boolean oneLine =
        jwk.valueStream().allMatch(value -> value.asText().matches("[^\\p{C}\\p{Zl}\\p{Zp}]*"));
    return oneLine && liesOnItsCurve(key.getPublicKey()) ? jwk.toString() : ClientKey.UNREADABLE;
  }

  /** Neither the JDK nor jose4j notices a mistyped coordinate when it reads a key. */
  private static boolean liesOnItsCurve(PublicKey key) {
    if (!(key instanceof ECPublicKey ec)) {
      return true;
    }
    EllipticCurve curve = ec.getParams().getCurve();
    BigInteger x = ec.getW().getAffineX();
    BigInteger right = x.pow(3).add(curve.getA().multiply(x)).add(curve.getB());
    return ec.getW()
            .getAffineY()
            .pow(2)
            .subtract(right)
            .mod(((ECFieldFp) curve.getField()).getP())
            .signum()
        == 0;
  }
}
