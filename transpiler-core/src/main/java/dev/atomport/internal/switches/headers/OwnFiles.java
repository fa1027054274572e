package dev.atomport.internal.switches.headers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomport.AtomportException;
import dev.atomport.Source;
import dev.atomport.internal.source.HeldContents;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds the own files of a project's shaders: the first in memory, and the rest in a temporary file, so that memory does
 * not grow with their text. That file goes when this is collected or the process ends. Thread-safe.
 */
public final class OwnFiles {
    /** In place of a file's number: the line has no place, or one in the shader's source. */
    private static final int NOWHERE = -2;

    private static final int SOURCE = -1;

    /** The lengths of its text and header, its blanks, and the file, offset and length of its place. */
    private static final int LINE_BYTES = 6 * Integer.BYTES;

    private final Readings pool;
    private final HeldContents overflow = new HeldContents(0);
    private long room;

    private record InMemory(String name, Source source, List<Line> lines) implements OwnFile {}

    /** Sources of so many characters in all stay in memory. */
    public OwnFiles(Readings pool, long room) {
        this.pool = pool;
        this.room = room;
    }

    public synchronized OwnFile hold(Source source, List<Line> lines) {
        room -= source.text().length();
        OwnFile stored = room < 0 ? store(source, lines) : null;
        return stored == null ? new InMemory(source.name(), source, lines) : stored;
    }

    /** Null for what could not be had back as it is, and where there is no temporary file to be had. */
    private @Nullable OwnFile store(Source source, List<Line> lines) {
        List<SourceFile> others = new ArrayList<>();
        StringBuilder texts = new StringBuilder(source.text());
        ByteBuffer numbers = ByteBuffer.allocate(lines.size() * LINE_BYTES);
        for (Line line : lines) {
            Span place = line.source();
            if (place != null && place.file().isRenumbered()) {
                return null;
            }
            String header = Objects.requireNonNullElse(line.header(), "");
            texts.append(line.text()).append(header);
            numbers.putInt(line.text().length())
                    .putInt(line.header() == null ? -1 : header.length())
                    .putInt(line.blanks())
                    .putInt(place == null ? NOWHERE : numberOf(place.file(), source, others))
                    .putInt(place == null ? 0 : place.offset())
                    .putInt(place == null ? 0 : place.length());
        }
        String text = texts.toString();
        byte[] encoded = text.getBytes(UTF_8);
        if (!text.equals(new String(encoded, UTF_8))) {
            return null; // it has half a surrogate pair
        }
        ByteBuffer all = ByteBuffer.allocate(numbers.capacity() + encoded.length);
        try {
            HeldContents.Content content =
                    overflow.hold(all.put(numbers.array()).put(encoded).array());
            return new Stored(source.name(), source.text().length(), lines.size(), List.copyOf(others), content);
        } catch (IOException noFile) {
            room = Long.MAX_VALUE;
            return null;
        }
    }

    private int numberOf(SourceFile file, Source source, List<SourceFile> others) {
        if (!file.isHeader() && file.source().equals(source)) {
            return SOURCE;
        }
        // The shader's own reading of a header leads back to its source.
        SourceFile held = file.isHeader() ? pool.file(file) : file;
        if (!others.contains(held)) {
            others.add(held);
        }
        return others.indexOf(held);
    }

    /** The content is the numbers of each line, then the source, and then the text and header of each line. */
    private record Stored(
            String name, int sourceLength, int count, List<SourceFile> others, HeldContents.Content content)
            implements OwnFile {
        @Override
        public Source source() {
            return Source.of(name, textsIn(read()).substring(0, sourceLength));
        }

        @Override
        public List<Line> lines() {
            byte[] bytes = read();
            ByteBuffer numbers = ByteBuffer.wrap(bytes);
            String texts = textsIn(bytes);
            SourceFile own = new SourceFile(Source.of(name, texts.substring(0, sourceLength)), null);
            List<Line> lines = new ArrayList<>(count);
            for (int at = sourceLength; lines.size() < count; ) {
                int end = at + numbers.getInt();
                int headerLength = numbers.getInt();
                int blanks = numbers.getInt();
                int file = numbers.getInt();
                Span place = new Span(file < 0 ? own : others.get(file), numbers.getInt(), numbers.getInt());
                String header = headerLength < 0 ? null : texts.substring(end, end + headerLength);
                lines.add(new Line(texts.substring(at, end), file == NOWHERE ? null : place, blanks, header));
                at = end + Math.max(0, headerLength);
            }
            return lines;
        }

        private String textsIn(byte[] bytes) {
            return new String(bytes, count * LINE_BYTES, bytes.length - count * LINE_BYTES, UTF_8);
        }

        private byte[] read() {
            try {
                return content.bytes();
            } catch (IOException e) {
                throw AtomportException.cannot("read", "a temporary file", e);
            }
        }
    }
}
