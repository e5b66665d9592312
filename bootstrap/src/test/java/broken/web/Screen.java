package broken.web;

public record Screen() {}
