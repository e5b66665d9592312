package broken.bootstrap;

public record Start() {}
