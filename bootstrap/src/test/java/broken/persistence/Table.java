package broken.persistence;

public record Table() {}
