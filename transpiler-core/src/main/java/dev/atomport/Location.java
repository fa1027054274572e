package dev.atomport;

/**
 * A stretch of one line of a file.
 *
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param lineText the whole line, to show beside a message
 */
public record Location(String file, int line, int column, int length, String lineText) {
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
