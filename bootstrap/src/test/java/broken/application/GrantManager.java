package broken.application;

public record GrantManager(
    broken.domain.grant.Grant grant,
    broken.rest.Endpoint rest,
    broken.web.Screen web,
    broken.persistence.Table table,
    broken.bootstrap.Start start,
    org.jose4j.jwt.JwtClaims claims,
    org.bouncycastle.crypto.generators.BCrypt hasher,
    io.dropwizard.views.common.View view) {}
