package org.prumo.model.api;

/** Something that the user typed is wrong. The message gives its place and cause, ready to show. */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  /** The same fault, with a wider place, such as the file's name, put first. */
  public InputException in(String place) {
    return new InputException(place + ", " + getMessage());
  }
}
