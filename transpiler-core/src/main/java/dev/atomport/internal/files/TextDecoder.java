package dev.atomport.internal.files;

import dev.atomport.internal.diagnostic.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, as an editor saved them, into text. */
public final class TextDecoder {
    private static final int MOST_BYTES = 4 * Limits.FILE_CHARACTERS;
    private static final int BYTES_SNIFFED = 512;
    private static final String DOS_END_OF_FILE = "\u001a";

    private TextDecoder() {}

    /** Without a byte-order mark the encoding is the given one, or if that is null, told from the bytes. */
    public static String read(InputStream stream, @Nullable Charset given) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException("it is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        String text = decode(bytes, given);
        return text.endsWith(DOS_END_OF_FILE) ? text.substring(0, text.length() - 1) : text;
    }

    private static String decode(byte[] bytes, @Nullable Charset given) throws IOException {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return utf8OrWindows1252(bytes, 3);
        }
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return strictly(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return strictly(bytes, StandardCharsets.UTF_16);
        }
        Charset charset = given != null ? given : unmarkedUtf16(bytes);
        return charset != null ? strictly(bytes, charset) : utf8OrWindows1252(bytes, 0);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Code is mostly ASCII, which in UTF-16 has a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, BYTES_SNIFFED);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i & 1] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static String strictly(byte[] bytes, Charset charset) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(buffer).toString();
        } catch (CharacterCodingException e) {
            throw new IOException("byte " + buffer.position() + " is not valid " + charset.name(), e);
        }
    }

    /** Decides byte by byte, since a file that several editors have touched can hold both. */
    private static String utf8OrWindows1252(byte[] bytes, int from) {
        String whole = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
        if (whole.indexOf('\uFFFD') < 0) {
            return whole;
        }
        Charset windows1252 = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (utf8.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, windows1252));
        }
        return text.flip().toString();
    }
}
