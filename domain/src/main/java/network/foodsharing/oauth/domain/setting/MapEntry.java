package network.foodsharing.oauth.domain.setting;

/** One value under one name of a setting that is a map. As text it is {@code NAME=VALUE}. */
public record MapEntry(String name, String value) {
  /** Only the name may hold an equals sign. */
  public static MapEntry parse(String text) {
    int sign = text.lastIndexOf('=');
    return sign < 0
        ? new MapEntry(text, "")
        : new MapEntry(text.substring(0, sign), text.substring(sign + 1));
  }

  /** Whether its text is one line, and reads back as this entry. */
  public boolean fitsOneLine() {
    return !value.contains("=") && text().split("\\R", -1).length == 1;
  }

  public String text() {
    return name + "=" + value;
  }
}
