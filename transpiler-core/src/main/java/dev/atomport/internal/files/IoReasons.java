package dev.atomport.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says why a file could not be used; the JDK's messages are often only the file's name. */
public final class IoReasons {
    private IoReasons() {}

    /** Follows a name that Java could not decode. */
    public static String notInLocale() {
        return "is not valid in the locale's encoding, " + System.getProperty("native.encoding")
                + "; rename the file, or set LC_ALL to an installed locale with its encoding";
    }

    public static String of(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? failure.toString()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
