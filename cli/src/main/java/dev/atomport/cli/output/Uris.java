package dev.atomport.cli.output;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Spells file names as URI references. */
public final class Uris {
    private Uris() {}

    /** A {@code file:} URI for an absolute name, else a relative reference. */
    public static String of(String file) {
        String path = file.replace(File.separatorChar, '/');
        boolean absolute = new File(file).isAbsolute();
        StringBuilder uri = new StringBuilder(!absolute ? "" : path.startsWith("/") ? "file://" : "file:///");
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            boolean plain =
                    b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0 || (absolute && b == ':'));
            uri.append(
                    plain
                            ? String.valueOf((char) b)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
        }
        return uri.toString();
    }
}
