package dev.leeway.core;

/** Something the user can put right. The message names the place, the value and the remedy. */
public class BadInputException extends RuntimeException {

    /** Takes a whole message, such as "--shifts is 0. Give at least 1." */
    public BadInputException(String message) {
        super(message);
    }

    /** Reads "place: problem. Remedy.", where the place is a file and line, a field or an option. */
    public BadInputException(String place, String problem, String remedy) {
        super(place + ": " + problem + ". " + remedy + ".");
    }

    /** The same fault with its place in front, for a caller that knows where the value came from. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage());
    }
}
