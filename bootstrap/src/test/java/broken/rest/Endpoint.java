package broken.rest;

public record Endpoint(broken.domain.grant.Grant.Grants grants) {}
