package dev.atomport.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Keeps bytes until they are needed: in memory, and beyond a bound in one temporary file. */
public final class HeldContents implements AutoCloseable {
    private long room;
    private @Nullable FileChannel overflow;

    /** Gives the bytes back. */
    public interface Content {
        byte[] bytes() throws IOException;
    }

    public HeldContents(long mostInMemory) {
        room = mostInMemory;
    }

    public Content hold(byte[] content) throws IOException {
        if (content.length <= room) {
            room -= content.length;
            return () -> content;
        }
        if (overflow == null) {
            overflow = FileChannel.open(
                    Files.createTempFile("atomport-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        FileChannel file = overflow;
        long start = file.position();
        int length = content.length;
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
            file.write(rest);
        }
        return () -> read(file, start, length);
    }

    private static byte[] read(FileChannel file, long start, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, start + bytes.position()) < 0) {
                throw new EOFException("a temporary file was cut short");
            }
        }
        return bytes.array();
    }

    @Override
    public void close() {
        try {
            if (overflow != null) {
                overflow.close();
            }
        } catch (IOException e) {
            // Nothing in it is needed any more.
        }
    }
}
