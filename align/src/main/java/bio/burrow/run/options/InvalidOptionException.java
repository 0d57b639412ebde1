package bio.burrow.run.options;

/** An option whose value makes no sense, alone or with the others. The message names the flags. */
public final class InvalidOptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InvalidOptionException(String message) {
    super(message);
  }
}
